#ifndef SAMPLE_TABLES
#define SAMPLE_TABLES

/* The class of each character that is one byte long. */
static const uint8_t nerode_CLASS[128] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 2, 0, 0, 3, 0, 0, 0, 0, 4, 0, 5, 0, 0, 6, 7, 8, 9, 9, 9, 9, 9, 9, 9, 9,
    9, 9, 0, 0, 10, 0, 0, 0, 0, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11,
    11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 0, 0, 0, 0, 11, 0, 12, 12, 12, 12,
    12, 13, 12, 12, 14, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12,
    12, 0, 0, 0, 0, 0
};

/* The trie's second level. */
static const uint8_t nerode_WIDE_MIDDLE[32] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0
};

/* The trie's classes. */
static const uint8_t nerode_WIDE_LEAVES[32] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 15, 0, 0,
    0, 0, 0, 0
};

/* Where each state's own transitions start in `Owner` and `Next`. */
static const uint8_t nerode_BASE[34] = {
    0, 52, 0, 15, 13, 22, 35, 4, 40, 6, 52, 54, 0, 29, 36, 0, 12, 21, 43, 61, 59, 65, 0,
    0, 28, 31, 42, 0, 0, 0, 0, 0, 0, 0
};

/* The state that each entry of `Next` belongs to. */
static const uint8_t nerode_OWNER[82] = {
    0, 2, 2, 2, 2, 7, 7, 2, 2, 2, 2, 9, 2, 2, 2, 2, 3, 3, 4, 3, 16, 4, 3, 3, 3, 3, 17,
    3, 3, 3, 3, 13, 24, 13, 5, 5, 5, 6, 13, 6, 25, 13, 13, 13, 13, 14, 26, 0, 14, 14, 14,
    14, 8, 8, 8, 18, 18, 18, 1, 10, 11, 10, 1, 19, 11, 19, 20, 21, 20, 21, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0
};

/* The transitions in which states differ from their templates. */
static const uint8_t nerode_NEXT[82] = {
    0, 7, 7, 8, 27, 7, 7, 27, 9, 10, 11, 30, 12, 12, 13, 14, 7, 7, 16, 27, 32, 17, 27,
    9, 10, 11, 30, 12, 12, 13, 14, 21, 28, 22, 18, 18, 18, 19, 14, 28, 25, 12, 23, 12,
    14, 14, 22, 0, 14, 14, 14, 14, 29, 29, 29, 18, 18, 18, 31, 20, 31, 10, 1, 24, 1, 28,
    33, 26, 25, 22, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
};

/* Where each state's template starts in `Templates`. */
static const uint8_t nerode_TEMPLATE[34] = {
    0, 0, 0, 0, 17, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 17, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0
};

/* Full rows of transitions that states share. */
static const uint8_t nerode_TEMPLATES[51] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 15, 15, 15, 15, 15, 0, 15, 15, 0,
    15, 15, 15, 15, 15, 15, 15, 0, 0, 0, 21, 0, 22, 0, 0, 0, 0, 14, 0, 0, 12, 12, 12, 14,
    0
};

/* Each state's action, or past the last action, its row of `Condition`. */
static const uint8_t nerode_ACTION[34] = {
    0, 0, 0, 0, 0, 0, 0, 12, 0, 0, 6, 9, 3, 3, 3, 12, 12, 12, 1, 0, 5, 0, 13, 17, 0, 5,
    0, 9, 1, 7, 15, 8, 16, 14
};

/* For each state that looks ahead, its action before each neighbour. */
static const uint8_t nerode_CONDITION[6] = {
    2, 2, 2, 3, 2, 2
};

/* What each class is to an assertion. */
static const uint8_t nerode_NEIGHBOUR[17] = {
    5, 1, 5, 5, 5, 5, 5, 5, 5, 3, 5, 3, 3, 3, 3, 4, 5
};

/* The start states of each mode and context, by the neighbour before if that counts. */
static const uint8_t nerode_ENTRY[24] = {
    2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6
};

/* For each effect, the action that yields or skips afterwards. */
static const uint8_t nerode_THEN[4] = {
    4, 6, 12, 12
};

