//! Graphviz DOT.

mod graph;
mod read;
mod text;
mod tokens;
mod toolkits;
mod write;

pub(crate) use read::{MARKING, read};
pub(crate) use tokens::starts_a_graph;
