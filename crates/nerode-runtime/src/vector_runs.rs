//! Runs of bytes, sixteen at a time where the target has SSE2.

use super::machine::Machine;
use super::runs::{is_in, run};

/// A set of bytes in the two forms that a run needs.
#[derive(Clone, Copy, Debug)]
pub struct VectorRun<const RANGES: usize> {
    /// Its number in `Table::Sets`.
    pub set: usize,
    /// How many bytes are tested one by one first.
    pub head: usize,
    /// Whether the ranges are the set, and not all but the set.
    pub inside: bool,
    /// The first and last byte of each range.
    pub ranges: [(u8, u8); RANGES],
    /// A byte that the ranges pass, and another before which it stops the run. So the end of
    /// a comment stops it, and each `*` inside does not.
    pub pair: Option<[u8; 2]>,
}

impl<const RANGES: usize> VectorRun<RANGES> {
    /// The end of a run of bytes in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn end(self, machine: impl Machine, input: &[u8], mut at: usize) -> usize {
        if let Some(head) = input.get(at..at + self.head) {
            match head
                .iter()
                .position(|&byte| !is_in(machine, self.set, byte))
            {
                Some(length) => return at + length,
                None => at += self.head,
            }
        }
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        while at + 16 + usize::from(self.pair.is_some()) <= input.len() {
            use core::arch::x86_64::*;
            // SAFETY: the target has SSE2, and the loop's condition covers both loads.
            let stops = unsafe {
                let bytes = _mm_loadu_si128(input.as_ptr().add(at).cast());
                let all = |byte: u8| _mm_set1_epi8(byte as i8);
                let mut found = _mm_setzero_si128();
                for (first, last) in self.ranges {
                    let within = if first == last {
                        _mm_cmpeq_epi8(bytes, all(first))
                    } else {
                        // A range that is moved to end at 127 takes one signed comparison.
                        let moved = _mm_add_epi8(bytes, all(127u8.wrapping_sub(last)));
                        _mm_cmpgt_epi8(moved, all(126u8.wrapping_sub(last - first)))
                    };
                    found = _mm_or_si128(found, within);
                }
                let mut stops =
                    _mm_movemask_epi8(found) ^ (0xFFFF * i32::from(self.inside));
                if let Some([first, second]) = self.pair {
                    let later = _mm_loadu_si128(input.as_ptr().add(at + 1).cast());
                    let first = _mm_cmpeq_epi8(bytes, all(first));
                    let second = _mm_cmpeq_epi8(later, all(second));
                    stops |= _mm_movemask_epi8(_mm_and_si128(first, second));
                }
                stops
            };
            if stops != 0 {
                return at + stops.trailing_zeros() as usize;
            }
            at += 16;
        }
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        seldom();
        run(machine, self.set, input, at)
    }
}

/// Keeps the code after a call of it out of the vector loop's way.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[cold]
#[inline(always)]
fn seldom() {}
