#ifndef NERODE_RUNTIME_SCAN
#define NERODE_RUNTIME_SCAN
#include "failures.h"
/* The search for the longest match in the tables, which can pause where the input runs out. In a run of errors, a
   scan's `start` is after the token's. Its `reach` is that of the scans before it there, and of look-ahead by several
   characters. */

nerode_INLINE size_t nerode_current_mode(const nerode_cursor *cursor) {
#if nerode_HAS_MODES
    return cursor->mode;
#else
    return (void)cursor, 0;
#endif
}

nerode_INLINE void nerode_begin(nerode_cursor *cursor, nerode_scan *scan, size_t start) {
    scan->first_state = scan->state = nerode_entry(nerode_current_mode(cursor), cursor->input, start);
    scan->start = scan->at = scan->end = start;
    scan->action = nerode_NO_MATCH;
    scan->reach = 0;
#if nerode_RUNAWAY_STATES > 0
    nerode_advance_failures(&cursor->failures, cursor->input, cursor->length, start);
    nerode_copy_failures(&scan->failures, &cursor->failures);
#endif
}

nerode_INLINE void nerode_note(nerode_scan *scan, size_t action) {
    if (action == nerode_NO_MATCH) return;
    scan->action = action;
    scan->end = scan->at;
}

/* Notes that the scan depends on the input before an offset. Returns whether it has all that. */
nerode_INLINE int nerode_extend(nerode_scan *scan, size_t reach, size_t length, int finished) {
    if (reach > length && !finished) return 0;
    if (reach > scan->reach) scan->reach = reach > length ? length + 1 : reach;
    return 1;
}

/* Scans on. Returns whether the match is decided, or with `wants_any` whether there is one. */
nerode_INLINE int nerode_resume(nerode_scan *scan, const uint8_t *input, size_t length, int finished, int wants_any) {
    while (scan->at < length && (finished || nerode_reach_of(input, length, scan->at) <= length)) {
        nerode_character next = nerode_read(input, length, scan->at);
        size_t state = nerode_step(scan->state, next.group);
        if (nerode_LOOK_AHEAD > 1) {
            nerode_match ahead = nerode_decide(scan->state, input, length, scan->at);
            if (!nerode_extend(scan, ahead.end, length, finished)) return 0;
            nerode_note(scan, ahead.action);
        } else {
            nerode_note(scan, nerode_action(scan->state, nerode_table(nerode_TABLE_NEIGHBOUR, next.group)));
        }
        if (state == 0 || (wants_any && scan->action != nerode_NO_MATCH)) return 1;
        scan->state = state;
        scan->at += next.width;
#if nerode_RUNAWAY_STATES > 0
        if (scan->failures.states[0]) {
            /* Lending out a copy lets the compiler keep the scan itself in registers. */
            nerode_failures copy;
            nerode_copy_failures(&copy, &scan->failures);
            if (nerode_dooms(&copy, input, length, scan->at, scan->state)) return 1;
            nerode_copy_failures(&scan->failures, &copy);
        }
#endif
    }
    if (!finished && scan->state < nerode_FIRST_FINAL_STATE) return 0;
    nerode_note(scan, nerode_action(scan->state, nerode_EDGE));
    return 1;
}

/* The offset after all that the match at `start` has depended on. It is past the input if that includes its end. */
nerode_INLINE size_t nerode_reach(const nerode_cursor *cursor, nerode_scan *scan, size_t start) {
    const uint8_t *input = cursor->input;
    /* Unless it has stopped by itself, the input has ended, or an earlier scan has shown that this one fails. */
    size_t length = cursor->length, at = scan->at, own = length + 1;
    int is_run_over = scan->start > start && scan->action != nerode_NO_MATCH;
    if (scan->state >= nerode_FIRST_FINAL_STATE) {
        own = at;
    } else if (at < length && (is_run_over || !nerode_step(scan->state, nerode_read(input, length, at).group))) {
        own = nerode_reach_of(input, length, at);
    }
    if (start == 0 && nerode_bom_bytes(input, length) > 0 && own < nerode_BOM_LENGTH) own = nerode_BOM_LENGTH;
    nerode_extend(scan, own, length, 1);
    nerode_extend(scan, nerode_decide(scan->state, input, length, at).end, length, 1);
    return scan->reach;
}

/* Scans on to the match at `start`, or gives NO_MATCH if that takes more input. Without a match, a character is an
   error, or all before the next place with one. */
nerode_INLINE nerode_match nerode_finish(nerode_cursor *cursor, nerode_scan *scan, size_t start, int finished) {
    const uint8_t *input = cursor->input;
    size_t length = cursor->length, next, reach;
    for (;;) {
        int is_in_run = nerode_MERGES_ERRORS && scan->start > start;
        if (!nerode_resume(scan, input, length, finished, is_in_run)) break;
        if (is_in_run && (scan->action != nerode_NO_MATCH || scan->start == length)) return nerode_matched(nerode_ERROR, scan->start);
        /* The search for a token's end may look further ahead than its match has had to. */
        if (nerode_LOOK_AHEAD > 1 && scan->action > nerode_SKIP && nerode_table(nerode_TABLE_CONTEXT_ROW, scan->action - nerode_SKIP - 1)) {
            if (!nerode_extend(scan, scan->end + nerode_LONGEST_CHARACTER * nerode_LOOK_AHEAD, length, finished)) break;
        }
#if nerode_RUNAWAY_STATES > 0
        if (scan->at - scan->end > nerode_PATIENCE) nerode_remember_failure(cursor, scan->first_state, scan->start, scan->end);
#endif
        if (scan->action != nerode_NO_MATCH) return nerode_matched(scan->action, scan->end);
        next = scan->start + nerode_read(input, length, scan->start).width;
        if (!nerode_MERGES_ERRORS) return nerode_matched(nerode_ERROR, next);
        reach = nerode_reach(cursor, scan, start);
        nerode_begin(cursor, scan, next);
        scan->reach = reach;
    }
    return nerode_matched(nerode_NO_MATCH, start);
}

/* One copy of it serves streams and editors. */
nerode_APART nerode_match nerode_finish_apart(nerode_cursor *cursor, nerode_scan *scan, size_t start, int finished) {
    return nerode_finish(cursor, scan, start, finished);
}
#endif /* NERODE_RUNTIME_SCAN */
