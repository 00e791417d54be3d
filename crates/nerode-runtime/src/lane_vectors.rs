//! The inner loops of the lanes, without checks, and with the vectors that the processor has.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use core::marker::PhantomData;
use core::mem::MaybeUninit;

use super::lane_blocks::Cut;
use super::lane_grid::HasGrid;
use super::lane_portable::*;
use super::layout::*;
use super::scan::Span;

/// Before the block are more cells than a byte can count, so no gap leads outside.
const FRONT: usize = 256;

/// The kernel with `unsafe`. Its cells start with a cache line, as aligned stores are faster.
///
/// Unless `length` is 0, the front, so many cells and `CELLS_AT_ONCE` more have been written,
/// all but the last with states of at most `largest`. The listed starts are below `length`.
#[derive(Debug)]
#[repr(C, align(64))]
pub struct Vectors<R> {
    cells: MaybeUninit<[u16; FRONT + BLOCK + CELLS_AT_ONCE]>,
    starts: Starts,
    length: usize,
    count: usize,
    grid: PhantomData<R>,
}

impl<R> Vectors<R> {
    #[inline(always)]
    fn first_cell(&self) -> *const u16 {
        self.cells.as_ptr().cast::<u16>().wrapping_add(FRONT)
    }
}

impl<R: HasGrid> Kernel for Vectors<R> {
    const LEAST_INPUT: usize = LEAST_BLOCK;

    #[inline(always)]
    fn new() -> Self {
        Self {
            cells: MaybeUninit::uninit(),
            starts: [0; CHUNK + CELLS_AT_ONCE],
            length: 0,
            count: 0,
            grid: PhantomData,
        }
    }

    #[inline(never)]
    fn step(&mut self, input: &[u8], cut: Cut, states: [u16; LANES]) {
        let (length, front) = (cut.end(LANES - 1), self.cells.as_mut_ptr().cast::<u16>());
        assert!(cut.stride <= cut.steps && cut.steps.is_multiple_of(LANE_STEPS));
        assert!(cut.steps <= length && length <= input.len().min(BLOCK));
        assert!(states.iter().all(|&state| state <= R::GRID.largest()));
        // SAFETY: the lanes fit, and leave no cell out. A constant stride saves arithmetic.
        unsafe {
            let (bytes, cells) = (input.as_ptr(), front.add(FRONT));
            front.write_bytes(0, FRONT);
            cells.add(length).write_bytes(0xFF, CELLS_AT_ONCE);
            match cut.stride {
                STRIDE => step::<R, true>(bytes, cells, STRIDE, cut.steps, states),
                stride => step::<R, false>(bytes, cells, stride, cut.steps, states),
            }
        }
        (self.length, self.count) = (length, 0);
    }

    #[inline(always)]
    fn cells(&self) -> &[u16] {
        // SAFETY: they have been written.
        unsafe { core::slice::from_raw_parts(self.first_cell(), self.length) }
    }

    #[inline]
    fn list_starts(&mut self, span: Span) {
        assert!((1..=CHUNK).contains(&span.len()) && span.end <= self.length);
        // SAFETY: so have those after the block, and there is room for a chunk's starts.
        let mut count = unsafe {
            let length = span.len().next_multiple_of(CELLS_AT_ONCE);
            let cells =
                core::slice::from_raw_parts(self.first_cell().add(span.start), length);
            find_starts(cells, R::GRID.firsts, span.start as u16, &mut self.starts)
        };
        while usize::from(self.starts[count - 1]) >= span.end {
            count -= 1;
        }
        self.count = count;
    }

    #[inline(always)]
    fn starts(&self) -> &[u16] {
        &self.starts[..self.count]
    }

    #[inline(always)]
    fn tokens(&self, first: usize) -> impl ExactSizeIterator<Item = Listed> {
        // SAFETY: the cell is in the block or its front, and any state there has its facts.
        let fact = |end: isize, fact: Fact| unsafe {
            let state = *self.first_cell().sub(1).offset(end);
            *R::GRID.entries().get_unchecked(R::GRID.place(state, fact))
        };
        self.starts()[first..].windows(2).map(move |pair| {
            let mut end = pair[1] as isize;
            if R::HAS_GAPS {
                end -= isize::from(fact(end, Fact::Gap) as u8);
            }
            (fact(end, Fact::Kind).into(), pair[0].into(), end as usize)
        })
    }

    #[inline]
    fn count_is_odd(text: &[u8], byte: u8, length: usize) -> bool {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if x86::widest_vectors() >= x86::AVX2 {
            // SAFETY: the processor has AVX2.
            return unsafe { x86::count_is_odd::<R>(text, byte, length) };
        }
        Portable::<R>::count_is_odd(text, byte, length)
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use super::lane_x86::{self as x86, find_starts};

/// # Safety
/// Every lane must be inside the input and the cells, and its first state at most `largest`.
#[inline(always)]
unsafe fn step<R: HasGrid, const IS_FULL: bool>(
    mut at: *const u8,
    cells: *mut u16,
    stride: usize,
    steps: usize,
    states: [u16; LANES],
) {
    // One moving address serves for the bytes and the cells, so the states fit the registers.
    let (cells, end) = (cells.wrapping_sub(at.addr()), at.wrapping_add(steps));
    let (mut states, mut ahead) = (states.map(usize::from), at.wrapping_add(BLOCK));
    while at < end {
        for state in &mut states {
            // SAFETY: the caller vouches for the lanes, and the grid for all later states.
            unsafe {
                let next = |state: usize, at: *const u8| {
                    // Adding the column first keeps that off the path from state to state.
                    let column = R::GRID.entries().as_ptr().add(R::GRID.column(*at));
                    usize::from(*column.add(state * R::GRID.scale()))
                };
                let (middle, cell) = (next(*state, at), cells.wrapping_add(at.addr()));
                *state = next(middle, at.add(1));
                // Short lanes stay in the cache, where two stores cost less than joining them.
                if IS_FULL && cfg!(target_endian = "little") {
                    cell.cast::<u32>()
                        .write_unaligned((middle | *state << 16) as u32);
                } else {
                    cell.write_volatile(middle as u16);
                    cell.add(1).write_volatile(*state as u16);
                }
            }
            at = at.wrapping_add(stride);
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            if !IS_FULL {
                at = x86::opaque(at);
            }
        }
        at = at.wrapping_sub(LANES * stride).wrapping_add(LANE_STEPS);
        ahead = ahead.wrapping_add(LANES * LANE_STEPS);
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if IS_FULL {
            x86::prefetch(ahead);
        }
    }
}

/// # Safety
/// There must be at most CHUNK cells.
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
#[inline]
unsafe fn find_starts(
    cells: &[u16],
    firsts: u16,
    first: u16,
    starts: &mut Starts,
) -> usize {
    use core::arch::aarch64::*;
    // SAFETY: each load is of eight numbers, and `count` is at most the number of cells passed.
    unsafe {
        let weights = vld1q_u16([1, 2, 4, 8, 16, 32, 64, 128].as_ptr());
        let (mut first, mut count) = (vdupq_n_u16(first), 0);
        for cells in cells.as_chunks::<8>().0 {
            let found = vcltq_u16(vld1q_u16(cells.as_ptr()), vdupq_n_u16(firsts));
            let bits = usize::from(vaddvq_u16(vandq_u16(found, weights)) as u8);
            let places = vaddq_u16(first, vld1q_u16(PLACES[bits].as_ptr()));
            vst1q_u16(starts.as_mut_ptr().add(count), places);
            count += usize::from(COUNTS[bits]);
            first = vaddq_u16(first, vdupq_n_u16(8));
        }
        count
    }
}
