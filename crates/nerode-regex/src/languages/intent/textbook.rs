//! Signs of textbook notation in a regex that is read in the default syntax.

use crate::{Regex, RegexOptions, Syntax};

const EMPTY_STRING: [char; 4] = ['ε', 'ϵ', 'λ', 'Λ'];
const OPERATORS: [&str; 5] = ["∅", "∪", "⁺", "^+", "^*"];

/// The bytes of the longest regex that gets a hint. People write textbook notation by hand, and looking
/// for it must stay cheap on what programs write.
const LONGEST: usize = 2000;

/// Advice for a regex in textbook notation whose letters were probably meant as a mark.
fn on_letters(text: &str) -> Option<String> {
    let is_only_capital = text.contains('U') && !text.contains(|c: char| c.is_ascii_uppercase() && c != 'U');
    let is_letter = |(at, _): (usize, &str)| {
        !text[..at].ends_with([' ', ')', '\\']) || !text[at + 1..].starts_with([' ', '('])
    };
    let mut words = text.split(|c: char| !c.is_ascii_alphabetic() && c != '\\');
    match words.find(|word| ["eps", "epsilon", "lambda"].contains(word)) {
        Some(word) => {
            Some(format!("here `{word}` is a row of letters; write `ε` or `()` for the empty string"))
        }
        None => (is_only_capital && text.match_indices('U').any(is_letter))
            .then(|| "here `U` is a letter; for a union, write `+` or put spaces around it".to_owned()),
    }
}

/// Advice on textbook notation, if the regex is probably written in it and not read so.
pub fn textbook_hint(regex: &Regex) -> Option<String> {
    let text = Some(regex.text()).filter(|text| text.len() <= LONGEST)?;
    if regex.options.syntax != Syntax::Regex {
        return on_letters(text).filter(|_| regex.options.syntax == Syntax::Textbook);
    }
    let sign = lone_empty_string(text)
        .or(OPERATORS.into_iter().find(|sign| text.contains(sign)))
        .or(has_union(text).then_some("+"))?;
    // In `(a+ε)`, writing `()` would mend only half.
    let sign =
        if sign.starts_with(EMPTY_STRING) && text.contains('+') && !text.contains('|') { "+" } else { sign };
    let options = RegexOptions::default().syntax(Syntax::Textbook);
    Regex::with_options(text, &options).ok().map(|_| advice(sign))
}

/// Advice on `--syntax textbook`, for a regex that is known to be meant so, if that changes its meaning.
pub fn textbook_difference(regex: &Regex) -> Option<String> {
    let text = regex.text();
    let letter = text.matches(|c| EMPTY_STRING.contains(&c) || "Ø∗·⋅∘".contains(c)).next();
    let sign = OPERATORS.into_iter().chain(["+"]).find(|sign| text.contains(sign)).or(letter);
    sign.or(text.contains(char::is_whitespace).then_some(" ")).map(advice)
}

fn advice(sign: &str) -> String {
    let pass = "as in a textbook, pass `--syntax textbook`";
    match sign {
        "+" => format!("here `+` means one or more; if you mean union, {pass}"),
        " " => format!("here a space is a character; to ignore it, {pass}"),
        "^+" | "^*" => format!("here `^` is an anchor; if `{sign}` is a repeat, {pass}"),
        _ if sign.starts_with(EMPTY_STRING) => {
            format!("here `{sign}` is a letter; for the empty string write `()`, or to use it {pass}")
        }
        _ => format!("here `{sign}` is a character; to use it {pass}"),
    }
}

/// An `ε` or `λ` that is a whole side of a union, where no other letter is Greek.
fn lone_empty_string(text: &str) -> Option<&str> {
    let is_other_greek = |c: char| ('\u{370}'..='\u{3FF}').contains(&c) && !EMPTY_STRING.contains(&c);
    let mut sides = text.split(['(', ')', '|', '+']).map(|side| side.trim().trim_end_matches('*'));
    let lone = sides.find(|side| side.chars().count() == 1 && side.starts_with(EMPTY_STRING));
    lone.filter(|_| !text.contains(is_other_greek))
}

/// Whether a `+` stands as in `a + b`, `(0+1)` or `(0+10)*`, and not as in `a+b` or `(go+gle)`.
fn has_union(text: &str) -> bool {
    let is_course_alphabet = text.chars().all(|c| !c.is_alphanumeric() || "012abcd".contains(c));
    let is_union = |group: &str| {
        let Some((inside, after)) = group.split_once(')') else { return false };
        let lengths: Vec<usize> = inside.split('+').map(|side| side.trim().chars().count()).collect();
        let is_even = lengths.iter().all(|&length| length == lengths[0]);
        let is_of_letters = inside.chars().all(|c| c == '+' || c.is_alphanumeric());
        lengths.len() > 1
            && !lengths.contains(&0)
            && ((is_even && lengths[0] == 1 && is_of_letters)
                || (is_course_alphabet && (is_even || after.starts_with('*'))))
    };
    // Whoever writes `|` has no other union.
    !text.contains('|') && (text.contains(" + ") || text.split('(').skip(1).any(is_union))
}
