//! How states, symbols and words stand in a sentence.

use nerode_automata::{Alphabet, ClassId, LimitError, Meter, Symbol};
use nerode_formats::{Automaton, class_labels};
use nerode_text::{quoted_word, visible};

const LONGEST_LABEL: usize = 32;

pub(crate) fn name(automaton: &Automaton, state: usize) -> String {
    visible(&automaton.name(state))
}

/// A state's name at the head of its row, after the marks of the start and of acceptance.
pub(crate) fn marked_name(automaton: &Automaton, state: usize) -> String {
    let is_start = automaton.starts().contains(&state);
    let marks =
        ["", "* ", "→ ", "→* "][2 * usize::from(is_start) + usize::from(automaton.is_accepting(state))];
    format!("{marks}{}", name(automaton, state))
}

pub(crate) fn set(automaton: &Automaton, states: &[usize]) -> String {
    let mut states = states.to_vec();
    states.sort_unstable();
    let names: Vec<String> = states.iter().map(|&state| name(automaton, state)).collect();
    if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(", ")) }
}

pub(crate) fn label(alphabet: &Alphabet, class: ClassId, meter: &mut Meter) -> Result<String, LimitError> {
    let label = class_labels(alphabet, class, meter)?.join(" or ");
    Ok(match label.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{}…", &label[..end]),
        None => label,
    })
}

/// The classes in the order of a table's columns: that of all other characters comes last.
pub(crate) fn columns(alphabet: &Alphabet) -> Vec<ClassId> {
    let mut classes: Vec<ClassId> = alphabet.classes().collect();
    classes.sort_by_cached_key(|&class| alphabet.symbols(class).len() > 128);
    classes
}

pub(crate) fn word(alphabet: &Alphabet, word: &[Symbol]) -> String {
    if word.is_empty() { "ε".to_owned() } else { quoted_word(word, alphabet.universe()) }
}

/// A word without quotes, where there is no room for them.
pub(crate) fn bare_word(alphabet: &Alphabet, symbols: &[Symbol]) -> String {
    let quoted = word(alphabet, symbols);
    let inside = quoted.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| inside.trim() == *inside && *inside != "ε").map_or(quoted.clone(), str::to_owned)
}
