//! The parts of the lanes for SSE2, AVX2 and AVX-512.

#![cfg(all(target_pointer_width = "64", not(target_os = "none")))]
#![cfg(all(target_arch = "x86_64", target_feature = "sse2"))]

use core::arch::x86_64::*;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use super::lane_grid::HasGrid;
use super::lane_portable::*;
use super::layout::*;

/// A level of `NERODE_WIDEST_VECTORS`.
pub const AVX2: u8 = 1;
const AVX512: u8 = 2;

/// The level that the processor has, unless `NERODE_WIDEST_VECTORS` allowed less.
#[inline]
pub fn widest_vectors() -> u8 {
    // Asking the processor is slow in a virtual machine.
    static KNOWN: AtomicU8 = AtomicU8::new(u8::MAX);
    if KNOWN.load(Relaxed) == u8::MAX {
        let allowed =
            option_env!("NERODE_WIDEST_VECTORS").and_then(|most| most.parse().ok());
        // Miri and SGX enclaves cannot ask.
        let may_ask = !cfg!(any(miri, target_env = "sgx")) && allowed != Some(0);
        let found = if may_ask { ask_processor() } else { 0 };
        KNOWN.store(found.min(allowed.unwrap_or(AVX512)), Relaxed);
    }
    KNOWN.load(Relaxed)
}

#[cold]
#[inline]
fn ask_processor() -> u8 {
    let has = |bits: u32, wanted: u32| bits & wanted == wanted;
    // SAFETY: every x86-64 processor has CPUID, which says first whether it has XGETBV.
    let (saved, more) = unsafe {
        // The bits for POPCNT, XGETBV and AVX.
        if __cpuid(0).eax < 7 || !has(__cpuid(1).ecx, 1 << 23 | 1 << 27 | 1 << 28) {
            return 0;
        }
        (_xgetbv(0) as u32, __cpuid_count(7, 0))
    };
    // The system must save the registers. AVX-512 must come with BW, VBMI and VBMI2.
    let has_avx2 = has(saved, 0x06) && has(more.ebx, 1 << 5);
    let has_avx512 = has(saved, 0xE6)
        && has(more.ebx, 1 << 16 | 1 << 30)
        && has(more.ecx, 1 << 1 | 1 << 6);
    u8::from(has_avx2) + u8::from(has_avx2 && has_avx512)
}

/// Asks the memory for a byte that will be read soon.
#[inline(always)]
pub fn prefetch(address: *const u8) {
    // SAFETY: the target has SSE, and a prefetch may have any address.
    unsafe { _mm_prefetch(address.cast(), _MM_HINT_T0) }
}

/// Hides how an address was made, so that it is not made again in another way.
#[inline(always)]
pub fn opaque(mut address: *const u8) -> *const u8 {
    // SAFETY: it is no instruction.
    #[cfg(not(miri))]
    unsafe {
        core::arch::asm!("/* {0} */", inout(reg) address, options(nostack, preserves_flags));
    }
    address
}

/// The portable code, compiled for wider vectors.
///
/// # Safety
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
pub unsafe fn count_is_odd<R: HasGrid>(text: &[u8], byte: u8, length: usize) -> bool {
    Portable::<R>::count_is_odd(text, byte, length)
}

/// What the portable function of this name does.
///
/// # Safety
/// There must be at most CHUNK cells.
#[inline]
pub unsafe fn find_starts(
    cells: &[u16],
    firsts: u16,
    first: u16,
    starts: &mut Starts,
) -> usize {
    // SAFETY: the caller vouches for the cells, and the processor for the vectors.
    unsafe {
        match widest_vectors() {
            AVX512 => find_starts_avx512(cells, firsts, first, starts),
            AVX2 => find_starts_avx2(cells, firsts, first, starts),
            _ => find_starts_sse2(cells, firsts, first, starts),
        }
    }
}

/// Taking a state from this leaves the sign set if it begins a token. Packing keeps signs.
#[inline(always)]
fn sign_bound(firsts: u16) -> i16 {
    (firsts + (MOST_FIRSTS - 1)) as i16
}

