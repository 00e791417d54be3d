//! Operations on languages, each on the kind of automaton that suits it. Operands with different
//! universes are taken over the union of them.

mod boolean;
mod emptiness;
mod homomorphism;
mod regular;
mod unit;
mod utf8;

pub use homomorphism::Homomorphism;
pub use unit::Unit;