/* For each effect, how the mode changes. */
static const uint8_t nerode_CHANGE[4] = {
    0, 0, 2, 3
};

/* For each effect, the mode that it enters. */
static const uint8_t nerode_MODE[4] = {
    0, 0, 1, 0
};

/* For each effect, the characters of its trailing context, if that number is fixed. */
static const uint8_t nerode_CONTEXT_LENGTH[4] = {
    0, 2, 0, 0
};

/* For each effect, the row of `Entry` from which to search for its context, or 0. */
static const uint8_t nerode_CONTEXT_ROW[4] = {
    2, 0, 0, 0
};

/* Sets of bytes for direct code: a bit for each, eight to a block of 256 entries. */
static const uint8_t nerode_SETS[512] = {
    3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 71, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
    3, 3, 3, 3, 199, 3, 3, 3, 3, 3, 3, 3, 135, 3, 1, 3, 3, 3, 7, 5, 175, 175, 175, 175,
    175, 175, 175, 175, 175, 175, 3, 3, 7, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
    3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 159, 159, 159, 159,
    159, 159, 159, 159, 159, 159, 159, 159, 159, 159, 159, 159, 159, 159, 159, 159, 159,
    159, 159, 159, 159, 159, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 2, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0
};

/* Where the name of each kind starts. */
static const uint8_t nerode_NAME_START[11] = {
    0, 6, 9, 14, 19, 25, 29, 39, 45, 50, 58
};

nerode_INLINE size_t nerode_table(enum nerode_table_name table, size_t at) {
    if (table == nerode_TABLE_CLASS) return nerode_CLASS[at];
    if (table == nerode_TABLE_WIDE_MIDDLE) return nerode_WIDE_MIDDLE[at];
    if (table == nerode_TABLE_WIDE_LEAVES) return nerode_WIDE_LEAVES[at];
    if (table == nerode_TABLE_BASE) return nerode_BASE[at];
    if (table == nerode_TABLE_OWNER) return nerode_OWNER[at];
    if (table == nerode_TABLE_NEXT) return nerode_NEXT[at];
    if (table == nerode_TABLE_TEMPLATE) return nerode_TEMPLATE[at];
    if (table == nerode_TABLE_TEMPLATES) return nerode_TEMPLATES[at];
    if (table == nerode_TABLE_ACTION) return nerode_ACTION[at];
    if (table == nerode_TABLE_CONDITION) return nerode_CONDITION[at];
    if (table == nerode_TABLE_NEIGHBOUR) return nerode_NEIGHBOUR[at];
    if (table == nerode_TABLE_ENTRY) return nerode_ENTRY[at];
    if (table == nerode_TABLE_THEN) return nerode_THEN[at];
    if (table == nerode_TABLE_CHANGE) return nerode_CHANGE[at];
    if (table == nerode_TABLE_MODE) return nerode_MODE[at];
    if (table == nerode_TABLE_CONTEXT_LENGTH) return nerode_CONTEXT_LENGTH[at];
    if (table == nerode_TABLE_CONTEXT_ROW) return nerode_CONTEXT_ROW[at];
    if (table == nerode_TABLE_SETS) return nerode_SETS[at];
    if (table == nerode_TABLE_NAME_START) return nerode_NAME_START[at];
    return 0;
}

static const char nerode_NAMES[] = {
    'S','p','a','c','e',0,'I','f',0,'N','a','m','e',0,'C','a','l','l',0,'F','l','o','a',
    't',0,'I','n','t',0,'D','i','r','e','c','t','i','v','e',0,'A','r','r','o','w',0,'M',
    'a','r','k',0,'C','o','m','m','e','n','t',0,'E','r','r','o','r',0
};

nerode_INLINE const char *nerode_names(void) {
    return nerode_NAMES;
}

#if nerode_HAS_LANES
/* The lanes' class of each byte. */
static const uint8_t nerode_LANE_CLASS[256] = {
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    1, 1, 1, 1, 3, 1, 1, 1, 1, 1, 1, 1, 4, 1, 5, 1, 1, 6, 7, 8, 9, 9, 9, 9, 9, 9, 9, 9,
    9, 9, 1, 1, 10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 11, 11, 11, 11, 11, 12, 11, 11, 13, 11, 11,
    11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 1, 1, 1, 1, 1, 14, 14,
    14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14,
    14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14,
    14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 1,
    1, 1, 15, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    1, 1, 1, 1, 1, 1, 1
};

