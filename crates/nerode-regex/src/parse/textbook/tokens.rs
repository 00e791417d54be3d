//! The marks of textbook notation, in the many shapes that slides, word processors and LaTeX give them.

use nerode_automata::Meter;
use nerode_text::{Diagnostic, Span};

use super::NOTHING;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Open,
    Close,
    Union,
    Intersection,
    Repeat(u32, Option<u32>),
    Empty,
    Nothing,
    Sigma,
    Letter(char),
}

#[derive(Clone)]
pub(super) struct Token {
    pub(super) kind: Mark,
    pub(super) span: Span,
}

/// An error and its place in the regex.
pub(super) type Fault = (Diagnostic, Span);

/// Each mark with its spellings. Those of concatenation say nothing.
const MARKS: [(Option<Mark>, &str); 10] = [
    (Some(Mark::Open), r"( （ \left("),
    (Some(Mark::Close), r") ） \right)"),
    (Some(Mark::Union), r"+ | ∪ ∣ ｜ ＋ ⋃ ∨ │ \cup \mid"),
    (Some(Mark::Intersection), r"∩ ⋂ ∧ \cap"),
    (Some(Mark::Repeat(0, None)), r"* ∗ ＊ ⋆ ★ ⁎ ✱ ^* ^∗ ^{*} ^\ast ^{\ast} \ast"),
    (Some(Mark::Repeat(1, None)), "⁺ ^+ ^{+}"),
    (Some(Mark::Empty), r"ε ϵ ɛ ∈ ∊ Є є 𝜀 𝜖 𝛆 Ɛ λ Λ 𝜆 \epsilon \varepsilon \lambda \Lambda"),
    (Some(Mark::Nothing), r"∅ Ø ø ⌀ φ ϕ Φ 𝜙 𝜑 {} \emptyset \varnothing \phi"),
    (Some(Mark::Sigma), r"Σ ∑ 𝚺 \Sigma"),
    (None, r"· ⋅ ∘ • ∙ ◦ \cdot \circ"),
];
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Marks whose meaning is not ours to guess.
const REFUSED: &str = ".?[]{}^$\\¬∖−ⁿᵏⁱᵐᴿ\u{304}\u{305}";

/// Whether a letter needs a backslash, or brackets, to be one.
pub(crate) fn is_textbook_mark(letter: char) -> bool {
    let mut spellings = MARKS.iter().flat_map(|entry| entry.1.split(' '));
    spellings.any(|spelling| spelling.chars().eq([letter]))
        || REFUSED.contains(letter)
        || RAISED_DIGITS.contains(letter)
}

/// A count such as `²`, `^2` or `^{12}`, and its length.
fn count(text: &str) -> Option<(Option<u32>, usize)> {
    let value =
        |digit: char| RAISED_DIGITS.chars().position(|raised| raised == digit).map(|value| value.to_string());
    let raised = &text[..text.len() - text.trim_start_matches(|c| RAISED_DIGITS.contains(c)).len()];
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    match (text.strip_prefix("^{"), text.strip_prefix('^')) {
        _ if !raised.is_empty() => {
            Some((raised.chars().filter_map(value).collect::<String>().parse().ok(), raised.len()))
        }
        (Some(rest), _) if digits(rest) > 0 && rest[digits(rest)..].starts_with('}') => {
            Some((rest[..digits(rest)].parse().ok(), digits(rest) + 3))
        }
        // In `0^21`, the second digit may be a letter.
        (_, Some(rest)) if digits(rest) == 1 => Some((rest[..1].parse().ok(), 2)),
        _ => None,
    }
}

/// The mark that a text starts with, and its length. `before` is the character in front of it.
fn mark(text: &str, before: Option<char>) -> Result<(Option<Mark>, usize), Diagnostic> {
    let letters: Vec<char> = text.chars().take(3).collect();
    let is_apart =
        |other: Option<&char>, bracket: char| other.is_some_and(|&c| c.is_whitespace() || c == bracket);
    let spelled = || {
        let all = MARKS.iter().flat_map(|entry| entry.1.split(' ').map(|spelling| (entry.0, spelling)));
        all.chain([(Some(Mark::Nothing), NOTHING)])
            .find(|it| text.starts_with(it.1))
            .map(|it| (it.0, it.1.len()))
    };
    let refusal = |message: String, help: &str| Err(Diagnostic::error(message).help(help));
    Ok(match (&letters[..], count(text)) {
        (['U', ..], _) if is_apart(before.as_ref(), ')') && is_apart(letters.get(1), '(') => {
            (Some(Mark::Union), 1)
        }
        (&[letter, ..], _) if letter.is_ascii_alphanumeric() => (Some(Mark::Letter(letter)), 1),
        ([space, ..], _) if space.is_whitespace() => (None, space.len_utf8()),
        (_, Some((Some(times), length))) => (Some(Mark::Repeat(times, Some(times))), length),
        (_, Some(_)) => return refusal("this count is too large".to_owned(), "write a smaller one"),
        _ => match (spelled(), &letters[..]) {
            (Some(found), _) => found,
            (_, &['[', letter, ']']) if !letter.is_ascii() => {
                (Some(Mark::Letter(letter)), 2 + letter.len_utf8())
            }
            (_, ['\\', letter, ..]) if letter.is_ascii_alphanumeric() => {
                let message = "textbook notation has no classes or escapes".to_owned();
                return refusal(message, "write out the letters, as in `(0+1)`");
            }
            (_, &['\\', letter, ..]) => (Some(Mark::Letter(letter)), 1 + letter.len_utf8()),
            (_, &[letter, ..]) if !REFUSED.contains(letter) => {
                (Some(Mark::Letter(letter)), letter.len_utf8())
            }
            (_, ['^', digit, ..]) if digit.is_ascii_digit() => {
                return refusal(
                    "it is not clear where this count ends".to_owned(),
                    "write `^{21}`, or `^2 1`",
                );
            }
            _ => {
                let own = String::from_iter(letters.first());
                let help = format!(
                    "it has `+`, `*`, parentheses, `ε` and `∅`; write `\\{own}` for the character itself"
                );
                return refusal(format!("`{own}` is not part of textbook notation"), &help);
            }
        },
    })
}

pub(super) fn tokens(text: &str, meter: &mut Meter) -> Result<Vec<Token>, Fault> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let place = at..at + first.len_utf8();
        let (kind, length) =
            mark(&text[at..], text[..at].chars().next_back()).map_err(|error| (error, place.clone()))?;
        tokens.extend(kind.map(|kind| Token { kind, span: at..at + length }));
        at += length;
        meter.spend(if first.is_ascii_alphanumeric() { 4 } else { 64 });
        meter.check(0, 2 * size_of_val(&tokens[..])).map_err(|error| (error.into(), place))?;
    }
    Ok(tokens)
}
