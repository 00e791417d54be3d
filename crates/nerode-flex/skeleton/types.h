
/* The interface is that of this version of flex. */
#define FLEX_SCANNER
#define FLEX_BETA
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define YY_NERODE 1
#if WITH_DEBUG
#define FLEX_DEBUG
#endif
#if WITH_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
#endif

/* Only the headers that flex includes, because programs use the names of others. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if WITH_CLASS
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif

/* Several scanners may share a file, so each type has the guard that flex gives it. */
#ifndef FLEXINT_H
#define FLEXINT_H
typedef uint8_t flex_uint8_t;
typedef uint16_t flex_uint16_t;
typedef uint32_t flex_uint32_t;
typedef int8_t flex_int8_t;
typedef int16_t flex_int16_t;
typedef int32_t flex_int32_t;
#endif
#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif
#if WITH_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#endif
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

/* Programs read and copy these fields, so their names and order are fixed. */
#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
#if WITH_CLASS
    std::streambuf *yy_input_file;
#else
    FILE *yy_input_file;
#endif
    /* The text, which two zero bytes follow, and the place in it while another buffer is being read. */
    char *yy_ch_buf, *yy_buf_pos;
    /* The bytes of text that fit, and those that there are. */
    int yy_buf_size, yy_n_chars;
    /* Whether the scanner may move and free the text, reads it by lines, and is at the start of a line. */
    int yy_is_our_buffer, yy_is_interactive, yy_at_bol;
    int yy_bs_lineno, yy_bs_column;
    /* Whether more text can be read, and how far reading has come. */
    int yy_fill_buffer, yy_buffer_status;
};
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
#define yyconst const
#define YY_INT_ALIGNED short int
#define YY_LARGEST_INT ((int)(~0u >> 1))