/* Eight entries for each byte: the places of its set bits. */
static const uint8_t nerode_BIT_PLACES[2048] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0,
    0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 0, 0, 0, 0,
    0, 1, 2, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 1, 3, 0, 0,
    0, 0, 0, 0, 0, 1, 3, 0, 0, 0, 0, 0, 2, 3, 0, 0, 0, 0, 0, 0, 0, 2, 3, 0, 0, 0, 0, 0,
    1, 2, 3, 0, 0, 0, 0, 0, 0, 1, 2, 3, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0,
    0, 0, 0, 0, 1, 4, 0, 0, 0, 0, 0, 0, 0, 1, 4, 0, 0, 0, 0, 0, 2, 4, 0, 0, 0, 0, 0, 0,
    0, 2, 4, 0, 0, 0, 0, 0, 1, 2, 4, 0, 0, 0, 0, 0, 0, 1, 2, 4, 0, 0, 0, 0, 3, 4, 0, 0,
    0, 0, 0, 0, 0, 3, 4, 0, 0, 0, 0, 0, 1, 3, 4, 0, 0, 0, 0, 0, 0, 1, 3, 4, 0, 0, 0, 0,
    2, 3, 4, 0, 0, 0, 0, 0, 0, 2, 3, 4, 0, 0, 0, 0, 1, 2, 3, 4, 0, 0, 0, 0, 0, 1, 2, 3,
    4, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 1, 5, 0, 0, 0, 0, 0, 0,
    0, 1, 5, 0, 0, 0, 0, 0, 2, 5, 0, 0, 0, 0, 0, 0, 0, 2, 5, 0, 0, 0, 0, 0, 1, 2, 5, 0,
    0, 0, 0, 0, 0, 1, 2, 5, 0, 0, 0, 0, 3, 5, 0, 0, 0, 0, 0, 0, 0, 3, 5, 0, 0, 0, 0, 0,
    1, 3, 5, 0, 0, 0, 0, 0, 0, 1, 3, 5, 0, 0, 0, 0, 2, 3, 5, 0, 0, 0, 0, 0, 0, 2, 3, 5,
    0, 0, 0, 0, 1, 2, 3, 5, 0, 0, 0, 0, 0, 1, 2, 3, 5, 0, 0, 0, 4, 5, 0, 0, 0, 0, 0, 0,
    0, 4, 5, 0, 0, 0, 0, 0, 1, 4, 5, 0, 0, 0, 0, 0, 0, 1, 4, 5, 0, 0, 0, 0, 2, 4, 5, 0,
    0, 0, 0, 0, 0, 2, 4, 5, 0, 0, 0, 0, 1, 2, 4, 5, 0, 0, 0, 0, 0, 1, 2, 4, 5, 0, 0, 0,
    3, 4, 5, 0, 0, 0, 0, 0, 0, 3, 4, 5, 0, 0, 0, 0, 1, 3, 4, 5, 0, 0, 0, 0, 0, 1, 3, 4,
    5, 0, 0, 0, 2, 3, 4, 5, 0, 0, 0, 0, 0, 2, 3, 4, 5, 0, 0, 0, 1, 2, 3, 4, 5, 0, 0, 0,
    0, 1, 2, 3, 4, 5, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 1, 6, 0, 0,
    0, 0, 0, 0, 0, 1, 6, 0, 0, 0, 0, 0, 2, 6, 0, 0, 0, 0, 0, 0, 0, 2, 6, 0, 0, 0, 0, 0,
    1, 2, 6, 0, 0, 0, 0, 0, 0, 1, 2, 6, 0, 0, 0, 0, 3, 6, 0, 0, 0, 0, 0, 0, 0, 3, 6, 0,
    0, 0, 0, 0, 1, 3, 6, 0, 0, 0, 0, 0, 0, 1, 3, 6, 0, 0, 0, 0, 2, 3, 6, 0, 0, 0, 0, 0,
    0, 2, 3, 6, 0, 0, 0, 0, 1, 2, 3, 6, 0, 0, 0, 0, 0, 1, 2, 3, 6, 0, 0, 0, 4, 6, 0, 0,
    0, 0, 0, 0, 0, 4, 6, 0, 0, 0, 0, 0, 1, 4, 6, 0, 0, 0, 0, 0, 0, 1, 4, 6, 0, 0, 0, 0,
    2, 4, 6, 0, 0, 0, 0, 0, 0, 2, 4, 6, 0, 0, 0, 0, 1, 2, 4, 6, 0, 0, 0, 0, 0, 1, 2, 4,
    6, 0, 0, 0, 3, 4, 6, 0, 0, 0, 0, 0, 0, 3, 4, 6, 0, 0, 0, 0, 1, 3, 4, 6, 0, 0, 0, 0,
    0, 1, 3, 4, 6, 0, 0, 0, 2, 3, 4, 6, 0, 0, 0, 0, 0, 2, 3, 4, 6, 0, 0, 0, 1, 2, 3, 4,
    6, 0, 0, 0, 0, 1, 2, 3, 4, 6, 0, 0, 5, 6, 0, 0, 0, 0, 0, 0, 0, 5, 6, 0, 0, 0, 0, 0,
    1, 5, 6, 0, 0, 0, 0, 0, 0, 1, 5, 6, 0, 0, 0, 0, 2, 5, 6, 0, 0, 0, 0, 0, 0, 2, 5, 6,
    0, 0, 0, 0, 1, 2, 5, 6, 0, 0, 0, 0, 0, 1, 2, 5, 6, 0, 0, 0, 3, 5, 6, 0, 0, 0, 0, 0,
    0, 3, 5, 6, 0, 0, 0, 0, 1, 3, 5, 6, 0, 0, 0, 0, 0, 1, 3, 5, 6, 0, 0, 0, 2, 3, 5, 6,
    0, 0, 0, 0, 0, 2, 3, 5, 6, 0, 0, 0, 1, 2, 3, 5, 6, 0, 0, 0, 0, 1, 2, 3, 5, 6, 0, 0,
    4, 5, 6, 0, 0, 0, 0, 0, 0, 4, 5, 6, 0, 0, 0, 0, 1, 4, 5, 6, 0, 0, 0, 0, 0, 1, 4, 5,
    6, 0, 0, 0, 2, 4, 5, 6, 0, 0, 0, 0, 0, 2, 4, 5, 6, 0, 0, 0, 1, 2, 4, 5, 6, 0, 0, 0,
    0, 1, 2, 4, 5, 6, 0, 0, 3, 4, 5, 6, 0, 0, 0, 0, 0, 3, 4, 5, 6, 0, 0, 0, 1, 3, 4, 5,
    6, 0, 0, 0, 0, 1, 3, 4, 5, 6, 0, 0, 2, 3, 4, 5, 6, 0, 0, 0, 0, 2, 3, 4, 5, 6, 0, 0,
    1, 2, 3, 4, 5, 6, 0, 0, 0, 1, 2, 3, 4, 5, 6, 0, 7, 0, 0, 0, 0, 0, 0, 0, 0, 7, 0, 0,
    0, 0, 0, 0, 1, 7, 0, 0, 0, 0, 0, 0, 0, 1, 7, 0, 0, 0, 0, 0, 2, 7, 0, 0, 0, 0, 0, 0,
    0, 2, 7, 0, 0, 0, 0, 0, 1, 2, 7, 0, 0, 0, 0, 0, 0, 1, 2, 7, 0, 0, 0, 0, 3, 7, 0, 0,
    0, 0, 0, 0, 0, 3, 7, 0, 0, 0, 0, 0, 1, 3, 7, 0, 0, 0, 0, 0, 0, 1, 3, 7, 0, 0, 0, 0,
    2, 3, 7, 0, 0, 0, 0, 0, 0, 2, 3, 7, 0, 0, 0, 0, 1, 2, 3, 7, 0, 0, 0, 0, 0, 1, 2, 3,
    7, 0, 0, 0, 4, 7, 0, 0, 0, 0, 0, 0, 0, 4, 7, 0, 0, 0, 0, 0, 1, 4, 7, 0, 0, 0, 0, 0,
    0, 1, 4, 7, 0, 0, 0, 0, 2, 4, 7, 0, 0, 0, 0, 0, 0, 2, 4, 7, 0, 0, 0, 0, 1, 2, 4, 7,
    0, 0, 0, 0, 0, 1, 2, 4, 7, 0, 0, 0, 3, 4, 7, 0, 0, 0, 0, 0, 0, 3, 4, 7, 0, 0, 0, 0,
    1, 3, 4, 7, 0, 0, 0, 0, 0, 1, 3, 4, 7, 0, 0, 0, 2, 3, 4, 7, 0, 0, 0, 0, 0, 2, 3, 4,
    7, 0, 0, 0, 1, 2, 3, 4, 7, 0, 0, 0, 0, 1, 2, 3, 4, 7, 0, 0, 5, 7, 0, 0, 0, 0, 0, 0,
    0, 5, 7, 0, 0, 0, 0, 0, 1, 5, 7, 0, 0, 0, 0, 0, 0, 1, 5, 7, 0, 0, 0, 0, 2, 5, 7, 0,
    0, 0, 0, 0, 0, 2, 5, 7, 0, 0, 0, 0, 1, 2, 5, 7, 0, 0, 0, 0, 0, 1, 2, 5, 7, 0, 0, 0,
    3, 5, 7, 0, 0, 0, 0, 0, 0, 3, 5, 7, 0, 0, 0, 0, 1, 3, 5, 7, 0, 0, 0, 0, 0, 1, 3, 5,
    7, 0, 0, 0, 2, 3, 5, 7, 0, 0, 0, 0, 0, 2, 3, 5, 7, 0, 0, 0, 1, 2, 3, 5, 7, 0, 0, 0,
    0, 1, 2, 3, 5, 7, 0, 0, 4, 5, 7, 0, 0, 0, 0, 0, 0, 4, 5, 7, 0, 0, 0, 0, 1, 4, 5, 7,
    0, 0, 0, 0, 0, 1, 4, 5, 7, 0, 0, 0, 2, 4, 5, 7, 0, 0, 0, 0, 0, 2, 4, 5, 7, 0, 0, 0,
    1, 2, 4, 5, 7, 0, 0, 0, 0, 1, 2, 4, 5, 7, 0, 0, 3, 4, 5, 7, 0, 0, 0, 0, 0, 3, 4, 5,
    7, 0, 0, 0, 1, 3, 4, 5, 7, 0, 0, 0, 0, 1, 3, 4, 5, 7, 0, 0, 2, 3, 4, 5, 7, 0, 0, 0,
    0, 2, 3, 4, 5, 7, 0, 0, 1, 2, 3, 4, 5, 7, 0, 0, 0, 1, 2, 3, 4, 5, 7, 0, 6, 7, 0, 0,
    0, 0, 0, 0, 0, 6, 7, 0, 0, 0, 0, 0, 1, 6, 7, 0, 0, 0, 0, 0, 0, 1, 6, 7, 0, 0, 0, 0,
    2, 6, 7, 0, 0, 0, 0, 0, 0, 2, 6, 7, 0, 0, 0, 0, 1, 2, 6, 7, 0, 0, 0, 0, 0, 1, 2, 6,
    7, 0, 0, 0, 3, 6, 7, 0, 0, 0, 0, 0, 0, 3, 6, 7, 0, 0, 0, 0, 1, 3, 6, 7, 0, 0, 0, 0,
    0, 1, 3, 6, 7, 0, 0, 0, 2, 3, 6, 7, 0, 0, 0, 0, 0, 2, 3, 6, 7, 0, 0, 0, 1, 2, 3, 6,
    7, 0, 0, 0, 0, 1, 2, 3, 6, 7, 0, 0, 4, 6, 7, 0, 0, 0, 0, 0, 0, 4, 6, 7, 0, 0, 0, 0,
    1, 4, 6, 7, 0, 0, 0, 0, 0, 1, 4, 6, 7, 0, 0, 0, 2, 4, 6, 7, 0, 0, 0, 0, 0, 2, 4, 6,
    7, 0, 0, 0, 1, 2, 4, 6, 7, 0, 0, 0, 0, 1, 2, 4, 6, 7, 0, 0, 3, 4, 6, 7, 0, 0, 0, 0,
    0, 3, 4, 6, 7, 0, 0, 0, 1, 3, 4, 6, 7, 0, 0, 0, 0, 1, 3, 4, 6, 7, 0, 0, 2, 3, 4, 6,
    7, 0, 0, 0, 0, 2, 3, 4, 6, 7, 0, 0, 1, 2, 3, 4, 6, 7, 0, 0, 0, 1, 2, 3, 4, 6, 7, 0,
    5, 6, 7, 0, 0, 0, 0, 0, 0, 5, 6, 7, 0, 0, 0, 0, 1, 5, 6, 7, 0, 0, 0, 0, 0, 1, 5, 6,
    7, 0, 0, 0, 2, 5, 6, 7, 0, 0, 0, 0, 0, 2, 5, 6, 7, 0, 0, 0, 1, 2, 5, 6, 7, 0, 0, 0,
    0, 1, 2, 5, 6, 7, 0, 0, 3, 5, 6, 7, 0, 0, 0, 0, 0, 3, 5, 6, 7, 0, 0, 0, 1, 3, 5, 6,
    7, 0, 0, 0, 0, 1, 3, 5, 6, 7, 0, 0, 2, 3, 5, 6, 7, 0, 0, 0, 0, 2, 3, 5, 6, 7, 0, 0,
    1, 2, 3, 5, 6, 7, 0, 0, 0, 1, 2, 3, 5, 6, 7, 0, 4, 5, 6, 7, 0, 0, 0, 0, 0, 4, 5, 6,
    7, 0, 0, 0, 1, 4, 5, 6, 7, 0, 0, 0, 0, 1, 4, 5, 6, 7, 0, 0, 2, 4, 5, 6, 7, 0, 0, 0,
    0, 2, 4, 5, 6, 7, 0, 0, 1, 2, 4, 5, 6, 7, 0, 0, 0, 1, 2, 4, 5, 6, 7, 0, 3, 4, 5, 6,
    7, 0, 0, 0, 0, 3, 4, 5, 6, 7, 0, 0, 1, 3, 4, 5, 6, 7, 0, 0, 0, 1, 3, 4, 5, 6, 7, 0,
    2, 3, 4, 5, 6, 7, 0, 0, 0, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7, 0, 0, 1, 2, 3,
    4, 5, 6, 7
};

