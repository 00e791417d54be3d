/* A program without any library, for an emulated Cortex-M0. The test defines INPUT and the TOKENS that it should give. */
#include "lexer.c"

static const uint8_t input[] = { INPUT };
static const lexer_token expected[] = { TOKENS };

static int is_expected(const lexer_token *token, size_t index) {
    if (index >= sizeof expected / sizeof *expected) return 0;
    return token->kind == expected[index].kind && token->start == expected[index].start && token->end == expected[index].end;
}

static int passes(void) {
    size_t count = 0, at;
    uint8_t buffer[64];
    lexer_lexer lexer;
    lexer_stream stream;
    lexer_token token;
    lexer_init(&lexer, input, sizeof input);
    while (lexer_next(&lexer, &token)) {
        if (!is_expected(&token, count++)) return 0;
    }
    if (count != sizeof expected / sizeof *expected) return 0;
    lexer_stream_init(&stream, buffer, sizeof buffer);
    for (at = count = 0; at <= sizeof input; at++) {
        if (at == sizeof input) lexer_stream_finish(&stream);
        else if (lexer_stream_push(&stream, input + at, 1) != 1) return 0;
        while (lexer_stream_next(&stream, &token)) {
            if (!is_expected(&token, count++)) return 0;
        }
    }
    return count == sizeof expected / sizeof *expected;
}

/* The emulator answers Linux's system calls, and number 1 is `exit`. */
void _start(void) {
    int status = !passes();
    __asm__ volatile("movs r0, %0\n movs r7, #1\n svc #0" : : "l"(status) : "r0");
}
