/* Takes a stream to the largest offset, as if nearly that much had been pushed, and then past it. */
#include <assert.h>

#include "deep.c"

int main(void) {
    static deep_stream stream;
    uint8_t buffer[8];
    size_t pushed = 0, taken, end = SIZE_MAX - 21;
    deep_token token;
    deep_stream_init(&stream, buffer, sizeof buffer);
    stream.offset = end;
    while ((taken = deep_stream_push(&stream, (const uint8_t *)"(((", 3)) > 0) {
        for (pushed += taken; deep_stream_next(&stream, &token); end++) assert(token.start == end && token.end > end);
    }
    assert(pushed == 21 && end == SIZE_MAX && deep_stream_is_out_of_offsets(&stream));
    end -= deep_stream_rebase(&stream);
    assert(!deep_stream_is_out_of_offsets(&stream) && deep_stream_push(&stream, (const uint8_t *)")", 1) == 1);
    assert(deep_stream_next(&stream, &token) && token.kind == deep_TOKEN_Close && token.start == end && end <= 8);
    return 0;
}
