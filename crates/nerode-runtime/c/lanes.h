#ifndef NERODE_RUNTIME_LANES
#define NERODE_RUNTIME_LANES
#include "driver.h"
#include "lane_blocks.h"
#if nerode_HAS_LANES
/* Bulk scanning without a branch for each token. The lanes leave a state in the cell of each byte of a block. A state
   below LANE_FIRSTS begins a token, and the state before it has the previous token's kind. The cells are trusted only from
   a place where the true tokens also begin one, in the same mode. */

/* Runs the lanes on the block at the lexer's position, or else says until where they pause. */
nerode_APART void nerode_next_block(nerode_lexer *lexer) {
    const nerode_cursor *cursor = &lexer->cursor;
    nerode_block *block = &lexer->block;
    size_t rest = cursor->length - cursor->position, pause = 0;
    /* After a block that did not pay, the lanes pause, for longer each time until a whole one pays. A probe may be lucky. */
    if (block->profit < 0) pause = 2 * block->pause + 4 * nerode_PROBE;
    if (pause > nerode_MOST_PAUSE) pause = nerode_MOST_PAUSE;
    if (block->profit < 0 || (block->profit > 0 && !block->is_probe)) block->pause = pause;
    if (block->profit != 0) block->is_probe = block->profit < 0;
    block->profit = 0;
    if (rest < nerode_LEAST_BLOCK) pause = rest;
    if (pause > 0) {
        lexer->paused_until = cursor->position + (pause < rest ? pause : rest);
        return;
    }
    if (block->is_probe && rest > nerode_PROBE) rest = nerode_PROBE;
    nerode_step_block(block, cursor->input, cursor->position, rest, nerode_current_mode(cursor));
    block->profit = -(ptrdiff_t)(10 * (block->end - block->start) / nerode_BREAK_EVEN);
    if (cursor->length > nerode_BLOCK && nerode_begins_token(block, 0, nerode_current_mode(cursor))) {
        nerode_list_starts(block, 0);
        if (nerode_is_regular(block)) block->profit = -(ptrdiff_t)(10 * (block->end - block->start) / nerode_REGULAR_BREAK_EVEN);
    }
}

/* Writes the tokens between some starts, until one is not plain, and moves the block's `next` on. */
nerode_APART nerode_token *nerode_write_tokens(nerode_lexer *lexer, size_t count, nerode_token *out) {
    nerode_block *block = &lexer->block;
    const uint16_t *first = block->starts + block->next, *at = first, *last = first + count;
    size_t base = block->start, start = base + *at, kind, next, end;
#define nerode_WRITE \
    next = at[1], end = nerode_end_before(block, next), kind = nerode_kind_before(block, next); \
    if (kind < nerode_SKIP - 1) out->kind = (int)kind, out->start = start, out->end = base + end, out++; \
    else if (!nerode_HAS_SKIPS || kind != nerode_SKIP - 1) break; \
    start = base + next, at++
    while (last - at >= 4) { nerode_WRITE; nerode_WRITE; nerode_WRITE; nerode_WRITE; }
    while (at < last) { nerode_WRITE; }
    block->next += (size_t)(at - first);
    block->profit += at - first;
    lexer->cursor.position = base + *at;
    return out;
}

/* Reads tokens up to the end of the block, from its cells where they can be trusted. */
nerode_APART nerode_token *nerode_read_block(nerode_lexer *lexer, nerode_token *out, const nerode_token *full) {
    nerode_cursor *cursor = &lexer->cursor;
    nerode_block *block = &lexer->block;
    while (cursor->position < block->end && out < full) {
        size_t start = cursor->position, at = start - block->start, kind = nerode_LAST_ACTION + 1;
        if (nerode_begins_token(block, at, nerode_current_mode(cursor))) {
            size_t room = (size_t)(full - out), count;
            while (block->next < block->count && block->starts[block->next] < at) block->next++;
            if (block->next + 1 >= block->count) nerode_list_starts(block, at);
            count = block->count - block->next - 1;
            if (count > 0) kind = nerode_kind_before(block, block->starts[block->next + 1]);
            if (kind < nerode_SKIP) out = nerode_write_tokens(lexer, count < room ? count : room, out);
            if (cursor->position > start) continue;
        }
        if (nerode_HAS_EFFECTS && kind > nerode_SKIP && kind <= nerode_LAST_ACTION) {
            nerode_match found = nerode_matched(kind, block->start + nerode_end_before(block, block->starts[block->next + 1]));
            found = nerode_apply(cursor, start, found);
            out->kind = (int)found.action - 1, out->start = start, out->end = cursor->position = found.end;
            out += found.action != nerode_SKIP;
        } else {
            out = nerode_read_tokens(cursor, start + 1, out, full);
            block->profit -= nerode_DETOUR_COST;
            nerode_learn(block, cursor->input, start, cursor->position, nerode_current_mode(cursor));
        }
    }
    return out;
}
#endif
#endif /* NERODE_RUNTIME_LANES */
