
YY_DECL {
    /* The start and end of the match, and the number of its rule. */
    char *yy_bp, *yy_cp;
    int yy_act;
    size_t yy_length = 0;
#if WITH_REJECT
    size_t yy_match_length, yy_choice;
#endif
#if WITH_BISON_BRIDGE && !WITH_REENTRANT
    YYSTYPE *yylval YY_MAY_BE_UNUSED;
#endif
#if WITH_BISON_LOCATIONS && !WITH_REENTRANT
    YYLTYPE *yylloc YY_MAY_BE_UNUSED;
#endif
    USE_GUTS;
#if WITH_BISON_BRIDGE
    yylval = yylval_param;
#endif
#if WITH_BISON_LOCATIONS
    yylloc = yylloc_param;
#endif

    if (yyn_SELDOM(!SELF.yy_init)) {
        SELF.yy_init = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
#if WITH_TABLES_FILE && !WITH_TABLES_VERIFY
        if (!yyn_stored) YY_FATAL_ERROR("the scanner has no tables: call yytables_fload first");
#endif
        if (!SELF.yy_start) BEGIN 0;
#if WITH_CLASS
        if (!yyin) yyin.rdbuf(std::cin.rdbuf());
        if (!yyout) yyout.rdbuf(std::cout.rdbuf());
#else
        if (!yyin) yyin = stdin;
        if (!yyout) yyout = stdout;
#endif
        if (!YY_CURRENT_BUFFER) YY_NEW_FILE;
        yy_load_buffer_state(ONLY_ARGUMENT);
    }

    {
INSERT(locals)
    for (;;) {
        yy_bp = SELF.yy_c_buf_p;
        *yy_bp = SELF.yy_hold_char;
#if WITH_YYMORE && !WITH_ARRAY
        SELF.yy_more_len = SELF.yy_more_flag && yy_bp > SELF.yytext_ptr ? (int)(yy_bp - SELF.yytext_ptr) : 0;
        SELF.yy_more_flag = 0;
#endif
        yy_act = yyn_quick(YY_MEMO, YY_ROW, yy_bp, YY_TEXT_END, &yy_length);
        if (yyn_SELDOM(!yy_act)) {
            yy_act = yy_search(ONLY_ARGUMENT);
            if (!yy_act) {
                SELF.yy_did_buffer_switch_on_eof = 0;
                if (!yywrap(ONLY_ARGUMENT)) {
                    if (!SELF.yy_did_buffer_switch_on_eof) YY_NEW_FILE;
                    continue;
                }
                yy_bp = yy_cp = SELF.yy_c_buf_p;
                yy_act = YY_STATE_EOF(YY_START);
#if WITH_REJECT
                yy_match_length = yy_choice = 0;
#endif
                goto yy_act_on_it;
            }
            yy_bp = SELF.yytext_ptr + YY_MORE_ADJ;
            yy_length = (size_t)(SELF.yy_c_buf_p - yy_bp);
        }
#if WITH_REJECT
        if (!SELF.yy_state_buf || (size_t)(SELF.yy_state_ptr - SELF.yy_state_buf) < yy_length) {
            if (SELF.yy_state_buf) yyfree(SELF.yy_state_buf, LAST_ARGUMENT);
            SELF.yy_state_buf = (int *)yyalloc(2 * yy_length * sizeof(int), LAST_ARGUMENT);
            if (!SELF.yy_state_buf) YY_FATAL_ERROR("out of dynamic memory in yylex()");
            SELF.yy_state_ptr = SELF.yy_state_buf + 2 * yy_length;
        }
        yyn_record(YY_ROW, yy_bp, yy_length, SELF.yy_state_buf);
        yy_match_length = yy_length, yy_choice = yyn_list_start[yy_act];
        goto yy_next_choice;
yy_next_choice:
        while (!yyn_listed_rule[yy_choice]) {
            if (yy_match_length <= 1) YY_FATAL_ERROR("flex scanner jammed");
            yy_choice = yyn_list_start[SELF.yy_state_buf[--yy_match_length - 1]];
        }
        yy_act = (int)yyn_listed_rule[yy_choice++], yy_length = yy_match_length;
#endif
#if WITH_CONTEXT
        yy_length = yyn_token_length(yy_act, yy_bp, yy_length);
#endif
        yy_cp = yy_bp + yy_length;
        YY_DO_BEFORE_ACTION
#if WITH_YYLINENO
        if (yyn_spans_lines[yy_act]) {
            int yy_lines = yyn_count_lines(yytext, YY_KEPT_LENGTH, yyleng);
            if (yy_lines) YY_ADD_LINES(yy_lines);
        }
#endif

yy_act_on_it:
#if WITH_DEBUG
        if (yy_flex_debug) {
#if WITH_CLASS
            if (yy_act > YY_NUM_RULES) std::cerr << "--EOF (start condition " << YY_START << ")\n";
            else if (yy_act == YY_NUM_RULES) std::cerr << "--accepting default rule (\"" << yytext << "\")\n";
            else std::cerr << "--accepting rule at line " << long(yyn_line[yy_act]) << "(\"" << yytext << "\")\n";
#else
            if (yy_act > YY_NUM_RULES) fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
            else if (yy_act == YY_NUM_RULES) fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
            else fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yyn_line[yy_act], yytext);
#endif
        }
#endif
        switch (yy_act) {
INSERT(rules)
        case YY_NUM_RULES:
            YY_RULE_SETUP
#if WITH_DEFAULT
            ECHO;
#else
            YY_FATAL_ERROR("flex scanner jammed");
#endif
            YY_BREAK
#if WITH_PLAIN_END
        default:
            yyterminate();
#else
        /* With no call of `yyterminate`, `YY_DECL` may return a type that 0 is not. */
        default:
            YY_FATAL_ERROR("the scanner is in no start condition of its own");
#endif
        }
    }
    }
}
