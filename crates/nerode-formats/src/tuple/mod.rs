//! An automaton as a textbook defines it: `Q = {…}`, `F = {…}` and a line such as `δ(q0,a) = q1` for each move.

mod declarations;
mod moves;
mod read;
mod tokens;

pub(crate) use declarations::{Declarations, Part};
pub(crate) use read::{MARKING, looks_like, read};
pub(crate) use tokens::tokens;
