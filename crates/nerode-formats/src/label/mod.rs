//! The notation for symbols and names that tables and pictures share.
//!
//! A label is one character, a regex class, `ε`, or the name of a symbol. A name that could be taken
//! for anything else stands in double quotes, with Rust's escapes.

mod edges;
mod expression;
mod read;
mod write;

pub(crate) use edges::Edges;
use nerode_automata::{Symbol, SymbolSet};
pub(crate) use read::{group_end, is_short, parse_label, split_list, unquoted};
pub use write::class_labels;
pub(crate) use write::{edge_label, label, parts, state_name};

pub(crate) const EMPTY_MOVE: &str = "ε";

/// Whether people write this for an empty move.
pub(crate) fn is_empty_move(text: &str) -> bool {
    let spellings = [
        "ε",
        "ϵ",
        "ɛ",
        "Є",
        "є",
        "𝜀",
        "𝜖",
        "∊",
        "λ",
        "Λ",
        "eps",
        "epsilon",
        "lambda",
        "<eps>",
        "<epsilon>",
        r"\epsilon",
        r"\varepsilon",
        r"\lambda",
    ];
    spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(text))
}

/// Whether people write this for the empty set.
pub(crate) fn is_empty_set(text: &str) -> bool {
    ["∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ"].contains(&text)
}

/// The ways to write the whole alphabet.
const SIGMAS: [&str; 3] = ["Σ", "∑", "𝚺"];

/// Whether people write this for an empty move, the empty set or the alphabet.
fn is_mark(text: &str) -> bool {
    is_empty_move(text) || is_empty_set(text) || SIGMAS.contains(&text)
}

/// Whether this is a Greek letter that is no mark. Beside one, `ε` and `φ` may well be letters too.
pub(crate) fn is_greek_letter(text: &str) -> bool {
    text.chars().count() == 1 && text.starts_with(|c| ('Α'..='ω').contains(&c)) && !is_mark(text)
}

/// What one transition reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Atom {
    Empty,
    Characters(SymbolSet),
    Named(String),
}

impl Atom {
    pub(crate) fn range(first: char, last: char) -> Self {
        Self::Characters(SymbolSet::from_ranges([(Symbol::from(first), Symbol::from(last))]))
    }

    /// Nothing, one character, or the symbol with a longer name.
    pub(crate) fn literal(text: &str) -> Self {
        let mut characters = text.chars();
        match (characters.next(), characters.next()) {
            (None, _) => Self::Empty,
            (Some(only), None) => Self::range(only, only),
            _ => Self::Named(text.to_owned()),
        }
    }

    /// The memory behind it.
    pub(crate) fn bytes(&self) -> usize {
        match self {
            Self::Empty => 0,
            Self::Characters(set) => size_of_val(set.ranges()),
            Self::Named(name) => name.len(),
        }
    }

    pub(crate) fn characters(&self) -> Option<&SymbolSet> {
        if let Self::Characters(set) = self { Some(set) } else { None }
    }

    pub(crate) fn name(&self) -> Option<&str> {
        if let Self::Named(name) = self { Some(name) } else { None }
    }
}
