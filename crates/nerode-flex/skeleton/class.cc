
yyFlexLexer::yyFlexLexer(std::istream &yy_from, std::ostream &yy_to) : yyin(yy_from.rdbuf()), yyout(yy_to.rdbuf()) {
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yy_from, std::ostream *yy_to)
    : yyin((yy_from ? *yy_from : std::cin).rdbuf()), yyout((yy_to ? *yy_to : std::cout).rdbuf()) {
    ctor_common();
}

void yyFlexLexer::ctor_common() {
    yytext = yy_c_buf_p = NULL;
    yy_start_stack = yy_state_buf = yy_state_ptr = NULL;
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yyleng = yy_flex_debug = yy_n_chars = yy_init = yy_start = yy_did_buffer_switch_on_eof = 0;
    yy_start_stack_ptr = yy_start_stack_depth = yy_more_flag = yy_more_len = 0;
    yy_hold_char = 0;
    yylineno = 1;
    yy_full_state = static_cast<int *>(static_cast<void *>(new yyn_memo()));
}

yyFlexLexer::~yyFlexLexer() {
    YY_FREE_BUFFERS();
    YY_FREE_IF_ANY(yy_start_stack);
    YY_FREE_IF_ANY(yy_state_buf);
    delete YY_MEMO;
}

void yyFlexLexer::switch_streams(std::istream &yy_from, std::ostream &yy_to) {
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yy_from, YY_BUF_SIZE));
    yyout.rdbuf(yy_to.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_from, std::ostream *yy_to) {
    switch_streams(yy_from ? *yy_from : yyin, yy_to ? *yy_to : yyout);
}

void yyFlexLexer::yyrestart(std::istream *yy_from) {
    yyrestart(yy_from ? *yy_from : yyin);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_from, int yy_size) {
    return yy_create_buffer(yy_from ? *yy_from : yyin, yy_size);
}

int yyFlexLexer::LexerInput(char *yy_to, int yy_most) {
    if (!yyin.good()) return 0;
#ifdef YY_INTERACTIVE
    /* A stream cannot say whether more would have to be waited for. */
    yy_most = 1;
#endif
    yyin.read(yy_to, yy_most);
    return yyin.bad() ? -1 : static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char *yy_text, int yy_count) {
    yyout.write(yy_text, yy_count);
}

void yyFlexLexer::LexerError(const char *yy_message) {
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}
#if WITH_MAIN

int main() {
    yyFlexLexer yy_lexer;
    yy_lexer.yylex();
    return 0;
}
#endif
