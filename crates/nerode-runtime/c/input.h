#ifndef NERODE_RUNTIME_INPUT
#define NERODE_RUNTIME_INPUT
#include "lexer.h"
#include "../sample/numbers.h"
#include "compiler.h"
/* Reading input as classes, stepping, and what assertions see. */

/* An entry of a table. The tables stand last, and one that the lexer does not need reads as 0. */
nerode_INLINE size_t nerode_table(enum nerode_table_name table, size_t at);
#include "../sample/tables.h"

/* An action, and the end of its match. */
typedef struct { size_t action, end; } nerode_match;

nerode_INLINE nerode_match nerode_matched(size_t action, size_t end) {
    nerode_match match;
    match.action = action;
    match.end = end;
    return match;
}

/* A character's class and its width in bytes. */
typedef struct { size_t group, width; } nerode_character;

/* The width of a character whose first byte is at least 0xC0. */
nerode_INLINE size_t nerode_width(uint8_t first) {
    return first >= 0xF0 ? 4u : first >= 0xE0 ? 3u : 2u;
}

/* Decodes a character whose first byte is not ASCII. Returns its width, or 0 if it is not valid UTF-8. */
nerode_INLINE size_t nerode_decode(const uint8_t *input, size_t length, size_t at, uint32_t *character) {
    size_t width = nerode_width(input[at]), index;
    uint32_t value = input[at] & (0x7Fu >> width);
    if (input[at] < 0xC2 || input[at] > 0xF4 || length - at < width) return 0;
    for (index = 1; index < width; index++) {
        if ((input[at + index] & 0xC0) != 0x80) return 0;
        value = value << 6 | (input[at + index] & 0x3Fu);
    }
    /* Encodings that are too long, surrogates, and numbers past Unicode. */
    if (width == 3 && (value < 0x800 || (value >= 0xD800 && value < 0xE000))) return 0;
    if (width == 4 && (value < 0x10000 || value > 0x10FFFF)) return 0;
    *character = value;
    return width;
}

nerode_APART nerode_character nerode_read_wide(const uint8_t *input, size_t length, size_t at) {
    uint32_t character = 0;
    nerode_character result;
    result.width = nerode_decode(input, length, at, &character);
    result.group = nerode_WIDE_REST;
    if (result.width == 0) {
        result.group = nerode_NO_CLASS;
        result.width = 1;
    } else if (character + 1 <= (uint32_t)nerode_WIDE_END) {
        size_t middle = character >> nerode_LEAF_BITS & ((1u << nerode_MIDDLE_BITS) - 1);
        size_t low = character & ((1u << nerode_LEAF_BITS) - 1);
        size_t block = nerode_table(nerode_TABLE_WIDE_TOP, character >> (nerode_LEAF_BITS + nerode_MIDDLE_BITS));
        size_t leaf = nerode_table(nerode_TABLE_WIDE_MIDDLE, block << nerode_MIDDLE_BITS | middle);
        result.group = nerode_table(nerode_TABLE_WIDE_LEAVES, leaf << nerode_LEAF_BITS | low);
    }
    return result;
}

/* The character at `at`, which is before `length`. */
nerode_INLINE nerode_character nerode_read(const uint8_t *input, size_t length, size_t at) {
    nerode_character result;
    if (nerode_IS_UTF8 && input[at] >= 0x80) return nerode_read_wide(input, length, at);
    result.group = nerode_table(nerode_TABLE_CLASS, input[at]);
    result.width = 1;
    return result;
}

/* The offset after all that reading at `at` depends on. It is past the input if that is its end. */
nerode_INLINE size_t nerode_reach_of(const uint8_t *input, size_t length, size_t at) {
    if (!nerode_IS_UTF8 || at >= length || input[at] < 0xC0) return at + 1;
    return length - at < nerode_width(input[at]) ? length + 1 : at + nerode_width(input[at]);
}

