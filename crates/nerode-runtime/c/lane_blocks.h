#ifndef NERODE_RUNTIME_LANE_BLOCKS
#define NERODE_RUNTIME_LANE_BLOCKS
#include "lane_vectors.h"
#if nerode_HAS_LANES
/* A block of input, cut into lanes that step through one table side by side. Each lane but the first starts from a
   guess, a little before the one ahead of it ends. By then a fair guess has led to the true state. Where it has not,
   the seam is broken.

   A block's `broken` has a bit for each lane that does not agree with the next, and for the last. `quoted` has one for
   each lane that began between two quotes. `quote` is the one that is counted, or LANE_QUOTES for none. `mode` is that
   in which lanes begin, and `seam_mode` the true one at the last broken seam. */

nerode_INLINE size_t nerode_find_starts(const uint16_t *cells, size_t from, size_t to, uint16_t *starts) {
#if nerode_HAS_LANE_VECTORS && nerode_WIDEST_VECTORS > 1
    if (__builtin_cpu_supports("avx512vbmi2")) return nerode_find_starts_avx512(cells, from, to, starts);
#endif
#if nerode_HAS_LANE_VECTORS && nerode_WIDEST_VECTORS > 0
    if (__builtin_cpu_supports("avx2")) return nerode_find_starts_avx2(cells, from, to, starts);
#endif
#if nerode_HAS_LANE_VECTORS && (nerode_HAS_SSE2 || nerode_HAS_NEON)
    return nerode_find_starts_baseline(cells, from, to, starts);
#else
    return nerode_find_starts_portable(cells, from, to, starts);
#endif
}

nerode_INLINE unsigned nerode_count_is_odd(const uint8_t *text, size_t count, const uint16_t *quote) {
#if nerode_HAS_LANE_VECTORS && nerode_WIDEST_VECTORS > 0
    if (__builtin_cpu_supports("avx2")) return nerode_count_is_odd_avx2(text, count, (uint8_t)quote[0], quote[1]);
#endif
#if nerode_HAS_LANE_VECTORS && (nerode_HAS_SSE2 || nerode_HAS_NEON)
    return nerode_count_is_odd_baseline(text, count, (uint8_t)quote[0], quote[1]);
#else
    return nerode_count_is_odd_portable(text, count, (uint8_t)quote[0], quote[1]);
#endif
}

nerode_INLINE void nerode_start_blocks(nerode_block *block) {
    block->end = block->mode = block->seam_mode = block->pause = 0;
    block->profit = block->is_probe = 0;
    /* A single quote also stands in comments, so it is not counted before it has hurt. */
    for (block->quote = 0; block->quote != nerode_LANE_QUOTES; block->quote++) {
        if (nerode_lane_quotes()[3 * block->quote + 1] > 1) break;
    }
}

/* Where a lane ends. */
nerode_INLINE size_t nerode_lane_end(const nerode_block *block, size_t lane) {
    return lane * block->stride + block->steps;
}

nerode_INLINE size_t nerode_lane_start(size_t mode) {
    return mode < nerode_LANE_MODES ? nerode_lane_starts()[mode] : 0;
}

/* Runs the lanes from a token's start, after which there are `rest` bytes, at least LEAST_BLOCK. */
nerode_INLINE void nerode_step_block(nerode_block *block, const uint8_t *input, size_t start, size_t rest, size_t mode) {
    /* Two even blocks are better than a full one and a short one. */
    size_t length = rest <= nerode_BLOCK ? rest : rest / 2 < nerode_BLOCK ? rest / 2 : nerode_BLOCK;
    size_t states[nerode_LANES], lane, steps = (length + (nerode_LANES - 1) * nerode_OVERLAP) / nerode_LANES;
    const uint8_t *bytes = input + start;
    unsigned is_inside = 0;
    block->steps = (steps + nerode_LANE_STEPS - 1) / nerode_LANE_STEPS * nerode_LANE_STEPS;
    /* A store of two cells is slow unless it is aligned. */
    block->stride = (length - block->steps) / (nerode_LANES - 1) / nerode_LANE_STEPS * nerode_LANE_STEPS;
    block->quoted = 0;
    states[0] = nerode_lane_start(mode);
    for (lane = 1; lane < nerode_LANES; lane++) {
        states[lane] = nerode_lane_start(block->mode);
        if (nerode_LANE_QUOTES && block->quote != nerode_LANE_QUOTES && block->mode == 0) {
            const uint16_t *quote = nerode_lane_quotes() + 3 * block->quote;
            is_inside ^= nerode_count_is_odd(bytes + (lane - 1) * block->stride, block->stride, quote);
            states[lane] = is_inside ? quote[2] : states[lane];
            block->quoted |= is_inside << lane;
        }
    }
    nerode_step_lanes(bytes, block->cells, block->stride, block->steps, states);
    block->broken = 1u << (nerode_LANES - 1);
    for (lane = 0; lane < nerode_LANES - 1; lane++) {
        size_t seam = nerode_lane_end(block, lane);
        block->broken |= (unsigned)(nerode_lane_next(block->cells[seam - 1], bytes[seam]) != block->cells[seam]) << lane;
    }
    length = nerode_lane_end(block, nerode_LANES - 1);
    memset(block->cells + length, 0xFF, nerode_CELLS_AT_ONCE * sizeof *block->cells);
    block->start = start;
    block->end = start + length;
    block->next = block->count = 0;
}

