//! A block of input, cut into lanes that step through one table side by side.
//!
//! Each lane but the first starts from a guess, a little before the one ahead of it ends. By
//! then a fair guess has led to the true state. Where it has not, the *seam* is broken.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use super::lane_grid::HasGrid;
use super::lane_portable::Kernel;
use super::layout::*;
use super::machine::Machine;
use super::scan::Span;

/// A delimiter that opens and closes alike: a byte, how often it stands, and the state inside.
pub type Quote = (u8, usize, u16);

/// The automaton of the lanes.
pub trait LaneTables: Machine + HasGrid {
    /// The kind of a token.
    type Kind: Copy;
    /// The code for the target.
    type Kernel: Kernel;
    /// For each of the first modes, the state before a token.
    const STARTS: &'static [u16];
    /// The quotes between which a line may end.
    const QUOTES: &'static [Quote];
    /// With longer tokens than this, in tenths of a byte, direct code is faster. The second
    /// number holds where their order is regular.
    const BREAK_EVEN: [usize; 2];
    /// The `Fact::Kind` of other skipped tokens, if there are any.
    const SKIPPED: Option<usize>;

    /// The kind with a number.
    fn kind(number: usize) -> Option<Self::Kind>;
}

/// Where the lanes of a block lie.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cut {
    /// From the start of one to that of the next.
    pub stride: usize,
    /// The length of each, which is a multiple of `LANE_STEPS`.
    pub steps: usize,
}

impl Cut {
    /// It may leave out a few bytes at the end.
    #[inline]
    fn new(length: usize) -> Self {
        let steps = ((length + (LANES - 1) * OVERLAP) / LANES).next_multiple_of(LANE_STEPS);
        // A store of two cells is slow unless it is aligned.
        let stride = (length - steps) / (LANES - 1) / LANE_STEPS * LANE_STEPS;
        Self { stride, steps }
    }

    /// Where a lane ends.
    #[inline]
    pub fn end(self, lane: usize) -> usize {
        lane * self.stride + self.steps
    }
}

/// The states of a block, and what earlier blocks have taught about guessing.
pub struct Block<'a, L: LaneTables> {
    /// What holds its cells.
    pub kernel: &'a mut L::Kernel,
    /// The offset of its first byte.
    pub start: usize,
    /// The offset after its last byte, or 0 once it has been given up.
    pub end: usize,
    cut: Cut,
    /// A bit for each lane that does not agree with the next, and for the last.
    broken: u8,
    /// A bit for each lane that began between two quotes.
    quoted: u8,
    /// The quote that is counted, if any.
    quote: Option<Quote>,
    /// The mode in which lanes begin, and the true one at the last broken seam.
    mode: usize,
    seam_mode: usize,
}

impl<'a, L: LaneTables> Block<'a, L> {
    /// An empty one.
    #[inline]
    pub fn new(kernel: &'a mut L::Kernel) -> Self {
        Self {
            kernel,
            start: 0,
            end: 0,
            cut: Cut::default(),
            broken: 0,
            quoted: 0,
            // A single quote also stands in comments, so it is not counted before it has hurt.
            quote: L::QUOTES.iter().copied().find(|quote| quote.1 > 1),
            mode: 0,
            seam_mode: 0,
        }
    }

    /// Runs the lanes from a token's start, after which there are at least `LEAST_BLOCK` bytes.
    #[inline(never)]
    pub fn step(&mut self, input: &[u8], start: usize, mode: usize) {
        let rest = &input[start..];
        // Two even blocks are better than a full one and a short one.
        let length = match rest.len() {
            ..=BLOCK => rest.len(),
            length => (length / 2).min(BLOCK),
        };
        let cut = Cut::new(length);
        let start_of = |mode: usize| L::STARTS.get(mode).copied().unwrap_or(0);
        let mut states = [start_of(self.mode); LANES];
        (states[0], self.quoted) = (start_of(mode), 0);
        if let (Some((byte, length, inside)), 0) = (self.quote, self.mode) {
            let mut is_inside = false;
            for (lane, state) in states.iter_mut().enumerate().skip(1) {
                let before = &rest[(lane - 1) * cut.stride..][..cut.stride + length - 1];
                is_inside ^= L::Kernel::count_is_odd(before, byte, length);
                *state = if is_inside { inside } else { *state };
                self.quoted |= u8::from(is_inside) << lane;
            }
        }
        self.kernel.step(rest, cut, states);
        let cells = self.kernel.cells();
        self.broken = 1 << (LANES - 1);
        for lane in 0..LANES - 1 {
            let seam = cut.end(lane);
            let state = L::GRID.next(cells[seam - 1], rest[seam]);
            self.broken |= u8::from(state != cells[seam]) << lane;
        }
        (self.start, self.end, self.cut) = (start, start + cut.end(LANES - 1), cut);
    }

    /// The lane whose end is the first broken seam after a cell.
    #[inline]
    fn next_broken(&mut self, at: usize) -> usize {
        while self.cut.end(self.broken.trailing_zeros() as usize) <= at {
            self.broken &= self.broken - 1;
        }
        self.broken.trailing_zeros() as usize
    }

    /// Whether the lanes begin a token at a cell, in a mode.
    #[inline(always)]
    pub fn begins_token(&self, at: usize, mode: usize) -> bool {
        let state = self.kernel.cells()[at];
        let own = if L::STARTS.len() > 1 {
            L::GRID.fact(state, Fact::Mode)
        } else {
            0
        };
        state < L::GRID.firsts && usize::from(own) == mode
    }

    /// Lists the starts from one at a cell, as far as a chunk or a broken seam.
    #[inline(never)]
    pub fn list_starts(&mut self, at: usize) {
        let lane = self.next_broken(at);
        self.kernel
            .list_starts(at..self.cut.end(lane).min(at + CHUNK));
    }

    /// Improves the guesses from a true token, if it passes a broken seam.
    #[inline]
    pub fn learn(&mut self, input: &[u8], token: Span, mode: usize) {
        let lane = self.next_broken(token.start - self.start);
        if lane == LANES - 1 || token.end < self.start + self.cut.end(lane) {
            return;
        }
        let closes = |&(byte, length, _): &Quote| {
            let end = input[token.clone()].iter().rev().take(length);
            end.filter(|&&last| last == byte).count() == length
        };
        match L::QUOTES.iter().copied().find(closes) {
            None if self.quoted >> (lane + 1) & 1 == 0 => {}
            quote => self.quote = quote,
        }
        // One seam may fall in a comment. Two in another mode show that the text is in it.
        if core::mem::replace(&mut self.seam_mode, mode) == mode && mode != self.mode {
            (self.mode, self.end) = (mode, 0);
        }
    }
}
