
/* What a `yyscan_t` points to. Programs count on the extra value coming first. */
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r, yylineno_r, yy_flex_debug_r;
#if WITH_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
#if WITH_BISON_BRIDGE
    YYSTYPE *yylval_r;
#define yylval yyg->yylval_r
#endif
#if WITH_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#define yylloc yyg->yylloc_r
#endif
#include "state.h"
};
