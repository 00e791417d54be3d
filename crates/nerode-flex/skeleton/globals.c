
FILE *yyin = NULL, *yyout = NULL;
int yyleng;
int yylineno = 1;
extern int yy_flex_debug;
#if WITH_DEBUG
int yy_flex_debug = 1;
#else
int yy_flex_debug = 0;
#endif
#if !WITH_ARRAY
char *yytext;
#endif
#include "state.h"
#if WITH_STDINIT

/* `stdin` is seldom a constant, so it cannot be a first value. */
#ifdef __GNUC__
__attribute__((__constructor__)) static void yy_use_standard_streams(void) {
    yyin = stdin, yyout = stdout;
}
#else
#error "%option stdinit needs GCC or clang: remove it, and set yyin and yyout in main"
#endif
#endif
