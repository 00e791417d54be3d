//! The inner loops of the lanes, without checks, and with the vectors that the processor has.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]

use core::marker::PhantomData;

use super::lane_blocks::{Cut, Starts};
use super::lane_portable::*;
use super::layout::*;

/// The kernel with `unsafe`.
#[derive(Debug)]
pub struct Vectors<R>(PhantomData<R>);

impl<R: Rows> Kernel for Vectors<R> {
    #[inline(always)]
    fn next(state: u16, byte: u8) -> u16 {
        Portable::<R>::next(state, byte)
    }

    #[inline(never)]
    fn step(input: &[u8], cells: &mut [u16], cut: Cut, states: [u16; LANES]) {
        let has_row = |&state: &u16| usize::from(state) * ROW_SCALE + 256 <= R::ROWS.len();
        assert!(cut.end(LANES - 1) <= input.len().min(cells.len()));
        assert!(states.iter().all(has_row));
        // SAFETY: that is what it needs. A constant stride saves the lanes their arithmetic.
        unsafe {
            match cut.stride {
                STRIDE => step::<R>(input, cells, STRIDE, cut.steps, states),
                stride => step::<R>(input, cells, stride, cut.steps, states),
            }
        }
    }

    #[inline]
    fn find_starts(cells: &[u16], first: u16, starts: &mut Starts) -> usize {
        assert!(cells.len() <= CHUNK);
        // SAFETY: that is all that these need.
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        return unsafe { x86::find_starts(cells, first, starts) };
        #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
        return unsafe { find_starts_neon(cells, first, starts) };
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
/// Every lane must be inside the input and the cells, and its first state must have a row.
#[inline(always)]
unsafe fn step<R: Rows>(
    input: &[u8],
    cells: &mut [u16],
    stride: usize,
    steps: usize,
    states: [u16; LANES],
) {
    let (mut bytes, mut cells) = (input.as_ptr(), cells.as_mut_ptr());
    let (mut states, mut ahead) =
        (states.map(usize::from), bytes.wrapping_add(LANES * stride));
    for _ in 0..steps / LANE_STEPS {
        // SAFETY: the caller vouches for the lanes, and `rows` has checked all later states.
        unsafe {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            x86::prefetch(ahead);
            for (lane, state) in states.iter_mut().enumerate() {
                let next = |state: usize, at: usize| {
                    let byte = usize::from(*bytes.add(lane * stride + at));
                    usize::from(*R::ROWS.as_ptr().add(state * ROW_SCALE + byte))
                };
                let middle = next(*state, 0);
                *state = next(middle, 1);
                let both = match cfg!(target_endian = "little") {
                    true => middle | *state << 16,
                    false => middle << 16 | *state,
                };
                cells
                    .add(lane * stride)
                    .cast::<u32>()
                    .write_unaligned(both as u32);
            }
            (bytes, cells) = (bytes.add(LANE_STEPS), cells.add(LANE_STEPS));
        }
        ahead = ahead.wrapping_add(LANES * LANE_STEPS);
    }
}

/// # Safety
/// There must be at most CHUNK cells.
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
#[inline]
unsafe fn find_starts_neon(cells: &[u16], first: u16, starts: &mut Starts) -> usize {
    use core::arch::aarch64::*;
    // SAFETY: each load is of eight numbers, and `count` is at most the number of cells passed.
    unsafe {
        let weights = vld1q_u16([1, 2, 4, 8, 16, 32, 64, 128].as_ptr());
        let (mut first, mut count) = (vdupq_n_u16(first), 0);
        for cells in cells.as_chunks::<8>().0 {
            let found = vtstq_u16(vld1q_u16(cells.as_ptr()), vdupq_n_u16(FIRST_BIT as u16));
            let bits = usize::from(vaddvq_u16(vandq_u16(found, weights)) as u8);
            let places = vaddq_u16(first, vld1q_u16(PLACES[bits].as_ptr()));
            vst1q_u16(starts.as_mut_ptr().add(count), places);
            count += usize::from(COUNTS[bits]);
            first = vaddq_u16(first, vdupq_n_u16(8));
        }
        count
    }
}
