//! Showing users' text so that every character can be seen and none can act.

use std::borrow::Cow;
use std::fmt::Write;

use nerode_automata::{Symbol, Universe};

/// Whether a character shows as itself: not a control, a format or combining character, unassigned, or
/// a space other than U+0020.
pub fn is_visible(character: char) -> bool {
    let is_blank_letter = matches!(character, '\u{115F}' | '\u{1160}' | '\u{2800}' | '\u{3164}' | '\u{FFA0}');
    matches!(character, ' '..='~')
        || (character.escape_debug().len() == 1 && !character.is_whitespace() && !is_blank_letter)
}

fn push_visible(out: &mut String, character: char) {
    match character {
        _ if is_visible(character) => out.push(character),
        '\n' | '\r' | '\t' => out.extend(character.escape_default()),
        _ => out.extend(character.escape_unicode()),
    }
}

/// The text with its invisible characters escaped.
pub fn visible(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    text.chars().for_each(|character| push_visible(&mut out, character));
    out
}

/// The same JSON with an escape for each character that could act on a terminal, or turn its text round.
pub fn inert_json(json: &str) -> Cow<'_, str> {
    let acts = |c: char| matches!(c, '\x7F'..='\u{9F}' | '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    if (json.is_ascii() && !json.contains('\x7F')) || !json.contains(acts) {
        return json.into();
    }
    let mut out = String::with_capacity(json.len());
    for character in json.chars() {
        let _ = if acts(character) {
            write!(out, "\\u{:04x}", u32::from(character))
        } else {
            out.write_char(character)
        };
    }
    out.into()
}

/// The text in double quotes, with Rust's escapes.
pub fn quoted(text: &str) -> String {
    quoted_bytes(text.as_bytes())
}

/// Like [`quoted`], with `\xFF` for each byte that is not UTF-8.
pub fn quoted_bytes(bytes: &[u8]) -> String {
    let mut out = String::from('"');
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            if matches!(character, '"' | '\\') {
                out.push('\\');
            }
            push_visible(&mut out, character);
        }
        for byte in chunk.invalid() {
            let _ = write!(out, "\\x{byte:02X}");
        }
    }
    out + "\""
}

/// A string of symbols in double quotes.
pub fn quoted_word(word: &[Symbol], universe: &Universe) -> String {
    match word.iter().map(|&symbol| u8::try_from(symbol).ok()).collect::<Option<Vec<u8>>>() {
        Some(bytes) if universe.is_bytes() => quoted_bytes(&bytes),
        _ => quoted(&universe.spell(word)),
    }
}

/// A text with its raised and lowered digits, signs and usual exponents on the line: `q₀` is `q0`.
pub fn on_the_line(text: &str) -> String {
    let pairs = "₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿᵐᵏⁱʲ".chars().zip("01234567890123456789+nmkij".chars());
    let lowered = |c: char| pairs.clone().find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    text.chars().map(|c| if c.is_ascii() { c } else { lowered(c) }).collect()
}

/// "1 state", "2 states".
pub fn plural(count: usize, noun: &str) -> String {
    let ending = if count == 1 {
        ""
    } else if noun.ends_with('s') {
        "es"
    } else {
        "s"
    };
    format!("{count} {noun}{ending}")
}

/// "a", "a and b", "a, b and c".
pub fn list(items: impl IntoIterator<Item = impl ToString>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Only so many characters of two words are compared.
const MOST_COMPARED: usize = 64;

fn compared(word: &str) -> impl Iterator<Item = char> {
    word.chars().flat_map(char::to_lowercase).take(MOST_COMPARED)
}

/// The steps that [`closest`] spends on one candidate.
pub fn closeness_steps(word: &str, candidate: &str) -> usize {
    8 + word.len().min(MOST_COMPARED) * candidate.len().min(MOST_COMPARED) / 2
}

/// The candidate that a misspelt word most likely means, if any is near.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: Vec<char> = compared(word).collect();
    let distance = |candidate: &str| {
        let mut row: Vec<usize> = (0..=word.len()).collect();
        for letter in compared(candidate) {
            let mut diagonal = row[0];
            row[0] += 1;
            for at in 0..word.len() {
                let best = (diagonal + usize::from(word[at] != letter)).min(row[at] + 1).min(row[at + 1] + 1);
                diagonal = std::mem::replace(&mut row[at + 1], best);
            }
        }
        row[word.len()]
    };
    let best = candidates.into_iter().map(|candidate| (distance(candidate), candidate)).min()?;
    (best.0 <= (word.len() / 2).clamp(1, 3)).then_some(best.1)
}
