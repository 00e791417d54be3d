//! Operations on languages, each on the kind of automaton that suits it. Operands with different
//! universes are taken over the union of them.

mod boolean;
mod emptiness;
mod homomorphism;
mod joined;
mod regular;
mod unit;
mod utf16;
mod utf8;

pub use boolean::{StatePair, aligned, product_pairs};
pub use homomorphism::Homomorphism;
pub use joined::{nfa_intersection, nfa_union};
pub use unit::{Unit, in_unit, reads_beyond_ascii};
pub use utf8::utf8_universe;
pub use utf16::{ASTRAL, SURROGATES, nfa_of_utf16, utf16_pairs, utf16_sets, utf16_units, utf16_universe};
