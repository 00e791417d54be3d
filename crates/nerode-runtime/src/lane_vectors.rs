//! The parts of the lanes that need AVX2 or AVX-512.

// The assembly takes a pointer for a whole register, which it is not under the x32 ABI.
#![cfg(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse2"
))]

use core::arch::x86_64::*;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use super::lanes::*;
use super::layout::*;

/// A level of `NERODE_WIDEST_VECTORS`.
pub const AVX2: u8 = 1;
const AVX512: u8 = 2;
/// How many cells are searched at once. So many entries may be written past the last start.
pub const CELLS_AT_ONCE: usize = 32;

/// The cells of a lane that begin a token.
pub type Starts = [u16; LANE + CELLS_AT_ONCE];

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

/// Puts the class of each byte in its cell. To step in pairs, two cells get one number.
///
/// # Safety
/// The processor must have AVX2.
#[inline]
pub unsafe fn classify<L: LaneTables>(block: &[u8; BLOCK], cells: &mut [u16; BLOCK]) {
    // SAFETY: the caller vouches for AVX2, and the processor for AVX-512.
    unsafe {
        match widest_vectors() {
            AVX512 => classify_avx512::<L>(block, cells),
            _ => classify_avx2::<L>(block, cells),
        }
    }
}

#[target_feature(enable = "avx512bw,avx512vbmi")]
fn classify_avx512<L: LaneTables>(block: &[u8; BLOCK], cells: &mut [u16; BLOCK]) {
    const LOW_BYTES: u64 = 0x5555_5555_5555_5555;
    // SAFETY: four vectors are the table's 256 bytes, and each access is of a whole chunk.
    unsafe {
        let [a, b, c, d] = L::CLASSES.as_ptr().cast::<[__m512i; 4]>().read_unaligned();
        for (bytes, cells) in block.chunks_exact(32).zip(cells.chunks_exact_mut(32)) {
            let bytes = _mm512_cvtepu8_epi16(_mm256_loadu_si256(bytes.as_ptr().cast()));
            let ascii = _mm512_maskz_permutex2var_epi8(LOW_BYTES, a, bytes, b);
            let others = _mm512_permutex2var_epi8(c, bytes, d);
            let mut classes =
                _mm512_mask_mov_epi8(ascii, _mm512_movepi8_mask(bytes), others);
            if !L::PAIRS.is_empty() {
                classes = _mm512_madd_epi16(
                    classes,
                    _mm512_set1_epi32(1 << 16 | L::WIDTH as i32),
                );
            }
            _mm512_storeu_si512(cells.as_mut_ptr().cast(), classes);
        }
    }
}

#[target_feature(enable = "avx2")]
fn classify_avx2<L: LaneTables>(block: &[u8; BLOCK], cells: &mut [u16; BLOCK]) {
    // SAFETY: sixteen rows are the table's 256 bytes, and each access is within one chunk.
    unsafe {
        // A shuffle looks up sixteen bytes, and gives 0 for a negative index. So a byte meets
        // every row up to its own, and each row holds its difference from the one before.
        let table = L::CLASSES.as_ptr().cast::<[__m128i; 16]>().read_unaligned();
        let mut rows = [_mm256_setzero_si256(); 16];
        for (row, &classes) in table.iter().enumerate() {
            let before = if row % 8 == 0 {
                _mm_setzero_si128()
            } else {
                table[row - 1]
            };
            rows[row] = _mm256_broadcastsi128_si256(_mm_xor_si128(classes, before));
        }
        let look_up = |rows: &[__m256i], mut index: __m256i, mut classes: __m256i| {
            for &row in rows {
                classes = _mm256_xor_si256(classes, _mm256_shuffle_epi8(row, index));
                index = _mm256_subs_epi8(index, _mm256_set1_epi8(16));
            }
            classes
        };
        for (bytes, cells) in block.chunks_exact(32).zip(cells.chunks_exact_mut(32)) {
            let bytes = _mm256_loadu_si256(bytes.as_ptr().cast());
            let mut classes = look_up(&rows[..8], bytes, _mm256_setzero_si256());
            if _mm256_movemask_epi8(bytes) != 0 {
                let flipped = _mm256_xor_si256(bytes, _mm256_set1_epi8(-128));
                classes = look_up(&rows[8..], flipped, classes);
            }
            let low = _mm256_castsi256_si128(classes);
            for (at, half) in [(0, low), (16, _mm256_extracti128_si256(classes, 1))] {
                let mut half = _mm256_cvtepu8_epi16(half);
                if !L::PAIRS.is_empty() {
                    half = _mm256_madd_epi16(
                        half,
                        _mm256_set1_epi32(1 << 16 | L::WIDTH as i32),
                    );
                }
                _mm256_storeu_si256(cells.as_mut_ptr().add(at).cast(), half);
            }
        }
    }
}

