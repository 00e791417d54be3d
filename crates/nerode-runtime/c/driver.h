#ifndef NERODE_RUNTIME_DRIVER
#define NERODE_RUNTIME_DRIVER
#include "context.h"
#include "failures.h"
#include "keywords.h"
#include "runs.h"
#include "../sample/direct.h"
/* How a token is chosen: the longest match, and then its effect. The tables can read any token. Direct code is
   tried first, and leaves to them what is rare: rolling back, errors, and pausing where the input runs out. */

nerode_INLINE void nerode_start(nerode_cursor *cursor, const uint8_t *input, size_t length) {
    cursor->input = input;
    cursor->length = length;
    cursor->position = 0;
#if nerode_RUNAWAY_STATES > 0
    nerode_clear_failures(&cursor->failures);
    cursor->failures.at = 0;
#endif
#if nerode_HAS_MODES
    cursor->mode = 0;
#endif
#if nerode_STACK_DEPTH > 0
    cursor->depth = 0;
#endif
}

nerode_INLINE void nerode_pass(nerode_cursor *cursor, size_t bytes) {
    size_t rest = cursor->length - cursor->position;
    cursor->position += bytes < rest ? bytes : rest;
}

nerode_INLINE size_t nerode_current_mode(const nerode_cursor *cursor) {
#if nerode_HAS_MODES
    return cursor->mode;
#else
    return (void)cursor, 0;
#endif
}

/* Makes a change of mode. Returns whether that was possible. */
nerode_INLINE int nerode_change(nerode_cursor *cursor, size_t change, size_t mode) {
#if nerode_STACK_DEPTH > 0
    if (change == nerode_PUSH) {
        if (cursor->depth == nerode_STACK_DEPTH) return 0;
        cursor->stack[cursor->depth++] = cursor->mode;
    } else if (change == nerode_POP) {
        if (cursor->depth == 0) return 0;
        mode = cursor->stack[--cursor->depth];
    }
#endif
#if nerode_HAS_MODES
    if (change != nerode_STAY) cursor->mode = (nerode_mode_number)mode;
#else
    (void)cursor, (void)change, (void)mode;
#endif
    return 1;
}

/* Carries out a match's effect, if it has one. Returns the token, whose action yields or skips. */
nerode_INLINE nerode_match nerode_apply(nerode_cursor *cursor, size_t start, nerode_match match) {
    size_t effect = match.action - nerode_SKIP - 1, count;
    if (!nerode_HAS_EFFECTS || match.action <= nerode_SKIP) return match;
#if nerode_CONTEXT_RUNS > 0
    count = nerode_table(nerode_TABLE_CONTEXT_ROW, effect);
    if (count) match.end = nerode_split(count, cursor->input, cursor->length, start, match.end);
#else
    (void)start;
#endif
    for (count = nerode_table(nerode_TABLE_CONTEXT_LENGTH, effect); count > 0; count--) {
        match.end = nerode_step_back(cursor->input, match.end);
    }
    match.action = nerode_table(nerode_TABLE_THEN, effect);
    if (!nerode_change(cursor, nerode_table(nerode_TABLE_CHANGE, effect), nerode_table(nerode_TABLE_MODE, effect))) {
        match.action = nerode_ERROR;
    }
    return match;
}

/* Starts a search for the longest match, which can pause where the input runs out. */
nerode_INLINE void nerode_begin(nerode_cursor *cursor, nerode_scan *scan, size_t start) {
    scan->first_state = scan->state = nerode_entry(nerode_current_mode(cursor), cursor->input, start);
    scan->at = scan->end = start;
    scan->action = nerode_NO_MATCH;
#if nerode_RUNAWAY_STATES > 0
    nerode_advance_failures(&cursor->failures, cursor->input, cursor->length, start);
    nerode_copy_failures(&scan->failures, &cursor->failures);
#endif
}

nerode_INLINE void nerode_note(nerode_scan *scan, size_t action) {
    if (action == nerode_NO_MATCH) return;
    scan->action = action;
    scan->end = scan->at;
}

