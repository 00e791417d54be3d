//! Bulk scanning without a branch for each token.
//!
//! A block of input is cut into lanes, which step through one table side by side, each from
//! a guess that a token starts there. Each byte's cell holds its class, and then the state
//! after it. A state below `FIRST_STATES` begins a token, and the state before it has the
//! previous token's kind. The cells are trusted only from a place where the true tokens
//! also begin one.

#![cfg(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse2"
))]

use core::mem::MaybeUninit;

use super::driver::{Failures, Memory, Modes};
use super::lane_vectors::*;
use super::layout::*;
use super::machine::Machine;

/// The bytes that are stepped at once.
pub const BLOCK: usize = LANES * LANE;
/// What it costs, in tokens of the lanes, to leave one token to the ordinary scanner.
const DETOUR_COST: isize = 2;
/// The longest pause. After it, input that suits the lanes again is soon noticed.
const MOST_PAUSE: usize = 64 * BLOCK;

/// The automaton of the lanes. A state is the offset of its row, divided by `SCALE`.
///
/// # Safety
/// Every class must be below `WIDTH`, and every state must have a whole row in the table.
/// `kind` must know every number below that of `Error`.
pub unsafe trait LaneTables: Machine {
    /// The kind of a token.
    type Kind;
    /// The class of each byte, from 1.
    const CLASSES: &'static [u8; 256];
    /// A row for each state: its action less one, and its next state on each class.
    const NEXT: &'static [u16];
    /// The same for two classes at once, as from [`pairs`], unless that is too large.
    const PAIRS: &'static [u32];
    /// The entries in a row of `NEXT`.
    const WIDTH: usize;
    /// What lets a large table's offsets fit sixteen bits.
    const SCALE: usize;
    /// States below this begin a token.
    const FIRST_STATES: u16;
    /// How many tokens a block must give to be worth its stepping.
    const BLOCK_COST: isize;
    /// Whether a rule skips its tokens.
    const HAS_SKIPS: bool;

    /// The kind with a number.
    fn kind(number: usize) -> Option<Self::Kind>;
}

/// The table for two classes at once. Each entry has the state after the first, and above it
/// that after both. A state is `width` times its offset in `next`.
pub const fn pairs<const SIZE: usize>(next: &[u16], width: usize) -> [u32; SIZE] {
    let (mut pairs, mut at) = ([0; SIZE], 0);
    while at < next.len() {
        let (middle, mut class) = (next[at] as usize, 1);
        pairs[at * width] = middle as u32;
        while at % width != 0 && class < width {
            let both = middle as u32 | (next[middle + class] as u32) << 16;
            pairs[at * width + class] = both * width as u32;
            class += 1;
        }
        at += 1;
    }
    pairs
}

/// Whether an input is long enough for the lanes, and the processor has their vectors.
#[inline]
pub fn suit(input: &[u8]) -> bool {
    input.len() >= BLOCK && widest_vectors() >= AVX2
}

