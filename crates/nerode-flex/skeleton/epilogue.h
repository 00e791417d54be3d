
/* The code below has none of the variables of `yylex`. */
#undef yyless
#define yyless(yy_count) \
    do { \
        int yy_left = (int)(yy_count); \
        YY_LESS_LINENO(yy_left); \
        *SELF.yy_c_buf_p = SELF.yy_hold_char; \
        SELF.yy_c_buf_p = SELF.yytext_ptr + yy_left - (YY_KEPT_LENGTH - YY_MORE_ADJ); \
        SELF.yy_hold_char = *SELF.yy_c_buf_p; \
        yytext[yy_left] = 0; \
        yyleng = yy_left; \
    } while (0)
#if WITH_UNSAFE_NO_M4_SECT3_ESCAPE

/* No m4 runs, so these are macros of C. */
#if WITH_REENTRANT
#define M4_YY_DECL_GUTS_VAR() struct yyguts_t *yyg YY_MAY_BE_UNUSED = (struct yyguts_t *)yyscanner
#define M4_YY_CALL_LAST_ARG , yyscanner
#else
#define M4_YY_DECL_GUTS_VAR()
#define M4_YY_CALL_LAST_ARG
#endif
#define M4_YY_CALL_ONLY_ARG ONLY_ARGUMENT
#if WITH_TABLES_VERIFY
#define M4_YY_TABLES_VERIFY 1
#else
#define M4_YY_TABLES_VERIFY 0
#endif
#endif
