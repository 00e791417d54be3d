#include "matcher.h"
#include "input.h"

int nerode_is_match(const uint8_t *input, size_t length) {
    size_t state = nerode_table(nerode_TABLE_ENTRY, 0), at = 0;
    while (at < length && state != 0) {
        nerode_character next = nerode_read(input, length, at);
        state = nerode_step(state, next.group);
        at += next.width;
    }
    return nerode_action(state, nerode_EDGE) != nerode_NO_MATCH;
}
