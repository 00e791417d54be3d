/* Pushes input until a stream on a 32-bit target takes no more, and reads a token near the end of each piece. */
#include <assert.h>
#include <string.h>

#include "lexer.c"

int main(void) {
    static uint8_t buffer[1 << 16], piece[1 << 16];
    uint64_t total = 0, last_end = 0;
    size_t taken;
    lexer_stream stream;
    lexer_token token;
    memset(piece, ';', sizeof piece);
    lexer_stream_init(&stream, buffer, sizeof buffer);
    while ((taken = lexer_stream_push(&stream, piece, sizeof piece)) > 0) {
        total += taken;
        lexer_stream_advance(&stream, taken - 1);
        assert(lexer_stream_next(&stream, &token));
        last_end = token.end;
        assert(last_end == total);
    }
    assert(sizeof(size_t) == 4 && last_end == UINT32_MAX && lexer_stream_is_out_of_offsets(&stream));
    return 0;
}