/* The same for two classes at once. */
#define nerode_VIA_0 0, 0x0, 0x1000000, 0x1000000, 0x2000000, 0x0, 0x0, 0x2000000, 0x3000000, 0x4000000, 0x5000000, \
    0x6000000, 0x6000000, 0x7000000, 0x8000000, 0x0
#define nerode_VIA_1 0, 0x100, 0x9000100, 0x9000100, 0x2000100, 0x100, 0x100, 0x2000100, 0x3000100, 0x4000100, \
    0x5000100, 0x6000100, 0x6000100, 0x7000100, 0x100, 0x100
#define nerode_VIA_2 0, 0x200, 0x1000200, 0x1000200, 0x2000200, 0x200, 0x200, 0x2000200, 0x3000200, 0x4000200, \
    0x5000200, 0x6000200, 0x6000200, 0x7000200, 0x200, 0x200
#define nerode_VIA_3 0, 0x300, 0x1000300, 0x1000300, 0x2000300, 0xA000300, 0x300, 0x2000300, 0x3000300, 0x4000300, \
    0x5000300, 0x6000300, 0x6000300, 0x7000300, 0x300, 0x300
#define nerode_VIA_4 0, 0x400, 0x1000400, 0x1000400, 0x2000400, 0x400, 0x400, 0xB000400, 0x3000400, 0xC000400, \
    0x5000400, 0x6000400, 0x6000400, 0x7000400, 0x400, 0x400
