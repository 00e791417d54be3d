//! The inner loops of the lanes, in safe code for any processor.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use core::marker::PhantomData;

use super::lane_blocks::Cut;
use super::lane_grid::HasGrid;
use super::layout::*;
use super::scan::Span;

/// The cells of a chunk that begin a token.
pub type Starts = [u16; CHUNK + CELLS_AT_ONCE];

/// A token's `Fact::Kind`, start and end.
pub type Listed = (usize, usize, usize);

/// The cells of a block, with the inner loops that fill and read them.
pub trait Kernel {
    /// The fewest bytes of an input that pay for making one.
    const LEAST_INPUT: usize;

    /// One without cells.
    fn new() -> Self;

    /// Puts the state after each byte in its cell, given the state before each lane.
    fn step(&mut self, input: &[u8], cut: Cut, states: [u16; LANES]);

    /// Those cells.
    fn cells(&self) -> &[u16];

    /// Lists those that begin a token, of at most `CHUNK`.
    fn list_starts(&mut self, cells: Span);

    /// That list.
    fn starts(&self) -> &[u16];

    /// The tokens between them, from one with a number.
    fn tokens(&self, first: usize) -> impl ExactSizeIterator<Item = Listed>;

    /// Whether a byte stands `length` times in a row at an odd number of places.
    fn count_is_odd(text: &[u8], byte: u8, length: usize) -> bool;
}

/// For each set of eight cells, the places of its members.
pub static PLACES: [[u16; 8]; 256] = {
    let (mut places, mut bits) = ([[0; 8]; 256], 0usize);
    while bits < 256 {
        let (mut rest, mut count) = (bits, 0);
        while rest != 0 {
            places[bits][count] = rest.trailing_zeros() as u16;
            (rest, count) = (rest & (rest - 1), count + 1);
        }
        bits += 1;
    }
    places
};

/// Their number. Not every processor has an instruction for that.
pub static COUNTS: [u8; 256] = {
    let (mut counts, mut bits) = ([0; 256], 0);
    while bits < 256 {
        counts[bits] = bits.count_ones() as u8;
        bits += 1;
    }
    counts
};

/// The kernel without `unsafe`.
#[derive(Debug)]
pub struct Portable<R> {
    cells: [u16; BLOCK + CELLS_AT_ONCE],
    starts: Starts,
    count: usize,
    grid: PhantomData<R>,
}

/// Lists the cells that begin a token, numbered from `first`, and returns how many. The cells
/// are a multiple of `CELLS_AT_ONCE`, and at most `CHUNK`.
#[inline]
pub fn find_starts(cells: &[u16], firsts: u16, first: u16, starts: &mut Starts) -> usize {
    const EACH: u64 = 0x0001_0001_0001_0001;
    const SIGNS: u64 = EACH << 15;
    // This product gathers two bits of each cell's place in the highest byte.
    const GATHER: u64 = 1 << 56 | 1 << 41 | 1 << 26 | 1 << 11;
    let last_first = (u64::from(firsts - 1) * EACH) | SIGNS;
    let (mut first, mut count) = (first, 0);
    for cells in cells.as_chunks::<8>().0 {
        let flags = |cells: &[u16]| {
            let word = cells
                .iter()
                .rfold(0, |word, &it| word << 16 | u64::from(it));
            (last_first - (word & !SIGNS)) & !word & SIGNS
        };
        let both = flags(&cells[..4]) >> 15 | flags(&cells[4..]) >> 11;
        let bits = (both.wrapping_mul(GATHER) >> 56) as usize;
        starts[count..][..8].copy_from_slice(&PLACES[bits].map(|place| first + place));
        (first, count) = (first + 8, count + usize::from(COUNTS[bits]));
    }
    count
}

impl<R: HasGrid> Kernel for Portable<R> {
    // Clearing the cells takes as long as the lanes save on two short blocks.
    const LEAST_INPUT: usize = 3 * LEAST_BLOCK;

    #[inline(always)]
    fn new() -> Self {
        Self {
            cells: [0; BLOCK + CELLS_AT_ONCE],
            starts: [0; CHUNK + CELLS_AT_ONCE],
            count: 0,
            grid: PhantomData,
        }
    }

    #[inline(never)]
    fn step(&mut self, input: &[u8], cut: Cut, mut states: [u16; LANES]) {
        let length = cut.end(LANES - 1);
        let (input, cells) = (&input[..length], &mut self.cells[..length]);
        for first in (0..cut.steps).step_by(LANE_STEPS) {
            for (lane, state) in states.iter_mut().enumerate() {
                let at = first + lane * cut.stride;
                let cells = &mut cells[at..][..LANE_STEPS];
                for (cell, &byte) in cells.iter_mut().zip(&input[at..][..LANE_STEPS]) {
                    *state = R::GRID.next(*state, byte);
                    *cell = *state;
                }
            }
        }
    }

    #[inline(always)]
    fn cells(&self) -> &[u16] {
        &self.cells
    }

    #[inline]
    fn list_starts(&mut self, span: Span) {
        let cells = &self.cells[span.start..][..span.len().next_multiple_of(CELLS_AT_ONCE)];
        self.count =
            find_starts(cells, R::GRID.firsts, span.start as u16, &mut self.starts);
        while usize::from(self.starts[self.count - 1]) >= span.end {
            self.count -= 1;
        }
    }

    #[inline(always)]
    fn starts(&self) -> &[u16] {
        &self.starts[..self.count]
    }

    #[inline(always)]
    fn tokens(&self, first: usize) -> impl ExactSizeIterator<Item = Listed> {
        let fact =
            |end: usize, fact: Fact| usize::from(R::GRID.fact(self.cells[end - 1], fact));
        self.starts()[first..].windows(2).map(move |pair| {
            let next = usize::from(pair[1]);
            let end = next
                - if R::HAS_GAPS {
                    fact(next, Fact::Gap)
                } else {
                    0
                };
            (fact(end, Fact::Kind), pair[0].into(), end)
        })
    }

    #[inline(always)]
    fn count_is_odd(text: &[u8], byte: u8, length: usize) -> bool {
        let count = text.len() - (length - 1);
        let (middle, last) = (&text[length / 2..][..count], &text[length - 1..][..count]);
        let is_quote =
            |a: u8, b: u8, c: u8| u8::from((a == byte) & (b == byte) & (c == byte));
        // Compilers turn a loop over arrays into vector code, where the target has any.
        let [first, middle, last] =
            [&text[..count], middle, last].map(<[u8]>::as_chunks::<32>);
        let mut odd = [0; 32];
        for ((a, b), c) in first.0.iter().zip(middle.0).zip(last.0) {
            for at in 0..32 {
                odd[at] ^= is_quote(a[at], b[at], c[at]).wrapping_neg();
            }
        }
        let rest = first.1.iter().zip(middle.1).zip(last.1);
        let rest = rest.map(|((&a, &b), &c)| is_quote(a, b, c));
        odd.into_iter().chain(rest).fold(0, |odd, it| odd ^ it) & 1 != 0
    }
}
