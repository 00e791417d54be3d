#ifndef SAMPLE_TABLES
#define SAMPLE_TABLES

/* The class of each character that is one byte long. */
static const uint8_t nerode_CLASS[128] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 2, 0, 0, 3, 0, 0, 0, 0, 4, 0, 5, 0, 0, 6, 7, 8, 9, 9, 9, 9, 9, 9, 9, 9,
    9, 9, 0, 0, 10, 0, 0, 0, 0, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11,
    11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11, 0, 0, 0, 0, 12, 0, 13, 14, 15, 16,
    17, 18, 19, 20, 21, 19, 22, 23, 24, 25, 26, 27, 19, 28, 29, 30, 31, 19, 32, 19, 33,
    19, 0, 0, 0, 0, 0
};

/* The trie's second level. */
static const uint8_t nerode_WIDE_MIDDLE[32] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0
};

/* The trie's classes. */
static const uint8_t nerode_WIDE_LEAVES[32] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0,
    0, 0, 0, 0
};

/* Where each state's own transitions start in `Owner` and `Next`. */
static const uint8_t nerode_BASE[81] = {
    0, 0, 0, 33, 66, 0, 1, 5, 37, 0, 40, 43, 49, 0, 18, 27, 39, 29, 40, 50, 55, 48, 59,
    68, 0, 83, 87, 82, 67, 76, 84, 0, 79, 72, 82, 76, 0, 75, 73, 74, 77, 85, 90, 104, 100,
    106, 98, 82, 100, 99, 89, 101, 86, 87, 96, 97, 99, 101, 92, 94, 97, 106, 99, 113, 112,
    114, 0, 106, 109, 112, 104, 110, 105, 111, 0, 0, 0, 0, 0, 0, 0
};

/* The state that each entry of `Next` belongs to. */
static const uint8_t nerode_OWNER[150] = {
    0, 0, 1, 0, 1, 5, 2, 7, 5, 7, 2, 1, 6, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9,
    9, 9, 9, 9, 9, 9, 3, 3, 3, 3, 8, 8, 3, 3, 3, 3, 3, 10, 14, 3, 3, 3, 11, 3, 11, 15,
    3, 12, 16, 3, 18, 12, 17, 3, 3, 19, 18, 3, 3, 4, 4, 28, 4, 28, 20, 4, 4, 4, 4, 4, 21,
    22, 4, 4, 4, 29, 4, 29, 30, 4, 30, 23, 4, 25, 26, 27, 4, 4, 32, 33, 4, 4, 34, 35, 37,
    38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58,
    59, 60, 61, 62, 63, 64, 65, 67, 68, 69, 70, 71, 72, 73, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0
};

/* The transitions in which states differ from their templates. */
static const uint8_t nerode_NEXT[150] = {
    0, 0, 30, 0, 31, 25, 78, 28, 26, 75, 2, 1, 27, 76, 76, 76, 76, 76, 76, 76, 76, 76,
    76, 76, 76, 76, 76, 76, 76, 76, 76, 76, 76, 76, 8, 8, 9, 74, 8, 8, 74, 10, 11, 12,
    1, 77, 32, 14, 15, 16, 29, 17, 11, 33, 18, 78, 34, 19, 36, 2, 35, 20, 21, 38, 37, 22,
    23, 8, 8, 43, 74, 75, 39, 74, 10, 11, 12, 1, 40, 41, 14, 15, 16, 80, 17, 44, 45, 18,
    31, 42, 19, 79, 77, 27, 20, 21, 46, 47, 22, 23, 48, 49, 50, 51, 52, 53, 54, 55, 75,
    44, 31, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 66, 71, 70, 66,
    66, 72, 70, 73, 66, 66, 64, 71, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
};

/* Where each state's template starts in `Templates`. */
static const uint8_t nerode_TEMPLATE[81] = {
    0, 0, 0, 36, 36, 72, 0, 0, 0, 0, 0, 0, 0, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36,
    72, 0, 0, 0, 0, 0, 0, 0, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 0, 0, 0, 36, 36,
    36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36, 36,
    36, 36, 36, 36, 36, 0, 0, 0, 0, 0, 0, 0
};

