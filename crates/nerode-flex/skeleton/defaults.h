
#if WITH_ARRAY && !WITH_REENTRANT
char yytext[YYLMAX];
#endif
#if !WITH_CLASS
/* Strict ISO C hides these. */
#if !defined(__cplusplus) && !defined(_WIN32)
#if defined(__STRICT_ANSI__) && !defined(_POSIX_C_SOURCE) && !defined(fileno)
extern int fileno(FILE *);
#endif
#if WITH_TERMINAL_TEST
#if defined(YY_NO_UNISTD_H) && !defined(isatty)
extern int isatty(int);
#endif
#endif
#endif

#ifdef __cplusplus
#define YY_NAME_OF_INPUT yyinput
#else
#define YY_NAME_OF_INPUT input
#endif
#ifndef YY_NO_INPUT
static int YY_NAME_OF_INPUT(ONLY_PARAMETER) YY_MAY_BE_UNUSED;
#endif
#if WITH_UNPUT
#ifndef YY_NO_UNPUT
static void yyunput(int, char *, LAST_PARAMETER) YY_MAY_BE_UNUSED;
#endif
#endif
#if WITH_STACK && WITH_YY_PUSH_STATE
static void yy_push_state(int, LAST_PARAMETER) YY_MAY_BE_UNUSED;
#endif
#if WITH_STACK && WITH_YY_POP_STATE
static void yy_pop_state(ONLY_PARAMETER) YY_MAY_BE_UNUSED;
#endif
#if WITH_STACK && WITH_YY_TOP_STATE
static int yy_top_state(ONLY_PARAMETER) YY_MAY_BE_UNUSED;
#endif
#else
#define YY_NAME_OF_INPUT yyinput
#endif

/* The definitions may have replaced any of these. */
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#if WITH_CLASS
#ifndef ECHO
#define ECHO LexerOutput(yytext, yyleng)
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yy_message) LexerError(yy_message)
#endif
#ifndef YY_INPUT
#define YY_INPUT(yy_to, yy_result, yy_most) \
    if (((yy_result) = LexerInput(yy_to, yy_most)) < 0) YY_FATAL_ERROR("input in flex scanner failed");
#endif
#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yyFlexLexer::yylex()
#endif
#else
#ifndef ECHO
#define ECHO do { if (fwrite(yytext, 1, (size_t)yyleng, yyout)) {} } while (0)
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yy_message) yy_fatal_error(yy_message, LAST_ARGUMENT)
#endif
#ifndef YY_INPUT
#define YY_READS_YYIN 1
#define YY_INPUT(yy_to, yy_result, yy_most) (yy_result) = yy_read_yyin(yy_to, (size_t)(yy_most), LAST_ARGUMENT);
#endif
#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yylex(YYLEX_PARAMETERS)
extern YY_DECL;
#endif
#endif

#if WITH_ANCHORS
#define YY_ROW (SELF.yy_start - 1 + !!YY_AT_BOL())
#define YY_RULE_SETUP \
    if (yyleng > 0) YY_AT_BOL() = yytext[yyleng - 1] == '\n'; \
    YY_USER_ACTION
#elif WITH_CONDITIONS
#define YY_ROW (SELF.yy_start >> 1)
#define YY_RULE_SETUP YY_USER_ACTION
#else
#define YY_ROW 0
#define YY_RULE_SETUP YY_USER_ACTION
#endif
#define YY_TEXT_END (YY_CURRENT_BUFFER_LVALUE->yy_ch_buf + SELF.yy_n_chars)
#if WITH_REENTRANT
#define YY_ADD_LINES(yy_count) (void)(yylineno += (yy_count), yycolumn = 0)
#else
#define YY_ADD_LINES(yy_count) (void)(yylineno += (yy_count))
#endif
#if WITH_DEBUG && WITH_CLASS
#define YY_TRACE(yy_text) if (yy_flex_debug) std::cerr << "--" << yy_text << "\n"
#elif WITH_DEBUG
#define YY_TRACE(yy_text) if (yy_flex_debug) fprintf(stderr, "--%s\n", yy_text)
#else
#define YY_TRACE(yy_text) (void)0
#endif
