/* The classes of C++ scanners from Nerode. Define `yyFlexLexer` as another name and include this again for each prefix. */
#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H
#include <iostream>

extern "C++" {
struct yy_buffer_state;
typedef int yy_state_type;

/* What all scanners have, whatever their prefix. */
class FlexLexer {
protected:
    char *yytext;
    int yyleng, yylineno, yy_flex_debug;

public:
    virtual ~FlexLexer() {}
    virtual int yylex() = 0;
    virtual void switch_streams(std::istream &, std::ostream &) = 0;
    virtual void switch_streams(std::istream *, std::ostream *) = 0;
    virtual void yyrestart(std::istream &) = 0;
    virtual void yyrestart(std::istream *) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream &, int) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *, int) = 0;
    virtual void yy_switch_to_buffer(yy_buffer_state *) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *) = 0;

    int yylex(std::istream &yy_from, std::ostream &yy_to) { return switch_streams(yy_from, yy_to), yylex(); }
    int yylex(std::istream *yy_from, std::ostream *yy_to = 0) { return switch_streams(yy_from, yy_to), yylex(); }
    const char *YYText() const { return yytext; }
    int YYLeng() const { return yyleng; }
    int lineno() const { return yylineno; }
    int debug() const { return yy_flex_debug; }
    void set_debug(int yy_is_on) { yy_flex_debug = yy_is_on; }
};
}
#endif

#if !defined yyFlexLexerOnce || defined yyFlexLexer
#define yyFlexLexerOnce
extern "C++" {
class yyFlexLexer : public FlexLexer {
    void ctor_common();

protected:
    std::istream yyin;
    std::ostream yyout;
    yy_buffer_state **yy_buffer_stack;
    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    char *yy_c_buf_p, yy_hold_char;
    int yy_init, yy_start, yy_n_chars, yy_did_buffer_switch_on_eof, yy_more_flag, yy_more_len;
    int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
    int *yy_state_buf, *yy_state_ptr, *yy_full_state;

    /* A subclass may read, write and fail in its own way. */
    virtual int LexerInput(char *, int);
    virtual void LexerOutput(const char *, int);
    virtual void LexerError(const char *);

    int yyinput();
    void yyunput(int, char *);
    void yy_push_state(int);
    void yy_pop_state();
    int yy_top_state();
    void yy_init_buffer(yy_buffer_state *, std::istream &);
    void yy_flush_buffer(yy_buffer_state *);
    void yy_load_buffer_state();
    void yyensure_buffer_stack();
    int yy_get_next_buffer();
    int yy_get_previous_state();

public:
    yyFlexLexer(std::istream &, std::ostream &);
    yyFlexLexer(std::istream * = 0, std::ostream * = 0);
    virtual ~yyFlexLexer();
    virtual int yylex();
    virtual int yywrap();
    virtual void switch_streams(std::istream &, std::ostream &);
    virtual void switch_streams(std::istream * = 0, std::ostream * = 0);
    void yyrestart(std::istream &);
    void yyrestart(std::istream *);
    yy_buffer_state *yy_create_buffer(std::istream &, int);
    yy_buffer_state *yy_create_buffer(std::istream *, int);
    void yy_switch_to_buffer(yy_buffer_state *);
    void yy_delete_buffer(yy_buffer_state *);
    void yypush_buffer_state(yy_buffer_state *);
    void yypop_buffer_state();
};
}
#endif
