//! What a scanner does at run time.
//!
//! The interpreter runs on these modules, and the generator copies their text beside a
//! spec's tables. So they use only `core`, name each other through `super`, and keep their
//! tests elsewhere. The folder `c` has the same in C.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

#![cfg_attr(not(test), no_std)]

pub mod context;
pub mod driver;
pub mod failures;
pub mod input;
pub mod keywords;
pub mod lane_blocks;
pub mod lane_grid;
pub mod lane_portable;
pub mod lane_tokens;
#[cfg(any(test, not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
pub mod lane_vectors;
#[cfg(any(test, not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
pub mod lane_x86;
pub mod lanes;
pub mod layout;
pub mod machine;
pub mod modes;
pub mod pieces;
pub mod runs;
pub mod scan;
pub mod sources;
#[cfg(any(test, not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
pub mod vector_runs;

// The interface of generated code needs a lexer's kinds, so it is compiled against a sample.
#[cfg(test)]
mod api;
#[cfg(test)]
mod tests;