#define nerode_VIA_5 0, 0x500, 0x1000500, 0x1000500, 0x2000500, 0x500, 0xD000500, 0x2000500, 0x3000500, 0x4000500, \
    0xE000500, 0x6000500, 0x6000500, 0x7000500, 0x500, 0x500
#define nerode_VIA_6 0, 0x600, 0x1000600, 0xF000600, 0x10000600, 0x600, 0x600, 0x2000600, 0x3000600, 0x11000600, \
    0x5000600, 0x12000600, 0x12000600, 0x12000600, 0x600, 0x8000600
#define nerode_VIA_7 0, 0x700, 0x1000700, 0xF000700, 0x10000700, 0x700, 0x700, 0x2000700, 0x3000700, 0x11000700, \
    0x5000700, 0x12000700, 0x13000700, 0x12000700, 0x700, 0x8000700
#define nerode_VIA_8 0, 0x800, 0x1000800, 0x1000800, 0x2000800, 0x800, 0x800, 0x2000800, 0x3000800, 0x4000800, \
    0x5000800, 0x6000800, 0x6000800, 0x7000800, 0x8000800, 0x800
#define nerode_VIA_9 0, 0x900, 0x9000900, 0x9000900, 0x2000900, 0x900, 0x900, 0x2000900, 0x3000900, 0x4000900, \
    0x5000900, 0x6000900, 0x6000900, 0x7000900, 0x900, 0x900
