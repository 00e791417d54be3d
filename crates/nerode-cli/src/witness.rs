//! How a comparison shows a string, and ends its answer.

use nerode::{Symbol, SymbolSet, Universe};
use nerode_regex::{string_literal, syntax_of, syntax_title};
use nerode_text::{is_visible, quoted_word, visible};
use serde_json::Value;

use crate::language::Language;
use crate::session::{Outcome, Session};

const MOST_NAMED: usize = 8;

/// Shows a string as the operands' languages write it, and names the characters in it that cannot be seen or could
/// pass for others.
pub fn lines(role: &str, symbols: &[Symbol], universe: &Universe, languages: &[Language; 2]) -> Vec<String> {
    let is_text = !universe.is_bytes() && universe.names().is_empty();
    let syntaxes = languages.iter().filter_map(Language::regex).map(syntax_of).filter(|_| is_text);
    let mut literals: Vec<_> =
        syntaxes.map(|syntax| (string_literal(&universe.spell(symbols), syntax), syntax)).collect();
    literals.dedup_by(|a, b| a.0 == b.0);
    let shown = match &literals[..] {
        [] => quoted_word(symbols, universe),
        [(only, _)] => only.clone(),
        all => all
            .iter()
            .map(|(text, syntax)| format!("{text} in {}", syntax_title(*syntax)))
            .collect::<Vec<_>>()
            .join(", "),
    };
    let remark = if symbols.is_empty() { " (the empty string)" } else { "" };
    let characters =
        symbols.iter().filter(|_| !universe.is_bytes()).filter_map(|&symbol| char::from_u32(symbol));
    let unusual: SymbolSet =
        characters.filter(|&c| !c.is_ascii() || !is_visible(c)).map(Symbol::from).collect();
    let names = unusual
        .iter()
        .take(MOST_NAMED)
        .filter_map(char::from_u32)
        .map(|c| format!("{:14}U+{:04X} {}", "", u32::from(c), name(c)));
    [format!("  {:<11} {shown}{remark}", format!("{role}:"))].into_iter().chain(names).collect()
}

/// Prints a verdict with its notes.
pub fn answer(
    mut json: Value,
    mut lines: Vec<String>,
    mut notes: Vec<String>,
    session: &mut Session,
) -> Outcome {
    lines.extend(notes.iter().map(|note| format!("note: {}", visible(note))));
    // A program that shows the notes then misses nothing that a person would see.
    notes.extend(session.warning_messages());
    json["notes"] = notes.into();
    session.answer(&json, lines)?;
    Ok((json["holds"] == true).into())
}

fn name(character: char) -> String {
    let control = match character {
        '\0' => "NULL",
        '\t' => "TAB",
        '\n' => "LINE FEED",
        '\x0B' => "VERTICAL TAB",
        '\x0C' => "FORM FEED",
        '\r' => "CARRIAGE RETURN",
        '\x1B' => "ESCAPE",
        '\x7F' => "DELETE",
        '\u{85}' => "NEXT LINE",
        _ if character.is_control() => "(a control character)",
        _ => "(unassigned or private)",
    };
    unicode_names2::name(character).map_or(control.to_owned(), |name| name.to_string())
}
