#if WITH_YY_PUSH_STATE

INTERNAL void CLASS::yy_push_state(int yy_condition, LAST_PARAMETER) {
    USE_GUTS;
    if (SELF.yy_start_stack_ptr >= SELF.yy_start_stack_depth) {
        /* Growing by half keeps deep nesting linear. */
        int yy_depth = SELF.yy_start_stack_depth + SELF.yy_start_stack_depth / 2 + YY_START_STACK_INCR;
        yy_size_t yy_size = (yy_size_t)yy_depth * sizeof(int);
        void *yy_room = SELF.yy_start_stack_depth > YY_LARGEST_INT / 4 ? NULL
                      : SELF.yy_start_stack ? yyrealloc(SELF.yy_start_stack, yy_size, LAST_ARGUMENT)
                      : yyalloc(yy_size, LAST_ARGUMENT);
        if (!yy_room) YY_FATAL_ERROR("out of memory expanding start-condition stack");
        SELF.yy_start_stack = (int *)yy_room, SELF.yy_start_stack_depth = yy_depth;
    }
    SELF.yy_start_stack[SELF.yy_start_stack_ptr++] = YY_START;
    BEGIN(yy_condition);
}
#endif
#if WITH_YY_POP_STATE

INTERNAL void CLASS::yy_pop_state(ONLY_PARAMETER) {
    USE_GUTS;
    if (SELF.yy_start_stack_ptr > 0) BEGIN(SELF.yy_start_stack[--SELF.yy_start_stack_ptr]);
    else YY_FATAL_ERROR("start-condition stack underflow");
}
#endif
#if WITH_YY_TOP_STATE

INTERNAL int CLASS::yy_top_state(ONLY_PARAMETER) {
    USE_GUTS;
    return SELF.yy_start_stack_ptr > 0 ? SELF.yy_start_stack[SELF.yy_start_stack_ptr - 1] : YY_START;
}
#endif
