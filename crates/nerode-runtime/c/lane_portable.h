#ifndef NERODE_RUNTIME_LANE_PORTABLE
#define NERODE_RUNTIME_LANE_PORTABLE
#include "input.h"
#if nerode_HAS_LANES
/* The tables of the lanes, and their inner loops for any processor. */
#include <string.h>

/* A state's entry in a column is at the state times LANE_SCALE, plus the column. A small table has a row for each
   state, whose columns are the bytes themselves. In a large one, bytes that act alike share a column. */
nerode_INLINE const uint16_t *nerode_lane_table(void);
nerode_INLINE const uint32_t *nerode_lane_columns(void);
/* For each mode, the state before a token. */
nerode_INLINE const uint16_t *nerode_lane_starts(void);
/* For each quote between which a line may end: its byte, how often that stands, and the state inside. */
nerode_INLINE const uint16_t *nerode_lane_quotes(void);
/* For each set of eight cells, the places of its members, and their number. */
nerode_INLINE const uint16_t *nerode_places(void);
nerode_INLINE const uint8_t *nerode_counts(void);

nerode_INLINE size_t nerode_lane_entry(size_t state, size_t column) {
    return (nerode_lane_table() + column)[state * nerode_LANE_SCALE];
}

nerode_INLINE size_t nerode_lane_next(size_t state, uint8_t byte) {
    const uint16_t *column = nerode_lane_table() + (nerode_LANE_SCALE == 1 ? nerode_lane_columns()[byte] : byte);
    /* Adding the column first keeps that off the path from state to state. */
    nerode_OPAQUE(column);
    state = column[state * nerode_LANE_SCALE];
    /* GCC would keep a narrow copy, and move it about. */
    nerode_OPAQUE(state);
    return state;
}

/* Each lane writes to another cache line, so one store for two cells pays. */
nerode_INLINE size_t nerode_step_lane(size_t state, const uint8_t *bytes, uint16_t *cells) {
    size_t middle = nerode_lane_next(state, bytes[0]), last = nerode_lane_next(middle, bytes[1]);
#if nerode_IS_LITTLE_ENDIAN
    uint32_t both = (uint32_t)(middle | last << 16);
    memcpy(cells, &both, sizeof both);
#else
    cells[0] = (uint16_t)middle, cells[1] = (uint16_t)last;
#endif
    return last;
}

/* Meanwhile it asks the memory for the input from `ahead`. */
nerode_INLINE void nerode_step_all(const uint8_t *bytes, uint16_t *cells, size_t stride, size_t steps, const size_t *first,
                                   uintptr_t ahead) {
    size_t a = first[0], b = first[1], c = first[2], d = first[3], e = first[4], f = first[5], g = first[6], h = first[7];
    const uint8_t *end = bytes + steps;
    for (; bytes < end; bytes += nerode_LANE_STEPS, cells += nerode_LANE_STEPS, ahead += nerode_LANES * nerode_LANE_STEPS) {
#define nerode_LANE(state, lane) state = nerode_step_lane(state, bytes + lane * stride, cells + lane * stride)
        if (stride == nerode_STRIDE) nerode_PREFETCH(ahead);
        nerode_LANE(a, 0); nerode_LANE(b, 1); nerode_LANE(c, 2); nerode_LANE(d, 3);
        nerode_LANE(e, 4); nerode_LANE(f, 5); nerode_LANE(g, 6); nerode_LANE(h, 7);
    }
}

/* Puts the state after each byte in its cell, given the state before each lane. */
nerode_APART void nerode_step_lanes(const uint8_t *bytes, uint16_t *cells, size_t stride, size_t steps, const size_t *first) {
    /* A constant stride saves the lanes their arithmetic. */
    if (stride == nerode_STRIDE) nerode_step_all(bytes, cells, nerode_STRIDE, steps, first, (uintptr_t)bytes + nerode_BLOCK);
    else nerode_step_all(bytes, cells, stride, steps, first, 0);
}

#if nerode_LANES != 8 || nerode_LANE_STEPS != 2
#error "the lanes are written out for other numbers"
#endif

/* The sign of each quarter says whether that one of four cells begins a token. */
nerode_INLINE uint64_t nerode_flags(const uint16_t *cells) {
    uint64_t word = cells[0] | (uint64_t)cells[1] << 16 | (uint64_t)cells[2] << 32 | (uint64_t)cells[3] << 48;
    const uint64_t each = UINT64_C(0x0001000100010001), signs = each << 15;
    return (((nerode_LANE_FIRSTS - 1) * each | signs) - (word & ~signs)) & ~word & signs;
}

/* Lists the cells that begin a token, and returns how many. It reads up to CELLS_AT_ONCE cells past `to`. */
nerode_APART size_t nerode_find_starts_portable(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
    /* This product gathers two bits of each cell's place in the highest byte. */
    const uint64_t gather = UINT64_C(0x0100020004000800), each = UINT64_C(0x0001000100010001);
    uint64_t first = from * each, places[2];
    size_t count = 0;
    for (; from < to; from += 8, first += 8 * each) {
        size_t bits = (size_t)((nerode_flags(cells + from) >> 15 | nerode_flags(cells + from + 4) >> 11) * gather >> 56);
        memcpy(places, nerode_places() + 8 * bits, sizeof places);
        places[0] += first, places[1] += first;
        memcpy(starts + count, places, sizeof places);
        count += nerode_counts()[bits];
    }
    return count;
}

/* The high bit of each byte of the result says whether that one of eight differs from `byte`. */
nerode_INLINE uint64_t nerode_others(const uint8_t *text, uint8_t byte) {
    const uint64_t each = UINT64_C(0x0101010101010101);
    uint64_t word;
    memcpy(&word, text, sizeof word);
    word ^= byte * each;
    return ((word & 0x7F * each) + 0x7F * each) | word;
}

/* Whether a byte stands `length` times in a row from an odd number of the first `count` places. */
nerode_APART unsigned nerode_count_is_odd_portable(const uint8_t *text, size_t count, uint8_t byte, size_t length) {
    const uint8_t *middle = text + length / 2, *last = text + length - 1;
    uint64_t odd = 0;
    size_t at;
    for (at = 0; at + 8 <= count; at += 8) {
        odd ^= ~(nerode_others(text + at, byte) | nerode_others(middle + at, byte) | nerode_others(last + at, byte));
    }
    for (; at < count; at++) odd ^= (uint64_t)((text[at] == byte) & (middle[at] == byte) & (last[at] == byte)) << 7;
    odd ^= odd >> 32, odd ^= odd >> 16, odd ^= odd >> 8;
    return (unsigned)(odd >> 7 & 1);
}
#endif
#endif /* NERODE_RUNTIME_LANE_PORTABLE */
