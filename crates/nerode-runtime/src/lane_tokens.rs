//! From the starts that the lanes have found to the visitor.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use super::lane_blocks::*;
use super::lane_portable::{Kernel, Listed};
use super::layout::*;

/// How far the tokens of a chunk have been read.
#[derive(Debug, Default)]
pub struct Tokens {
    next: usize,
    /// The start after the last of them.
    pub end: usize,
}

impl Tokens {
    /// Lists those from a cell that begins one, and returns how many.
    #[inline(always)]
    pub fn list<L: LaneTables>(&mut self, block: &mut Block<'_, L>, at: usize) -> usize {
        block.list_starts(at);
        let starts = block.kernel.starts();
        (self.next, self.end) = (0, starts[starts.len() - 1].into());
        starts.len() - 1
    }

    /// Visits those from a listed start, while they are plain or skipped. Returns the start
    /// after them, and unless that is `end`, the `Fact::Kind` and end of the token there.
    #[inline(always)]
    pub fn visit<L: LaneTables>(
        &mut self,
        block: &Block<'_, L>,
        at: usize,
        visit: &mut impl FnMut(L::Kind, usize, usize),
    ) -> (usize, Option<(usize, usize)>) {
        let starts = block.kernel.starts();
        while usize::from(starts[self.next]) < at {
            self.next += 1;
        }
        loop {
            self.next = visit_plain::<L>(block.start, block.kernel, self.next, visit);
            let token = block.kernel.tokens(self.next).next();
            match token.map(|(kind, _, end)| (kind, end)) {
                Some((kind, _)) if Some(kind) == L::SKIPPED => self.next += 1,
                token => return (starts[self.next].into(), token),
            }
        }
    }
}

/// Whether the first tokens that are listed repeat their kinds with a short period.
#[inline(never)]
pub fn are_regular<L: LaneTables>(kernel: &L::Kernel) -> bool {
    let kind = |number: usize| kernel.tokens(number).next().map(|token| token.0);
    let repeats =
        |period: usize| (0..3 * LONGEST_PERIOD).all(|at| kind(at) == kind(at + period));
    kernel.starts().len() > 4 * LONGEST_PERIOD && (1..=LONGEST_PERIOD).any(repeats)
}

/// Visits the tokens from a listed start until one is not plain, and returns its number.
///
/// The visitor's state can stay in registers only in a function of its own, whose kernel is
/// known to be apart from it, and in a loop that begins with the visit.
#[inline(never)]
fn visit_plain<L: LaneTables>(
    base: usize,
    kernel: &L::Kernel,
    first: usize,
    visit: &mut impl FnMut(L::Kind, usize, usize),
) -> usize {
    // One test of the count for so many tokens is worth a twentieth of the speed.
    const IN_A_ROW: usize = 4;
    const NONE: Listed = (usize::MAX, 0, 0);
    let (mut tokens, last) = (kernel.tokens(first), kernel.starts().len() - 1);
    let Some((kind, mut start, mut end)) = tokens.next() else {
        return last;
    };
    let Some(mut kind) = L::kind(kind) else {
        return first;
    };
    // Visits the token that is held, and says whether it now holds the next.
    let mut step = core::convert::identity(
        #[cfg_attr(not(debug_assertions), inline(always))]
        |next: Listed| {
            visit(kind, base + start, base + end);
            L::kind(next.0)
                .map(|plain| (kind, start, end) = (plain, next.1, next.2))
                .is_some()
        },
    );
    while tokens.len() >= IN_A_ROW {
        for _ in 0..IN_A_ROW {
            if !step(tokens.next().unwrap_or(NONE)) {
                return last - tokens.len() - 1;
            }
        }
    }
    loop {
        let next = tokens.next();
        if !step(next.unwrap_or(NONE)) {
            return last - tokens.len() - usize::from(next.is_some());
        }
    }
}
