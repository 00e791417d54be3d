#ifndef NERODE_RUNTIME_LANES
#define NERODE_RUNTIME_LANES
#include "driver.h"
#include "lane_vectors.h"
#if nerode_HAS_LANES
/* Lanes. A block of input is cut into lanes, which step through one table side by side with no branch, each from a
   guess that a token starts there. Each byte's cell holds its class, and then the state after it. A state below
   FIRST_STATES begins a token, and the state before it has the previous token's kind. The cells are trusted only
   from a place where the true tokens also begin one. */

/* What it costs, in tokens of the lanes, to leave one token to the ordinary scanner. */
#define nerode_DETOUR_COST 2
/* The longest pause. After it, input that suits the lanes again is soon noticed. */
#define nerode_MOST_PAUSE (64 * nerode_BLOCK)

/* A row for each state: its kind, and its next state on each class. To step in pairs, an entry has the state after
   the first class, and above it that after both. */
nerode_INLINE size_t nerode_lane_entry(size_t at);

nerode_INLINE size_t nerode_step_lane(size_t state, uint16_t *cell) {
    if (nerode_LANE_SCALE > 1) {
        state = state * nerode_LANE_SCALE + *cell;
    } else {
        /* The sum never carries out of sixteen bits, so one instruction does. Compilers take two. */
        __asm__("add{w %1, %w0| %w0, %1}" : "+r"(state) : "m"(*cell) : "cc");
    }
    state = nerode_lane_entry(state);
    __builtin_memcpy(cell, &state, nerode_STEPS_IN_PAIRS ? 4 : 2);
    return nerode_STEPS_IN_PAIRS ? state >> 16 : state;
}

nerode_INLINE void nerode_step_all(size_t *states, uint16_t *cell) {
#define nerode_STEP(lane) states[lane] = nerode_step_lane(states[lane], cell + lane * nerode_LANE)
    nerode_STEP(0); nerode_STEP(1); nerode_STEP(2); nerode_STEP(3);
    nerode_STEP(4); nerode_STEP(5); nerode_STEP(6); nerode_STEP(7);
}

/* Turns each cell's class into a state. Meanwhile it asks the memory for the input from `ahead`. */
nerode_APART void nerode_step_lanes(uint16_t *cell, const uint8_t *ahead) {
    size_t states[nerode_LANES] = { 0 };
    const uint16_t *end = cell + nerode_LANE;
    for (; cell < end; cell += 4, ahead += 4 * nerode_LANES) {
        __builtin_prefetch(ahead);
        nerode_step_all(states, cell);
        if (!nerode_STEPS_IN_PAIRS) nerode_step_all(states, cell + 1);
        nerode_step_all(states, cell + 2);
        if (!nerode_STEPS_IN_PAIRS) nerode_step_all(states, cell + 3);
    }
}

/* Runs the lanes on the block at the lexer's position, or else says until where they pause. */
nerode_APART void nerode_next_block(nerode_lexer *lexer) {
    const nerode_cursor *cursor = &lexer->cursor;
    size_t rest = cursor->length - cursor->position, pause = lexer->profit < 0 ? lexer->pause : 0;
    const uint8_t *block;
    /* After a block that did not pay, the lanes pause, for longer each time. */
    if (lexer->profit > 0) lexer->pause = 0;
    if (lexer->profit < 0) lexer->pause = pause < nerode_MOST_PAUSE / 2 ? 2 * pause + nerode_BLOCK : nerode_MOST_PAUSE;
    lexer->profit = 0;
    /* The last block overlaps the one before, which a short rest does not repay. */
    if (rest < nerode_BLOCK / 3 || !__builtin_cpu_supports("avx2")) pause = rest;
    if (pause > 0) {
        lexer->paused_until = cursor->position + (pause < rest ? pause : rest);
        return;
    }
    lexer->block_end = rest < nerode_BLOCK ? cursor->length : cursor->position + nerode_BLOCK;
    lexer->profit = -nerode_BLOCK_COST;
    block = cursor->input + lexer->block_end - nerode_BLOCK;
    (nerode_has_avx512() ? nerode_classify_avx512 : nerode_classify_avx2)(block, lexer->cells);
    nerode_step_lanes(lexer->cells, rest < 2 * nerode_BLOCK ? block : block + nerode_BLOCK);
}

/* Writes the token at a start, if the lanes know it. A skipped one is written over, which saves a branch. */
__attribute__((target("avx2"))) nerode_INLINE int nerode_write_token(const uint16_t *cells, const uint16_t *start,
                                                                     __m128i base, nerode_token **out) {
    int kind = (int16_t)nerode_lane_entry(cells[(size_t)start[1] - 1] * (size_t)nerode_LANE_SCALE);
    __m128i ends = _mm_add_epi64(base, _mm_cvtepu16_epi64(_mm_loadl_epi64(nerode_FROM(__m128i, start))));
    if (kind < 0) return 0;
    (*out)->kind = kind;
    _mm_storeu_si128(nerode_AT(__m128i, (char *)*out + offsetof(nerode_token, start)), ends);
    *out += !nerode_HAS_SKIPS || kind != nerode_SKIP - 1;
    return 1;
}

/* Writes the tokens between the starts `*next` and `last`, as far as the lanes know them, and moves `*next` on. */
nerode_AVX2 nerode_token *nerode_write_tokens(const nerode_lexer *lexer, const uint16_t *starts, size_t *next,
                                              size_t last, nerode_token *out) {
    __m128i base = _mm_set1_epi64x((long long)(lexer->block_end - nerode_BLOCK));
    size_t at = *next;
#define nerode_WRITE if (nerode_write_token(lexer->cells, starts + at, base, &out)) at++; else break
    while (at + 4 <= last) { nerode_WRITE; nerode_WRITE; nerode_WRITE; nerode_WRITE; }
    while (at < last) { nerode_WRITE; }
    *next = at;
    return out;
}

/* Reads tokens up to the end of the current lane, from its cells where they can be trusted. */
nerode_APART nerode_token *nerode_read_lane(nerode_lexer *lexer, nerode_token *out, const nerode_token *full) {
    size_t base = lexer->block_end - nerode_BLOCK, at = lexer->cursor.position - base, next = 0, count;
    size_t to = (at / nerode_LANE + 1) * nerode_LANE;
    uint16_t starts[nerode_LANE + 32];
    count = (nerode_has_avx512() ? nerode_find_starts_avx512 : nerode_find_starts_avx2)(lexer->cells, at / 32 * 32, to, starts);
    while (at < to && out < full) {
        while (next < count && starts[next] < at) next++;
        if (next < count && starts[next] == at && nerode_current_mode(&lexer->cursor) == 0) {
            size_t first = next, room = (size_t)(full - out);
            out = nerode_write_tokens(lexer, starts, &next, count - next > room ? next + room : count - 1, out);
            lexer->profit += (long)(next - first);
            lexer->cursor.position = base + starts[next];
            if (out == full) break;
        }
        out += nerode_next(lexer, out);
        lexer->profit -= nerode_DETOUR_COST;
        at = lexer->cursor.position - base;
    }
    return out;
}
#endif
#endif /* NERODE_RUNTIME_LANES */
