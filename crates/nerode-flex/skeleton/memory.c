#if WITH_YYALLOC

void *yyalloc(yy_size_t yy_size, LAST_PARAMETER) {
    USE_GUTS;
    return malloc(yy_size);
}
#endif
#if WITH_YYREALLOC

void *yyrealloc(void *yy_memory, yy_size_t yy_size, LAST_PARAMETER) {
    USE_GUTS;
    return realloc(yy_memory, yy_size);
}
#endif
#if WITH_YYFREE

void yyfree(void *yy_memory, LAST_PARAMETER) {
    USE_GUTS;
    free(yy_memory);
}
#endif
