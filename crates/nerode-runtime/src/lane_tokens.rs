//! From the starts that the lanes have found to the visitor.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use super::lane_blocks::*;
use super::layout::*;

/// The tokens of a chunk that are not skipped, as cells of a block.
#[derive(Debug)]
pub struct Tokens {
    starts: Starts,
    /// Both ends of each, if a rule skips. Sorting those out first saves a branch for each
    /// token that cannot be predicted.
    spans: [[u16; 2]; CHUNK],
    next: usize,
    count: usize,
    /// How many there are with the skipped ones.
    all: usize,
    /// Where the last one ends, skipped or not.
    pub end: usize,
}

/// The slot of the state in which a token ends.
#[inline(always)]
fn slot<L: LaneTables>(before: &[u16], end: u16) -> usize {
    L::GRID.slot(before[usize::from(end)])
}

impl Tokens {
    /// None at all.
    pub const NONE: Self = Self {
        starts: [0; CHUNK + CELLS_AT_ONCE],
        spans: [[0; 2]; CHUNK],
        next: 0,
        count: 0,
        all: 0,
        end: 0,
    };

    /// Lists those from a cell that begins one, and returns how many, with the skipped ones.
    #[inline(never)]
    pub fn list<L: LaneTables>(&mut self, block: &mut Block<'_>, at: usize) -> usize {
        let all = block.find_starts::<L>(at, &mut self.starts) - 1;
        (self.next, self.count, self.all, self.end) =
            (0, all, all, self.starts[all].into());
        if L::HAS_SKIPS {
            self.count = keep::<L>(block.before(), &self.starts[..=all], &mut self.spans);
        }
        all
    }

    /// Whether the first of them repeat their kinds with a short period.
    #[inline(never)]
    pub fn are_regular<L: LaneTables>(&self, before: &[u16]) -> bool {
        let kind = |at: usize| L::KINDS[slot::<L>(before, self.starts[at])];
        let repeats = |period: usize| {
            (1..=3 * LONGEST_PERIOD).all(|at| kind(at) == kind(at + period))
        };
        self.all >= 4 * LONGEST_PERIOD && (1..=LONGEST_PERIOD).any(repeats)
    }

    #[inline(always)]
    fn next_span<L: LaneTables>(&self) -> Option<[u16; 2]> {
        (self.next < self.count).then(|| match L::HAS_SKIPS {
            true => self.spans[self.next],
            false => [self.starts[self.next], self.starts[self.next + 1]],
        })
    }

    /// Visits those from a listed start, while they are plain. Returns the cell after them,
    /// and unless that is `end`, the `Fact::Kind` and end of the token there.
    #[inline(always)]
    pub fn visit<L: LaneTables>(
        &mut self,
        block: &Block<'_>,
        at: usize,
        visit: &mut impl FnMut(L::Kind, usize, usize),
    ) -> (usize, Option<(usize, usize)>) {
        while self
            .next_span::<L>()
            .is_some_and(|span| usize::from(span[0]) < at)
        {
            self.next += 1;
        }
        let (base, before, next) = (block.start, block.before(), self.next);
        self.next += match L::HAS_SKIPS {
            true => {
                visit_plain::<L, 2>(base, before, 0, &self.spans[next..self.count], visit)
            }
            false => {
                let (start, ends) =
                    (self.starts[next], &self.starts[next + 1..=self.count]);
                visit_plain::<L, 1>(base, before, start, ends.as_chunks::<1>().0, visit)
            }
        };
        match self.next_span::<L>() {
            Some([start, end]) => (
                start.into(),
                Some((L::KINDS[slot::<L>(before, end)].into(), end.into())),
            ),
            None => (self.end, None),
        }
    }
}

#[inline(never)]
fn keep<L: LaneTables>(
    before: &[u16],
    starts: &[u16],
    spans: &mut [[u16; 2]; CHUNK],
) -> usize {
    let is_kept = |end: u16| usize::from(L::KEPT[slot::<L>(before, end)]);
    let (mut rest, mut count) = (starts, 0);
    // Four at a time share the loop's own work, and one check for room.
    while let (Some(five), Some(room)) =
        (rest.first_chunk::<5>(), spans.get_mut(count..count + 4))
    {
        let mut kept = 0;
        for span in five.windows(2) {
            room[kept].copy_from_slice(span);
            kept += is_kept(span[1]);
        }
        (rest, count) = (&rest[4..], count + kept);
    }
    for span in rest.windows(2) {
        spans[count].copy_from_slice(span);
        count += is_kept(span[1]);
    }
    count
}

/// Visits tokens until one is not plain, and returns how many. Each is given by both ends, or
/// by its last if it starts where the one before it ends.
///
/// The visitor's state can stay in registers only in a function of its own, whose slices are
/// known to be apart from it, and in a loop that begins with the visit.
#[inline(never)]
fn visit_plain<L: LaneTables, const ENDS: usize>(
    base: usize,
    before: &[u16],
    first_start: u16,
    tokens: &[[u16; ENDS]],
    visit: &mut impl FnMut(L::Kind, usize, usize),
) -> usize {
    let plain = |number: usize, last_end: usize| {
        let ends = tokens.get(number)?;
        let kind = L::kind(L::KINDS[slot::<L>(before, ends[ENDS - 1])].into())?;
        let start = if ENDS > 1 {
            base + usize::from(ends[0])
        } else {
            last_end
        };
        Some((kind, start, base + usize::from(ends[ENDS - 1])))
    };
    let (mut next, mut count) = (plain(0, base + usize::from(first_start)), 0);
    while let Some((kind, start, end)) = next {
        visit(kind, start, end);
        count += 1;
        next = plain(count, end);
    }
    count
}
