#ifndef NERODE_RUNTIME_LANE_VECTORS
#define NERODE_RUNTIME_LANE_VECTORS
#include "lane_portable.h"
#if nerode_HAS_LANES && (nerode_HAS_SSE2 || nerode_HAS_NEON)
/* The same inner loops, with the vectors that the processor has. */

/* Counts with the compiler's vectors of some size, and leaves the rest to the portable code. */
#define nerode_COUNT_IS_ODD(size) \
    typedef uint8_t vector __attribute__((vector_size(size))); \
    vector first, middle, last, odd = { 0 }; \
    uint64_t words[size / 8], all = 0; \
    size_t at, word; \
    for (at = 0; at + size <= count; at += size) { \
        memcpy(&first, text + at, size), memcpy(&middle, text + at + length / 2, size); \
        memcpy(&last, text + at + length - 1, size); \
        odd ^= (vector)((first == byte) & (middle == byte) & (last == byte)); \
    } \
    memcpy(words, &odd, size); \
    for (word = 0; word < size / 8; word++) all ^= words[word]; \
    all ^= all >> 32, all ^= all >> 16, all ^= all >> 8; \
    return (unsigned)(all & 1) ^ nerode_count_is_odd_portable(text + at, count - at, byte, length)

nerode_APART unsigned nerode_count_is_odd_baseline(const uint8_t *text, size_t count, uint8_t byte, size_t length) {
    nerode_COUNT_IS_ODD(16);
}
#endif

#if nerode_HAS_LANES && nerode_HAS_NEON
#include <arm_neon.h>

nerode_APART size_t nerode_find_starts_baseline(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
    static const uint16_t weights[8] = { 1, 2, 4, 8, 16, 32, 64, 128 };
    uint16x8_t first = vdupq_n_u16((uint16_t)from);
    size_t count = 0;
    for (; from < to; from += 8, first = vaddq_u16(first, vdupq_n_u16(8))) {
        uint16x8_t found = vcltq_u16(vld1q_u16(cells + from), vdupq_n_u16(nerode_LANE_FIRSTS));
        size_t bits = vaddvq_u16(vandq_u16(found, vld1q_u16(weights)));
        vst1q_u16(starts + count, vaddq_u16(first, vld1q_u16(nerode_places() + 8 * bits)));
        count += nerode_counts()[bits];
    }
    return count;
}
#endif

#if nerode_HAS_LANES && nerode_HAS_SSE2
#include <emmintrin.h>
#define nerode_AT(type, address) ((type *)(void *)(address))
#define nerode_FROM(type, address) ((const type *)(const void *)(address))
/* Taking a state from this leaves the sign set if it begins a token. Packing keeps signs. */
#define nerode_SIGN_BOUND ((short)(nerode_LANE_FIRSTS - 0x8001))

/* Writes the places of some of eight cells, and moves `first` past all eight. */
nerode_INLINE void nerode_write_places(size_t bits, __m128i *first, uint16_t *out) {
    __m128i places = _mm_loadu_si128(nerode_FROM(__m128i, nerode_places() + 8 * bits));
    _mm_storeu_si128(nerode_AT(__m128i, out), _mm_add_epi16(*first, places));
    *first = _mm_add_epi16(*first, _mm_set1_epi16(8));
}

nerode_APART size_t nerode_find_starts_baseline(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
    __m128i first = _mm_set1_epi16((short)from);
    uint16_t *out = starts;
    const __m128i bound = _mm_set1_epi16(nerode_SIGN_BOUND);
    for (; from < to; from += 16) {
        __m128i low = _mm_subs_epu16(bound, _mm_loadu_si128(nerode_FROM(__m128i, cells + from)));
        __m128i high = _mm_subs_epu16(bound, _mm_loadu_si128(nerode_FROM(__m128i, cells + from + 8)));
        size_t bits = (unsigned)_mm_movemask_epi8(_mm_packs_epi16(low, high));
        nerode_write_places(bits & 255, &first, out);
        out += nerode_counts()[bits & 255];
        nerode_write_places(bits >> 8, &first, out);
        out += nerode_counts()[bits >> 8];
    }
    return (size_t)(out - starts);
}
#endif

#if nerode_HAS_LANES && nerode_WIDEST_VECTORS > 0
#include <immintrin.h>
#define nerode_AVX2 static __attribute__((target("avx2,popcnt"), noinline, unused))
#define nerode_AVX512 static __attribute__((target("avx512bw,avx512vbmi2,popcnt"), noinline, unused))

nerode_AVX2 unsigned nerode_count_is_odd_avx2(const uint8_t *text, size_t count, uint8_t byte, size_t length) {
    nerode_COUNT_IS_ODD(32);
}

nerode_AVX2 size_t nerode_find_starts_avx2(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
    __m128i first = _mm_set1_epi16((short)from);
    uint16_t *out = starts;
    const __m256i bound = _mm256_set1_epi16(nerode_SIGN_BOUND);
    for (; from < to; from += 32) {
        __m256i low = _mm256_subs_epu16(bound, _mm256_loadu_si256(nerode_FROM(__m256i, cells + from)));
        __m256i high = _mm256_subs_epu16(bound, _mm256_loadu_si256(nerode_FROM(__m256i, cells + from + 16)));
        size_t bits = (unsigned)_mm256_movemask_epi8(_mm256_packs_epi16(low, high));
#define nerode_EIGHT(shift) nerode_write_places(bits >> shift & 255, &first, out), out += __builtin_popcountll(bits >> shift & 255)
        /* Packing interleaves the two halves. */
        nerode_EIGHT(0); nerode_EIGHT(16); nerode_EIGHT(8); nerode_EIGHT(24);
    }
    return (size_t)(out - starts);
}

nerode_AVX512 size_t nerode_find_starts_avx512(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
    static const uint16_t first[32] = {
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31
    };
    __m512i places = _mm512_add_epi16(_mm512_loadu_si512(first), _mm512_set1_epi16((short)from));
    size_t count = 0;
    for (; from < to; from += 32, places = _mm512_add_epi16(places, _mm512_set1_epi16(32))) {
        __mmask32 bits = _mm512_cmplt_epu16_mask(_mm512_loadu_si512(cells + from), _mm512_set1_epi16((short)nerode_LANE_FIRSTS));
        _mm512_storeu_si512(starts + count, _mm512_mask_compress_epi16(places, bits, places));
        count += (size_t)__builtin_popcount(bits);
    }
    return count;
}
#endif
#endif /* NERODE_RUNTIME_LANE_VECTORS */
