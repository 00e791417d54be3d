
static void yynoreturn yy_fatal_error(const char *yy_message, LAST_PARAMETER) {
    USE_GUTS;
    /* Programs catch this call with a macro of three arguments. */
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

/* Leaves a scanner as it was before its first use. */
static int yy_init_globals(ONLY_PARAMETER) {
    USE_GUTS;
    SELF.yy_buffer_stack = NULL;
    SELF.yy_buffer_stack_top = SELF.yy_buffer_stack_max = 0;
    SELF.yy_c_buf_p = NULL;
    SELF.yy_init = SELF.yy_start = 0;
#if WITH_STACK
    SELF.yy_start_stack = NULL;
    SELF.yy_start_stack_ptr = SELF.yy_start_stack_depth = 0;
#endif
#if WITH_REJECT
    SELF.yy_state_buf = SELF.yy_state_ptr = NULL;
#endif
#if WITH_ARRAY
    SELF.yy_more_offset = 0;
#elif WITH_YYMORE
    SELF.yy_more_flag = 0;
#endif
#if WITH_YYLINENO && !WITH_REENTRANT
    yylineno = 1;
#endif
#if WITH_STDINIT
    yyin = stdin, yyout = stdout;
#else
    yyin = yyout = NULL;
#endif
    return 0;
}

#if WITH_REENTRANT
/* Gives `yy_result` a new scanner. The allocator sees `yy_asker`. Returns 0, or 1 with the cause in `errno`. */
static int yy_new_scanner(yyscan_t *yy_result, yyscan_t yy_asker) {
    if (!yy_result) return errno = EINVAL, 1;
    *yy_result = yyalloc(sizeof(struct yyguts_t), yy_asker);
    if (!*yy_result) return errno = ENOMEM, 1;
    memset(*yy_result, 0, sizeof(struct yyguts_t));
    return yy_init_globals(*yy_result);
}

int yylex_init(yyscan_t *yy_result) {
    return yy_new_scanner(yy_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result) {
    /* An allocator may need the extra value before the scanner exists. */
    struct yyguts_t yy_asker;
    memset((void *)&yy_asker, 0, sizeof yy_asker);
    yy_asker.yyextra_r = yy_extra;
    if (yy_new_scanner(yy_result, &yy_asker)) return 1;
    ((struct yyguts_t *)*yy_result)->yyextra_r = yy_extra;
    return 0;
}

#endif
int yylex_destroy(ONLY_PARAMETER) {
    USE_GUTS;
    YY_FREE_BUFFERS();
#if WITH_STACK
    YY_FREE_IF_ANY(SELF.yy_start_stack);
#endif
#if WITH_REJECT
    YY_FREE_IF_ANY(SELF.yy_state_buf);
#endif
    yy_init_globals(ONLY_ARGUMENT);
#if WITH_REENTRANT
    yyfree(yyscanner, yyscanner);
#endif
    return 0;
}
#if WITH_TABLES_FILE

/* All scanners of one kind share their tables. These return 0, or -1 if the file does not have them. */
int yytables_destroy(ONLY_PARAMETER) {
    USE_GUTS;
#if !WITH_TABLES_VERIFY
    YY_FREE_IF_ANY(yyn_stored);
    yyn_stored = NULL;
#endif
    return 0;
}

int yytables_fload(FILE *yy_file, LAST_PARAMETER) {
#if WITH_TABLES_VERIFY
    USE_GUTS;
    return yyn_find_set(yy_file, "PREFIXED_YYTABLES") && yyn_read_set(yy_file, NULL) ? 0 : -1;
#else
    yytables_destroy(ONLY_ARGUMENT);
    yyn_stored = (uint32_t *)yyalloc(yyn_STORED_LENGTH * sizeof(uint32_t), LAST_ARGUMENT);
    if (yyn_stored && yyn_find_set(yy_file, "PREFIXED_YYTABLES") && yyn_read_set(yy_file, yyn_stored)) return 0;
    yytables_destroy(ONLY_ARGUMENT);
    return -1;
#endif
}
#endif
#if WITH_MAIN

int main(void) {
#if WITH_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner)) return YY_EXIT_FAILURE;
    yylex(yyscanner);
    return yylex_destroy(yyscanner);
#else
    yylex();
    return 0;
#endif
}
#endif