/* The lane whose end is the first broken seam after a cell. */
nerode_INLINE size_t nerode_next_broken(nerode_block *block, size_t at) {
    for (;; block->broken &= block->broken - 1) {
        /* The lowest member of a set of eight has the first place. */
        size_t lane = nerode_places()[8 * block->broken];
        if (nerode_lane_end(block, lane) > at) return lane;
    }
}

/* Whether the lanes begin a token at a cell, in a mode. */
nerode_INLINE int nerode_begins_token(const nerode_block *block, size_t at, size_t mode) {
    size_t state = block->cells[at], own = nerode_LANE_MODES > 1 ? nerode_lane_entry(state, nerode_MODE_COLUMN) : 0;
    return state < nerode_LANE_FIRSTS && own == mode;
}

/* The end of the token before a start. Skipped white space between them has no start of its own. */
nerode_INLINE size_t nerode_end_before(const nerode_block *block, size_t start) {
    return nerode_HAS_GAPS ? start - nerode_lane_entry(block->cells[start - 1], nerode_GAP_COLUMN) : start;
}

/* Its kind. Below SKIP it is the action less one. Above, it is an action with an effect, or past those, is not known. */
nerode_INLINE size_t nerode_kind_before(const nerode_block *block, size_t start) {
    return nerode_lane_entry(block->cells[nerode_end_before(block, start) - 1], nerode_KIND_COLUMN);
}

/* Lists the starts from one at a cell, as far as a chunk or a broken seam. */
nerode_APART void nerode_list_starts(nerode_block *block, size_t at) {
    size_t end = nerode_lane_end(block, nerode_next_broken(block, at)), count;
    if (end > at + nerode_CHUNK) end = at + nerode_CHUNK;
    count = nerode_find_starts(block->cells, at, end, block->starts);
    while (block->starts[count - 1] >= end) count--;
    block->next = 0;
    block->count = count;
}

/* Whether the first tokens that are listed repeat their kinds with a short period. */
nerode_INLINE int nerode_is_regular(const nerode_block *block) {
    size_t period, at;
    for (period = 1; period <= nerode_LONGEST_PERIOD && block->count > 4 * nerode_LONGEST_PERIOD; period++) {
        for (at = 1; nerode_kind_before(block, block->starts[at]) == nerode_kind_before(block, block->starts[at + period]); at++) {
            if (at == 3 * nerode_LONGEST_PERIOD) return 1;
        }
    }
    return 0;
}

/* Improves the guesses from a true token, if it passes a broken seam. */
nerode_INLINE void nerode_learn(nerode_block *block, const uint8_t *input, size_t start, size_t end, size_t mode) {
    size_t lane = nerode_next_broken(block, start - block->start), number, same;
    if (lane == nerode_LANES - 1 || end < block->start + nerode_lane_end(block, lane)) return;
    for (number = 0; number != nerode_LANE_QUOTES; number++) {
        const uint16_t *quote = nerode_lane_quotes() + 3 * number;
        for (same = 0; same < quote[1] && same < end - start && input[end - 1 - same] == quote[0]; same++) {}
        if (same == quote[1]) break;
    }
    if (number != nerode_LANE_QUOTES || block->quoted >> (lane + 1) & 1) block->quote = number;
    /* One seam may fall in a comment. Two in another mode show that the text is in it. */
    if (block->seam_mode == mode && mode != block->mode) block->mode = mode, block->end = 0;
    block->seam_mode = mode;
}
#endif
#endif /* NERODE_RUNTIME_LANE_BLOCKS */
