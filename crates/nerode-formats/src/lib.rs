//! Automaton files and pictures, one module for each format.
//!
//! It is a part of Nerode: depend on the `nerode` crate with its feature `formats`.

mod att;
mod automaton;
mod certificate;
mod counting;
mod dot;
mod draft;
mod flat;
mod format;
mod jflap;
mod json;
mod label;
mod lines;
mod mermaid;
mod minimize;
mod names;
mod options;
mod picture;
mod svg;
mod table;
mod units;

pub use automaton::Automaton;
pub use certificate::{Certificate, Claim};
pub use format::Format;
pub use label::class_labels;
pub use lines::read_regex;
pub use options::{AttLabels, Labels, ReadOptions, WriteOptions};
pub use picture::Picture;
