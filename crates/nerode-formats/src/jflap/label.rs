//! What a JFLAP label reads.
//!
//! JFLAP's simulator takes a label as a sequence of characters, unless it holds `[`. Then it is the range
//! from the first to the third character after the bracket, and the rest of the label counts for nothing.

use nerode_automata::Meter;
use nerode_text::{Diagnostic, quoted};

use crate::Labels;
use crate::label::{Atom, is_empty_move, parse_label};

/// Alternatives, each a sequence of steps.
pub(super) type Paths = Vec<Vec<Atom>>;

fn sequence(text: &str) -> Vec<Atom> {
    text.chars().map(|character| Atom::range(character, character)).collect()
}

/// The paths of a label, and a warning if its author probably meant others.
pub(super) fn paths(
    label: &str,
    reading: Labels,
    meter: &mut Meter,
) -> Result<(Paths, Option<Diagnostic>), Diagnostic> {
    // Each character can be an atom with a range, and each alternative is a list.
    meter.check(0, label.len().saturating_mul(64))?;
    if label.is_empty() {
        return Ok((vec![vec![Atom::Empty]], None));
    }
    if reading != Labels::Standard {
        let path = |atom: Atom| match atom {
            Atom::Named(word) if reading == Labels::Lists => sequence(&word),
            atom => vec![atom],
        };
        return Ok((parse_label(label, meter)?.into_iter().map(path).collect(), None));
    }
    let warning = |reads: &str, flag: &str, meant: &str| {
        let message = format!("JFLAP reads the label {} as {reads}, and so does Nerode", quoted(label));
        Some(Diagnostic::warning(message).help(format!("pass `--labels {flag}` to read it as {meant}")))
    };
    let characters: Vec<char> = label.chars().collect();
    if let Some(bracket) = characters.iter().position(|&character| character == '[') {
        let &[_, first, _, last, ..] = &characters[bracket..] else {
            let message = format!("JFLAP fails on the label {}; Nerode reads its characters", quoted(label));
            return Ok((
                vec![sequence(label)],
                Some(Diagnostic::warning(message).help("write `[` as `[[-[]`")),
            ));
        };
        let is_plain = matches!(characters[..], ['[', _, '-', _, ']']) && first <= last;
        let range =
            format!("only the range from {} to {}", quoted(&first.to_string()), quoted(&last.to_string()));
        return Ok((
            vec![vec![Atom::range(first, last)]],
            warning(&range, "lists", "a whole class").filter(|_| !is_plain),
        ));
    }
    let in_a_row = format!("{} characters in a row", characters.len());
    let is_list = |atoms: Vec<Atom>| atoms.len() > 1 || atoms.iter().any(|atom| atom.characters().is_some());
    let warning = match () {
        () if is_empty_move(label) => warning("text to read", "lists", "an empty move"),
        () if characters.len() == 1 => None,
        () if label.contains(',') || parse_label(label, meter).is_ok_and(is_list) => {
            warning(&in_a_row, "lists", "a choice of symbols")
        }
        () => None,
    };
    Ok((vec![sequence(label)], warning))
}
