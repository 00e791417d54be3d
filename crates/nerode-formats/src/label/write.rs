//! Writing labels and names so that they read back as they are.

use nerode_automata::{Alphabet, ClassId, LimitError, Meter, Symbol, SymbolSet, Universe};
use nerode_regex::class_syntax;
use nerode_text::{is_visible, quoted};

use super::{is_mark, is_short};
use crate::counting::admit_text;

/// In a universe this small, symbols are listed one by one, as in a textbook.
const FEW_SYMBOLS: usize = 32;

fn has_few_symbols(universe: &Universe) -> bool {
    universe.symbols().iter().nth(FEW_SYMBOLS).is_none()
}

fn is_plain(name: &str) -> bool {
    let is_plain = |c: char| is_visible(c) && (c.is_alphanumeric() || "_.'".contains(c));
    name.starts_with(|c: char| c.is_alphanumeric() || c == '_')
        && name.chars().all(is_plain)
        && unicode_normalization::is_nfc(name)
}

/// A state's name in a table.
pub(crate) fn state_name(name: &str) -> String {
    if is_plain(name) && !["Ø", "ø"].contains(&name) { name.to_owned() } else { quoted(name) }
}

/// The label of characters, or of one named symbol. The characters in `awkward` go in a class.
/// It counts as held.
pub(crate) fn label(
    set: &SymbolSet,
    universe: &Universe,
    awkward: fn(char) -> bool,
    meter: &mut Meter,
) -> Result<String, LimitError> {
    admit_text(set.first().and_then(|symbol| universe.name(symbol)).unwrap_or_default(), meter)?;
    // The search for a short text keeps several copies of the set and of its complement.
    meter.check(0, 8 * size_of_val(set.ranges()))?;
    let text = spelled(set, universe, awkward);
    meter.spend(spelling_steps(set, &text));
    meter.hold(size_of::<String>() + text.len())?;
    Ok(text)
}

/// What it took to find a text. A set of many ranges is tried against `\d`, `\s` and `\w`, and if the text
/// is still long, against some fifty properties. Each has about a thousand ranges.
fn spelling_steps(set: &SymbolSet, text: &str) -> usize {
    let ranges = set.ranges().len();
    match () {
        () if ranges < 6 => 100,
        () if text.len() <= 48 && !text.to_lowercase().contains(r"\p") => 10 * (1_000 + ranges),
        () => 300 * (1_000 + ranges),
    }
}

fn spelled(set: &SymbolSet, universe: &Universe, awkward: fn(char) -> bool) -> String {
    let only: Option<Symbol> = set.first().filter(|_| set.len() == 1);
    if let Some(name) = only.and_then(|symbol| universe.name(symbol)) {
        let is_ambiguous = name.chars().count() < 2 || is_short(name);
        return if is_plain(name) && !is_ambiguous { name.to_owned() } else { quoted(name) };
    }
    let syntax = class_syntax(set, universe.is_bytes());
    match only
        .and_then(char::from_u32)
        .filter(|&c| c != ' ' && is_visible(c) && (c.is_ascii() || !universe.is_bytes()))
    {
        Some(c) if !awkward(c) && c != '…' && !is_mark(&c.to_string()) => c.to_string(),
        Some(c) if "-^[]\\".contains(c) => format!("[\\{c}]"),
        Some(c) => format!("[{c}]"),
        None => syntax,
    }
}

/// A set cut into the parts that each get a label: every symbol if the universe has few, and otherwise
/// the characters together and each named symbol.
pub(crate) fn parts(set: &SymbolSet, universe: &Universe) -> Vec<SymbolSet> {
    let named = SymbolSet::from_ranges([(Universe::FIRST_NAMED, Symbol::MAX)]);
    let single = if has_few_symbols(universe) { set.clone() } else { set.intersection(&named) };
    let together = Some(set.difference(&single)).filter(|rest| !rest.is_empty());
    together.into_iter().chain(single.iter().map(SymbolSet::single)).collect()
}

fn edge_labels(set: &SymbolSet, universe: &Universe, meter: &mut Meter) -> Result<Vec<String>, LimitError> {
    parts(set, universe).iter().map(|part| label(part, universe, |c| ",\"[\\".contains(c), meter)).collect()
}

/// The label of an edge in a picture: the labels of its parts, with commas between.
pub(crate) fn edge_label(
    set: &SymbolSet,
    universe: &Universe,
    meter: &mut Meter,
) -> Result<String, LimitError> {
    Ok(edge_labels(set, universe, meter)?.join(", "))
}

/// The labels of a class's parts.
pub fn class_labels(
    alphabet: &Alphabet,
    class: ClassId,
    meter: &mut Meter,
) -> Result<Vec<String>, LimitError> {
    edge_labels(alphabet.symbols(class), alphabet.universe(), meter)
}