/// Writes the places of some of eight cells, and moves `first` past all eight.
///
/// # Safety
/// There must be room for eight.
#[inline(always)]
unsafe fn write_places(bits: u8, first: &mut __m128i, out: *mut u16) {
    // SAFETY: the load is of one row of PLACES, and the caller vouches for the room.
    unsafe {
        let places = _mm_loadu_si128(PLACES[usize::from(bits)].as_ptr().cast());
        _mm_storeu_si128(out.cast(), _mm_add_epi16(*first, places));
        *first = _mm_add_epi16(*first, _mm_set1_epi16(8));
    }
}

#[inline]
unsafe fn find_starts_sse2(
    cells: &[u16],
    firsts: u16,
    first: u16,
    starts: &mut Starts,
) -> usize {
    // SAFETY: each load is of one chunk, and `count` is at most the number of cells passed.
    unsafe {
        let (mut first, mut count) = (_mm_set1_epi16(first as i16), 0);
        let bound = _mm_set1_epi16(sign_bound(firsts));
        for cells in cells.as_chunks::<CELLS_AT_ONCE>().0 {
            let [a, b, c, d] = cells.as_ptr().cast::<[__m128i; 4]>().read_unaligned();
            for (low, high) in [(a, b), (c, d)] {
                let (low, high) = (_mm_subs_epu16(bound, low), _mm_subs_epu16(bound, high));
                let bits = _mm_movemask_epi8(_mm_packs_epi16(low, high)) as u16;
                for bits in bits.to_le_bytes() {
                    write_places(bits, &mut first, starts.as_mut_ptr().add(count));
                    count += usize::from(COUNTS[usize::from(bits)]);
                }
            }
        }
        count
    }
}

#[target_feature(enable = "avx2,popcnt")]
unsafe fn find_starts_avx2(
    cells: &[u16],
    firsts: u16,
    first: u16,
    starts: &mut Starts,
) -> usize {
    // SAFETY: each load is of one chunk, and `count` is at most the number of cells passed.
    unsafe {
        let (mut first, mut count) = (_mm_set1_epi16(first as i16), 0);
        let bound = _mm256_set1_epi16(sign_bound(firsts));
        for cells in cells.as_chunks::<CELLS_AT_ONCE>().0 {
            let [low, high] = cells.as_ptr().cast::<[__m256i; 2]>().read_unaligned();
            let low = _mm256_subs_epu16(bound, low);
            let packed = _mm256_packs_epi16(low, _mm256_subs_epu16(bound, high));
            let bits = _mm256_movemask_epi8(packed).to_le_bytes();
            // Packing interleaves the two halves.
            for bits in [bits[0], bits[2], bits[1], bits[3]] {
                write_places(bits, &mut first, starts.as_mut_ptr().add(count));
                count += bits.count_ones() as usize;
            }
        }
        count
    }
}

#[target_feature(enable = "avx512bw,avx512vbmi2,popcnt")]
unsafe fn find_starts_avx512(
    cells: &[u16],
    firsts: u16,
    first: u16,
    starts: &mut Starts,
) -> usize {
    let places: [u16; CELLS_AT_ONCE] = core::array::from_fn(|at| first + at as u16);
    let (firsts, mut count) = (_mm512_set1_epi16(firsts as i16), 0);
    // SAFETY: each load is of one chunk, and `count` is at most the number of cells passed.
    unsafe {
        let mut places = _mm512_loadu_si512(places.as_ptr().cast());
        for cells in cells.as_chunks::<CELLS_AT_ONCE>().0 {
            let bits =
                _mm512_cmplt_epu16_mask(_mm512_loadu_si512(cells.as_ptr().cast()), firsts);
            let found = _mm512_mask_compress_epi16(places, bits, places);
            _mm512_storeu_si512(starts.as_mut_ptr().add(count).cast(), found);
            count += bits.count_ones() as usize;
            places = _mm512_add_epi16(places, _mm512_set1_epi16(CELLS_AT_ONCE as i16));
        }
    }
    count
}
