#ifndef SAMPLE_NUMBERS
#define SAMPLE_NUMBERS

/* An action is 0 for no match, 1 + k to yield kind k, or SKIP. Those past SKIP have an effect first. */
#define nerode_NO_MATCH 0 /* The action of a state without a match, and of direct code that gives up. */
#define nerode_EDGE 0 /* The neighbour at the start and end of the input. */
#define nerode_LONGEST_CHARACTER 4 /* The most bytes of a character in UTF-8. */
#define nerode_LEAF_BITS 4 /* The bits of a character that index a leaf of the trie of classes. */
#define nerode_MIDDLE_BITS 5 /* The bits above those, which index a middle block. */
#define nerode_STAY 0 /* In `Table::Change`: the mode stays. */
#define nerode_SWITCH 1 /* In `Table::Change`: the mode is replaced. */
#define nerode_PUSH 2 /* In `Table::Change`: the mode is saved and replaced. */
#define nerode_POP 3 /* In `Table::Change`: the saved mode returns. */
#define nerode_MOST_RANGES 6 /* The most ranges of a vector run. */
#define nerode_LONGEST_HEAD 8 /* The most bytes that a run tests one by one, before its vector loop. */
#define nerode_BOM 0xBFBBEFul /* A byte order mark, from the lowest byte. */
#define nerode_BOM_LENGTH 3 /* Its bytes. */

/* What this lexer uses. */
#define nerode_IS_UTF8 1 /* Whether symbols are characters in UTF-8, and not bytes. */
#define nerode_NO_CLASS 37 /* The class of an invalid byte, on which no state moves. */
#define nerode_WIDE_END 234 /* Characters from this one on are not in the trie. */
#define nerode_WIDE_REST 0 /* The class of all those. */
#define nerode_ERROR 12 /* The action that yields `Error`. */
#define nerode_SKIP 13 /* The action that skips. */
#define nerode_LAST_ACTION 17 /* The last action. */
#define nerode_STATES 81 /* The number of states. */
#define nerode_FIRST_FINAL_STATE 74 /* States from this one on end a token whatever follows. */
#define nerode_PATIENCE 40 /* How many bytes a scan may run past its match before that is remembered. */
#define nerode_NEIGHBOURS 7 /* How many kinds of neighbour the assertions tell apart. */
#define nerode_LOOK_AHEAD 2 /* How many characters after a match they can look at. */
#define nerode_LOOK_BEHIND 2 /* How many characters before a token they can look at. */
#define nerode_SKIPS_BOM 1 /* Whether a byte order mark at the start is passed over. */
#define nerode_MERGES_ERRORS 1 /* Whether a run of characters without a match is one token. */
#define nerode_HAS_CONTEXT 1 /* Whether a rule has trailing context. */
#define nerode_HAS_DIRECT 1 /* Whether there is direct code, to which the tables are a fall-back. */
#define nerode_WORD 18 /* What direct code gives for a word that may be a keyword, or 0 if it never does. */
#define nerode_PLAIN_WORD 4 /* The action of a word that is no keyword. */
#define nerode_IGNORES_CASE 0 /* Whether a key leaves out `CASE_BIT`. */
#define nerode_KEY_PAD 0 /* The byte, in no word, that is a zero in a key. */
#define nerode_KEY_ROTATION 25 /* How far the hash turns the second half of a key. */
#define nerode_KEY_FACTOR 6938460308862072877u /* What the hash multiplies by. */
#define nerode_SLOT_BITS 4 /* The bits of a slot's number. */
#define nerode_HAS_EFFECTS 1 /* Whether a rule has a context or changes the mode. */
#define nerode_HAS_SKIPS 1 /* Whether a rule skips its tokens. */
#define nerode_HAS_VECTOR_RUNS 1 /* Whether direct code has vector loops. */
#define nerode_NUMBER_OF_MODES 2 /* With `main`. */
#define nerode_CONTEXT_RUNS 5 /* The most runs in a search for a trailing context. */
#define nerode_KEY_BYTES 16 /* The bytes of a word that a look-up compares. */
#define nerode_CASE_BIT 32 /* In ASCII, the bit in which the two cases of a letter differ. */
#define nerode_LANES 8 /* The lanes that step side by side: as many states as fit the registers. */
#define nerode_LANE_STEPS 2 /* The steps that a lane takes in a row. */
#define nerode_STRIDE 2000 /* The most bytes between two lanes. */
#define nerode_OVERLAP 16 /* The bytes by which a lane starts early, so that most names and spaces end within them. */
#define nerode_LEAST_BLOCK 800 /* The fewest bytes of a block. */
#define nerode_PREAMBLE 96 /* The lanes leave out the tokens that start before this. */
#define nerode_PROBE 1024 /* The bytes of the first block after a pause, which may show that the lanes still do not pay. */
#define nerode_MOST_PAUSE 262144 /* The longest pause. */
#define nerode_DETOUR_COST 2 /* What it costs, in tokens of the lanes, to leave one token to the ordinary scanner. */
#define nerode_LONGEST_PERIOD 12 /* If the kinds of a block's first tokens repeat within so many, a processor predicts them. */
#define nerode_LANE_SCALE 4 /* The entries from one state of the lanes to the next number. */
#define nerode_LANE_FIRSTS 2088 /* The states below this begin a token. */
#define nerode_KIND_COLUMN 256 /* The kind of a token that ends in each state. */
#define nerode_GAP_COLUMN 257 /* The bytes of skipped white space that end there. */
#define nerode_HAS_GAPS 1 /* Whether there ever are any. */
#define nerode_MODE_COLUMN 258 /* Each state's mode. */
#define nerode_HAS_LANE_VECTORS 1 /* Whether the lanes may use vectors. */
#define nerode_LANE_MODES 2 /* How many modes the lanes know. */
#define nerode_LANE_QUOTES 0 /* How many quotes they can count. */
#define nerode_BREAK_EVEN 300 /* The longest tokens that pay, in tenths of a byte. */
#define nerode_REGULAR_BREAK_EVEN 67 /* The same where their order is regular. */

enum nerode_table_name {
    nerode_TABLE_CLASS, nerode_TABLE_WIDE_TOP, nerode_TABLE_WIDE_MIDDLE, nerode_TABLE_WIDE_LEAVES, nerode_TABLE_BASE,
    nerode_TABLE_OWNER, nerode_TABLE_NEXT, nerode_TABLE_TEMPLATE, nerode_TABLE_TEMPLATES, nerode_TABLE_ACTION, nerode_TABLE_CONDITION,
    nerode_TABLE_NEIGHBOUR, nerode_TABLE_ENTRY, nerode_TABLE_END, nerode_TABLE_THEN, nerode_TABLE_CHANGE, nerode_TABLE_MODE,
    nerode_TABLE_CONTEXT_LENGTH, nerode_TABLE_CONTEXT_ROW, nerode_TABLE_PILOT, nerode_TABLE_KEYWORD, nerode_TABLE_SETS,
    nerode_TABLE_NAME_START
};
#endif
