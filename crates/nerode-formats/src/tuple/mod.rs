//! An automaton as a textbook defines it: `Q = {…}`, `F = {…}` and a line such as `δ(q0,a) = q1` for each move.

mod declarations;
mod lines;
mod moves;
mod read;
mod tokens;

pub(crate) use declarations::{Declarations, Part};
pub(crate) use lines::looks_like;
pub(crate) use read::{MARKING, read};
pub(crate) use tokens::tokens;
