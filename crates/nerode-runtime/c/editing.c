#include "driver.h"
/* What an editor needs to read only the part of a text that an edit has changed. A state has the mode, the number of
   saved ones, those, and then zeros. */

nerode_APART void nerode_save_modes(const nerode_cursor *cursor, nerode_lexer_state *state) {
#if nerode_STACK_DEPTH > 0
    size_t at;
    for (at = 0; at < nerode_STACK_DEPTH; at++) state->stack[at] = at < cursor->depth ? cursor->stack[at] : 0;
    state->depth = cursor->depth;
#else
    state->depth = 0;
#endif
    state->mode = (uint32_t)nerode_current_mode(cursor);
}

nerode_APART void nerode_restore_modes(nerode_cursor *cursor, const nerode_lexer_state *state) {
#if nerode_STACK_DEPTH > 0
    size_t at;
    for (at = 0; at < state->depth; at++) cursor->stack[at] = state->stack[at];
    cursor->depth = (uint16_t)state->depth;
#endif
    nerode_change(cursor, nerode_SWITCH, state->mode);
}

void nerode_get_lexer_state(const nerode_lexer *lexer, nerode_lexer_state *state) {
    nerode_save_modes(&lexer->cursor, state);
}

int nerode_same_lexer_state(const nerode_lexer_state *a, const nerode_lexer_state *b) {
    int is_same = a->mode == b->mode && a->depth == b->depth;
#if nerode_STACK_DEPTH > 0
    size_t at;
    for (at = 0; is_same && at < a->depth; at++) is_same = a->stack[at] == b->stack[at];
#endif
    return is_same;
}

void nerode_resume_at(nerode_lexer *lexer, size_t offset, const nerode_lexer_state *state) {
    nerode_cursor *cursor = &lexer->cursor;
    nerode_start(cursor, cursor->input, cursor->length);
    if (offset > cursor->position) nerode_pass(cursor, offset - cursor->position);
    nerode_restore_modes(cursor, state);
#if nerode_HAS_LANES
    /* A lexer that has no room for lanes has them paused to the end. */
    if (lexer->paused_until < cursor->length) lexer->paused_until = lexer->block.end = 0;
#endif
}

int nerode_next_with_reach(nerode_lexer *lexer, nerode_token *token, size_t *reach) {
    nerode_cursor *cursor = &lexer->cursor;
    for (*reach = 0; cursor->position < cursor->length;) {
        size_t start = cursor->position;
        nerode_scan scan;
        nerode_match match;
        nerode_begin(cursor, &scan, start);
        match = nerode_apply(cursor, start, nerode_finish_apart(cursor, &scan, start, 1));
        if (nerode_reach(cursor, &scan, start) > *reach) *reach = scan.reach;
        cursor->position = match.end;
        if (match.action == nerode_SKIP) continue;
        token->kind = (int)match.action - 1, token->start = start, token->end = match.end;
        return 1;
    }
    *reach = cursor->length + 1;
    return nerode_write_end(cursor, token, 0);
}

void nerode_stream_get_state(const nerode_stream *stream, nerode_lexer_state *state) {
    nerode_save_modes(&stream->cursor, state);
}

void nerode_stream_set_state(nerode_stream *stream, const nerode_lexer_state *state) {
    stream->paused = 0;
    nerode_restore_modes(&stream->cursor, state);
}
