//! JFLAP's files: `.jff` of versions 4 to 7, and `.jflap` of version 8.

mod expression;
mod label;
mod read;
mod write;
mod xml;

pub(crate) use expression::regex;
pub(crate) use read::{MARKING, read};
pub(crate) use write::write;

/// Our own element, which JFLAP passes over. It keeps the alphabet, and so the symbols that are words.
const ALPHABET: &str = "nerode-alphabet";
