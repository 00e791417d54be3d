//! Bulk scanning without a branch for each token.
//!
//! The lanes leave a state in the cell of each byte of a block. A *first* state begins a
//! token, and the state before it has the previous token's kind. The cells are trusted only
//! from a place where the true tokens also begin one, in the same mode.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use super::driver::{Failures, Memory, Modes};
use super::lane_blocks::*;
use super::layout::*;

/// What it costs, in tokens of the lanes, to leave one token to the ordinary scanner.
const DETOUR_COST: isize = 2;
/// The longest pause. After it, input that suits the lanes again is soon noticed.
const MOST_PAUSE: usize = 64 * BLOCK;
/// The tokens that are sorted at once. A byte can count them, so no index needs a check.
const BATCH: usize = 255;

/// Visits the kind, start and end of every token.
#[inline]
pub fn for_each<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    visit: &mut impl FnMut(L::Kind, usize, usize),
) {
    // Clearing cells that a short input does not need would take much of its time.
    const SMALL: usize = BLOCK / 8 + CELLS_AT_ONCE;
    const MEDIUM: usize = BLOCK / 2 + CELLS_AT_ONCE;
    let mut read = |cells: &mut [u16]| read_all(machine, memory, input, cells, visit);
    match input.len() + CELLS_AT_ONCE {
        ..=SMALL => read(&mut [0; SMALL]),
        length if length <= MEDIUM => read(&mut [0; MEDIUM]),
        _ => read(&mut [0; BLOCK + CELLS_AT_ONCE]),
    }
}

#[inline(never)]
fn read_all<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    cells: &mut [u16],
    visit: &mut impl FnMut(L::Kind, usize, usize),
) {
    let (mut block, mut position, mut pause) = (Block::new::<L>(cells), 0, 0);
    let mut lists = Lists {
        starts: [0; CHUNK + CELLS_AT_ONCE],
        tokens: [(0, 0); BATCH + 1],
        words: [0; BATCH + 1],
    };
    while input.len() - position >= LEAST_BLOCK {
        block.step::<L>(input, position, memory.modes.mode());
        let mut profit = -((10 * (block.end - position) / L::BREAK_EVEN) as isize);
        let mut reader = Reader {
            machine,
            input,
            position,
            profit: &mut profit,
        };
        reader.read_block(memory, &mut block, &mut lists, visit);
        position = reader.position;
        // After two blocks that did not pay, the lanes pause, for longer each time.
        if profit < 0 {
            position =
                read_until(machine, memory, input, position, position + pause, visit);
            pause = (2 * pause + BLOCK).min(MOST_PAUSE);
        } else {
            pause = 0;
        }
    }
    let _ = read_until(machine, memory, input, position, input.len(), visit);
}

/// The ordinary scanner, in a function of its own so that it has the registers to itself.
#[inline(never)]
fn read_until<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    mut start: usize,
    until: usize,
    visit: &mut impl FnMut(L::Kind, usize, usize),
) -> usize {
    while start < until.min(input.len()) {
        let (action, end) = memory.token(machine, input, start);
        if let Some(kind) = L::kind(action.wrapping_sub(1)) {
            visit(kind, start, end);
        }
        start = end;
    }
    start
}

struct Lists {
    starts: Starts,
    /// A kind, and both ends in one number.
    tokens: [(u32, u32); BATCH + 1],
    /// The tokens that may be keywords.
    words: [u8; BATCH + 1],
}

struct Reader<'a, L> {
    machine: L,
    input: &'a [u8],
    position: usize,
    /// The tokens that the block has given, less its cost in tokens.
    profit: &'a mut isize,
}

