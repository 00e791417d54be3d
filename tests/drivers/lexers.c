/* Runs generated C lexers, as lexers.rs runs those in Rust. The test writes each.h, which includes
   them and lists them in EACH. */
#define _DEFAULT_SOURCE
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "each.h"

/* With this set, every suffix of each lexer's first input is read too. They all end at the guard page. */
#ifndef EVERY_LENGTH
#define EVERY_LENGTH 0
#endif

#define SAME(a, b) ((a).kind == (b).kind && (a).start == (b).start && (a).end == (b).end)

#define DEFINE(p) \
    static void p##_check_fill(const uint8_t *input, size_t length, const p##_token *tokens, size_t count, size_t capacity) { \
        p##_token *batch = (p##_token *)malloc(capacity * sizeof *batch); \
        size_t done = 0, got, at, round = 0; \
        p##_lexer lexer; \
        p##_init(&lexer, input, length); \
        while ((got = p##_fill(&lexer, batch, capacity)) > 0) { \
            for (at = 0; at < got; at++, done++) assert(done < count && SAME(batch[at], tokens[done])); \
            if (++round % 3 == 0 && p##_next(&lexer, batch)) { assert(done < count && SAME(batch[0], tokens[done])); done++; } \
        } \
        assert(done == count); \
        free(batch); \
    } \
    static void p##_check_reach(const uint8_t *input, size_t length, const p##_token *tokens, size_t count, size_t *reaches) { \
        size_t done, offset, unused; \
        p##_lexer lexer, other; \
        p##_lexer_state state, again; \
        p##_token token, batch[20]; \
        p##_init(&lexer, input, length); \
        for (done = 0; done < count && done < 200; done++) { \
            offset = p##_offset(&lexer); \
            p##_get_lexer_state(&lexer, &state); \
            assert(p##_next_with_reach(&lexer, &token, &reaches[done]) && SAME(token, tokens[done])); \
            if (length > 120 && done != 7) continue; \
            /* A token depends only on the state and on the bytes that the lexer names. */ \
            p##_init(&other, input, length > 120 || reaches[done] > length ? length : reaches[done]); \
            for (unused = 0; unused < 9; unused++) p##_fill(&other, batch, 20); \
            p##_resume_at(&other, offset, &state); \
            p##_get_lexer_state(&other, &again); \
            assert(p##_same_lexer_state(&state, &again) && p##_fill(&other, batch, 20) && SAME(batch[0], token)); \
        } \
        assert(p##_next_with_reach(&lexer, &token, &unused) == (done < count)); \
    } \
    static void p##_check_stream(const uint8_t *input, size_t length, const p##_token *tokens, size_t count, size_t size, \
                                 const size_t *reaches) { \
        size_t capacity = 5, pushed = 0, done = 0, reach = 0; \
        int with_reach = length <= 32 && size % 2 == 0; \
        uint8_t *buffer = (uint8_t *)malloc(capacity); \
        int finished = 0; \
        p##_stream stream; \
        p##_token token; \
        p##_stream_init(&stream, buffer, capacity); \
        while (!finished) { \
            size_t offered = size - pushed % size < length - pushed ? size - pushed % size : length - pushed; \
            size_t taken = p##_stream_push(&stream, input + pushed, offered); \
            pushed += taken; \
            if ((finished = offered == 0)) p##_stream_finish(&stream); \
            else if (taken == 0) { buffer = (uint8_t *)realloc(buffer, capacity *= 2); p##_stream_enlarge(&stream, buffer, capacity); } \
            for (; with_reach ? p##_stream_next_with_reach(&stream, &token, &reach) : p##_stream_next(&stream, &token); done++) { \
                assert(done < count && SAME(token, tokens[done]) && (!with_reach || reach == reaches[done])); \
                assert(memcmp(p##_stream_bytes(&stream, &token), input + token.start, token.end - token.start) == 0); \
                if (length <= 48) { \
                    p##_location first = { 1, 1 }; \
                    assert(p##_stream_location(&stream, &token).column == p##_locate(first, input, token.start).column); \
                    assert(p##_stream_location_utf16(&stream, &token).column == p##_locate_utf16(first, input, token.start).column); \
                } \
            } \
        } \
        assert(done == count); \
        free(buffer); \
    } \
    static void p##_print(const uint8_t *input, size_t length) { \
        p##_token *tokens = (p##_token *)malloc((length + 1) * sizeof *tokens); \
        size_t *reaches = (size_t *)malloc((length + 1) * sizeof *reaches); \
        static int inputs = 0; \
        size_t count = 0, size = EVERY_LENGTH && inputs++ == 0 ? 0 : length; \
        p##_lexer lexer; \
        for (; size < length; size++, count = 0) { \
            p##_init(&lexer, input + size, length - size); \
            while (p##_next(&lexer, &tokens[count])) count++; \
            p##_check_fill(input + size, length - size, tokens, count, 1000); \
        } \
        p##_init(&lexer, input, length); \
        for (; p##_next(&lexer, &tokens[count]); count++) printf("%d %zu %zu,", tokens[count].kind, tokens[count].start, tokens[count].end); \
        printf("\n"); \
        for (size = 1; size < 100000; size *= 7) p##_check_fill(input, length, tokens, count, size); \
        p##_check_reach(input, length, tokens, count, reaches); \
        for (size = 1; size <= length + !length && size < 5000; size += length <= 48 ? 1 : 4092) p##_check_stream(input, length, tokens, count, size, reaches); \
        free(reaches); \
        free(tokens); \
    }
EACH(DEFINE)

#define NAME(p) p##_print,
static void (*const printers[])(const uint8_t *, size_t) = { EACH(NAME) };

static int digit(char hex) { return hex <= '9' ? hex - '0' : hex - 'a' + 10; }

int main(void) {
    const size_t page = 1 << 16, size = 1 << 24;
    uint8_t *memory = (uint8_t *)mmap(NULL, size + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    char *line = NULL, *hex;
    size_t room = 0, at;
    assert(memory != MAP_FAILED && mprotect(memory + size, page, PROT_NONE) == 0);
    while (getline(&line, &room, stdin) > 0) {
        unsigned long lexer = strtoul(line, &hex, 10);
        size_t length = strlen(++hex) / 2;
#ifdef __SANITIZE_ADDRESS__
        /* The sanitiser watches both ends of an allocation. */
        uint8_t *input = (uint8_t *)malloc(length);
#else
        uint8_t *input = memory + size - length;
#endif
        for (at = 0; at < length; at++) input[at] = (uint8_t)(16 * digit(hex[2 * at]) + digit(hex[2 * at + 1]));
        printers[lexer](input, length);
#ifdef __SANITIZE_ADDRESS__
        free(input);
#endif
    }
    free(line);
    return 0;
}
