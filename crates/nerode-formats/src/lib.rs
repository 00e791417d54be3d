//! Automata whose states have names, and their files and pictures: one module for each format.
//!
//! It is a part of Nerode: depend on the `nerode` crate with its feature `formats`.

mod att;
mod automaton;
mod contents;
mod counting;
mod dot;
mod draft;
mod flat;
mod format;
mod guess;
mod jflap;
mod json;
mod label;
mod lines;
mod markup;
mod mermaid;
mod options;
mod picture;
mod roster;
mod svg;
mod table;
mod tuple;
mod units;

pub use automaton::{Automaton, arcs_of};
pub use contents::{Contents, read_contents};
pub use counting::{admit_output, admit_passes, arc_count, automaton_bytes, reading_meter};
pub use format::Format;
pub use json::{Object as JsonObject, Value as JsonValue, read_nested};
pub use label::class_labels;
pub use lines::read_regex;
pub use options::{AttLabels, Labels, ReadOptions, WriteOptions};
pub use picture::Picture;
pub use units::in_one_unit;
