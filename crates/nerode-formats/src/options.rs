//! The choices in reading and writing.

use nerode_automata::{Limits, Universe};
use nerode_regex::Syntax;
use nerode_text::Source;

/// How to take the labels of JFLAP and AT&T files, where authors often mean something else than the format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Labels {
    /// As the format's own tools do.
    #[default]
    Standard,
    /// In JFLAP, `0,1` is a choice, `λ` an empty move and `[a-zA-Z]` a whole class. In AT&T text, digits
    /// are symbols and not code points.
    Lists,
    /// As `Lists`, and in JFLAP a word such as `coin` is one symbol.
    Words,
}

/// How to read an automaton.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    pub(crate) starts: Vec<String>,
    pub(crate) accepting: Vec<String>,
    pub(crate) labels: Labels,
    pub(crate) symbols: Option<Source>,
    pub(crate) bytes: bool,
    pub(crate) alphabet: Option<Universe>,
    pub(crate) limits: Limits,
}

impl ReadOptions {
    /// Adds a start state. Those given here replace the ones that the file marks.
    #[must_use]
    pub fn start(mut self, name: impl Into<String>) -> Self {
        self.starts.push(name.into());
        self
    }

    /// Adds an accepting state. Those given here replace the ones that the file marks.
    #[must_use]
    pub fn accept(mut self, name: impl Into<String>) -> Self {
        self.accepting.push(name.into());
        self
    }

    /// Chooses how labels are taken.
    #[must_use]
    pub fn labels(self, labels: Labels) -> Self {
        Self { labels, ..self }
    }

    /// Gives the symbol table of AT&T text.
    #[must_use]
    pub fn att_symbols(self, table: Source) -> Self {
        Self { symbols: Some(table), ..self }
    }

    /// Takes the symbols as bytes.
    #[must_use]
    pub fn bytes(self, bytes: bool) -> Self {
        Self { bytes, ..self }
    }

    /// Replaces the characters of the file's alphabet. Symbols that are words stay.
    #[must_use]
    pub fn alphabet(self, universe: Universe) -> Self {
        Self { alphabet: Some(universe), ..self }
    }

    /// Replaces the default limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

/// How AT&T text spells its labels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AttLabels {
    /// As numbers, unless some symbols are words.
    #[default]
    CodePoints,
    /// As symbols, for foma.
    Symbols,
    /// As symbols, for OpenFst with [`Automaton::att_symbol_table`](crate::Automaton::att_symbol_table).
    SymbolsWithTable,
}

/// How to write an automaton.
#[derive(Clone, Debug, Default)]
pub struct WriteOptions {
    pub(crate) show_dead: bool,
    pub(crate) att_labels: AttLabels,
    pub(crate) syntax: Syntax,
    pub(crate) limits: Limits,
}

impl WriteOptions {
    /// Keeps, in pictures, the states that cannot reach acceptance.
    #[must_use]
    pub fn show_dead(self, show_dead: bool) -> Self {
        Self { show_dead, ..self }
    }

    /// Chooses the labels of AT&T text.
    #[must_use]
    pub fn att_labels(self, att_labels: AttLabels) -> Self {
        Self { att_labels, ..self }
    }

    /// Chooses the notation of a regex.
    #[must_use]
    pub fn syntax(self, syntax: Syntax) -> Self {
        Self { syntax, ..self }
    }

    /// Replaces the default limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}
