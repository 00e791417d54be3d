#ifndef NERODE_RUNTIME_CONTEXT
#define NERODE_RUNTIME_CONTEXT
#include "input.h"
/* The end of the longest token after which its context runs to `end`. The token's machine starts at `row` of the
   entries, and the context's at the next. A run of the context begins wherever the token could end. */
nerode_APART size_t nerode_split(size_t row, const uint8_t *input, size_t length, size_t start, size_t end) {
    size_t states[nerode_CONTEXT_RUNS], ends[nerode_CONTEXT_RUNS];
    size_t token = nerode_entry(row, input, start), at = start, best = 0, count = 0, kept, index, other;
    while (at < end) {
        nerode_character next = nerode_read(input, length, at);
        token = nerode_step(token, next.group);
        at += next.width;
        for (index = 0; index < count; index++) states[index] = nerode_step(states[index], next.group);
        if (nerode_action_at(token, input, length, at) != nerode_NO_MATCH) {
            states[count] = nerode_entry(row + 1, input, at);
            ends[count++] = at;
        }
        /* Dead runs are dropped, and of two in one state the earlier. */
        for (kept = index = 0; index < count; index++) {
            if (states[index] == 0) continue;
            for (other = 0; other < kept && states[other] != states[index]; other++) {}
            if (other == kept || ends[other] < ends[index]) ends[other] = ends[index];
            if (other == kept) states[kept++] = states[index];
        }
        count = kept;
    }
    for (index = 0; index < count; index++) {
        if (ends[index] > best && nerode_action_at(states[index], input, length, end)) best = ends[index];
    }
    return best ? best : end;
}
#endif /* NERODE_RUNTIME_CONTEXT */
