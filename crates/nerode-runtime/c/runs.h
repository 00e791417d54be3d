#ifndef NERODE_RUNTIME_RUNS
#define NERODE_RUNTIME_RUNS
#include "input.h"
#include "platform.h"
/* What direct code is made of: tests of bytes, and loops over them. */

/* Whether a byte is in one of the sets. */
nerode_INLINE int nerode_is_in(size_t set, uint8_t byte) {
    return (nerode_table(nerode_TABLE_SETS, set / 8 * 256 + byte) & 1u << set % 8) != 0;
}

/* The end of a run of bytes in a set. */
nerode_INLINE size_t nerode_run(size_t set, const uint8_t *input, size_t length, size_t at) {
    while (at < length && nerode_is_in(set, input[at])) at++;
    return at;
}

#if nerode_HAS_VECTOR_RUNS && nerode_HAS_SSE2
#include <emmintrin.h>

/* Marks the bytes in the range with an index, if there are so many. */
nerode_INLINE __m128i nerode_mark(__m128i found, __m128i bytes, const uint8_t *ranges, size_t count, size_t index) {
    int first, last;
    if (index >= count) return found;
    first = ranges[2 * index], last = ranges[2 * index + 1];
    if (first == last) return _mm_or_si128(found, _mm_cmpeq_epi8(bytes, _mm_set1_epi8((char)first)));
    /* A range that is moved to end at 127 takes one signed comparison. */
    bytes = _mm_add_epi8(bytes, _mm_set1_epi8((char)(127 - last)));
    return _mm_or_si128(found, _mm_cmpgt_epi8(bytes, _mm_set1_epi8((char)(126 - last + first))));
}
#endif

/* The same, sixteen bytes at a time, after `head` single ones. The ranges are the set if `inside`, and else all but
   the set. Both are written out, since compilers would not unroll a loop. With `has_pair`, two more bytes follow
   the ranges: the first of them stops the run only before the second. */
nerode_INLINE size_t nerode_vector_run(size_t set, size_t head, int inside, const uint8_t *ranges, size_t count,
                                       size_t has_pair, const uint8_t *input, size_t length, size_t at) {
#if nerode_HAS_VECTOR_RUNS && nerode_HAS_SSE2
    if (head > 0 && at + head <= length) {
#define nerode_TEST(index) if (index < head && !nerode_is_in(set, input[at + index])) return at + index
        nerode_TEST(0); nerode_TEST(1); nerode_TEST(2); nerode_TEST(3);
        nerode_TEST(4); nerode_TEST(5); nerode_TEST(6); nerode_TEST(7);
        at += head;
    }
    for (; nerode_USUALLY(at + 16 + has_pair <= length); at += 16) {
        __m128i bytes = _mm_loadu_si128((const __m128i *)(const void *)(input + at)), found = _mm_setzero_si128();
        unsigned stops;
        found = nerode_mark(nerode_mark(found, bytes, ranges, count, 0), bytes, ranges, count, 1);
        found = nerode_mark(nerode_mark(found, bytes, ranges, count, 2), bytes, ranges, count, 3);
        found = nerode_mark(nerode_mark(found, bytes, ranges, count, 4), bytes, ranges, count, 5);
        stops = (unsigned)_mm_movemask_epi8(found) ^ (inside ? 0xFFFFu : 0);
        if (has_pair) {
            __m128i later = _mm_loadu_si128((const __m128i *)(const void *)(input + at + 1));
            later = _mm_cmpeq_epi8(later, _mm_set1_epi8((char)ranges[2 * count + 1]));
            found = _mm_and_si128(later, _mm_cmpeq_epi8(bytes, _mm_set1_epi8((char)ranges[2 * count])));
            stops |= (unsigned)_mm_movemask_epi8(found);
        }
        if (nerode_USUALLY(stops)) return at + (unsigned)__builtin_ctz(stops);
    }
#else
    (void)head, (void)inside, (void)ranges, (void)count, (void)has_pair;
#endif
    return nerode_run(set, input, length, at);
}

#if nerode_MOST_RANGES != 6 || nerode_LONGEST_HEAD != 8
#error "a vector run is written out for other numbers"
#endif
#endif /* NERODE_RUNTIME_RUNS */