/* Full rows of transitions that states share. */
static const uint8_t nerode_TEMPLATES[108] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 13, 0, 0, 0, 13, 13, 13, 13, 13,
    13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 0, 24, 24, 24,
    24, 24, 0, 24, 24, 0, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 24,
    24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 0
};

/* Each state's action, or past the last action, its row of `Condition`. */
static const uint8_t nerode_ACTION[81] = {
    0, 0, 0, 0, 0, 0, 0, 0, 13, 0, 0, 7, 10, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 13, 13, 13,
    1, 0, 6, 0, 14, 4, 4, 4, 4, 18, 4, 4, 4, 4, 4, 4, 0, 6, 0, 4, 4, 4, 4, 4, 4, 4, 4,
    4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 3, 4, 4, 4, 4, 4, 4, 4, 10, 1, 8, 16, 9, 17, 15
};

/* For each state that looks ahead, its action before each neighbour. */
static const uint8_t nerode_CONDITION[6] = {
    2, 2, 2, 4, 2, 2
};

/* What each class is to an assertion. */
static const uint8_t nerode_NEIGHBOUR[36] = {
    5, 1, 5, 5, 5, 5, 5, 5, 5, 3, 5, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
    3, 3, 3, 3, 3, 3, 4, 5
};

/* The start states of each mode and context, by the neighbour before if that counts. */
static const uint8_t nerode_ENTRY[24] = {
    3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 7, 7, 7, 7, 7, 7
};

/* For each effect, the action that yields or skips afterwards. */
static const uint8_t nerode_THEN[4] = {
    5, 7, 13, 13
};

/* For each effect, how the mode changes. */
static const uint8_t nerode_CHANGE[4] = {
    0, 0, 2, 3
};

/* The mode that it belongs to. */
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

/* For each bucket of the keywords' hash, what sends its keywords to free slots. */
static const uint8_t nerode_PILOT[8] = {
    0, 2, 0, 4, 2, 0, 1, 1
};

/* For each slot, its keyword's action. */
static const uint8_t nerode_KEYWORD[16] = {
    3, 4, 3, 4, 4, 4, 4, 4, 3, 3, 3, 3, 3, 3, 3, 3
};

/* Sets of bytes for direct code: a bit for each, eight to a block of 256 entries. */
static const uint8_t nerode_SETS[256] = {
    3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 71, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3,
    3, 3, 3, 3, 71, 3, 3, 3, 3, 3, 3, 3, 7, 3, 1, 3, 3, 3, 7, 5, 47, 47, 47, 47, 47, 47,
    47, 47, 47, 47, 3, 3, 135, 3, 3, 3, 3, 19, 19, 19, 19, 19, 19, 19, 19, 19, 19, 19,
    19, 19, 19, 19, 19, 19, 19, 19, 19, 19, 19, 19, 19, 19, 19, 3, 3, 3, 3, 3, 3, 15, 15,
    15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15,
    15, 15, 15, 3, 3, 3, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
};

/* Where the name of each kind starts. */
static const uint8_t nerode_NAME_START[12] = {
    0, 6, 9, 17, 22, 27, 33, 37, 47, 53, 58, 66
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
    if (table == nerode_TABLE_PILOT) return nerode_PILOT[at];
    if (table == nerode_TABLE_KEYWORD) return nerode_KEYWORD[at];
    if (table == nerode_TABLE_SETS) return nerode_SETS[at];
    if (table == nerode_TABLE_NAME_START) return nerode_NAME_START[at];
    return 0;
}

static const char nerode_NAMES[] = {
    'S','p','a','c','e',0,'I','f',0,'K','e','y','w','o','r','d',0,'N','a','m','e',0,'C',
    'a','l','l',0,'F','l','o','a','t',0,'I','n','t',0,'D','i','r','e','c','t','i','v',
    'e',0,'A','r','r','o','w',0,'M','a','r','k',0,'C','o','m','m','e','n','t',0,'E','r',
    'r','o','r',0
};

