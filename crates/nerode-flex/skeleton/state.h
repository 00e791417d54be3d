/* The buffers, of which the one at the top is being read. Its place and length are kept here until it is left. */
STORAGE size_t yy_buffer_stack_top, yy_buffer_stack_max;
STORAGE YY_BUFFER_STATE *yy_buffer_stack;
STORAGE char *yy_c_buf_p, yy_hold_char;
STORAGE int yy_n_chars;
/* Whether `yylex` has run, the start condition as `BEGIN` writes it, and whether `yywrap` has changed the buffer. */
STORAGE int yy_init, yy_start, yy_did_buffer_switch_on_eof;
STORAGE yyn_memo yy_memo;
#if WITH_STACK || WITH_REENTRANT
STORAGE int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
#endif
#if WITH_REJECT
/* The room in which the shorter matches are noted, and its end. */
STORAGE int *yy_state_buf, *yy_state_ptr;
#endif
#if WITH_ARRAY
STORAGE char *yytext_ptr;
STORAGE int yy_more_offset, yy_prev_more_offset;
#elif WITH_YYMORE
STORAGE int yy_more_flag, yy_more_len;
#endif
