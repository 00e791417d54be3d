//! Terms as text.

use nerode_automata::{Limit, LimitError, Limits, SymbolSet};

use super::terms::{Power, Term, TermId, Terms};
use crate::parse::{NOTHING, is_textbook_mark};
use crate::{Syntax, class_syntax};

/// A set with more symbols is written as a class even in textbook notation.
const MOST_LISTED: usize = 64;

/// How tightly the place of a term binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Choice,
    Factor,
    Body,
}

enum Piece {
    Text(String),
    Term(TermId, Place),
    /// A term so many times over.
    Copies(TermId, u32),
    /// Up to so many copies, without `?`.
    Optional(TermId, u32),
}

/// The text of a term. `None` is the empty language.
pub(super) fn print(
    terms: &Terms,
    root: Option<TermId>,
    syntax: Syntax,
    limits: &Limits,
) -> Result<String, LimitError> {
    let Some(root) = root else { return Ok(NOTHING.to_owned()) };
    let printer = Printer { terms, is_textbook: syntax == Syntax::Textbook };
    let (mut out, mut pending) = (String::new(), vec![Piece::Term(root, Place::Choice)]);
    while let Some(piece) = pending.pop() {
        match piece {
            Piece::Text(text) => out.push_str(&text),
            Piece::Term(term, place) => pending.extend(printer.pieces(term, place).into_iter().rev()),
            Piece::Copies(_, 0) | Piece::Optional(_, 0) => {}
            Piece::Copies(term, count) => {
                pending.extend([Piece::Copies(term, count - 1), Piece::Term(term, Place::Factor)])
            }
            Piece::Optional(term, count) => {
                pending.extend([
                    Piece::Optional(term, count - 1),
                    text("|())"),
                    Piece::Term(term, Place::Choice),
                    text("("),
                ]);
            }
        }
        limits.check(Limit::RegexSize, out.len())?;
    }
    // A space at either end would not be seen, and is lost when a line is trimmed.
    let out = out.strip_prefix(' ').map_or(out.clone(), |rest| format!(r"\x20{rest}"));
    Ok(out
        .strip_suffix(' ')
        .filter(|_| !printer.is_textbook)
        .map_or(out.clone(), |rest| format!(r"{rest}\x20")))
}

fn text(text: &str) -> Piece {
    Piece::Text(text.to_owned())
}

struct Printer<'a> {
    terms: &'a Terms,
    is_textbook: bool,
}

impl Printer<'_> {
    fn pieces(&self, term: TermId, place: Place) -> Vec<Piece> {
        let with_bars = |choices: Vec<Piece>| {
            choices.into_iter().flat_map(|choice| [text("|"), choice]).skip(1).collect()
        };
        let (mut pieces, binds): (Vec<Piece>, Place) = match self.terms.term(term) {
            Term::Concat(factors) if factors.is_empty() => (vec![text("()")], Place::Body),
            Term::Concat(factors) => {
                (factors.iter().map(|&factor| Piece::Term(factor, Place::Factor)).collect(), Place::Factor)
            }
            Term::Either(choices) => (
                with_bars(choices.iter().map(|&choice| Piece::Term(choice, Place::Choice)).collect()),
                Place::Choice,
            ),
            Term::Set(set) if self.is_textbook && set.0.len() <= MOST_LISTED => {
                // In brackets, a letter such as `ε` is one in both notations.
                let letter = |symbol| match class_syntax(&SymbolSet::single(symbol), self.terms.is_bytes) {
                    text if !text.is_ascii() && text.starts_with(is_textbook_mark) => format!("[{text}]"),
                    text => text,
                };
                let letters = set.0.iter().map(letter).map(Piece::Text);
                (with_bars(letters.collect()), if set.0.len() == 1 { Place::Body } else { Place::Choice })
            }
            Term::Set(set) => {
                let shorter = [(r"[^\n]", "."), (r"\x20", " ")].into_iter().find(|pair| pair.0 == set.1);
                (vec![text(shorter.map_or(&set.1, |pair| pair.1))], Place::Body)
            }
            &Term::Repeat(power) => (self.power(power), Place::Factor),
        };
        if binds < place {
            pieces.insert(0, text("("));
            pieces.push(text(")"));
        }
        pieces
    }

    fn power(&self, (body, min, max): Power) -> Vec<Piece> {
        let suffix = match (min, max) {
            (_, None) if self.is_textbook => {
                return vec![Piece::Copies(body, min), Piece::Term(body, Place::Body), text("*")];
            }
            (_, Some(max)) if self.is_textbook => {
                return vec![Piece::Copies(body, min), Piece::Optional(body, max - min)];
            }
            (_, Some(max)) if max == min && self.terms.length(body) == 1 && min <= 3 => {
                return vec![Piece::Copies(body, min)];
            }
            (0, None) => "*".to_owned(),
            (1, None) => "+".to_owned(),
            (0, Some(1)) => "?".to_owned(),
            (_, None) => format!("{{{min},}}"),
            (_, Some(max)) if max == min => format!("{{{min}}}"),
            (_, Some(max)) => format!("{{{min},{max}}}"),
        };
        vec![Piece::Term(body, Place::Body), Piece::Text(suffix)]
    }
}
