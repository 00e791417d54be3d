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
    return 0;
}

size_t nerode_fill(nerode_lexer *lexer, nerode_token *tokens, size_t capacity) {
    const nerode_cursor *cursor = &lexer->cursor;
    nerode_token *out = tokens;
    if (capacity == 0 || cursor->position >= cursor->length) return 0;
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

size_t nerode_offset(const nerode_lexer *lexer) {
    return lexer->cursor.position;
}

void nerode_advance(nerode_lexer *lexer, size_t bytes) {
    nerode_pass(&lexer->cursor, bytes);
}

nerode_location nerode_locate(nerode_location from, const uint8_t *bytes, size_t length) {
    size_t at;
    for (at = 0; at < length; at += nerode_read(bytes, length, at).width) {
        if (bytes[at] == '\n') {
            from.line += from.line < SIZE_MAX;
            from.column = 1;
        } else if (nerode_IS_UTF8 || (bytes[at] & 0xC0) != 0x80) {
            /* On bytes a token may end inside a character, so each character is counted at its first byte. */
            from.column += from.column < SIZE_MAX;
        }
    }
    return from;
}
