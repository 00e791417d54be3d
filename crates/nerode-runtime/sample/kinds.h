#ifndef SAMPLE_KINDS
#define SAMPLE_KINDS
#include <stddef.h>
#include <stdint.h>

/* The kinds of token. The last is for input that no rule matches, and for a change of mode that failed. */
enum nerode_kind {
    nerode_TOKEN_Space = 0,
    nerode_TOKEN_If = 1,
    nerode_TOKEN_Keyword = 2,
    nerode_TOKEN_Name = 3,
    nerode_TOKEN_Call = 4,
    nerode_TOKEN_Float = 5,
    nerode_TOKEN_Int = 6,
    nerode_TOKEN_Directive = 7,
    nerode_TOKEN_Arrow = 8,
    nerode_TOKEN_Mark = 9,
    nerode_TOKEN_Comment = 10,
    /* A comment that is not closed. */
    nerode_TOKEN_Error = 11
};
#define nerode_KIND_COUNT 12 /* The number of kinds. */

/* The modes. */
enum {
    nerode_MODE_main = 0,
    nerode_MODE_comment = 1
};
typedef uint8_t nerode_mode_number;
#define nerode_LOOK_BEHIND_BYTES 8 /* The most bytes before a token on which it can depend. */

/* What the types below have room for. */
#define nerode_HAS_MODES 1 /* Whether there are modes. */
#define nerode_HAS_END 1 /* Whether a rule matches at the end of the input. */
#define nerode_STACK_DEPTH 4 /* How many modes can be saved. */
#define nerode_RUNAWAY_STATES 2 /* States from 1 to this one can read on without bound and still fail. */
#define nerode_SUITS_LANES 1 /* Whether there are lanes, where the target allows. */
#define nerode_BLOCK 16016 /* The most bytes of a block. */
#define nerode_CHUNK 1024 /* The most cells whose starts are listed before they are read. */
#define nerode_CELLS_AT_ONCE 32 /* How many cells are searched at once. */
#endif