/* Scans on. Returns whether the match is decided. */
nerode_INLINE int nerode_resume(nerode_scan *scan, const uint8_t *input, size_t length, int finished) {
    while (scan->at < length) {
        nerode_character next;
        uint8_t first = input[scan->at];
        if (nerode_IS_UTF8 && !finished && first >= 0xC0 && length - scan->at < nerode_width(first)) break;
        next = nerode_read(input, length, scan->at);
        nerode_note(scan, nerode_action(scan->state, nerode_table(nerode_TABLE_NEIGHBOUR, next.group)));
        scan->state = nerode_step(scan->state, next.group);
        if (scan->state == 0) return 1;
        scan->at += next.width;
#if nerode_RUNAWAY_STATES > 0
        if (scan->failures.states[0]) {
            /* Lending out a copy lets the compiler keep the scan itself in registers. */
            nerode_failures copy;
            nerode_copy_failures(&copy, &scan->failures);
            if (nerode_dooms(&copy, input, length, scan->at, scan->state)) return 1;
            nerode_copy_failures(&scan->failures, &copy);
        }
#endif
    }
    if (!finished && scan->state < nerode_FIRST_FINAL_STATE) return 0;
    nerode_note(scan, nerode_action(scan->state, nerode_EDGE));
    return 1;
}

/* The decided match. Without one, a character is an error. */
nerode_INLINE nerode_match nerode_conclude(nerode_cursor *cursor, const nerode_scan *scan, size_t start) {
#if nerode_RUNAWAY_STATES > 0
    if (scan->at - scan->end > nerode_PATIENCE) nerode_remember_failure(cursor, scan->first_state, start, scan->end);
#endif
    if (scan->action != nerode_NO_MATCH) return nerode_matched(scan->action, scan->end);
    return nerode_matched(nerode_ERROR, start + nerode_read(cursor->input, cursor->length, start).width);
}

/* Beside direct code it stands apart, so that it takes no registers from that. */
#if nerode_HAS_DIRECT
nerode_APART
#else
nerode_INLINE
#endif
nerode_match nerode_by_tables(nerode_cursor *cursor, size_t start) {
    nerode_scan scan;
    nerode_begin(cursor, &scan, start);
    nerode_resume(&scan, cursor->input, cursor->length, 1);
    return nerode_conclude(cursor, &scan, start);
}

/* What direct code finds. It knows nothing of failures, so it waits until they end. */
nerode_INLINE nerode_match nerode_try_direct(const nerode_cursor *cursor, const uint8_t *input, size_t length, size_t at) {
#if nerode_HAS_DIRECT
    nerode_match match;
#if nerode_RUNAWAY_STATES > 0
    if (cursor->failures.states[0]) return nerode_matched(nerode_NO_MATCH, at);
#endif
    match = nerode_direct(nerode_entry(nerode_current_mode(cursor), input, at), input, length, at);
#if nerode_WORD
    if (match.action == nerode_WORD) match.action = nerode_look_up(input, length, at, match.end);
#endif
    return match;
#else
    return (void)cursor, (void)input, (void)length, nerode_matched(nerode_NO_MATCH, at);
#endif
}

/* The token at `start`, which is inside the input. Its action yields or skips. The caller passes the cursor's input, so
   that it can keep that in registers. */
nerode_INLINE nerode_match nerode_choose(nerode_cursor *cursor, const uint8_t *input, size_t length, size_t start) {
    nerode_match match = nerode_try_direct(cursor, input, length, start);
    if (match.action == nerode_NO_MATCH) match = nerode_by_tables(cursor, start);
    return nerode_apply(cursor, start, match);
}

/* Reads the tokens that start before an offset, while there is room. */
nerode_APART nerode_token *nerode_read_tokens(nerode_cursor *cursor, size_t until, nerode_token *out, const nerode_token *full) {
    const uint8_t *input = cursor->input;
    size_t length = cursor->length, start = cursor->position;
    while (start < until && out < full) {
        nerode_match match = nerode_choose(cursor, input, length, start);
        if (!nerode_HAS_SKIPS || match.action != nerode_SKIP) {
            out->kind = (int)match.action - 1, out->start = start, out->end = match.end;
            out++;
        }
        start = match.end;
    }
    cursor->position = start;
    return out;
}
#endif /* NERODE_RUNTIME_DRIVER */
