//! DFAs that come from no NFA: from a list of words, by edits, or at random.

mod dictionary;
mod edit;
mod random;
mod redundant;

pub use edit::Editor;
