
/* What actions can use. */
typedef flex_uint8_t YY_CHAR;
#if !WITH_CLASS
typedef int yy_state_type;
#endif
#ifdef __GNUC__
#define yynoreturn __attribute__((__noreturn__))
#define YY_MAY_BE_UNUSED __attribute__((__unused__))
#else
#define yynoreturn
#define YY_MAY_BE_UNUSED
#endif

#define YY_NULL 0
#define YY_SC_TO_UI(yy_byte) ((YY_CHAR)(yy_byte))
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES RULE_COUNT
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yy_condition) (YY_END_OF_BUFFER + 1 + (yy_condition))
/* Nothing has been read; reading has begun; the input has ended, and some tokens remain. */
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#if WITH_ARRAY && !WITH_OWN_YYLMAX
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif
#if !WITH_INPUT
#define YY_NO_INPUT 1
#endif
#if WITH_CLASS && WITH_INTERACTIVE
#define YY_INTERACTIVE
#endif

#if WITH_REENTRANT
#define yyextra yyg->yyextra_r
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#endif
#if WITH_REENTRANT && !WITH_ARRAY
#define yytext_ptr yytext_r
#elif !WITH_ARRAY
#define yytext_ptr yytext
#endif

/* `BEGIN x` needs no parentheses. */
#define BEGIN SELF.yy_start = 1 + 2 *
#define YY_START ((SELF.yy_start - 1) / 2)
#define YYSTATE YY_START

#define YY_CURRENT_BUFFER_LVALUE SELF.yy_buffer_stack[SELF.yy_buffer_stack_top]
#define YY_CURRENT_BUFFER (SELF.yy_buffer_stack ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER, LAST_ARGUMENT)
#define YY_NEW_FILE yyrestart(yyin, LAST_ARGUMENT)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define YY_SET_IN_BUFFER(yy_field, yy_value) \
    { \
        if (!YY_CURRENT_BUFFER) YY_NEW_FILE; \
        YY_CURRENT_BUFFER_LVALUE->yy_field = (yy_value); \
    }
#define yy_set_bol(yy_value) YY_SET_IN_BUFFER(yy_at_bol, yy_value)
#define yy_set_interactive(yy_value) YY_SET_IN_BUFFER(yy_is_interactive, yy_value)
#define unput(yy_byte) yyunput(yy_byte, SELF.yytext_ptr, LAST_ARGUMENT)

/* Text that `yymore` keeps stays in the buffer, before the match, or else in the array. */
#if WITH_YYMORE && WITH_ARRAY
#define yymore() (SELF.yy_more_offset = (int)strlen(yytext))
#define YY_MORE_ADJ 0
#define YY_KEPT_LENGTH SELF.yy_prev_more_offset
#define YY_RESTORE_YY_MORE_OFFSET SELF.yy_more_offset = SELF.yy_prev_more_offset;
#elif WITH_YYMORE
#define yymore() (SELF.yy_more_flag = 1)
#define YY_MORE_ADJ SELF.yy_more_len
#define YY_KEPT_LENGTH SELF.yy_more_len
#define YY_RESTORE_YY_MORE_OFFSET
#else
#define YY_MORE_ADJ 0
#define YY_KEPT_LENGTH 0
#define YY_RESTORE_YY_MORE_OFFSET
#endif

/* Makes the text from `yy_bp` to `yy_cp` the token. A zero byte ends it, and `yy_hold_char` has what was there. */
#define YY_MARK_TOKEN \
    SELF.yy_c_buf_p = yy_cp; \
    SELF.yytext_ptr = yy_bp - YY_MORE_ADJ; \
    yyleng = (int)(yy_cp - yy_bp) + YY_MORE_ADJ; \
    SELF.yy_hold_char = *yy_cp; \
    *yy_cp = 0;
#if WITH_ARRAY
#define YY_DO_BEFORE_ACTION \
    YY_MARK_TOKEN \
    if (yyleng >= YYLMAX - SELF.yy_more_offset) YY_FATAL_ERROR("token too large, exceeds YYLMAX"); \
    memcpy(yytext + SELF.yy_more_offset, yy_bp, (size_t)yyleng + 1); \
    yyleng += SELF.yy_prev_more_offset = SELF.yy_more_offset; \
    SELF.yy_more_offset = 0;
#else
#define YY_DO_BEFORE_ACTION YY_MARK_TOKEN
#endif

#if WITH_YYLINENO
#define YY_LESS_LINENO(yy_count) yylineno -= yyn_count_lines(yytext, yy_count, yyleng)
#else
#define YY_LESS_LINENO(yy_count) (void)0
#endif
#define yyless(yy_count) \
    do { \
        int yy_left = (int)(yy_count); \
        YY_LESS_LINENO(yy_left); \
        *yy_cp = SELF.yy_hold_char; \
        YY_RESTORE_YY_MORE_OFFSET \
        yy_cp = yy_bp - YY_MORE_ADJ + yy_left; \
        YY_DO_BEFORE_ACTION \
    } while (0)
#if WITH_REJECT
#define REJECT \
    { \
        *yy_cp = SELF.yy_hold_char; \
        YY_RESTORE_YY_MORE_OFFSET \
        goto yy_next_choice; \
    }
#endif

#if WITH_CLASS
/* FlexLexer.h fixes the members, so two that would be idle serve under these names. */
#define yy_search yy_get_previous_state
#define YY_MEMO (static_cast<yyn_memo *>(static_cast<void *>(yy_full_state)))
#if !WITH_YYWRAP
int yyFlexLexer::yywrap() {
    return 1;
}
#endif
#if WITH_YYCLASS
#define YY_DECL int CHOSEN_CLASS::yylex()
int yyFlexLexer::yylex() {
    LexerError("the rules belong to CHOSEN_CLASS::yylex, as %option yyclass says");
    return 0;
}
#endif
#else
#define YY_MEMO (&SELF.yy_memo)
static void yyensure_buffer_stack(ONLY_PARAMETER);
static void yy_load_buffer_state(ONLY_PARAMETER);
static void yy_init_buffer(YY_BUFFER_STATE, FILE *, LAST_PARAMETER);
static int yy_init_globals(ONLY_PARAMETER);
static int yy_get_next_buffer(ONLY_PARAMETER);
yyn_APART int yy_search(ONLY_PARAMETER);
static void yynoreturn yy_fatal_error(const char *, LAST_PARAMETER) YY_MAY_BE_UNUSED;
#endif