/// Turns each cell's class into a state. Meanwhile it asks for the input from `ahead`.
///
/// # Safety
/// The cells must be as classifying leaves them.
#[inline(never)]
pub unsafe fn step<L: LaneTables>(cells: &mut [u16; BLOCK], ahead: *const u8) {
    let mut states = [0; LANES];
    for at in (0..LANE).step_by(4) {
        // SAFETY: every offset is inside the block. A prefetch may have any address.
        unsafe {
            let cell = cells.as_mut_ptr().add(at);
            _mm_prefetch(ahead.wrapping_add(LANES * at).cast(), _MM_HINT_T0);
            step_all::<L, 0>(&mut states, cell);
            if L::PAIRS.is_empty() {
                step_all::<L, 1>(&mut states, cell);
            }
            step_all::<L, 2>(&mut states, cell);
            if L::PAIRS.is_empty() {
                step_all::<L, 3>(&mut states, cell);
            }
        }
    }
}

/// # Safety
/// Each lane's cell, `AT` past `first`, must hold a class.
#[inline(always)]
unsafe fn step_all<L: LaneTables, const AT: usize>(
    states: &mut [usize; LANES],
    first: *mut u16,
) {
    // SAFETY: the caller vouches for the cells.
    unsafe {
        states[0] = step_one::<L, 0, AT>(states[0], first);
        states[1] = step_one::<L, 1, AT>(states[1], first);
        states[2] = step_one::<L, 2, AT>(states[2], first);
        states[3] = step_one::<L, 3, AT>(states[3], first);
        states[4] = step_one::<L, 4, AT>(states[4], first);
        states[5] = step_one::<L, 5, AT>(states[5], first);
        states[6] = step_one::<L, 6, AT>(states[6], first);
        states[7] = step_one::<L, 7, AT>(states[7], first);
    }
}

/// # Safety
/// The cell of lane `OWN`, `AT` past `first`, must hold a class.
#[inline(always)]
unsafe fn step_one<L: LaneTables, const OWN: usize, const AT: usize>(
    mut state: usize,
    first: *mut u16,
) -> usize {
    // SAFETY: the caller vouches for the cell, and a state plus a class is inside the table.
    unsafe {
        let cell = first.add(OWN * LANE + AT);
        if L::SCALE > 1 {
            state = state * L::SCALE + usize::from(*cell);
        } else {
            // The sum never carries out of sixteen bits, so one instruction does. The
            // compiler takes two.
            core::arch::asm!(
                "add {:x}, word ptr [{} + {}]",
                inout(reg) state,
                in(reg) first,
                const 2 * (OWN * LANE + AT),
                options(nostack, readonly, pure),
            );
        }
        if L::PAIRS.is_empty() {
            *cell = *L::NEXT.as_ptr().add(state);
            return usize::from(*cell);
        }
        let both = *L::PAIRS.as_ptr().add(state);
        cell.cast::<u32>().write_unaligned(both);
        (both >> 16) as usize
    }
}

