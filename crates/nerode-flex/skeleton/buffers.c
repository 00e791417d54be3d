
/* Takes up the current buffer where it was left. */
INTERNAL void CLASS::yy_load_buffer_state(ONLY_PARAMETER) {
    USE_GUTS;
    yyn_FORGET(YY_MEMO);
    SELF.yy_c_buf_p = SELF.yytext_ptr = YY_CURRENT_BUFFER_LVALUE->yy_buf_pos;
    SELF.yy_hold_char = *SELF.yy_c_buf_p;
    SELF.yy_n_chars = YY_CURRENT_BUFFER_LVALUE->yy_n_chars;
#if WITH_CLASS
    yyin.rdbuf(YY_CURRENT_BUFFER_LVALUE->yy_input_file);
#else
    yyin = YY_CURRENT_BUFFER_LVALUE->yy_input_file;
#endif
}

/* Notes in the current buffer how far it has been read. */
#define YY_LEAVE_BUFFER() \
    (*SELF.yy_c_buf_p = SELF.yy_hold_char, \
     YY_CURRENT_BUFFER_LVALUE->yy_n_chars = SELF.yy_n_chars, \
     YY_CURRENT_BUFFER_LVALUE->yy_buf_pos = SELF.yy_c_buf_p)

/* Makes room on the stack for the current buffer and one more. */
INTERNAL void CLASS::yyensure_buffer_stack(ONLY_PARAMETER) {
    size_t yy_count;
    void *yy_room;
    USE_GUTS;
    if (SELF.yy_buffer_stack && SELF.yy_buffer_stack_top + 1 < SELF.yy_buffer_stack_max) return;
    if (!SELF.yy_buffer_stack) SELF.yy_buffer_stack_top = SELF.yy_buffer_stack_max = 0;
    yy_count = 2 * SELF.yy_buffer_stack_max + 2;
    yy_room = SELF.yy_buffer_stack ? yyrealloc(SELF.yy_buffer_stack, yy_count * sizeof(YY_BUFFER_STATE), LAST_ARGUMENT)
                                   : yyalloc(yy_count * sizeof(YY_BUFFER_STATE), LAST_ARGUMENT);
    if (!yy_room) YY_FATAL_ERROR("out of dynamic memory in yyensure_buffer_stack()");
    SELF.yy_buffer_stack = (YY_BUFFER_STATE *)yy_room;
    while (SELF.yy_buffer_stack_max < yy_count) SELF.yy_buffer_stack[SELF.yy_buffer_stack_max++] = NULL;
}

/* Empties a buffer, and ties it to a file. Only the current one keeps its line number. */
INTERNAL void CLASS::yy_init_buffer(YY_BUFFER_STATE yy_buffer, STREAM yy_file, LAST_PARAMETER) {
    int yy_earlier_error = errno;
    USE_GUTS;
    yy_buffer->yy_input_file = FILE_OF(yy_file);
    yy_buffer->yy_fill_buffer = 1;
    yy_flush_buffer(yy_buffer, LAST_ARGUMENT);
    if (yy_buffer != YY_CURRENT_BUFFER) yy_buffer->yy_bs_lineno = 1, yy_buffer->yy_bs_column = 0;
#if WITH_TERMINAL_TEST
    yy_buffer->yy_is_interactive = yy_file && isatty(fileno(yy_file)) > 0;
#elif WITH_ALWAYS_INTERACTIVE
    yy_buffer->yy_is_interactive = 1;
#else
    yy_buffer->yy_is_interactive = 0;
#endif
    errno = yy_earlier_error;
}

YY_BUFFER_STATE CLASS::yy_create_buffer(STREAM yy_file, int yy_size, LAST_PARAMETER) {
    YY_BUFFER_STATE yy_buffer = (YY_BUFFER_STATE)yyalloc(sizeof *yy_buffer, LAST_ARGUMENT);
    USE_GUTS;
    if (!yy_buffer) YY_FATAL_ERROR("out of dynamic memory in yy_create_buffer()");
    yy_buffer->yy_is_our_buffer = 1;
    yy_buffer->yy_buf_size = yy_size > 0 ? yy_size : 0;
    yy_buffer->yy_ch_buf = (char *)yyalloc((yy_size_t)yy_buffer->yy_buf_size + 2, LAST_ARGUMENT);
    if (!yy_buffer->yy_ch_buf) YY_FATAL_ERROR("out of dynamic memory in yy_create_buffer()");
    yy_init_buffer(yy_buffer, yy_file, LAST_ARGUMENT);
    return yy_buffer;
}