#define nerode_VIA_10 0, 0xA00, 0x1000A00, 0x1000A00, 0x2000A00, 0xA00, 0xA00, 0x2000A00, 0x3000A00, 0x4000A00, \
    0x5000A00, 0x6000A00, 0x6000A00, 0x7000A00, 0xA00, 0xA00
#define nerode_VIA_11 0, 0xB00, 0x1000B00, 0x1000B00, 0x2000B00, 0xB00, 0xB00, 0x14000B00, 0x3000B00, 0x15000B00, \
    0x5000B00, 0x6000B00, 0x6000B00, 0x7000B00, 0xB00, 0xB00
#define nerode_VIA_12 0, 0xC00, 0x1000C00, 0x1000C00, 0x2000C00, 0xC00, 0xC00, 0xB000C00, 0x3000C00, 0xC000C00, \
    0x5000C00, 0x6000C00, 0x6000C00, 0x7000C00, 0xC00, 0xC00
#define nerode_VIA_13 0, 0xD00, 0x1000D00, 0x1000D00, 0x2000D00, 0xD00, 0xD00, 0x2000D00, 0x3000D00, 0x4000D00, \
    0x5000D00, 0x6000D00, 0x6000D00, 0x7000D00, 0xD00, 0xD00
#define nerode_VIA_14 0, 0xE00, 0x1000E00, 0x1000E00, 0x2000E00, 0xE00, 0xD000E00, 0x2000E00, 0x3000E00, 0x4000E00, \
    0xE000E00, 0x6000E00, 0x6000E00, 0x7000E00, 0xE00, 0xE00
