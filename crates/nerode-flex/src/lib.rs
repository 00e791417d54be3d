//! Flex files: one reader serves the generator of scanners that run their actions, and the importer that makes specs.
//!
//! It is a part of Nerode: depend on the `nerode` crate, which exports what is stable.

mod arguments;
mod context;
mod generate;
mod import;
mod options;
mod read;

use nerode_automata::{LimitError, Meter};

pub use arguments::{Arguments, USAGE};
pub use generate::FlexScanner;
pub use import::FlexImport;
pub use options::Options;

/// A warning with its texts, in the list where it is found and in that of the whole file.
const BYTES_PER_WARNING: usize = 600;

/// Counts warnings, which a few bytes of a file are enough to cause.
fn hold_warnings(count: usize, meter: &mut Meter) -> Result<(), LimitError> {
    meter.spend(count.saturating_mul(BYTES_PER_WARNING / 4));
    meter.hold(count.saturating_mul(BYTES_PER_WARNING))
}