/// Visits the kind, start and end of every token.
///
/// # Panics
/// Unless the lanes [`suit`] the input.
pub fn for_each<L: LaneTables>(
    machine: L,
    memory: &mut Memory<impl Modes, impl Failures>,
    input: &[u8],
    visit: &mut impl FnMut(L::Kind, usize, usize),
) {
    assert!(suit(input));
    let (mut lanes, mut position) = (Lanes::new(), 0);
    while position < input.len() {
        let until = lanes.read(machine, memory.modes.mode(), input, &mut position, visit);
        position = read_until(machine, memory, input, position, until, visit);
    }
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

#[repr(align(64))]
struct Lanes {
    cells: [u16; BLOCK],
    /// The cells of the current lane that begin a token.
    starts: Starts,
    start_count: usize,
    next_start: usize,
    lane_end: usize,
    block_end: usize,
    /// The tokens that the block has given, less its cost in tokens.
    profit: isize,
    pause: usize,
}

impl Lanes {
    #[inline]
    fn new() -> Self {
        Self {
            cells: [0; BLOCK],
            starts: [0; LANE + CELLS_AT_ONCE],
            start_count: 0,
            next_start: 0,
            lane_end: 0,
            block_end: 0,
            profit: 0,
            pause: 0,
        }
    }

    /// Visits the tokens from a position on, as far as the current lane knows them. Returns
    /// the offset up to which the ordinary scanner should go on.
    #[inline(always)]
    fn read<L: LaneTables>(
        &mut self,
        machine: L,
        mode: usize,
        input: &[u8],
        position: &mut usize,
        visit: &mut impl FnMut(L::Kind, usize, usize),
    ) -> usize {
        if *position >= self.lane_end {
            let pause = self.next_lane::<L>(input, *position);
            if pause > 0 {
                return *position + pause;
            }
        }
        let base = self.block_end - BLOCK;
        let first = (*position - base) as u16;
        let mut starts = &self.starts[self.next_start..self.start_count];
        while starts.first().is_some_and(|&other| other < first) {
            starts = &starts[1..];
        }
        self.next_start = self.start_count - starts.len();
        self.profit -= DETOUR_COST;
        if starts.first() != Some(&first) || mode != 0 {
            return *position + 1;
        }
        let mut read = 0;
        if L::HAS_SKIPS {
            // Sorting out skipped tokens first saves a branch that cannot be predicted.
            let (mut kept, mut count) = ([MaybeUninit::<(u32, u32)>::uninit(); LANE], 0);
            for pair in starts.windows(2) {
                let kind = self.kind_before::<L>(pair[1]);
                if kind >= machine.shape().skip {
                    break;
                }
                let token = (kind as u32, u32::from(pair[0]) | u32::from(pair[1]) << 16);
                // SAFETY: `count` is at most the starts passed, of which a lane has LANE.
                let _ = unsafe { kept.get_unchecked_mut(count) }.write(token);
                count += usize::from(kind != machine.shape().skip - 1);
                read += 1;
            }
            for token in &kept[..count] {
                // SAFETY: these entries were written above, each with the number of a kind.
                let (kind, ends) = unsafe {
                    let (kind, ends) = token.assume_init();
                    (L::kind(kind as usize).unwrap_unchecked(), ends as usize)
                };
                visit(kind, base + (ends & 0xFFFF), base + (ends >> 16));
            }
        } else {
            let (mut start, mut ends) = (*position, starts[1..].iter());
            while let Some(&end) = ends.as_slice().first() {
                let Some(kind) = L::kind(self.kind_before::<L>(end)) else {
                    break;
                };
                visit(kind, start, base + usize::from(end));
                start = base + usize::from(end);
                let _ = ends.next();
            }
            read = starts.len() - 1 - ends.len();
        }
        *position = base + usize::from(starts[read]);
        self.next_start += read;
        self.profit += read as isize;
        *position + 1
    }

    /// The kind of the token that ends at one of the starts but the first, or 0xFFFF if the
    /// lanes do not know it.
    #[inline(always)]
    fn kind_before<L: LaneTables>(&self, start: u16) -> usize {
        // SAFETY: starts ascend and are below BLOCK, and every cell holds a state.
        unsafe {
            let state = usize::from(*self.cells.get_unchecked(usize::from(start) - 1));
            match L::PAIRS.is_empty() {
                true => usize::from(*L::NEXT.get_unchecked(state * L::SCALE)),
                false => *L::PAIRS.get_unchecked(state) as usize,
            }
        }
    }

    /// Finds the starts of the lane at a position, or returns for how many bytes to pause.
    #[inline(never)]
    fn next_lane<L: LaneTables>(&mut self, input: &[u8], position: usize) -> usize {
        if position >= self.block_end {
            // After a block that did not pay, the lanes pause, for longer each time.
            let rest = input.len() - position;
            let pause = if self.profit < 0 { self.pause } else { 0 };
            match core::mem::take(&mut self.profit) {
                0 => {}
                1.. => self.pause = 0,
                _ => self.pause = (2 * pause + BLOCK).min(MOST_PAUSE),
            }
            // The last block overlaps the one before, which a short rest does not repay.
            if pause > 0 || rest < BLOCK / 3 {
                return if pause > 0 { pause.min(rest) } else { rest };
            }
            (self.block_end, self.profit) = (position + rest.min(BLOCK), -L::BLOCK_COST);
            let Some(block) = input[..self.block_end].last_chunk() else {
                return rest;
            };
            // SAFETY: `suit` has found AVX2, and classifying leaves a class in every cell.
            unsafe {
                classify::<L>(block, &mut self.cells);
                step::<L>(&mut self.cells, block.as_ptr_range().end);
            }
        }
        let at = position + BLOCK - self.block_end;
        let (from, to) = (at - at % CELLS_AT_ONCE, (at / LANE + 1) * LANE);
        // SAFETY: `suit` has found AVX2, and the cells are at most one lane.
        self.start_count =
            unsafe { find_starts::<L>(&self.cells[from..to], from, &mut self.starts) };
        (self.next_start, self.lane_end) = (0, self.block_end - BLOCK + to);
        0
    }
}
