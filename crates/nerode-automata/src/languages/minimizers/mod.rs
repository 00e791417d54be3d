//! The minimisers that a user can choose, and what they tell beyond the minimal DFA.

mod algorithms;
mod brzozowski;
mod change;
mod incremental;
mod moore;
mod partition;
mod separation;
mod table;

pub use algorithms::Algorithm;
pub use change::Change;
pub use incremental::IncrementalMinimizer;
pub use partition::{Partition, merge_states};
pub use separation::Separation;
pub use table::{Mark, PairTable};
