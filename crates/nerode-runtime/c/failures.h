#ifndef NERODE_RUNTIME_FAILURES
#define NERODE_RUNTIME_FAILURES
#include "input.h"
#include "lexer.h"
/* What keeps longest match linear. Failures are states that are known to lead to no match from a place in the
   input, and a scan that meets one stops. There is a bit for each state that can run on and fail. The dead state's
   bit says whether any other is set. Sets are copied word by word, since assigning one may call a library. */
#define nerode_FAILURE_WORDS (nerode_RUNAWAY_STATES / 32 + 1)

nerode_INLINE void nerode_clear_failures(nerode_failures *failures) {
    size_t word;
    for (word = 0; word < nerode_FAILURE_WORDS; word++) failures->states[word] = 0;
}

nerode_INLINE void nerode_copy_failures(nerode_failures *to, const nerode_failures *from) {
    size_t word;
    for (word = 0; word < nerode_FAILURE_WORDS; word++) to->states[word] = from->states[word];
    to->at = from->at;
}

/* Leaves out the states that die by themselves soon. */
nerode_INLINE void nerode_add_failure(nerode_failures *failures, size_t state) {
    if (state == 0 || state > nerode_RUNAWAY_STATES) return;
    failures->states[state / 32] |= (uint32_t)1 << state % 32;
    failures->states[0] |= 1;
}

nerode_APART void nerode_step_failures(nerode_failures *failures, const uint8_t *input, size_t length, size_t to) {
    while (failures->at < to && failures->states[0]) {
        nerode_character next = nerode_read(input, length, failures->at);
        nerode_failures before;
        size_t word, state;
        nerode_copy_failures(&before, failures);
        nerode_clear_failures(failures);
        for (word = 0; word < nerode_FAILURE_WORDS; word++) {
            uint32_t bits = before.states[word];
            for (state = word * 32; bits; state++, bits >>= 1) {
                if (bits & 1) nerode_add_failure(failures, nerode_step(state, next.group));
            }
        }
        failures->at += next.width;
    }
}

/* Moves forward to a place in the input, unless they are there or further already. */
nerode_INLINE void nerode_advance_failures(nerode_failures *failures, const uint8_t *input, size_t length, size_t to) {
    if (failures->states[0]) nerode_step_failures(failures, input, length, to);
    if (failures->at < to) failures->at = to;
}

/* Whether a state is known to fail from a place. Places must ascend. */
nerode_INLINE int nerode_dooms(nerode_failures *failures, const uint8_t *input, size_t length, size_t at, size_t state) {
    if (!failures->states[0] || at < failures->at) return 0;
    nerode_advance_failures(failures, input, length, at);
    return state <= nerode_RUNAWAY_STATES && (failures->states[state / 32] >> state % 32 & 1);
}

/* Records that the scan from a state at `at` finds nothing after `end`. */
nerode_APART void nerode_remember_failure(nerode_cursor *cursor, size_t state, size_t at, size_t end) {
    /* The state at the end may match, so the first that is known to fail is the next. */
    end += nerode_read(cursor->input, cursor->length, end).width;
    nerode_advance_failures(&cursor->failures, cursor->input, cursor->length, end);
    while (at < cursor->failures.at) {
        nerode_character next = nerode_read(cursor->input, cursor->length, at);
        state = nerode_step(state, next.group);
        at += next.width;
    }
    nerode_add_failure(&cursor->failures, state);
}
#endif /* NERODE_RUNTIME_FAILURES */
