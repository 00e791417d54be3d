//! Automata whose states have names, and their files and pictures: one module for each format.
//!
//! It is a part of Nerode: depend on the `nerode` crate with its feature `formats`.

mod att;
mod automaton;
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
mod options;
mod picture;
mod svg;
mod table;
mod units;

pub use automaton::{Automaton, arcs_of};
pub use counting::{admit_output, admit_passes, arc_count, automaton_bytes, reading_meter};
pub use format::Format;
pub use json::{Object as JsonObject, Value as JsonValue, read_nested};
pub use label::class_labels;
pub use lines::read_regex;
pub use options::{AttLabels, Labels, ReadOptions, WriteOptions};
pub use picture::Picture;
pub use units::in_one_unit;
