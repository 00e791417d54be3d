#include "lanes.h"
/* The tokens of a whole input. */

#if nerode_SUITS_LANES
#undef nerode_init

void nerode_init_without_lanes(nerode_lexer *lexer, const uint8_t *input, size_t length) {
    nerode_start(&lexer->cursor, input, length);
    lexer->paused_until = length;
}
#endif

void nerode_init(nerode_lexer *lexer, const uint8_t *input, size_t length) {
    nerode_start(&lexer->cursor, input, length);
#if nerode_HAS_LANES
    lexer->paused_until = length < nerode_LEAST_BLOCK ? length : nerode_PREAMBLE;
    nerode_start_blocks(&lexer->block);
#endif
}

int nerode_next(nerode_lexer *lexer, nerode_token *token) {
    nerode_cursor *cursor = &lexer->cursor;
    const uint8_t *input = cursor->input;
    size_t length = cursor->length, start = cursor->position;
    while (start < length) {
        nerode_match match = nerode_choose(cursor, input, length, start);
        if (!nerode_HAS_SKIPS || match.action != nerode_SKIP) {
            token->kind = (int)match.action - 1, token->start = start, token->end = cursor->position = match.end;
            return 1;
        }
        start = match.end;
    }
    cursor->position = start;
    return nerode_write_end(cursor, token, 0);
}

size_t nerode_fill(nerode_lexer *lexer, nerode_token *tokens, size_t capacity) {
    nerode_cursor *cursor = &lexer->cursor;
    nerode_token *out = tokens;
    if (capacity == 0) return 0;
    if (cursor->position >= cursor->length) return (size_t)nerode_write_end(cursor, out, 0);
#if nerode_HAS_LANES
    /* A caller that takes few tokens at a time is likely to move the position or change the mode. */
    while (capacity >= 16 && lexer->paused_until < cursor->length && cursor->position < cursor->length) {
        const nerode_token *full = tokens + capacity;
        if (out == full) return capacity;
        if (cursor->position < lexer->paused_until) out = nerode_read_tokens(&lexer->cursor, lexer->paused_until, out, full);
        else if (cursor->position < lexer->block.end) out = nerode_read_block(lexer, out, full);
        else nerode_next_block(lexer);
    }
#endif
#if nerode_HAS_DIRECT || nerode_HAS_LANES
    out = nerode_read_tokens(&lexer->cursor, cursor->length, out, tokens + capacity);
    if (nerode_HAS_END && out < tokens + capacity) out += nerode_write_end(cursor, out, 0);
#else
    /* The tables gain nothing from a second copy of the scanner. */
    while (out < tokens + capacity && nerode_next(lexer, out)) out++;
#endif
    return (size_t)(out - tokens);
}

/* The names of the kinds, end to end. Pointers to each would need writable memory in a shared library. */
nerode_INLINE const char *nerode_names(void);

const char *nerode_kind_name(int kind) {
    if (kind < 0 || kind >= nerode_ERROR) return NULL;
    return nerode_names() + nerode_table(nerode_TABLE_NAME_START, (size_t)kind);
}

int nerode_kind_from_number(long number, enum nerode_kind *kind) {
    if (number < 0 || number >= nerode_KIND_COUNT) return 0;
    *kind = (enum nerode_kind)number;
    return 1;
}

size_t nerode_offset(const nerode_lexer *lexer) {
    return lexer->cursor.position;
}

void nerode_advance(nerode_lexer *lexer, size_t bytes) {
    nerode_pass(&lexer->cursor, bytes);
}

nerode_INLINE size_t nerode_uncounted(nerode_location from, const uint8_t *bytes, size_t length) {
    return from.line == 1 && from.column == 1 ? nerode_text_start(bytes, length) : 0;
}

nerode_location nerode_locate(nerode_location from, const uint8_t *bytes, size_t length) {
    return nerode_count_to(from, bytes, nerode_uncounted(from, bytes, length), length, 0);
}

nerode_location nerode_locate_utf16(nerode_location from, const uint8_t *bytes, size_t length) {
    return nerode_count_to(from, bytes, nerode_uncounted(from, bytes, length), length, 1);
}
