#include "driver.h"
/* The tokens of an input that comes in pieces. The cursor's input is the filled part of the buffer. */

void nerode_stream_init(nerode_stream *stream, uint8_t *buffer, size_t capacity) {
    nerode_start(&stream->cursor, buffer, 0);
    nerode_stream_enlarge(stream, buffer, capacity);
    stream->offset = stream->located = stream->reach = 0;
    stream->location.line = stream->location.column = stream->column_utf16 = 1;
    stream->finished = stream->paused = 0;
    stream->is_at_start = 1;
}

void nerode_stream_enlarge(nerode_stream *stream, uint8_t *buffer, size_t capacity) {
    stream->cursor.input = stream->buffer = buffer;
    stream->capacity = capacity;
}

static void nerode_stream_locate(nerode_stream *stream, size_t to) {
    nerode_location units = stream->location;
    size_t line = to;
    if (to <= stream->located) return;
    /* Only the last line is counted in both units. */
    while (line > stream->located && stream->buffer[line - 1] != '\n') line--;
    units.column = line > stream->located ? 1 : stream->column_utf16;
    stream->column_utf16 = nerode_count_to(units, stream->buffer, line, to, 1).column;
    stream->location = nerode_count_to(stream->location, stream->buffer, stream->located, to, 0);
    stream->located = to;
}

/* Passes over a byte order mark. Returns 0 if it takes more input to know of one. */
nerode_INLINE int nerode_stream_begin(nerode_stream *stream) {
    nerode_cursor *cursor = &stream->cursor;
    int is_open = !stream->finished && cursor->position == 0 && cursor->length < nerode_BOM_LENGTH;
    if (!nerode_SKIPS_BOM || !stream->is_at_start) return 1;
    if (is_open && nerode_bom_bytes(cursor->input, cursor->length) == cursor->length) return 0;
    stream->located = nerode_text_start(cursor->input, cursor->length);
    if (cursor->position < stream->located) cursor->position = stream->located;
    stream->is_at_start = 0;
    return 1;
}

/* Lets the tokens that are done make way. */
static void nerode_stream_make_room(nerode_stream *stream) {
    nerode_cursor *cursor = &stream->cursor;
    size_t kept = nerode_LOOK_BEHIND_BYTES, dropped, at;
    nerode_stream_begin(stream);
    dropped = cursor->position > kept ? cursor->position - kept : 0;
    nerode_stream_locate(stream, cursor->position);
#if nerode_RUNAWAY_STATES > 0
    nerode_advance_failures(&cursor->failures, cursor->input, cursor->length, cursor->position);
    cursor->failures.at -= dropped;
    if (stream->paused) stream->scan.failures.at -= dropped;
#endif
    if (stream->paused) {
        stream->scan.reach -= stream->scan.reach > dropped ? dropped : stream->scan.reach;
        stream->scan.start -= dropped;
        stream->scan.at -= dropped;
        stream->scan.end -= dropped;
    }
    cursor->length -= dropped;
    cursor->position -= dropped;
    stream->located -= dropped;
    stream->offset += dropped;
    for (at = 0; at < cursor->length; at++) stream->buffer[at] = stream->buffer[at + dropped];
}

size_t nerode_stream_push(nerode_stream *stream, const uint8_t *bytes, size_t length) {
    size_t count, filled;
    uint8_t *buffer = stream->buffer;
    if (stream->cursor.length == stream->capacity) nerode_stream_make_room(stream);
    filled = stream->cursor.length;
    if (length > stream->capacity - filled) length = stream->capacity - filled;
    if (length > SIZE_MAX - stream->offset - filled) length = SIZE_MAX - stream->offset - filled;
    for (count = 0; count < length; count++) buffer[filled + count] = bytes[count];
    stream->cursor.length += count;
    return count;
}

int nerode_stream_is_out_of_offsets(const nerode_stream *stream) {
    return stream->offset + stream->cursor.length == SIZE_MAX;
}

size_t nerode_stream_rebase(nerode_stream *stream) {
    size_t offset = stream->offset;
    stream->offset = 0;
    stream->reach -= stream->reach > offset ? offset : stream->reach;
    return offset;
}

void nerode_stream_finish(nerode_stream *stream) {
    stream->finished = 1;
}

/* Notes how far the next token depends on the input. */
nerode_INLINE void nerode_stream_extend(nerode_stream *stream, size_t reach) {
    reach = reach > SIZE_MAX - stream->offset ? SIZE_MAX : stream->offset + reach;
    if (reach > stream->reach) stream->reach = reach;
}

nerode_APART int nerode_stream_read(nerode_stream *stream, nerode_token *token, int with_reach) {
    nerode_cursor *cursor = &stream->cursor;
    /* A match this near the end might go on, if only into a character that is cut. */
    size_t margin = nerode_LONGEST_CHARACTER * (nerode_LOOK_AHEAD > 1 ? nerode_LOOK_AHEAD : 1);
    if (!nerode_stream_begin(stream)) return 0;
    while (cursor->position < cursor->length) {
        size_t start = cursor->position;
        nerode_match match = nerode_matched(nerode_NO_MATCH, start);
        if (!stream->paused && !with_reach) match = nerode_try_direct(cursor, cursor->input, cursor->length, start);
        if (match.action == nerode_NO_MATCH || cursor->length - match.end < margin) {
            if (!stream->paused) nerode_begin(cursor, &stream->scan, start);
            match = nerode_finish_apart(cursor, &stream->scan, start, stream->finished);
            stream->paused = match.action == nerode_NO_MATCH;
            if (stream->paused) return 0;
            if (with_reach) nerode_stream_extend(stream, nerode_reach(cursor, &stream->scan, start));
        }
        match = nerode_apply(cursor, start, match);
        cursor->position = match.end;
        if (match.action == nerode_SKIP) continue;
        token->kind = (int)match.action - 1;
        token->start = stream->offset + start;
        token->end = stream->offset + match.end;
        return 1;
    }
    if (!stream->finished) return 0;
    nerode_stream_extend(stream, cursor->length + 1);
    return nerode_write_end(cursor, token, stream->offset);
}

int nerode_stream_next(nerode_stream *stream, nerode_token *token) {
    return nerode_stream_read(stream, token, 0);
}

int nerode_stream_next_with_reach(nerode_stream *stream, nerode_token *token, size_t *reach) {
    if (!nerode_stream_read(stream, token, 1)) return 0;
    *reach = stream->reach;
    stream->reach = 0;
    return 1;
}

const uint8_t *nerode_stream_bytes(const nerode_stream *stream, const nerode_token *token) {
    return stream->buffer + (token->start - stream->offset);
}

const uint8_t *nerode_stream_rest(const nerode_stream *stream, size_t *length) {
    *length = stream->cursor.length - stream->cursor.position;
    return stream->buffer + stream->cursor.position;
}

void nerode_stream_advance(nerode_stream *stream, size_t bytes) {
    stream->paused = 0;
    nerode_pass(&stream->cursor, bytes);
}

nerode_location nerode_stream_location(nerode_stream *stream, const nerode_token *token) {
    nerode_stream_locate(stream, token->start - stream->offset);
    return stream->location;
}

nerode_location nerode_stream_location_utf16(nerode_stream *stream, const nerode_token *token) {
    nerode_location location = nerode_stream_location(stream, token);
    location.column = stream->column_utf16;
    return location;
}