/// Lists the cells that begin a token, numbered from `from`, and returns how many.
///
/// # Safety
/// The processor must have AVX2, and there must be at most LANE cells.
#[inline]
pub unsafe fn find_starts<L: LaneTables>(
    cells: &[u16],
    from: usize,
    starts: &mut Starts,
) -> usize {
    // SAFETY: the caller vouches for AVX2 and the cells, and the processor for AVX-512.
    unsafe {
        match widest_vectors() {
            AVX512 => find_starts_avx512::<L>(cells, from, starts),
            _ => find_starts_avx2::<L>(cells, from, starts),
        }
    }
}

/// # Safety
/// There must be at most LANE cells.
#[target_feature(enable = "avx512bw,avx512vbmi2,popcnt")]
unsafe fn find_starts_avx512<L: LaneTables>(
    cells: &[u16],
    from: usize,
    starts: &mut Starts,
) -> usize {
    let first: [u16; CELLS_AT_ONCE] = core::array::from_fn(|at| (from + at) as u16);
    let (limit, mut count) = (_mm512_set1_epi16(L::FIRST_STATES as i16), 0);
    // SAFETY: each load is of one chunk, and `count` is at most the number of cells passed.
    unsafe {
        let mut places = _mm512_loadu_si512(first.as_ptr().cast());
        for cells in cells.chunks_exact(CELLS_AT_ONCE) {
            let bits =
                _mm512_cmplt_epu16_mask(_mm512_loadu_si512(cells.as_ptr().cast()), limit);
            let found = _mm512_mask_compress_epi16(places, bits, places);
            _mm512_storeu_si512(starts.as_mut_ptr().add(count).cast(), found);
            count += bits.count_ones() as usize;
            places = _mm512_add_epi16(places, _mm512_set1_epi16(CELLS_AT_ONCE as i16));
        }
    }
    count
}

/// For each byte, the places of its set bits.
static BIT_PLACES: [[u8; 8]; 256] = {
    let (mut places, mut bits) = ([[0; 8]; 256], 0usize);
    while bits < 256 {
        let (mut rest, mut count) = (bits, 0);
        while rest != 0 {
            places[bits][count] = rest.trailing_zeros() as u8;
            (rest, count) = (rest & (rest - 1), count + 1);
        }
        bits += 1;
    }
    places
};

/// # Safety
/// There must be at most LANE cells.
#[target_feature(enable = "avx2,popcnt")]
unsafe fn find_starts_avx2<L: LaneTables>(
    cells: &[u16],
    from: usize,
    starts: &mut Starts,
) -> usize {
    let limit = _mm256_set1_epi16(L::FIRST_STATES as i16);
    let (mut base, mut count) = (_mm_set1_epi16(from as i16), 0);
    for cells in cells.chunks_exact(CELLS_AT_ONCE) {
        // SAFETY: the loads are of one chunk and of one row of BIT_PLACES, and `count` is at
        // most the number of cells passed.
        unsafe {
            let [low, high] = cells.as_ptr().cast::<[__m256i; 2]>().read_unaligned();
            let (low, high) = (
                _mm256_subs_epu16(limit, low),
                _mm256_subs_epu16(limit, high),
            );
            let below =
                _mm256_cmpgt_epi8(_mm256_packs_epi16(low, high), _mm256_setzero_si256());
            let bits = _mm256_movemask_epi8(below).to_le_bytes();
            // Packing interleaves the two halves.
            for bits in [bits[0], bits[2], bits[1], bits[3]] {
                let places = _mm_loadl_epi64(BIT_PLACES[usize::from(bits)].as_ptr().cast());
                let found = _mm_add_epi16(base, _mm_cvtepu8_epi16(places));
                _mm_storeu_si128(starts.as_mut_ptr().add(count).cast(), found);
                count += bits.count_ones() as usize;
                base = _mm_add_epi16(base, _mm_set1_epi16(8));
            }
        }
    }
    count
}
