//! SplitMix64 (Steele, Lea and Flood, 2014). It is ours so that a seed means the same in every release.

use num_bigint::BigUint;

#[derive(Clone, Debug)]
pub(crate) struct Rng(pub(crate) u64);

impl Rng {
    pub(crate) fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// Uniform numbers below a bound that is not zero (Lemire, 2019).
    #[inline]
    pub(crate) fn stream_below(&mut self, bound: u32) -> impl Iterator<Item = u32> {
        let unfair = bound.wrapping_neg() % bound;
        let halves = std::iter::repeat_with(|| self.next()).flat_map(|bits| [bits >> 32, bits & 0xFFFF_FFFF]);
        halves
            .map(move |half| half * u64::from(bound))
            .filter(move |&product| product as u32 >= unfair)
            .map(|product| (product >> 32) as u32)
    }

    /// A uniform number below a bound that is not zero. Draws that are too large are thrown away.
    pub(crate) fn big_below(&mut self, bound: &BigUint) -> BigUint {
        let words = bound.bits().div_ceil(32);
        loop {
            let drawn =
                BigUint::new((0..words).map(|_| self.next() as u32).collect()) >> (32 * words - bound.bits());
            if drawn < *bound {
                return drawn;
            }
        }
    }
}
