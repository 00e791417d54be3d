#include "lexer.h"
#include "../sample/cases.h"
/* Runs every transition of the lexer. The expected tokens come from the rules' NFAs, before any optimisation. */
#include <stdio.h>

/* Enough for `fill` to take its fastest way. */
#define nerode_BATCH 256

/* Whether a case gives its tokens, one by one or in bulk. */
static int nerode_passes(size_t at, size_t input, size_t token, int in_bulk) {
    size_t end = token + 3 * (size_t)nerode_TEST_CASES[at + 3], count, index;
    nerode_lexer lexer;
    nerode_token found[nerode_BATCH];
    nerode_init(&lexer, nerode_TEST_INPUTS + input, nerode_TEST_CASES[at + 2]);
#if nerode_HAS_MODES
    nerode_set_mode(&lexer, (int)nerode_TEST_CASES[at]);
#endif
    nerode_advance(&lexer, nerode_TEST_CASES[at + 1]);
    while ((count = in_bulk ? nerode_fill(&lexer, found, nerode_BATCH) : (size_t)nerode_next(&lexer, found)) > 0) {
        for (index = 0; index < count; index++, token += 3) {
            if (token == end || found[index].kind != (int)nerode_TEST_TOKENS[token]) return 0;
            if (found[index].start != nerode_TEST_TOKENS[token + 1]) return 0;
            if (found[index].end != nerode_TEST_TOKENS[token + 2]) return 0;
        }
    }
    return token == end;
}

int main(void) {
    size_t at, input = 0, token = 0, size = sizeof nerode_TEST_CASES / sizeof *nerode_TEST_CASES;
    for (at = 0; at < size; at += 4) {
        size_t length = nerode_TEST_CASES[at + 2];
        if (!nerode_passes(at, input, token, 0) || !nerode_passes(at, input, token, 1)) {
            fprintf(stderr, "case %lu gives wrong tokens: \"%.*s\"\n", (unsigned long)at / 4,
                    length < 80 ? (int)length : 80, (const char *)nerode_TEST_INPUTS + input);
            return 1;
        }
        input += length;
        token += 3 * (size_t)nerode_TEST_CASES[at + 3];
    }
    printf("%lu cases passed\n", (unsigned long)size / 4);
    return 0;
}
