#if WITH_YY_SCAN_BUFFER

/* Scans memory in place. Its last two bytes must be zero. */
YY_BUFFER_STATE yy_scan_buffer(char *yy_memory, yy_size_t yy_size, LAST_PARAMETER) {
    YY_BUFFER_STATE yy_buffer;
    USE_GUTS;
    if (yy_size < 2 || (size_t)yy_size > YY_LARGEST_INT || yy_memory[yy_size - 2] || yy_memory[yy_size - 1]) return NULL;
    yy_buffer = (YY_BUFFER_STATE)yyalloc(sizeof *yy_buffer, LAST_ARGUMENT);
    if (!yy_buffer) YY_FATAL_ERROR("out of dynamic memory in yy_scan_buffer()");
    memset(yy_buffer, 0, sizeof *yy_buffer);
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_memory;
    yy_buffer->yy_buf_size = yy_buffer->yy_n_chars = (int)yy_size - 2;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    yy_switch_to_buffer(yy_buffer, LAST_ARGUMENT);
    return yy_buffer;
}
#endif
#if WITH_YY_SCAN_BYTES

/* Scans a copy. */
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_count, LAST_PARAMETER) {
    YY_BUFFER_STATE yy_buffer;
    char *yy_copy;
    USE_GUTS;
    if (yy_count < 0 || yy_count > YY_LARGEST_INT - 2) YY_FATAL_ERROR("bad buffer in yy_scan_bytes()");
    yy_copy = (char *)yyalloc((yy_size_t)yy_count + 2, LAST_ARGUMENT);
    if (!yy_copy) YY_FATAL_ERROR("out of dynamic memory in yy_scan_bytes()");
    if (yy_count > 0) memcpy(yy_copy, yy_bytes, (size_t)yy_count);
    memset(yy_copy + yy_count, 0, 2);
    yy_buffer = yy_scan_buffer(yy_copy, (yy_size_t)yy_count + 2, LAST_ARGUMENT);
    yy_buffer->yy_is_our_buffer = 1;
    return yy_buffer;
}
#endif
#if WITH_YY_SCAN_STRING

YY_BUFFER_STATE yy_scan_string(const char *yy_string, LAST_PARAMETER) {
    size_t yy_count = strlen(yy_string);
    return yy_scan_bytes(yy_string, yy_count > YY_LARGEST_INT ? YY_LARGEST_INT : (int)yy_count, LAST_ARGUMENT);
}
#endif
