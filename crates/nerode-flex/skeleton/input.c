
#if !WITH_CLASS
#ifdef YY_READS_YYIN
/* Returns how many bytes came, which is 0 at the end. */
YY_MAY_BE_UNUSED static int yy_read_yyin(char *yy_to, size_t yy_most, LAST_PARAMETER) {
#if WITH_READ
    int yy_count;
    USE_GUTS;
    while ((yy_count = (int)read(fileno(yyin), yy_to, yy_most)) < 0 && errno == EINTR) continue;
    if (yy_count < 0) YY_FATAL_ERROR("input in flex scanner failed");
    return yy_count;
#else
    size_t yy_count = 0;
    int yy_byte = 0;
    USE_GUTS;
    for (;;) {
        errno = 0;
        if (YY_CURRENT_BUFFER_LVALUE->yy_is_interactive) {
            while (yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yyin)) != EOF) yy_to[yy_count++] = (char)yy_byte;
        } else {
            yy_count = fread(yy_to, 1, yy_most, yyin);
        }
        if (yy_count > 0 || !ferror(yyin)) return (int)yy_count;
        if (errno != EINTR) break;
        clearerr(yyin);
    }
    YY_FATAL_ERROR("input in flex scanner failed");
    return 0;
#endif
}
#endif

#endif
/* Doubles the room for text, if the scanner owns it. Returns whether it has. */
static int yy_enlarge(YY_BUFFER_STATE yy_buffer, LAST_PARAMETER) {
    char *yy_larger;
    if (!yy_buffer->yy_is_our_buffer || yy_buffer->yy_buf_size > YY_LARGEST_INT / 2 - 2) return 0;
    yy_larger = (char *)yyrealloc(yy_buffer->yy_ch_buf, 2 * (yy_size_t)yy_buffer->yy_buf_size + 4, LAST_ARGUMENT);
    if (!yy_larger) return 0;
    yy_buffer->yy_ch_buf = yy_larger;
    yy_buffer->yy_buf_size = 2 * yy_buffer->yy_buf_size + 2;
    return 1;
}

/* Drops the text before `yytext`, and reads more. Returns whether any came. */
INTERNAL int CLASS::yy_get_next_buffer(ONLY_PARAMETER) {
    YY_BUFFER_STATE yy_buffer;
    int yy_kept, yy_place, yy_room, yy_count = 0;
    USE_GUTS;
    yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    YY_TRACE("(end of buffer or a NUL)");
    if (yy_buffer->yy_buffer_status == YY_BUFFER_NEW) {
        /* A program may point `yyin` at another file until reading begins. */
        yy_buffer->yy_input_file = FILE_OF(yyin);
        yy_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
    }
    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING) return 0;

    yyn_FORGET(YY_MEMO);
    yy_kept = (int)(YY_TEXT_END - SELF.yytext_ptr);
    yy_place = (int)(SELF.yy_c_buf_p - SELF.yytext_ptr);
    if (SELF.yytext_ptr != yy_buffer->yy_ch_buf) memmove(yy_buffer->yy_ch_buf, SELF.yytext_ptr, (size_t)yy_kept);
    /* Some versions of YY_INPUT write a zero after what they read, so one byte is spare. */
    while ((yy_room = yy_buffer->yy_buf_size - yy_kept - 1) <= 0) {
        if (!yy_enlarge(yy_buffer, LAST_ARGUMENT)) YY_FATAL_ERROR("fatal error - scanner input buffer overflow");
    }
    if (yy_room > (int)(YY_READ_BUF_SIZE)) yy_room = (int)(YY_READ_BUF_SIZE);
    /* All is in order before the call, which may leave by `longjmp`. */
    SELF.yytext_ptr = yy_buffer->yy_ch_buf;
    SELF.yy_c_buf_p = yy_buffer->yy_ch_buf + yy_place;
    SELF.yy_n_chars = yy_kept;

    YY_INPUT((yy_buffer->yy_ch_buf + yy_kept), yy_count, yy_room);

    if (yy_count > 0) SELF.yy_n_chars = yy_kept + yy_count;
    else yy_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    yy_buffer->yy_n_chars = SELF.yy_n_chars;
    yy_buffer->yy_ch_buf[SELF.yy_n_chars] = yy_buffer->yy_ch_buf[SELF.yy_n_chars + 1] = 0;
    SELF.yy_hold_char = *SELF.yy_c_buf_p;
    return yy_count > 0;
}

