//! What a pattern's engine does beyond what its tree says.

use nerode_automata::Universe;
use nerode_text::Span;

/// What happens when a turn of a repeat reads nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum EmptyTurn {
    /// A path may not come to a place in the NFA twice without reading, as in Rust and Go.
    #[default]
    NoPlaceTwice,
    /// It is the last turn of a repeat without a bound, as in PCRE.
    EndsLoop,
    /// If it is optional, it is the last turn of any repeat, as in Python.
    EndsRepeat,
    /// If it is optional, it fails, as in JavaScript.
    Fails,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Engine {
    pub(crate) empty_turn: EmptyTurn,
    /// Whether each turn of a repeat begins with the groups inside it empty.
    pub(crate) forgets_groups: bool,
    pub(crate) reads_behind_backwards: bool,
    /// Whether the pattern's symbols are the code units of UTF-16.
    pub(crate) is_utf16: bool,
    /// Whether its strings depend on more than the tree's paths: it has an atomic group or a conditional.
    pub(crate) is_ordered: bool,
    /// The groups that conditionals test. There are at most 32.
    pub(crate) tested: Vec<u32>,
    /// Where groups stand whose spans the engine gets wrong.
    pub(crate) faulty_groups: Option<Span>,
    /// The name of each group from 1, if it has one.
    pub(crate) group_names: Vec<Option<String>>,
    /// Whether the flags `i`, `m` and `s` were on anywhere, which a translation may then use too.
    pub(crate) used_flags: [bool; 3],
}

impl super::Pattern {
    pub(crate) fn with_engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// The symbols in which it reads the strings of a universe.
    pub(crate) fn symbols_of(&self, universe: &Universe) -> Universe {
        #[cfg(feature = "languages")]
        if self.engine.is_utf16 {
            return nerode_automata::utf16_universe(universe);
        }
        universe.clone()
    }
}