#define nerode_VIA_15 0, 0xF00, 0x1000F00, 0x16000F00, 0x10000F00, 0xF00, 0xF00, 0x2000F00, 0x3000F00, 0x4000F00, \
    0x5000F00, 0x6000F00, 0x6000F00, 0x7000F00, 0xF00, 0xF00
#define nerode_VIA_16 0, 0x1000, 0x1001000, 0x1001000, 0x2001000, 0x1000, 0x1000, 0x2001000, 0x3001000, 0x4001000, \
    0x5001000, 0x6001000, 0x6001000, 0x7001000, 0x1000, 0x1000
#define nerode_VIA_17 0, 0x1100, 0x1001100, 0x1001100, 0x2001100, 0x1100, 0x1100, 0x2001100, 0x3001100, 0x11001100, \
    0x5001100, 0x11001100, 0x11001100, 0x11001100, 0x1100, 0x8001100
#define nerode_VIA_18 0, 0x1200, 0x1001200, 0xF001200, 0x10001200, 0x1200, 0x1200, 0x2001200, 0x3001200, 0x11001200, \
    0x5001200, 0x12001200, 0x12001200, 0x12001200, 0x1200, 0x8001200
#define nerode_VIA_19 0, 0x1300, 0x1001300, 0xF001300, 0x10001300, 0x1300, 0x1300, 0x2001300, 0x3001300, 0x11001300, \
    0x5001300, 0x12001300, 0x12001300, 0x12001300, 0x1300, 0x8001300
