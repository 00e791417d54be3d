//! The limits that turn a blow-up into an error. One value carries them all, from automata to files and
//! pictures, so this crate lies beneath every other.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

mod limits;
mod meter;

pub use limits::{Limit, LimitError, Limits};
pub use meter::Meter;