/* Finds the next match by the tables, and reads only while a longer one is possible. Returns its action, with
   `yy_c_buf_p` at its end, or 0 if the input has ended. */
INTERNAL int CLASS::yy_search(ONLY_PARAMETER) {
    yyn_search yy_progress;
    int yy_action, yy_is_finished = 0;
    USE_GUTS;
    SELF.yytext_ptr = SELF.yy_c_buf_p - YY_MORE_ADJ;
    if (SELF.yy_c_buf_p >= YY_TEXT_END && !yy_get_next_buffer(ONLY_ARGUMENT)) {
        /* The next call tries the file again, as a terminal needs. */
        if (YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) YY_NEW_FILE;
        /* As in flex, the zero byte that ends the text counts. */
        yyleng = 1 + YY_MORE_ADJ;
#if WITH_ARRAY
        yytext[SELF.yy_more_offset] = 0;
        yyleng += SELF.yy_more_offset;
        SELF.yy_more_offset = 0;
#endif
        return 0;
    }
    yyn_open(&yy_progress, YY_MEMO, YY_ROW, (size_t)(SELF.yy_c_buf_p - YY_CURRENT_BUFFER_LVALUE->yy_ch_buf));
    while (!(yy_action = yyn_go_on(&yy_progress, SELF.yy_c_buf_p, YY_TEXT_END, yy_is_finished))) {
        yy_is_finished = !yy_get_next_buffer(ONLY_ARGUMENT);
    }
    SELF.yy_c_buf_p += yyn_close(&yy_progress, YY_MEMO, (size_t)(SELF.yy_c_buf_p - YY_CURRENT_BUFFER_LVALUE->yy_ch_buf));
    return yy_action;
}

#ifndef YY_NO_INPUT
/* Takes the next byte, or gives 0 at the end of the last file. */
INTERNAL int CLASS::YY_NAME_OF_INPUT(ONLY_PARAMETER) {
    int yy_byte;
    USE_GUTS;
    yyn_FORGET(YY_MEMO);
    while (SELF.yy_c_buf_p >= YY_TEXT_END && !yy_get_next_buffer(ONLY_ARGUMENT)) {
        if (YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) YY_NEW_FILE;
        SELF.yy_did_buffer_switch_on_eof = 0;
        if (yywrap(ONLY_ARGUMENT)) return 0;
        if (!SELF.yy_did_buffer_switch_on_eof) YY_NEW_FILE;
    }
    yy_byte = (unsigned char)SELF.yy_hold_char;
    *SELF.yy_c_buf_p++ = 0;
    SELF.yy_hold_char = *SELF.yy_c_buf_p;
#if WITH_ANCHORS
    YY_AT_BOL() = yy_byte == '\n';
#endif
#if WITH_YYLINENO
    if (yy_byte == '\n') YY_ADD_LINES(1);
#endif
    return yy_byte;
}
#endif
#if WITH_UNPUT

#ifndef YY_NO_UNPUT
/* Makes a byte the next to be read. `yy_token` is where `yytext` starts. */
INTERNAL void CLASS::yyunput(int yy_byte, char *yy_token, LAST_PARAMETER) {
    YY_BUFFER_STATE yy_buffer;
    USE_GUTS;
    yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    yyn_FORGET(YY_MEMO);
    *SELF.yy_c_buf_p = SELF.yy_hold_char;
    if (SELF.yy_c_buf_p == yy_buffer->yy_ch_buf) {
        size_t yy_offset = (size_t)(yy_token - yy_buffer->yy_ch_buf);
        if (SELF.yy_n_chars >= yy_buffer->yy_buf_size && !yy_enlarge(yy_buffer, LAST_ARGUMENT)) {
            YY_FATAL_ERROR("flex scanner push-back overflow");
        }
        /* The text moves to the far end, which makes room for many more. */
        SELF.yy_c_buf_p = yy_buffer->yy_ch_buf + (yy_buffer->yy_buf_size - SELF.yy_n_chars);
        memmove(SELF.yy_c_buf_p, yy_buffer->yy_ch_buf, (size_t)SELF.yy_n_chars + 2);
        yy_buffer->yy_n_chars = SELF.yy_n_chars = yy_buffer->yy_buf_size;
        yy_token = SELF.yy_c_buf_p + yy_offset;
    }
    SELF.yytext_ptr = yy_token;
    *--SELF.yy_c_buf_p = SELF.yy_hold_char = (char)yy_byte;
#if WITH_YYLINENO
    if (yy_byte == '\n') yylineno--;
#endif
}
#endif
#endif