#define nerode_VIA_20 0, 0x1400, 0x1001400, 0x1001400, 0x2001400, 0x1400, 0x1400, 0x2001400, 0x3001400, 0x4001400, \
    0x5001400, 0x6001400, 0x6001400, 0x7001400, 0x1400, 0x1400
#define nerode_VIA_21 0, 0x1500, 0x1001500, 0x1001500, 0x2001500, 0x1500, 0x1500, 0x2001500, 0x3001500, 0x15001500, \
    0x5001500, 0x6001500, 0x6001500, 0x7001500, 0x1500, 0x1500
#define nerode_VIA_22 0, 0x1600, 0x1001600, 0x1001600, 0x10001600, 0x1600, 0x1600, 0x2001600, 0x3001600, 0x4001600, \
    0x5001600, 0x6001600, 0x6001600, 0x7001600, 0x1600, 0x1600
#define nerode_KIND_IS(kind) kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
static const uint32_t nerode_LANE_NEXT[5888] = {
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_8, nerode_VIA_0,
    nerode_KIND_IS(11), nerode_VIA_0, nerode_VIA_9, nerode_VIA_9, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(8), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_10, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(5), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_11, nerode_VIA_3,
    nerode_VIA_12, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(8), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_13, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_14, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(2), nerode_VIA_0, nerode_VIA_1, nerode_VIA_15, nerode_VIA_16, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_17, nerode_VIA_5, nerode_VIA_18, nerode_VIA_18, nerode_VIA_18, nerode_VIA_0, nerode_VIA_8,
    nerode_KIND_IS(2), nerode_VIA_0, nerode_VIA_1, nerode_VIA_15, nerode_VIA_16, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_17, nerode_VIA_5, nerode_VIA_18, nerode_VIA_19, nerode_VIA_18, nerode_VIA_0, nerode_VIA_8,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_8, nerode_VIA_0,
    nerode_KIND_IS(11), nerode_VIA_0, nerode_VIA_9, nerode_VIA_9, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(4), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_20, nerode_VIA_3,
    nerode_VIA_21, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(5), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_11, nerode_VIA_3,
    nerode_VIA_12, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(7), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_13, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_14, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_22, nerode_VIA_16, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2,
    nerode_VIA_3, nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(2), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_17, nerode_VIA_5, nerode_VIA_17, nerode_VIA_17, nerode_VIA_17, nerode_VIA_0, nerode_VIA_8,
    nerode_KIND_IS(2), nerode_VIA_0, nerode_VIA_1, nerode_VIA_15, nerode_VIA_16, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_17, nerode_VIA_5, nerode_VIA_18, nerode_VIA_18, nerode_VIA_18, nerode_VIA_0, nerode_VIA_8,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_15, nerode_VIA_16, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2,
    nerode_VIA_3, nerode_VIA_17, nerode_VIA_5, nerode_VIA_18, nerode_VIA_18, nerode_VIA_18, nerode_VIA_0, nerode_VIA_8,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(4), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_2, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_21, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
    nerode_KIND_IS(65535), nerode_VIA_0, nerode_VIA_1, nerode_VIA_1, nerode_VIA_16, nerode_VIA_0, nerode_VIA_0, nerode_VIA_2, nerode_VIA_3,
    nerode_VIA_4, nerode_VIA_5, nerode_VIA_6, nerode_VIA_6, nerode_VIA_7, nerode_VIA_0, nerode_VIA_0,
};

nerode_INLINE const uint8_t *nerode_lane_classes(void) {
    return nerode_LANE_CLASS;
}

nerode_INLINE const uint8_t *nerode_bit_places(void) {
    return nerode_BIT_PLACES;
}

nerode_INLINE size_t nerode_lane_entry(size_t at) {
    return nerode_LANE_NEXT[at];
}
#endif
#endif