void CLASS::yy_flush_buffer(YY_BUFFER_STATE yy_buffer, LAST_PARAMETER) {
    USE_GUTS;
    if (!yy_buffer) return;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
    yy_buffer->yy_n_chars = 0;
    memset(yy_buffer->yy_ch_buf, 0, 2);
    if (yy_buffer == YY_CURRENT_BUFFER) yy_load_buffer_state(ONLY_ARGUMENT);
}

void CLASS::yy_delete_buffer(YY_BUFFER_STATE yy_buffer, LAST_PARAMETER) {
    USE_GUTS;
    if (!yy_buffer) return;
    if (yy_buffer == YY_CURRENT_BUFFER) YY_CURRENT_BUFFER_LVALUE = NULL;
    if (yy_buffer->yy_is_our_buffer) yyfree(yy_buffer->yy_ch_buf, LAST_ARGUMENT);
    yyfree(yy_buffer, LAST_ARGUMENT);
}

void CLASS::yyrestart(STREAM yy_file, LAST_PARAMETER) {
    USE_GUTS;
    if (!YY_CURRENT_BUFFER) {
        YY_BUFFER_STATE yy_buffer = yy_create_buffer(yy_file, YY_BUF_SIZE, LAST_ARGUMENT);
        yyensure_buffer_stack(ONLY_ARGUMENT);
        YY_CURRENT_BUFFER_LVALUE = yy_buffer;
    }
    yy_init_buffer(YY_CURRENT_BUFFER_LVALUE, yy_file, LAST_ARGUMENT);
}

void CLASS::yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer, LAST_PARAMETER) {
    USE_GUTS;
    yyensure_buffer_stack(ONLY_ARGUMENT);
    if (YY_CURRENT_BUFFER_LVALUE == yy_buffer) return;
    if (YY_CURRENT_BUFFER_LVALUE) YY_LEAVE_BUFFER();
    YY_CURRENT_BUFFER_LVALUE = yy_buffer;
    if (yy_buffer) yy_load_buffer_state(ONLY_ARGUMENT);
    SELF.yy_did_buffer_switch_on_eof = 1;
}

void CLASS::yypush_buffer_state(YY_BUFFER_STATE yy_buffer, LAST_PARAMETER) {
    USE_GUTS;
    if (!yy_buffer) return;
    yyensure_buffer_stack(ONLY_ARGUMENT);
    if (YY_CURRENT_BUFFER_LVALUE) {
        YY_LEAVE_BUFFER();
        SELF.yy_buffer_stack[++SELF.yy_buffer_stack_top] = NULL;
    }
    yy_switch_to_buffer(yy_buffer, LAST_ARGUMENT);
}

void CLASS::yypop_buffer_state(ONLY_PARAMETER) {
    USE_GUTS;
    if (!YY_CURRENT_BUFFER) return;
    yy_delete_buffer(YY_CURRENT_BUFFER_LVALUE, LAST_ARGUMENT);
    if (SELF.yy_buffer_stack_top == 0) return;
    if (!SELF.yy_buffer_stack[--SELF.yy_buffer_stack_top]) return;
    yy_load_buffer_state(ONLY_ARGUMENT);
    SELF.yy_did_buffer_switch_on_eof = 1;
}

/* Frees all that a scanner holds. */
#define YY_FREE_IF_ANY(yy_memory) if (yy_memory) yyfree(yy_memory, LAST_ARGUMENT)
#define YY_FREE_BUFFERS() \
    while (YY_CURRENT_BUFFER) yypop_buffer_state(ONLY_ARGUMENT); \
    YY_FREE_IF_ANY(SELF.yy_buffer_stack)