nerode_INLINE const char *nerode_names(void) {
    return nerode_NAMES;
}

static const uint64_t nerode_KEYS[32] = {
    0x646C656979u, 0x0u, 0x0u, 0x0u, 0x746375727473u, 0x0u, 0x0u, 0x0u, 0x0u, 0x0u, 0x0u,
    0x0u, 0x0u, 0x0u, 0x0u, 0x0u, 0x686374616Du, 0x0u, 0x746C7561666564u, 0x0u, 0x6B61657262u,
    0x0u, 0x6E6F6974636E7566u, 0x0u, 0x656C696877u, 0x0u, 0x74726F706D69u, 0x0u, 0x6E7275746572u,
    0x0u, 0x65756E69746E6F63u, 0x0u
};

nerode_INLINE const uint64_t *nerode_keys(void) {
    return nerode_KEYS;
}

#if nerode_HAS_LANES
/* The table of the lanes, in pieces. */
#define nerode_P0 0,0,0,0,0,0,0,0,0,0,144,0,0,0,0,0
#define nerode_P1 0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P2 216,0,0,0,0,0,0,0,288,0,0,0,0,0,288,360
#define nerode_P3 432,432,432,432,432,432,432,432,432,432,0,0,504,0,0,0
#define nerode_P4 0,576,576,576,576,576,576,576,576,576,576,576,576,576,576,576
#define nerode_P5 576,576,576,576,576,576,576,576,576,576,576,0,0,0,0,0
#define nerode_P6 0,648,720,792,864,648,936,648,648,1008,648,648,648,1080,648,648
#define nerode_P7 648,648,1152,1224,648,648,648,1296,648,1368,648,0,0,0,0,0
#define nerode_P8 2376,2376,2376,2376,2376,2376,2376,2376,2376,2376,2376,2376,2376,2376,2376,2376
#define nerode_P9 0,0,0,1800,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P10 18,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P11 1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1512,1440,1440,1440,1440,1440
#define nerode_P12 1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1440
#define nerode_P13 1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1584,1440,1440,1440,1440,1656
#define nerode_P14 2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448,2448
#define nerode_P15 72,72,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872
#define nerode_P16 1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872,1872
#define nerode_P17 1944,2016,2016,2016,2016,2016,2016,2016,2016,2016,2016,2016,2016,2088,2016,2016
#define nerode_P18 2160,2232,2232,2232,2304,72,72,72,72,72,72,72,72,72,72,72
#define nerode_P19 18,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P20 0,0,0,0,0,0,0,0,0,0,2520,0,0,0,0,0
#define nerode_P21 2592,0,0,1728,0,0,0,0,288,0,0,0,0,0,288,360
#define nerode_P22 12,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P23 2592,0,0,0,0,0,0,0,288,0,0,0,0,0,288,360
#define nerode_P24 9,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P25 216,0,0,0,0,0,0,0,288,0,2664,0,0,0,288,360
#define nerode_P26 216,0,0,0,0,0,0,0,288,0,0,0,0,0,2736,360
#define nerode_P27 2808,2808,2808,2808,2808,2808,2808,2808,2808,2808,0,0,504,0,0,0
#define nerode_P28 6,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P29 216,0,0,0,0,0,0,0,288,0,0,0,0,2880,288,360
#define nerode_P30 432,432,432,432,432,432,432,432,432,432,0,0,2952,0,0,0
#define nerode_P31 3024,0,0,0,0,0,0,0,3096,0,0,0,0,0,288,360
#define nerode_P32 0,3168,3168,3168,3168,3168,3168,3168,3168,3168,3168,3168,3168,3168,3168,3168
#define nerode_P33 3168,3168,3168,3168,3168,3168,3168,3168,3168,3168,3168,0,0,0,0,0
#define nerode_P34 3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,0,0,504,0,0,0
#define nerode_P35 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P36 3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P37 0,0,0,6696,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P38 3,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P39 3240,3240,3312,3240,3240,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P40 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3384
#define nerode_P41 0,3240,3240,3240,3240,3456,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P42 3240,3240,3240,3240,3240,3528,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P43 0,3240,3240,3240,3240,3240,3600,3240,3240,3240,3240,3240,3240,3672,3240,3240
#define nerode_P44 0,3744,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P45 0,3240,3240,3240,3240,3816,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P46 3240,3240,3240,3240,3888,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P47 0,3240,3240,3240,3240,3240,3240,3240,3960,3240,3240,3240,3240,3240,3240,3240
#define nerode_P48 0,3240,3240,3240,3240,3240,3240,3240,3240,4032,3240,3240,3240,3240,3240,3240
#define nerode_P49 4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,4176,4104,4104,4104,4104,4104
#define nerode_P50 4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,4104
#define nerode_P51 4104,4104,4104,4104,4104,4104,4104,4104,4104,4104,1584,4104,4104,4104,4104,1656
#define nerode_P52 72,72,72,72,72,72,72,72,72,72,72,72,72,72,72,72
#define nerode_P53 72,72,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768
#define nerode_P54 6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768,6768
#define nerode_P55 6840,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6984,6912,6912
#define nerode_P56 7056,7128,7128,7128,7200,72,72,72,72,72,72,72,72,72,72,72
#define nerode_P57 12,0,1,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P58 1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,1584,1440,1440,1440,1440,4248
#define nerode_P59 1440,1440,1440,1440,1440,1440,1440,1440,1440,1440,4320,1440,1440,1440,1440,1656
#define nerode_P60 0,4392,4392,4392,4392,4392,4392,4392,4392,4392,4392,4392,4392,4392,4392,4392
#define nerode_P61 4392,4392,4392,4392,4392,4392,4392,4392,4392,4392,4392,0,0,0,0,0
#define nerode_P62 2376,2376,2376,2376,2376,2376,2376,2376,2376,3240,2376,2376,2376,2376,2376,2376
#define nerode_P63 6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912,6912
#define nerode_P64 16,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P65 216,0,0,0,0,0,0,0,288,0,0,0,0,0,4464,360
#define nerode_P66 4536,4536,4536,4536,4536,4536,4536,4536,4536,4536,0,0,504,0,0,0
#define nerode_P67 5,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P68 8,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P69 4608,0,0,0,0,0,0,0,3096,0,0,0,0,0,288,360
#define nerode_P70 14,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P71 0,3240,3240,3240,3240,4680,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P72 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,4752,3240
#define nerode_P73 0,3240,3240,3240,3240,3240,4824,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P74 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,4896,3240
#define nerode_P75 4968,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P76 3240,3240,3240,3240,5040,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P77 3240,3240,3240,3240,5112,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P78 3240,3240,5184,3240,3240,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P79 0,3240,3240,3240,3240,3240,3240,3240,3240,5256,3240,3240,3240,3240,3240,3240
#define nerode_P80 0,3240,3240,3240,3240,5328,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P81 17,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P82 16,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P83 7,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P84 15,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P85 216,0,0,0,0,0,0,0,3096,0,0,0,0,0,288,360
#define nerode_P86 0,5400,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P87 3240,3240,3240,3240,5472,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P88 0,5544,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P89 0,3240,3240,5616,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P90 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,5688
#define nerode_P91 0,3240,3240,5760,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P92 3240,3240,3240,3240,3240,5832,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P93 3240,3240,3240,3240,3240,5904,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P94 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,5976,3240,3240,3240
#define nerode_P95 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,6048,3240,3240,3240
#define nerode_P96 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,6120,3240,3240,3240,3240
#define nerode_P97 0,3240,3240,3240,3240,3240,3240,3240,3240,6192,3240,3240,3240,3240,3240,3240
#define nerode_P98 3240,3240,3240,3240,3240,6264,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P99 3240,3240,3240,3240,6336,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P100 3240,3240,6408,3240,3240,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P101 0,3240,3240,3240,3240,3240,3240,3240,6120,3240,3240,3240,3240,3240,3240,3240
#define nerode_P102 3240,3240,6480,3240,3240,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P103 0,3240,3240,6408,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P104 0,3240,3240,3240,3240,6120,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P105 0,3240,3240,3240,6120,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240
#define nerode_P106 2,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0
#define nerode_P107 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,6552,3240
#define nerode_P108 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,6408,3240,3240,3240
#define nerode_P109 0,3240,3240,3240,3240,3240,3240,3240,3240,6624,3240,3240,3240,3240,3240,3240
#define nerode_P110 3240,3240,3240,3240,6120,3240,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P111 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,6120,3240
#define nerode_P112 3240,3240,3240,3240,3240,5976,3240,3240,3240,3240,3240,0,0,0,0,0
#define nerode_P113 0,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,3240,6480
static const uint16_t nerode_LANE_TABLE[29088] nerode_ALIGNED = {
    nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P8,nerode_P8,nerode_P8,nerode_P8,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,
    nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P14,nerode_P14,nerode_P14,nerode_P14,nerode_P15,
    nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P20,nerode_P1,nerode_P21,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P22,nerode_P1,nerode_P20,nerode_P1,nerode_P23,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,
    nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P22,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,
    nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P24,nerode_P1,nerode_P0,nerode_P1,nerode_P25,nerode_P3,nerode_P4,nerode_P5,
    nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,nerode_P1,nerode_P0,nerode_P1,nerode_P26,nerode_P27,
    nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P28,nerode_P1,nerode_P0,nerode_P1,nerode_P29,
    nerode_P30,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P24,nerode_P1,nerode_P0,
    nerode_P1,nerode_P31,nerode_P3,nerode_P32,nerode_P33,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,
    nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,
    nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P39,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,
    nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P40,nerode_P36,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P41,nerode_P36,nerode_P1,
    nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,
    nerode_P42,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,
    nerode_P5,nerode_P43,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,
    nerode_P34,nerode_P4,nerode_P5,nerode_P44,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,
    nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P45,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,
    nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P46,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,
    nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P47,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,
    nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P48,nerode_P36,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P49,nerode_P50,nerode_P51,nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P50,
    nerode_P52,nerode_P52,nerode_P52,nerode_P52,nerode_P53,nerode_P54,nerode_P55,nerode_P56,nerode_P57,nerode_P1,nerode_P49,nerode_P50,nerode_P51,nerode_P50,
    nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P52,nerode_P52,nerode_P52,nerode_P52,nerode_P53,nerode_P54,nerode_P55,nerode_P56,nerode_P57,nerode_P1,
    nerode_P11,nerode_P12,nerode_P58,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P52,nerode_P52,nerode_P52,nerode_P52,nerode_P15,nerode_P16,
    nerode_P17,nerode_P18,nerode_P57,nerode_P1,nerode_P11,nerode_P12,nerode_P59,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P52,nerode_P52,
    nerode_P52,nerode_P52,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P57,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,nerode_P5,nerode_P60,
    nerode_P61,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,
    nerode_P5,nerode_P6,nerode_P7,nerode_P8,nerode_P8,nerode_P62,nerode_P8,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,nerode_P1,nerode_P11,nerode_P12,nerode_P13,
    nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,
    nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P14,nerode_P14,nerode_P54,nerode_P54,nerode_P15,
    nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P54,
    nerode_P54,nerode_P54,nerode_P54,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,
    nerode_P12,nerode_P12,nerode_P12,nerode_P54,nerode_P54,nerode_P14,nerode_P14,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,
    nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P14,nerode_P63,nerode_P63,nerode_P63,nerode_P15,nerode_P16,nerode_P17,
    nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P63,nerode_P63,nerode_P63,
    nerode_P63,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,
    nerode_P12,nerode_P63,nerode_P14,nerode_P14,nerode_P14,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,
    nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P8,nerode_P8,nerode_P8,nerode_P8,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,nerode_P1,nerode_P11,nerode_P12,
    nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P14,nerode_P14,nerode_P14,nerode_P14,nerode_P15,nerode_P16,nerode_P17,nerode_P18,
    nerode_P19,nerode_P1,nerode_P20,nerode_P1,nerode_P21,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,
    nerode_P1,nerode_P1,nerode_P22,nerode_P1,nerode_P20,nerode_P1,nerode_P23,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,
    nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P22,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P52,
    nerode_P52,nerode_P52,nerode_P52,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P64,nerode_P1,nerode_P0,nerode_P1,nerode_P65,nerode_P66,nerode_P4,nerode_P5,
    nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P67,nerode_P1,nerode_P0,nerode_P1,nerode_P26,nerode_P27,
    nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P28,nerode_P1,nerode_P0,nerode_P1,nerode_P2,
    nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P68,nerode_P1,nerode_P0,nerode_P1,
    nerode_P29,nerode_P30,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,nerode_P1,
    nerode_P0,nerode_P1,nerode_P69,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,
    nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,
    nerode_P70,nerode_P1,nerode_P0,nerode_P1,nerode_P31,nerode_P3,nerode_P32,nerode_P33,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,
    nerode_P1,nerode_P1,nerode_P10,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,
    nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P71,nerode_P36,nerode_P1,nerode_P1,
    nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P72,nerode_P36,
    nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,
    nerode_P73,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,
    nerode_P4,nerode_P5,nerode_P74,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,
    nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P10,nerode_P1,
    nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P75,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,
    nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P76,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,
    nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P77,nerode_P1,nerode_P1,nerode_P1,nerode_P1,
    nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P78,nerode_P1,nerode_P1,
    nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P79,nerode_P36,
    nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,
    nerode_P80,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P49,nerode_P50,nerode_P51,
    nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P52,nerode_P52,nerode_P52,nerode_P52,nerode_P53,nerode_P54,nerode_P55,nerode_P56,nerode_P57,
    nerode_P1,nerode_P49,nerode_P50,nerode_P51,nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P52,nerode_P52,nerode_P52,nerode_P52,nerode_P53,
    nerode_P54,nerode_P55,nerode_P56,nerode_P57,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P81,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,
    nerode_P52,nerode_P52,nerode_P52,nerode_P52,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P82,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,
    nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P83,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,
    nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P84,nerode_P1,nerode_P0,nerode_P1,nerode_P2,
    nerode_P66,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P67,nerode_P1,nerode_P0,
    nerode_P1,nerode_P85,nerode_P3,nerode_P4,nerode_P5,nerode_P6,nerode_P7,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,
    nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P86,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,
    nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P87,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,
    nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P88,nerode_P36,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P89,nerode_P36,nerode_P1,
    nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P90,
    nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,
    nerode_P5,nerode_P91,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,
    nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P92,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,
    nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P93,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,
    nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P94,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,
    nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P95,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,
    nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P96,nerode_P36,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P97,nerode_P36,nerode_P1,
    nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,
    nerode_P98,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,
    nerode_P5,nerode_P35,nerode_P99,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,
    nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P100,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,
    nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P101,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,
    nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P102,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,
    nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P103,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,
    nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P104,nerode_P36,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P105,nerode_P36,nerode_P1,
    nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,
    nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P106,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,
    nerode_P5,nerode_P107,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,
    nerode_P34,nerode_P4,nerode_P5,nerode_P108,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,
    nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P109,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,
    nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P110,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,
    nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P111,nerode_P36,nerode_P1,nerode_P1,nerode_P1,nerode_P1,nerode_P37,
    nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P35,nerode_P112,nerode_P1,nerode_P1,nerode_P1,
    nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P34,nerode_P4,nerode_P5,nerode_P113,nerode_P36,nerode_P1,
    nerode_P1,nerode_P1,nerode_P1,nerode_P37,nerode_P1,nerode_P1,nerode_P1,nerode_P38,nerode_P1,nerode_P0,nerode_P1,nerode_P2,nerode_P3,nerode_P4,nerode_P5,nerode_P6,
    nerode_P7,nerode_P8,nerode_P8,nerode_P62,nerode_P8,nerode_P9,nerode_P1,nerode_P1,nerode_P1,nerode_P10,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,
    nerode_P12,nerode_P12,nerode_P12,nerode_P50,nerode_P50,nerode_P50,nerode_P50,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,
    nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P14,nerode_P14,nerode_P54,nerode_P54,nerode_P15,nerode_P16,nerode_P17,
    nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P54,nerode_P54,nerode_P54,
    nerode_P54,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,
    nerode_P12,nerode_P54,nerode_P54,nerode_P14,nerode_P14,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,
    nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P14,nerode_P63,nerode_P63,nerode_P63,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,
    nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P63,nerode_P63,nerode_P63,nerode_P63,nerode_P15,
    nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1,nerode_P11,nerode_P12,nerode_P13,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P12,nerode_P63,
    nerode_P14,nerode_P14,nerode_P14,nerode_P15,nerode_P16,nerode_P17,nerode_P18,nerode_P19,nerode_P1
};

