//! Operations on languages, each on the kind of automaton that suits it. Operands with different
//! universes are taken over the union of them.

mod boolean;
mod emptiness;
mod homomorphism;
mod regular;
mod unit;
mod utf8;

pub use boolean::aligned;
pub use homomorphism::Homomorphism;
pub use unit::{Unit, in_unit, reads_beyond_ascii};
pub use utf8::utf8_universe;
