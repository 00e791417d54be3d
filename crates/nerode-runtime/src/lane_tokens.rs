//! From the starts that the lanes have found to the visitor.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use super::lane_blocks::*;
use super::layout::*;

/// The tokens of a chunk, as cells of a block.
#[derive(Debug)]
pub struct Tokens {
    starts: Starts,
    next: usize,
    count: usize,
    /// The start after the last of them.
    pub end: usize,
}

/// The `Fact::Kind` and the end of the token before a start.
#[inline(always)]
fn token_before<L: LaneTables>(before: &[u16], start: u16) -> (usize, usize) {
    let (slot, mut end) = (|at: usize| L::GRID.slot(before[at]), usize::from(start));
    if L::HAS_GAPS {
        end -= usize::from(L::GAPS[slot(end)]);
    }
    (L::KINDS[slot(end)].into(), end)
}

impl Tokens {
    /// None at all.
    pub const NONE: Self = Self {
        starts: [0; CHUNK + CELLS_AT_ONCE],
        next: 0,
        count: 0,
        end: 0,
    };

    /// Lists those from a cell that begins one, and returns how many.
    #[inline(always)]
    pub fn list<L: LaneTables>(&mut self, block: &mut Block<'_>, at: usize) -> usize {
        (self.next, self.count) = (0, block.find_starts::<L>(at, &mut self.starts) - 1);
        self.end = self.starts[self.count].into();
        self.count
    }

    /// Whether the first of them repeat their kinds with a short period.
    #[inline(never)]
    pub fn are_regular<L: LaneTables>(&self, before: &[u16]) -> bool {
        let kind = |at: usize| token_before::<L>(before, self.starts[at]).0;
        let repeats = |period: usize| {
            (1..=3 * LONGEST_PERIOD).all(|at| kind(at) == kind(at + period))
        };
        self.count >= 4 * LONGEST_PERIOD && (1..=LONGEST_PERIOD).any(repeats)
    }

    /// Visits those from a listed start, while they are plain or skipped. Returns the start
    /// after them, and unless that is `end`, the `Fact::Kind` and end of the token there.
    #[inline(always)]
    pub fn visit<L: LaneTables>(
        &mut self,
        block: &Block<'_>,
        at: usize,
        visit: &mut impl FnMut(L::Kind, usize, usize),
    ) -> (usize, Option<(usize, usize)>) {
        let starts = &self.starts[..=self.count];
        while usize::from(starts[self.next]) < at {
            self.next += 1;
        }
        loop {
            self.next +=
                visit_plain::<L>(block.start, block.before(), &starts[self.next..], visit);
            match starts
                .get(self.next + 1)
                .map(|&next| token_before::<L>(block.before(), next))
            {
                Some((kind, _)) if Some(kind) == L::SKIPPED => self.next += 1,
                token => return (starts[self.next].into(), token),
            }
        }
    }
}

/// Visits the tokens between some starts until one is not plain, and returns how many.
///
/// The visitor's state can stay in registers only in a function of its own, whose slices are
/// known to be apart from it, and in a loop that begins with the visit.
#[inline(never)]
fn visit_plain<L: LaneTables>(
    base: usize,
    before: &[u16],
    starts: &[u16],
    visit: &mut impl FnMut(L::Kind, usize, usize),
) -> usize {
    let (mut token, mut count) = (plain::<L>(before, starts, 0), 0);
    while let Some((kind, start, end)) = token {
        visit(kind, base + start, base + end);
        count += 1;
        token = plain::<L>(before, starts, count);
    }
    count
}

#[inline(always)]
fn plain<L: LaneTables>(
    before: &[u16],
    starts: &[u16],
    number: usize,
) -> Option<(L::Kind, usize, usize)> {
    let (kind, end) = token_before::<L>(before, *starts[1..].get(number)?);
    Some((L::kind(kind)?, starts[number].into(), end))
}
