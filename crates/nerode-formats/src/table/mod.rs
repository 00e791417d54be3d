//! Transition tables: aligned with spaces, in Markdown or LaTeX, or saved by a spreadsheet.

mod cells;
mod extras;
mod headings;
mod layout;
mod lines;
mod marks;
mod moves;
mod read;
mod row;
mod write;

pub(crate) use read::{MARKING, read};
pub(crate) use write::{write_aligned, write_csv};