/* How many bytes of a byte order mark an input starts with, if that is skipped. */
nerode_INLINE size_t nerode_bom_bytes(const uint8_t *input, size_t length) {
    size_t count = 0;
    while (nerode_SKIPS_BOM && count < length && count < nerode_BOM_LENGTH && input[count] == (nerode_BOM >> 8 * count & 0xFF)) count++;
    return count;
}

/* Where the text starts, which is after a whole one. */
nerode_INLINE size_t nerode_text_start(const uint8_t *input, size_t length) {
    return nerode_bom_bytes(input, length) == nerode_BOM_LENGTH ? nerode_BOM_LENGTH : 0;
}

/* Where the character that ends at `at` starts. */
nerode_INLINE size_t nerode_step_back(const uint8_t *input, size_t at) {
    size_t width;
    for (width = 1; nerode_IS_UTF8 && width <= nerode_LONGEST_CHARACTER && width <= at; width++) {
        if ((input[at - width] & 0xC0) != 0x80) return at - width;
    }
    return at - 1;
}

/* Where a state goes on a class. */
nerode_INLINE size_t nerode_step(size_t state, size_t group) {
    size_t at = nerode_table(nerode_TABLE_BASE, state) + group;
    if (nerode_table(nerode_TABLE_OWNER, at) == state) return nerode_table(nerode_TABLE_NEXT, at);
    return nerode_table(nerode_TABLE_TEMPLATES, nerode_table(nerode_TABLE_TEMPLATE, state) + group);
}

/* What an entry of ACTION or CONDITION comes to before a neighbour. */
nerode_INLINE size_t nerode_before(size_t action, size_t neighbour) {
    if (!nerode_LOOK_AHEAD || action <= nerode_LAST_ACTION) return action;
    return nerode_table(nerode_TABLE_CONDITION, (action - nerode_LAST_ACTION - 1) * nerode_NEIGHBOURS + neighbour);
}

/* The action of a state before a neighbour, if no later one counts. */
nerode_INLINE size_t nerode_action(size_t state, size_t neighbour) {
    return nerode_before(nerode_table(nerode_TABLE_ACTION, state), neighbour);
}

/* The action of a state at a place in the input, with the reach of its look-ahead, or 0, as the end. */
nerode_INLINE nerode_match nerode_decide(size_t state, const uint8_t *input, size_t length, size_t at) {
    nerode_match match = nerode_matched(nerode_table(nerode_TABLE_ACTION, state), 0);
    size_t count;
    for (count = 0; count != nerode_LOOK_AHEAD && match.action > nerode_LAST_ACTION; count++) {
        size_t neighbour = nerode_EDGE;
        match.end = nerode_reach_of(input, length, at);
        if (at < length) {
            nerode_character next = nerode_read(input, length, at);
            neighbour = nerode_table(nerode_TABLE_NEIGHBOUR, next.group);
            at += next.width;
        }
        match.action = nerode_before(match.action, neighbour);
    }
    return match;
}

nerode_INLINE size_t nerode_action_at(size_t state, const uint8_t *input, size_t length, size_t at) {
    return nerode_decide(state, input, length, at).action;
}

/* The start state of a mode or of a part of a rule, at a place in the input. */
nerode_INLINE size_t nerode_entry(size_t row, const uint8_t *input, size_t at) {
    if (!nerode_LOOK_BEHIND) return nerode_table(nerode_TABLE_ENTRY, row);
    for (;;) {
        size_t before = nerode_EDGE, state;
        if (at > nerode_text_start(input, at)) {
            size_t start = nerode_step_back(input, at);
            nerode_character last = nerode_read(input, at, start);
            /* A character that does not end here is followed by stray bytes. */
            before = nerode_table(nerode_TABLE_NEIGHBOUR, start + last.width == at ? last.group : nerode_NO_CLASS);
            at = start;
        }
        state = nerode_table(nerode_TABLE_ENTRY, row * nerode_NEIGHBOURS + before);
        if (nerode_LOOK_BEHIND == 1 || state < nerode_STATES) return state;
        row = state - nerode_STATES;
    }
}
#endif /* NERODE_RUNTIME_INPUT */
