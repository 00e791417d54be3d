
/* How the scanner calls the automaton. A row is a start condition, at the start of a line or not. Offsets count from the
   start of the token, so that a search can go on after the buffer has moved. */

/* The states that are known to fail, at an offset in the buffer. They keep the time linear. */
#if yyn_RUNAWAY_STATES > 0
typedef yyn_failures yyn_memo;
#define yyn_FORGET(memo) yyn_clear_failures(memo)
#else
typedef int yyn_memo;
#define yyn_FORGET(memo) (void)(memo)
#endif

typedef struct { yyn_cursor cursor; yyn_scan scan; size_t end; } yyn_search;

/* The action of a token that direct code can read without more input, or else 0. */
yyn_INLINE int yyn_quick(const yyn_memo *memo, int row, const char *text, const char *end, size_t *length) {
#if yyn_HAS_DIRECT
    const uint8_t *input = (const uint8_t *)text;
    size_t available = (size_t)(end - text);
    yyn_match match;
#if yyn_RUNAWAY_STATES > 0
    if (yyn_SELDOM(memo->states[0])) return 0;
#endif
    (void)memo;
    match = yyn_direct(yyn_entry((size_t)row, input, 0), input, available, 0);
    if (yyn_SELDOM(match.end == available)) return 0;
#if yyn_WORD
    if (yyn_USUALLY(match.action == yyn_WORD)) match.action = yyn_look_up(input, available, 0, match.end);
#endif
    *length = match.end;
    return (int)match.action;
#else
    return (void)memo, (void)row, (void)text, (void)end, (void)length, 0;
#endif
}

/* Starts a search by the tables, for the token at an offset in the buffer. */
yyn_INLINE void yyn_open(yyn_search *search, const yyn_memo *memo, int row, size_t offset) {
    memset(search, 0, sizeof *search);
#if yyn_RUNAWAY_STATES > 0
    if (memo->states[0] && memo->at >= offset) {
        yyn_copy_failures(&search->cursor.failures, memo);
        search->cursor.failures.at -= offset;
    }
#endif
    (void)memo, (void)offset;
    yyn_begin(&search->cursor, &search->scan, 0);
    search->scan.first_state = search->scan.state = yyn_entry((size_t)row, NULL, 0);
}

/* The action, or 0 if that takes more input. */
yyn_INLINE int yyn_go_on(yyn_search *search, const char *text, const char *end, int is_finished) {
    yyn_match match;
    search->cursor.input = (const uint8_t *)text;
    search->cursor.length = (size_t)(end - text);
    match = yyn_finish(&search->cursor, &search->scan, 0, is_finished);
    search->end = match.end;
    return (int)match.action;
}

/* The length of the match. The memo moves past it now, because an action may write to the token's text. */
yyn_INLINE size_t yyn_close(yyn_search *search, yyn_memo *memo, size_t offset) {
#if yyn_RUNAWAY_STATES > 0
    yyn_advance_failures(&search->cursor.failures, search->cursor.input, search->cursor.length, search->end);
    yyn_copy_failures(memo, &search->cursor.failures);
    memo->at += offset;
#endif
    return (void)memo, (void)offset, search->end;
}

yyn_INLINE size_t yyn_step_on(size_t state, char byte) {
    return yyn_step(state, yyn_table(yyn_TABLE_CLASS, (uint8_t)byte));
}

#if WITH_CONTEXT
/* The length of the longest start of a text that matches in a row. */
yyn_APART size_t yyn_longest_head(size_t row, const char *text, size_t length) {
    size_t state = yyn_entry(row, NULL, 0), longest = 0, at;
    for (at = 0; at < length && state != 0; at++) {
        state = yyn_step_on(state, text[at]);
        if (yyn_action(state, yyn_EDGE) != yyn_NO_MATCH) longest = at + 1;
    }
    return longest;
}

/* The length of a rule's match without its trailing context. */
yyn_INLINE size_t yyn_token_length(int rule, const char *text, size_t length) {
    switch (rule) {
INSERT(splits)
        default: return (void)text, length;
    }
}

#endif
#if WITH_REJECT
/* Notes the action of each start of a match. Here an action stands for a list of rules. */
yyn_APART void yyn_record(int row, const char *text, size_t length, int *actions) {
    size_t state = yyn_entry((size_t)row, NULL, 0), at;
    for (at = 0; at < length; at++) {
        state = yyn_step_on(state, text[at]);
        actions[at] = (int)yyn_action(state, yyn_EDGE);
    }
}

#endif
#if WITH_YYLINENO
yyn_INLINE int yyn_count_lines(const char *text, int from, int to) {
    int lines = 0;
    for (; from < to; from++) lines += text[from] == '\n';
    return lines;
}

#endif
INSERT(rule_tables)
