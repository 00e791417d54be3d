//! Nerode's own JSON, which `docs/schemas/automaton.json` describes, and that of other tools.
//!
//! Classes are stored as ranges of code points, so a file keeps its meaning when Unicode changes.

mod foreign;
mod keys;
mod read;
mod value;
mod write;

pub use read::read_nested;
pub(crate) use read::{MARKING, read};
pub use value::{Object, Value};
pub(crate) use write::write;

const FORMAT: &str = "nerode-automaton";
const VERSION: u32 = 1;
