//! Nerode's own JSON. `docs/schemas/automaton.json` describes it.
//!
//! Classes are stored as ranges of code points, so a file keeps its meaning when Unicode changes.

mod read;
mod value;
mod write;

pub(crate) use read::{MARKING, read, read_value};
pub(crate) use value::Value;
pub(crate) use write::write;

const FORMAT: &str = "nerode-automaton";
const VERSION: u32 = 1;
