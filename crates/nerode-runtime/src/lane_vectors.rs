//! The inner loops of the lanes, without checks, and with the vectors that the processor has.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use core::marker::PhantomData;

use super::lane_blocks::{Cut, Starts};
use super::lane_grid::HasGrid;
use super::lane_portable::*;
use super::layout::*;

/// The kernel with `unsafe`.
#[derive(Debug)]
pub struct Vectors<R>(PhantomData<R>);

impl<R: HasGrid> Kernel for Vectors<R> {
    #[inline(never)]
    fn step(input: &[u8], cells: &mut [u16], cut: Cut, states: [u16; LANES]) {
        assert!(cut.end(LANES - 1) <= input.len().min(cells.len()));
        assert!(states.iter().all(|&state| state <= R::GRID.largest()));
        // SAFETY: that is what it needs. A constant stride saves the lanes their arithmetic.
        unsafe {
            match cut.stride {
                STRIDE => step::<R, true>(input, cells, STRIDE, cut.steps, states),
                stride => step::<R, false>(input, cells, stride, cut.steps, states),
            }
        }
    }

    #[inline]
    fn find_starts(cells: &[u16], first: u16, starts: &mut Starts) -> usize {
        assert!(cells.len() <= CHUNK);
        // SAFETY: that is all that these need.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        return unsafe { x86::find_starts(cells, R::GRID.firsts, first, starts) };
        #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
        return unsafe { find_starts_neon(cells, R::GRID.firsts, first, starts) };
        #[allow(unreachable_code)]
        Portable::<R>::find_starts(cells, first, starts)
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
use super::lane_x86 as x86;

/// # Safety
/// Every lane must be inside the input and the cells, and its first state at most `largest`.
#[inline(always)]
unsafe fn step<R: HasGrid, const IS_FULL: bool>(
    input: &[u8],
    cells: &mut [u16],
    stride: usize,
    steps: usize,
    states: [u16; LANES],
) {
    let (bytes, cells) = (input.as_ptr(), cells.as_mut_ptr());
    let mut states = states.map(usize::from);
    for first in (0..steps / LANE_STEPS).map(|round| round * LANE_STEPS) {
        let mut at = first;
        for state in &mut states {
            // SAFETY: the caller vouches for the lanes, and the grid for all later states.
            unsafe {
                let next = |state: usize, at: usize| {
                    // Adding the column first keeps that off the path from state to state.
                    let column = R::GRID
                        .entries()
                        .as_ptr()
                        .add(R::GRID.column(*bytes.add(at)));
                    usize::from(*column.add(state * R::GRID.scale()))
                };
                let middle = next(*state, at);
                *state = next(middle, at + 1);
                let both = match cfg!(target_endian = "little") {
                    true => middle | *state << 16,
                    false => middle << 16 | *state,
                };
                cells.add(at).cast::<u32>().write_unaligned(both as u32);
            }
            at += stride;
            // A pointer for each lane would not fit the registers.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            if !IS_FULL {
                at = x86::opaque(at);
            }
        }
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if IS_FULL {
            x86::prefetch(bytes.wrapping_add(LANES * (stride + first)));
        }
    }
}

/// # Safety
/// There must be at most CHUNK cells.
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
#[inline]
unsafe fn find_starts_neon(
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
