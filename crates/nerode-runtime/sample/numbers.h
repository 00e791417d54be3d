#ifndef SAMPLE_NUMBERS
#define SAMPLE_NUMBERS

/* An action is 0 for no match, 1 + k to yield kind k, or SKIP. Those past SKIP have an effect first. */
#define nerode_NO_MATCH 0 /* The action of a state without a match, and of direct code that gives up. */
#define nerode_NEIGHBOURS 6 /* How many kinds of neighbour an assertion tells apart. */
#define nerode_EDGE 0 /* The neighbour at the start and end of the input. */
#define nerode_LONGEST_CHARACTER 4 /* The most bytes of a character in UTF-8. */
#define nerode_LEAF_BITS 4 /* The bits of a character that index a leaf of the trie of classes. */
#define nerode_MIDDLE_BITS 5 /* The bits above those, which index a middle block. */
#define nerode_STAY 0 /* In `Table::Change`: the mode stays. */
#define nerode_SWITCH 1 /* In `Table::Change`: the mode is replaced. */
#define nerode_PUSH 2 /* In `Table::Change`: the mode is saved and replaced. */
#define nerode_POP 3 /* In `Table::Change`: the saved mode returns. */
#define nerode_MOST_RANGES 6 /* The most ranges of a vector run. */
#define nerode_RUN_HEAD 8 /* The bytes that a run with a head tests one by one, before its vector loop. */

/* What this lexer uses. */
#define nerode_IS_UTF8 1 /* Whether symbols are characters in UTF-8, and not bytes. */
#define nerode_NO_CLASS 16 /* The class of an invalid byte, on which no state moves. */
#define nerode_WIDE_END 234 /* Characters from this one on are not in the trie. */
#define nerode_WIDE_REST 0 /* The class of all those. */
#define nerode_ERROR 11 /* The action that yields `Error`. */
#define nerode_SKIP 12 /* The action that skips. */
#define nerode_LAST_ACTION 16 /* The last action. */
#define nerode_FIRST_FINAL_STATE 27 /* States from this one on end a token whatever follows. */
#define nerode_PATIENCE 36 /* How many bytes a scan may run past its match before that is remembered. */
#define nerode_LOOKS_AHEAD 1 /* Whether an assertion looks at the character after a match. */
#define nerode_LOOKS_BEHIND 1 /* Whether one looks at the character before a token. */
#define nerode_HAS_CONTEXT 1 /* Whether a rule has trailing context. */
#define nerode_HAS_DIRECT 1 /* Whether there is direct code, to which the tables are a fall-back. */
#define nerode_HAS_EFFECTS 1 /* Whether a rule has a context or changes the mode. */
#define nerode_HAS_SKIPS 1 /* Whether a rule skips its tokens. */
#define nerode_HAS_VECTOR_RUNS 1 /* Whether direct code has vector loops. */
#define nerode_NUMBER_OF_MODES 2 /* With `main`. */
#define nerode_CONTEXT_RUNS 5 /* The most runs in a search for a trailing context. */
#define nerode_LANE_WIDTH 16 /* The entries in a row of the lanes. */
#define nerode_LANE_SCALE 1 /* A state is the offset of its row, divided by this. */
#define nerode_STEPS_IN_PAIRS 1 /* Whether the lanes read two bytes a step. */
#define nerode_FIRST_STATES 2048 /* States below this begin a token. */
#define nerode_BLOCK_COST 266 /* How many tokens a block must give to pay. */

enum nerode_table_name {
    nerode_TABLE_CLASS, nerode_TABLE_WIDE_TOP, nerode_TABLE_WIDE_MIDDLE, nerode_TABLE_WIDE_LEAVES, nerode_TABLE_BASE,
    nerode_TABLE_OWNER, nerode_TABLE_NEXT, nerode_TABLE_TEMPLATE, nerode_TABLE_TEMPLATES, nerode_TABLE_ACTION, nerode_TABLE_CONDITION,
    nerode_TABLE_NEIGHBOUR, nerode_TABLE_ENTRY, nerode_TABLE_THEN, nerode_TABLE_CHANGE, nerode_TABLE_MODE, nerode_TABLE_CONTEXT_LENGTH,
    nerode_TABLE_CONTEXT_ROW, nerode_TABLE_SETS, nerode_TABLE_NAME_START
};
#endif
