//! Generated Rust.

mod direct;
#[cfg(feature = "specs")]
pub(super) mod file;
mod functions;
#[cfg(feature = "specs")]
pub(super) mod kinds;
#[cfg(feature = "ranked")]
pub(super) mod linked;
mod machine;
mod numbers;
#[cfg(feature = "specs")]
pub(super) mod scanner;
#[cfg(feature = "specs")]
pub(super) mod tables;

/// The columns that a module's text may fill: rustfmt's 100, less its depth in the file.
const WIDTH: usize = 92;
