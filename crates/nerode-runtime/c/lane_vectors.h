#ifndef NERODE_RUNTIME_LANE_VECTORS
#define NERODE_RUNTIME_LANE_VECTORS
#include "input.h"
#include "lexer.h"
#if nerode_HAS_LANES
/* The parts of the lanes that need AVX2 or AVX-512. */
#include <immintrin.h>
#define nerode_AVX2 static __attribute__((target("avx2,popcnt"), noinline, unused))
#define nerode_AVX512 static __attribute__((target("avx512bw,avx512vbmi,avx512vbmi2,popcnt"), noinline, unused))
#define nerode_AT(type, address) ((type *)(void *)(address))
#define nerode_FROM(type, address) ((const type *)(const void *)(address))
#define nerode_BLOCK (nerode_LANES * nerode_LANE)

/* The class of each byte, and for each byte the places of its set bits. */
nerode_INLINE const uint8_t *nerode_lane_classes(void);
nerode_INLINE const uint8_t *nerode_bit_places(void);

nerode_INLINE int nerode_has_avx512(void) {
    return nerode_WIDEST_VECTORS > 1 && __builtin_cpu_supports("avx512vbmi") && __builtin_cpu_supports("avx512vbmi2");
}

/* Puts the class of each byte of a block in its cell. */
nerode_AVX512 void nerode_classify_avx512(const uint8_t *input, uint16_t *cells) {
    __m512i a = _mm512_loadu_si512(nerode_lane_classes()), b = _mm512_loadu_si512(nerode_lane_classes() + 64);
    __m512i c = _mm512_loadu_si512(nerode_lane_classes() + 128), d = _mm512_loadu_si512(nerode_lane_classes() + 192);
    size_t at;
    for (at = 0; at < nerode_BLOCK; at += 32) {
        __m512i bytes = _mm512_maskz_cvtepu8_epi16(~0u, _mm256_loadu_si256(nerode_FROM(__m256i, input + at)));
        __m512i classes = _mm512_maskz_permutex2var_epi8(0x5555555555555555u, a, bytes, b);
        classes = _mm512_mask_mov_epi8(classes, _mm512_movepi8_mask(bytes), _mm512_permutex2var_epi8(c, bytes, d));
        if (nerode_STEPS_IN_PAIRS) classes = _mm512_madd_epi16(classes, _mm512_set1_epi32(1 << 16 | nerode_LANE_WIDTH));
        _mm512_storeu_si512(cells + at, classes);
    }
}

nerode_AVX2 void nerode_classify_avx2(const uint8_t *input, uint16_t *cells) {
    __m256i rows[16], before = _mm256_setzero_si256();
    size_t at, row;
    /* A shuffle looks up sixteen bytes, and gives 0 for a negative index. So a byte meets every row up to its own, and
       each row holds its difference from the one before. */
    for (row = 0; row < 16; row++) {
        __m256i classes = _mm256_broadcastsi128_si256(_mm_loadu_si128(nerode_FROM(__m128i, nerode_lane_classes()) + row));
        rows[row] = row == 8 ? classes : _mm256_xor_si256(classes, before);
        before = classes;
    }
    for (at = 0; at < nerode_BLOCK; at += 32) {
        __m256i bytes = _mm256_loadu_si256(nerode_FROM(__m256i, input + at)), index = bytes, classes = _mm256_setzero_si256(), low, high;
#define nerode_ROW(row) classes = _mm256_xor_si256(classes, _mm256_shuffle_epi8(rows[row], index)), index = _mm256_subs_epi8(index, _mm256_set1_epi8(16))
        nerode_ROW(0); nerode_ROW(1); nerode_ROW(2); nerode_ROW(3); nerode_ROW(4); nerode_ROW(5); nerode_ROW(6); nerode_ROW(7);
        if (_mm256_movemask_epi8(bytes)) {
            index = _mm256_xor_si256(bytes, _mm256_set1_epi8(-128));
            for (row = 8; row < 16; row++) nerode_ROW(row);
        }
        low = _mm256_cvtepu8_epi16(_mm256_castsi256_si128(classes));
        high = _mm256_cvtepu8_epi16(_mm256_extracti128_si256(classes, 1));
        if (nerode_STEPS_IN_PAIRS) {
            low = _mm256_madd_epi16(low, _mm256_set1_epi32(1 << 16 | nerode_LANE_WIDTH));
            high = _mm256_madd_epi16(high, _mm256_set1_epi32(1 << 16 | nerode_LANE_WIDTH));
        }
        _mm256_storeu_si256(nerode_AT(__m256i, cells + at), low);
        _mm256_storeu_si256(nerode_AT(__m256i, cells + at + 16), high);
    }
}

/* Lists the cells that begin a token, between two multiples of 32. It may write 32 entries more than it returns. */
nerode_AVX512 size_t nerode_find_starts_avx512(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
    static const uint16_t first[32] = {
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31
    };
    __m512i places = _mm512_add_epi16(_mm512_loadu_si512(first), _mm512_set1_epi16((short)from));
    size_t count = 0;
    for (; from < to; from += 32, places = _mm512_add_epi16(places, _mm512_set1_epi16(32))) {
        __mmask32 bits = _mm512_cmplt_epu16_mask(_mm512_loadu_si512(cells + from), _mm512_set1_epi16(nerode_FIRST_STATES));
        _mm512_storeu_si512(starts + count, _mm512_mask_compress_epi16(places, bits, places));
        count += (size_t)__builtin_popcount(bits);
    }
    return count;
}

nerode_AVX2 size_t nerode_find_starts_avx2(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
    __m256i first = _mm256_set1_epi16(nerode_FIRST_STATES);
    __m128i base = _mm_set1_epi16((short)from), places;
    size_t count = 0;
    for (; from < to; from += 32) {
        __m256i low = _mm256_subs_epu16(first, _mm256_loadu_si256(nerode_FROM(__m256i, cells + from)));
        __m256i high = _mm256_subs_epu16(first, _mm256_loadu_si256(nerode_FROM(__m256i, cells + from + 16)));
        unsigned bits = (unsigned)_mm256_movemask_epi8(_mm256_cmpgt_epi8(_mm256_packs_epi16(low, high), _mm256_setzero_si256()));
#define nerode_EIGHT(shift) \
        places = _mm_cvtepu8_epi16(_mm_loadl_epi64(nerode_FROM(__m128i, nerode_bit_places() + 8 * (size_t)(bits >> shift & 255)))); \
        _mm_storeu_si128(nerode_AT(__m128i, starts + count), _mm_add_epi16(base, places)); \
        count += (size_t)__builtin_popcount(bits >> shift & 255); \
        base = _mm_add_epi16(base, _mm_set1_epi16(8))
        /* Packing interleaves the two halves. */
        nerode_EIGHT(0); nerode_EIGHT(16); nerode_EIGHT(8); nerode_EIGHT(24);
    }
    return count;
}
#endif
#endif /* NERODE_RUNTIME_LANE_VECTORS */
