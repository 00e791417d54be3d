#ifndef NERODE_RUNTIME_CURSOR
#define NERODE_RUNTIME_CURSOR
#include "../sample/kinds.h"
/* Where a scanner is. The fields are private, as are those of a lexer and a stream: they stand here
   so that a caller can hold and copy them. */
#if nerode_RUNAWAY_STATES > 0
typedef struct { uint32_t states[nerode_RUNAWAY_STATES / 32 + 1]; size_t at; } nerode_failures;
#endif

typedef struct {
    const uint8_t *input;
    size_t length, position;
#if nerode_RUNAWAY_STATES > 0
    nerode_failures failures;
#endif
#if nerode_HAS_MODES
    nerode_mode_number mode;
#endif
#if nerode_STACK_DEPTH > 0
    uint16_t depth;
    nerode_mode_number stack[nerode_STACK_DEPTH];
#endif
#if nerode_HAS_END
    int has_ended;
#endif
} nerode_cursor;

typedef struct {
    size_t start, first_state, state, at, action, end, reach;
#if nerode_RUNAWAY_STATES > 0
    nerode_failures failures;
#endif
} nerode_scan;
#endif /* NERODE_RUNTIME_CURSOR */
