#include "driver.h"
/* The tokens of an input that comes in pieces. The cursor's input is the filled part of the buffer. */

void nerode_stream_init(nerode_stream *stream, uint8_t *buffer, size_t capacity) {
    nerode_start(&stream->cursor, buffer, 0);
    nerode_stream_enlarge(stream, buffer, capacity);
    stream->offset = stream->located = 0;
    stream->location.line = stream->location.column = 1;
    stream->finished = stream->paused = 0;
}

void nerode_stream_enlarge(nerode_stream *stream, uint8_t *buffer, size_t capacity) {
    stream->cursor.input = stream->buffer = buffer;
    stream->capacity = capacity;
}

static void nerode_stream_locate(nerode_stream *stream, size_t to) {
    if (to <= stream->located) return;
    stream->location = nerode_locate(stream->location, stream->buffer + stream->located, to - stream->located);
    stream->located = to;
}

/* Lets the tokens that are done make way. */
static void nerode_stream_make_room(nerode_stream *stream) {
    nerode_cursor *cursor = &stream->cursor;
    /* An assertion may look at the character before the next token. */
    size_t kept = nerode_LOOKS_BEHIND ? nerode_LONGEST_CHARACTER : 0;
    size_t dropped = cursor->position > kept ? cursor->position - kept : 0, at;
    nerode_stream_locate(stream, cursor->position);
#if nerode_RUNAWAY_STATES > 0
    nerode_advance_failures(&cursor->failures, cursor->input, cursor->length, cursor->position);
    cursor->failures.at -= dropped;
    if (stream->paused) stream->scan.failures.at -= dropped;
#endif
    if (stream->paused) {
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
    return offset;
}

void nerode_stream_finish(nerode_stream *stream) {
    stream->finished = 1;
}

int nerode_stream_next(nerode_stream *stream, nerode_token *token) {
    nerode_cursor *cursor = &stream->cursor;
    while (cursor->position < cursor->length) {
        size_t start = cursor->position;
        nerode_match match = nerode_matched(nerode_NO_MATCH, start);
        if (!stream->paused) match = nerode_try_direct(cursor, cursor->input, cursor->length, start);
        /* A match this near the end might go on, if only into a character that is cut. */
        if (match.action == nerode_NO_MATCH || cursor->length - match.end < nerode_LONGEST_CHARACTER) {
            if (!stream->paused) nerode_begin(cursor, &stream->scan, start);
            stream->paused = !nerode_resume(&stream->scan, cursor->input, cursor->length, stream->finished);
            if (stream->paused) return 0;
            match = nerode_conclude(cursor, &stream->scan, start);
        }
        match = nerode_apply(cursor, start, match);
        cursor->position = match.end;
        if (match.action == nerode_SKIP) continue;
        token->kind = (int)match.action - 1;
        token->start = stream->offset + start;
        token->end = stream->offset + match.end;
        return 1;
    }
    return 0;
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
