//! The flat containers and typed numbers that every stage keeps its data in.

pub(crate) mod bits;
mod ids;
pub(crate) mod interner;
mod rows;
mod sorting;

pub use ids::{ClassId, NfaStateId, SetId, StateId};
pub use interner::Interner;
pub use rows::Rows;
pub use sorting::sort_by_rank;
