#include "driver.h"
/* Reading and changing the mode from outside the rules. */

static int nerode_enter(nerode_cursor *cursor, size_t change, int mode) {
    return mode >= 0 && mode < nerode_NUMBER_OF_MODES && nerode_change(cursor, change, (size_t)mode);
}

int nerode_mode(const nerode_lexer *lexer) {
    return (int)lexer->cursor.mode;
}

int nerode_set_mode(nerode_lexer *lexer, int mode) {
    return nerode_enter(&lexer->cursor, nerode_SWITCH, mode);
}

int nerode_stream_mode(const nerode_stream *stream) {
    return (int)stream->cursor.mode;
}

int nerode_stream_set_mode(nerode_stream *stream, int mode) {
    stream->paused = 0;
    return nerode_enter(&stream->cursor, nerode_SWITCH, mode);
}

#if nerode_STACK_DEPTH > 0
int nerode_push_mode(nerode_lexer *lexer, int mode) {
    return nerode_enter(&lexer->cursor, nerode_PUSH, mode);
}

int nerode_pop_mode(nerode_lexer *lexer) {
    return nerode_change(&lexer->cursor, nerode_POP, 0);
}
#endif
