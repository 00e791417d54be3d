//! The stages after the minimal DFA. Generating a lexer needs none, so a build script compiles none.

mod compare;
mod construct;
mod count;
mod minimizers;
mod myhill;
mod ops;
mod rng;

pub use compare::{Audit, Method, Side, Verdict, Witness, audit_unordered};
pub use construct::Editor;
pub use count::Words;
pub use minimizers::{
    Algorithm, Change, IncrementalMinimizer, Mark, PairTable, Partition, Separation, merge_states,
};
pub use myhill::{Classes, ClassifierError};
pub use num_bigint::BigUint;
pub use ops::*;
