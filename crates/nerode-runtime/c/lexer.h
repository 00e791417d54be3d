#ifndef NERODE_RUNTIME_LEXER
#define NERODE_RUNTIME_LEXER
#include "cursor.h"
#include "platform.h"

#define nerode_HAS_LANES (nerode_SUITS_LANES && nerode_CAN_RUN_LANES)

#ifdef __cplusplus
extern "C" {
#endif

/* A token: its kind, the offset of its first byte, and the offset after its last. */
typedef struct { int kind; size_t start, end; } nerode_token;

/* A place in a text, from 1. Lines end at line feeds, and columns count characters. */
typedef struct { size_t line, column; } nerode_location;

/* A token's kind as the enum, so that the compiler can say which kinds a switch leaves out. */
#define nerode_KIND_OF(token) ((enum nerode_kind)(token).kind)

/* All that a lexer remembers between two tokens: its mode, and those that are saved. One of all zeros is that at the
   start of an input. */
typedef struct {
    uint32_t mode, depth;
#if nerode_STACK_DEPTH > 0
    nerode_mode_number stack[nerode_STACK_DEPTH];
#endif
} nerode_lexer_state;

#if nerode_HAS_LANES
typedef struct {
    size_t start, end, stride, steps, next, count, quote, mode, seam_mode, pause;
    ptrdiff_t profit, is_probe;
    unsigned broken, quoted;
    uint16_t starts[nerode_CHUNK + nerode_CELLS_AT_ONCE], cells[nerode_BLOCK + nerode_CELLS_AT_ONCE];
} nerode_block;
#endif

typedef struct {
    nerode_cursor cursor;
#if nerode_SUITS_LANES
    /* The offset before which the lanes are not used. */
    size_t paused_until;
#endif
#if nerode_HAS_LANES
    nerode_block block;
#endif
} nerode_lexer;

typedef struct {
    nerode_cursor cursor;
    uint8_t *buffer;
    size_t capacity, offset, located, column_utf16, reach;
    nerode_location location;
    nerode_scan scan;
    int finished, paused, is_at_start;
} nerode_stream;

/* Puts a lexer at the start of an input, which must outlive it. A copy goes on independently. */
void nerode_init(nerode_lexer *lexer, const uint8_t *input, size_t length);
#if nerode_SUITS_LANES
/* A caller that is compiled without lanes has no room for them, whatever the lexer itself is compiled with. */
void nerode_init_without_lanes(nerode_lexer *lexer, const uint8_t *input, size_t length);
#if !nerode_HAS_LANES
#define nerode_init nerode_init_without_lanes
#endif
#endif
/* Reads the next token. Returns 0 at the end. */
int nerode_next(nerode_lexer *lexer, nerode_token *token);
/* Reads up to `capacity` tokens, by the fastest way. Returns how many, and 0 at the end. */
size_t nerode_fill(nerode_lexer *lexer, nerode_token *tokens, size_t capacity);
/* The name that the spec gives a kind, or NULL if there is no such kind. */
const char *nerode_kind_name(int kind);
/* Stores the kind with a number. Returns 0 if there is none: the numbers are those below KIND_COUNT. */
int nerode_kind_from_number(long number, enum nerode_kind *kind);

/* The offset at which the next token is looked for. */
size_t nerode_offset(const nerode_lexer *lexer);
/* Passes over bytes that the caller has read itself, at most to the end. */
void nerode_advance(nerode_lexer *lexer, size_t bytes);
/* The place after some bytes that start at `from`. A text starts at { 1, 1 }. */
nerode_location nerode_locate(nerode_location from, const uint8_t *bytes, size_t length);
/* The same with columns in the units of UTF-16, as the Language Server Protocol has them. */
nerode_location nerode_locate_utf16(nerode_location from, const uint8_t *bytes, size_t length);

/* Stores the state in which the next token will be read. */
void nerode_get_lexer_state(const nerode_lexer *lexer, nerode_lexer_state *state);
/* Whether two states are equal. */
int nerode_same_lexer_state(const nerode_lexer_state *a, const nerode_lexer_state *b);
/* Puts a lexer in a state at an offset of its input, or at the end. Assertions see the text before. */
void nerode_resume_at(nerode_lexer *lexer, size_t offset, const nerode_lexer_state *state);
/* Reads the next token, and stores the offset after the last byte on which it or a skipped one before it has depended.
   That is one past the input's length if the end has mattered. Returns 0 at the end. */
int nerode_next_with_reach(nerode_lexer *lexer, nerode_token *token, size_t *reach);

/* A stream is given its input piece by piece, and gives the same tokens however the input is cut.
   Its buffer must hold the longest token with its look-ahead. */
void nerode_stream_init(nerode_stream *stream, uint8_t *buffer, size_t capacity);
/* Adds as many of the bytes as fit, and returns how many. Take the tokens before pushing again.
   If none fits then, the buffer is too small. Nothing is lost: enlarge it and push again. */
size_t nerode_stream_push(nerode_stream *stream, const uint8_t *bytes, size_t length);
/* Moves to a larger buffer that starts with the old one's contents, as after realloc. */
void nerode_stream_enlarge(nerode_stream *stream, uint8_t *buffer, size_t capacity);
/* Whether offsets have reached SIZE_MAX, as after 4 GB on a 32-bit target, so that no more can be pushed. */
int nerode_stream_is_out_of_offsets(const nerode_stream *stream);
/* Lowers all later offsets, and returns by how much. Earlier tokens must not be used afterwards. */
size_t nerode_stream_rebase(nerode_stream *stream);
/* Says that the input has ended, so that the last tokens can come. */
void nerode_stream_finish(nerode_stream *stream);
/* Reads the next token. Returns 0 if that takes more input or the input is finished. */
int nerode_stream_next(nerode_stream *stream, nerode_token *token);
/* The bytes of a token that came since the last push. */
const uint8_t *nerode_stream_bytes(const nerode_stream *stream, const nerode_token *token);
/* The input that has been pushed and not read, and its length. */
const uint8_t *nerode_stream_rest(const nerode_stream *stream, size_t *length);
/* Passes over bytes that the caller has read itself, at most all of that rest. */
void nerode_stream_advance(nerode_stream *stream, size_t bytes);
/* Where the latest token starts. */
nerode_location nerode_stream_location(nerode_stream *stream, const nerode_token *token);
/* These do for a stream what those above do for a lexer. */
nerode_location nerode_stream_location_utf16(nerode_stream *stream, const nerode_token *token);
void nerode_stream_get_state(const nerode_stream *stream, nerode_lexer_state *state);
void nerode_stream_set_state(nerode_stream *stream, const nerode_lexer_state *state);
int nerode_stream_next_with_reach(nerode_stream *stream, nerode_token *token, size_t *reach);

#if nerode_HAS_MODES
/* The current mode. */
int nerode_mode(const nerode_lexer *lexer);
int nerode_stream_mode(const nerode_stream *stream);
/* Replace the current mode. They return 0 if there is no such mode. */
int nerode_set_mode(nerode_lexer *lexer, int mode);
int nerode_stream_set_mode(nerode_stream *stream, int mode);
#endif
#if nerode_STACK_DEPTH > 0
/* Change the mode as `push` and `pop` do. They return 0 if that cannot be done. */
int nerode_push_mode(nerode_lexer *lexer, int mode);
int nerode_pop_mode(nerode_lexer *lexer);
#endif

#ifdef __cplusplus
}
#endif
#endif /* NERODE_RUNTIME_LEXER */