nerode_INLINE const uint16_t *nerode_lane_table(void) {
    return nerode_LANE_TABLE;
}

nerode_INLINE const uint32_t *nerode_lane_columns(void) {
    return NULL;
}

/* The lanes' state before a token, in each mode. */
static const uint16_t nerode_LANE_START[2] = {
    2376, 2448
};

nerode_INLINE const uint16_t *nerode_lane_starts(void) {
    return nerode_LANE_START;
}

nerode_INLINE const uint16_t *nerode_lane_quotes(void) {
    return NULL;
}

/* For each set of eight cells, the places of its members. */
static const uint16_t nerode_PLACE[2048] = {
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

nerode_INLINE const uint16_t *nerode_places(void) {
    return nerode_PLACE;
}

/* Their number. */
static const uint8_t nerode_COUNT[256] = {
    0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4, 1, 2, 2, 3, 2, 3, 3, 4, 2, 3, 3, 4,
    3, 4, 4, 5, 1, 2, 2, 3, 2, 3, 3, 4, 2, 3, 3, 4, 3, 4, 4, 5, 2, 3, 3, 4, 3, 4, 4, 5,
    3, 4, 4, 5, 4, 5, 5, 6, 1, 2, 2, 3, 2, 3, 3, 4, 2, 3, 3, 4, 3, 4, 4, 5, 2, 3, 3, 4,
    3, 4, 4, 5, 3, 4, 4, 5, 4, 5, 5, 6, 2, 3, 3, 4, 3, 4, 4, 5, 3, 4, 4, 5, 4, 5, 5, 6,
    3, 4, 4, 5, 4, 5, 5, 6, 4, 5, 5, 6, 5, 6, 6, 7, 1, 2, 2, 3, 2, 3, 3, 4, 2, 3, 3, 4,
    3, 4, 4, 5, 2, 3, 3, 4, 3, 4, 4, 5, 3, 4, 4, 5, 4, 5, 5, 6, 2, 3, 3, 4, 3, 4, 4, 5,
    3, 4, 4, 5, 4, 5, 5, 6, 3, 4, 4, 5, 4, 5, 5, 6, 4, 5, 5, 6, 5, 6, 6, 7, 2, 3, 3, 4,
    3, 4, 4, 5, 3, 4, 4, 5, 4, 5, 5, 6, 3, 4, 4, 5, 4, 5, 5, 6, 4, 5, 5, 6, 5, 6, 6, 7,
    3, 4, 4, 5, 4, 5, 5, 6, 4, 5, 5, 6, 5, 6, 6, 7, 4, 5, 5, 6, 5, 6, 6, 7, 5, 6, 6, 7,
    6, 7, 7, 8
};

nerode_INLINE const uint8_t *nerode_counts(void) {
    return nerode_COUNT;
}
#endif
#endif
