#ifndef NERODE_RUNTIME_DRIVER
#define NERODE_RUNTIME_DRIVER
#include "context.h"
#include "keywords.h"
#include "runs.h"
#include "scan.h"
#include "../sample/direct.h"
/* How a token is chosen: the longest match, and then its effect. The tables can read any token. Direct code is
   tried first, and leaves to them what is rare: rolling back, errors, and pausing where the input runs out. */

nerode_INLINE void nerode_start(nerode_cursor *cursor, const uint8_t *input, size_t length) {
    cursor->input = input;
    cursor->length = length;
    cursor->position = nerode_text_start(input, length);
#if nerode_HAS_END
    cursor->has_ended = 0;
#endif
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

/* Writes the empty token at the end of the input, the first time, if the mode has one. Returns whether it has. */
nerode_INLINE int nerode_write_end(nerode_cursor *cursor, nerode_token *token, size_t offset) {
#if nerode_HAS_END
    size_t action = cursor->has_ended ? nerode_NO_MATCH : nerode_table(nerode_TABLE_END, nerode_current_mode(cursor));
    cursor->has_ended = 1;
    action = nerode_apply(cursor, cursor->length, nerode_matched(action, cursor->length)).action;
    if (action == nerode_NO_MATCH || action == nerode_SKIP) return 0;
    token->kind = (int)action - 1, token->start = token->end = offset + cursor->length;
    return 1;
#else
    return (void)cursor, (void)token, (void)offset, 0;
#endif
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
    return nerode_finish(cursor, &scan, start, 1);
}

/* What direct code finds. It knows nothing of failures, so it waits until they end. */
nerode_INLINE nerode_match nerode_try_direct(const nerode_cursor *cursor, const uint8_t *input, size_t length, size_t at) {
#if nerode_HAS_DIRECT
    nerode_match match;
#if nerode_RUNAWAY_STATES > 0
    if (nerode_SELDOM(cursor->failures.states[0])) return nerode_matched(nerode_NO_MATCH, at);
#endif
    match = nerode_direct(nerode_entry(nerode_current_mode(cursor), input, at), input, length, at);
#if nerode_WORD
    if (nerode_USUALLY(match.action == nerode_WORD)) match.action = nerode_look_up(input, length, at, match.end);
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
    if (!nerode_HAS_DIRECT || nerode_SELDOM(match.action == nerode_NO_MATCH)) match = nerode_by_tables(cursor, start);
    return nerode_apply(cursor, start, match);
}

/* The place at `end`, from that at `at`. With `in_utf16`, a character of four bytes takes two columns. */
nerode_APART nerode_location nerode_count_to(nerode_location from, const uint8_t *bytes, size_t at, size_t end, int in_utf16) {
    size_t width;
    for (; at < end; at += width) {
        width = nerode_read(bytes, end, at).width;
        if (bytes[at] == '\n') {
            from.line += from.line < SIZE_MAX;
            from.column = 1;
        } else if (nerode_IS_UTF8 || (bytes[at] & 0xC0) != 0x80) {
            /* On bytes a token may end inside a character, so each character is counted at its first byte. */
            from.column += from.column < SIZE_MAX;
            if (in_utf16 && (nerode_IS_UTF8 ? width == 4 : bytes[at] >= 0xF0)) from.column += from.column < SIZE_MAX;
        }
    }
    return from;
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