impl<L: LaneTables> Reader<'_, L> {
    #[inline(always)]
    fn read_block(
        &mut self,
        memory: &mut Memory<impl Modes, impl Failures>,
        block: &mut Block<'_>,
        lists: &mut Lists,
        visit: &mut impl FnMut(L::Kind, usize, usize),
    ) {
        let (machine, input, base) = (self.machine, self.input, block.start);
        let (mut next, mut count) = (0, 0);
        while self.position < block.end {
            let (start, at) = (self.position, self.position - base);
            let mut kind = UNKNOWN_KIND;
            if block.begins_token::<L>(at, memory.modes.mode()) {
                while next < count && usize::from(lists.starts[next]) < at {
                    next += 1;
                }
                if next + 1 >= count {
                    (next, count) = (0, block.find_starts::<L>(at, &mut lists.starts));
                }
                let read = self.read_known(block, lists, next..count, visit);
                (next, *self.profit) = (next + read, *self.profit + read as isize);
                if read > 0 {
                    self.position = base + usize::from(lists.starts[next]);
                    continue;
                }
                if next + 1 < count {
                    kind = block.kind_before::<L>(lists.starts[next + 1]);
                }
            }
            let shape = machine.shape();
            if (shape.skip + 1..=shape.last_action).contains(&kind) && kind < UNKNOWN_KIND {
                let found = (kind, base + usize::from(lists.starts[next + 1]));
                let (action, end) = memory.apply(machine, found, input, start);
                if let Some(kind) = L::kind(action.wrapping_sub(1)) {
                    visit(kind, start, end);
                }
                self.position = end;
            } else {
                self.position = read_until(machine, memory, input, start, start + 1, visit);
                *self.profit -= DETOUR_COST;
                block.learn::<L>(input, start..self.position, memory.modes.mode());
            }
        }
    }

    /// Visits the tokens between some starts, until one is not plain. Returns how many.
    #[inline(always)]
    fn read_known(
        &self,
        block: &Block<'_>,
        lists: &mut Lists,
        range: core::ops::Range<usize>,
        visit: &mut impl FnMut(L::Kind, usize, usize),
    ) -> usize {
        let (starts, base) = (&lists.starts[range], block.start);
        if !L::HAS_SKIPS && !L::HAS_WORDS {
            let (mut start, mut ends) = (self.position, starts[1..].iter());
            while let Some(&end) = ends.as_slice().first() {
                let Some(kind) = L::kind(block.kind_before::<L>(end)) else {
                    break;
                };
                visit(kind, start, base + usize::from(end));
                start = base + usize::from(end);
                let _ = ends.next();
            }
            return starts.len() - 1 - ends.len();
        }
        // Sorting out skipped tokens and words first saves branches that cannot be predicted.
        let (skip, starts) = (
            self.machine.shape().skip,
            &starts[..starts.len().min(BATCH)],
        );
        let (mut read, mut kept, mut words) = (0, 0u8, 0u8);
        for pair in starts.windows(2) {
            let kind = block.kind_before::<L>(pair[1]);
            if kind > skip {
                break;
            }
            let ends = u32::from(pair[0]) | u32::from(pair[1]) << 16;
            lists.tokens[usize::from(kept)] = (kind as u32, ends);
            if L::HAS_WORDS {
                lists.words[usize::from(words)] = kept;
                words += u8::from(kind == skip);
            }
            kept += u8::from(kind != skip - 1);
            read += 1;
        }
        let span = |ends: u32| {
            (
                base + (ends & 0xFFFF) as usize,
                base + (ends >> 16) as usize,
            )
        };
        for &word in &lists.words[..usize::from(words)] {
            let (kind, ends) = &mut lists.tokens[usize::from(word)];
            let (start, end) = span(*ends);
            *kind = self.machine.look_up(self.input, start, end).wrapping_sub(1) as u32;
        }
        for &(kind, ends) in &lists.tokens[..usize::from(kept)] {
            let Some(kind) = L::kind(kind as usize) else {
                // This keyword is skipped, or has an effect, or is too long for a key.
                return starts.partition_point(|&start| start < ends as u16);
            };
            visit(kind, span(ends).0, span(ends).1);
        }
        read
    }
}
