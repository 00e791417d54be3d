//! Alphabets, NFAs, DFAs and the algorithms on them. This crate knows no regex, file or terminal.
//!
//! The stages, in order, are `alphabet`, `nfa`, `subset`, `dfa`, `minimize` and `languages`.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

// Some helpers serve only the modules behind the feature.
#![cfg_attr(not(feature = "languages"), allow(dead_code, unused_imports))]

mod alphabet;
mod dfa;
#[cfg(feature = "languages")]
mod languages;
mod minimize;
mod nfa;
mod store;
mod subset;

pub use alphabet::{Alphabet, Symbol, SymbolSet, Universe, metered_alphabet, metered_classes};
pub use dfa::{Dfa, Edge, Explorer, Label, Machine, NO_LABEL, Paths, dfa_of_machine};
#[cfg(feature = "languages")]
pub use languages::*;
pub use minimize::Step;
pub use nerode_limits::{Limit, LimitError, Limits, Meter};
pub use nfa::{Move, Nfa, NfaBuilder, RawBuilder};
pub use store::{ClassId, Interner, NfaStateId, Rows, SetId, StateId, sort_by_rank};
pub use subset::{Pruning, determinize, determinize_with, textbook_subsets};
