//! Alphabets, NFAs, DFAs and the algorithms on them. This crate knows no regex, file or terminal.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

// Some helpers serve only the modules behind the feature.
#![cfg_attr(not(feature = "languages"), allow(dead_code))]

mod alphabet;
mod bits;
#[cfg(feature = "languages")]
mod compare;
#[cfg(feature = "languages")]
mod count;
mod dfa;
#[cfg(feature = "languages")]
mod dictionary;
#[cfg(feature = "languages")]
mod edit;
mod ids;
mod interner;
mod limits;
mod machine;
mod minimize;
#[cfg(feature = "languages")]
mod myhill;
mod nfa;
#[cfg(feature = "languages")]
mod ops;
#[cfg(feature = "languages")]
mod path_count;
mod paths;
#[cfg(feature = "languages")]
mod random;
mod readable;
#[cfg(feature = "languages")]
mod rng;
mod rows;
mod sorting;
mod subset;
mod symbols;
#[cfg(feature = "languages")]
mod words;

pub use alphabet::{Alphabet, Universe};
#[cfg(feature = "languages")]
pub use compare::{Audit, Method, Side, Verdict, Witness};
pub use dfa::Dfa;
#[cfg(feature = "languages")]
pub use edit::Editor;
pub use ids::{ClassId, NfaStateId, SetId, StateId};
pub use interner::Interner;
pub use limits::{Limit, LimitError, Limits, Meter};
pub use machine::{Edge, Label, Machine, NO_LABEL};
pub use minimize::Step;
#[cfg(feature = "languages")]
pub use minimize::{Algorithm, Change, IncrementalMinimizer, Mark, PairTable, Partition, Separation};
#[cfg(feature = "languages")]
pub use myhill::{Classes, ClassifierError};
pub use nfa::{Move, Nfa, NfaBuilder};
#[cfg(feature = "languages")]
pub use num_bigint::BigUint;
#[cfg(feature = "languages")]
pub use ops::{Homomorphism, Unit};
pub use paths::Paths;
pub use rows::Rows;
pub use sorting::sort_by_rank;
pub use subset::{Pruning, determinize};
pub use symbols::{Symbol, SymbolSet};
#[cfg(feature = "languages")]
pub use words::Words;
