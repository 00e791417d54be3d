//! The order in which an engine tries things, on which atomic groups, matches and groups depend.
//!
//! A [`program`] says it as a backtracking engine would, and [`backtrack`] runs that on one string. [`unfolded`] makes
//! it an NFA whose steps are in order. [`runs`] follows only the path that the engine prefers, and [`difference`]
//! searches two of those side by side.

mod backtrack;
mod difference;
mod program;
mod runs;
mod unfolded;

pub(crate) use backtrack::backtrack;
pub(crate) use difference::{Searcher, first_difference};
pub(crate) use unfolded::{Graph, Unfolded};
