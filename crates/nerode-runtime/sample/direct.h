#ifndef SAMPLE_DIRECT
#define SAMPLE_DIRECT

/* The numbers of the actions and states below. */
#define nerode_GIVE_UP 0
#define nerode_YIELD_NAME 3
#define nerode_YIELD_FLOAT 5
#define nerode_YIELD_INT 6
#define nerode_YIELD_DIRECTIVE 7
#define nerode_YIELD_ARROW 8
#define nerode_YIELD_MARK 9
#define nerode_SKIP_TOKEN 12
#define nerode_YIELD_CALL_13 13
#define nerode_YIELD_INT_14 14
#define nerode_SKIP_TOKEN_15 15
#define nerode_SKIP_TOKEN_16 16
#define nerode_IN_MAIN_0 2
#define nerode_IN_MAIN_1 3
#define nerode_IN_IF_17 23

nerode_INLINE size_t nerode_run_0(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '*', '*', '/', '/', 0x80, 0xFF };
    return nerode_vector_run(1, 0, 0, ranges, 3, input, length, at);
}

nerode_INLINE size_t nerode_run_1(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '0', '9', 'a', 'z' };
    return nerode_vector_run(3, 0, 1, ranges, 2, input, length, at);
}

nerode_INLINE size_t nerode_run_2(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { 'a', 'z' };
    return nerode_vector_run(4, 0, 1, ranges, 1, input, length, at);
}

nerode_INLINE size_t nerode_run_3(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '0', '9' };
    return nerode_vector_run(5, 0, 1, ranges, 1, input, length, at);
}

nerode_INLINE size_t nerode_run_4(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { 0x0A, 0x0A, ' ', ' ' };
    return nerode_vector_run(6, 0, 1, ranges, 2, input, length, at);
}

nerode_INLINE size_t nerode_run_5(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '<', '<' };
    return nerode_vector_run(8, 0, 1, ranges, 1, input, length, at);
}

/* The automaton as code, from a start state. It may give up, and leave the token to the tables. */
nerode_INLINE nerode_match nerode_direct(size_t state, const uint8_t *input, size_t length, size_t at) {
    (void)input, (void)length;
    switch (state) {
        case nerode_IN_MAIN_0: goto in_main_0;
        case nerode_IN_MAIN_1: goto in_main_1;
        default: goto in_comment_2;
    }

    // After "<<", in the mode main.
    in_arrow_22: {
        at = nerode_run_5(input, length, at);
        if (at < length) {
            switch (input[at]) {
                case '-': return nerode_matched(nerode_YIELD_ARROW, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // At the start of a token, in the mode main.
    in_main_0: {
        if (at < length) {
            switch (input[at]) {
                case '#': at += 1; goto in_directive_6;
                case '/': at += 1; goto in_comment_8;
                case '<': at += 1; goto in_mark_9;
                case 'i': at += 1; goto in_name_4;
                case 0x0A: case ' ': at += 1; goto in_space_10;
                case '(': case '.': return nerode_matched(nerode_YIELD_MARK, at + 1);
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_int_5; }
            if (nerode_is_in(9, input[at])) { at += 1; goto in_name_3; }
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 15: at += next.width; goto in_name_11;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // At the start of a token, in the mode main.
    in_main_1: {
        if (at < length) {
            switch (input[at]) {
                case '/': at += 1; goto in_comment_8;
                case '<': at += 1; goto in_mark_9;
                case 'i': at += 1; goto in_name_4;
                case 0x0A: case ' ': at += 1; goto in_space_10;
                case '(': case '.': return nerode_matched(nerode_YIELD_MARK, at + 1);
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_int_5; }
            if (nerode_is_in(2, input[at])) { at += 1; goto in_name_3; }
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 15: at += next.width; goto in_name_11;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // At the start of a token, in the mode comment.
    in_comment_2: {
        if (at < length) {
            switch (input[at]) {
                case '*': at += 1; goto in_comment_13;
                case '/': at += 1; goto in_comment_14;
                default: break;
            }
            if (nerode_is_in(0, input[at])) { at += 1; goto in_comment_12; }
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 0: case 15: at += next.width; goto in_comment_12;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After " ", in the mode main.
    in_space_10: {
        at = nerode_run_4(input, length, at);
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "#", in the mode main.
    in_directive_6: {
        if (at < length) {
            if ((uint8_t)(input[at] - 'a') <= 25) { return nerode_matched(nerode_YIELD_DIRECTIVE, at + 1); }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After "/", in the mode main.
    in_comment_8: {
        if (at < length) {
            switch (input[at]) {
                case '*': return nerode_matched(nerode_SKIP_TOKEN_15, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After "0", in the mode main.
    in_int_5: {
        at = nerode_run_3(input, length, at);
        if (at < length) {
            switch (input[at]) {
                case '.': at += 1; goto in_float_18;
                default: break;
            }
        }
        return nerode_matched(nerode_YIELD_INT, at);
    }

    // After "<", in the mode main.
    in_mark_9: {
        if (at < length) {
            switch (input[at]) {
                case '-': return nerode_matched(nerode_YIELD_ARROW, at + 1);
                case '<': at += 1; goto in_arrow_22;
                default: break;
            }
        }
        return nerode_matched(nerode_YIELD_MARK, at);
    }

    // After "a", in the mode main.
    in_name_3: {
        at = nerode_run_2(input, length, at);
        if (at < length) {
            switch (input[at]) {
                case ' ': at += 1; goto in_call_16;
                case '(': return nerode_matched(nerode_YIELD_CALL_13, at + 1);
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_name_11; }
            if (input[at] >= 0x80) return nerode_matched(nerode_GIVE_UP, at);
        }
        return nerode_matched(nerode_YIELD_NAME, at);
    }

    // After "i", in the mode main.
    in_name_4: {
        if (at < length) {
            switch (input[at]) {
                case ' ': at += 1; goto in_call_16;
                case '(': return nerode_matched(nerode_YIELD_CALL_13, at + 1);
                case 'f': at += 1; goto in_if_17;
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_name_11; }
            if (nerode_is_in(7, input[at])) { at += 1; goto in_name_3; }
            if (input[at] >= 0x80) return nerode_matched(nerode_GIVE_UP, at);
        }
        return nerode_matched(nerode_YIELD_NAME, at);
    }

    // After "\xE9", in the mode main.
    in_name_11: {
        at = nerode_run_1(input, length, at);
        if (at < length) {
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 15: at += next.width; goto in_name_11;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_YIELD_NAME, at);
    }

    // After "a", in the mode comment.
    in_comment_12: {
        at = nerode_run_0(input, length, at);
        if (at < length) {
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 0: case 15: at += next.width; goto in_comment_12;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "*", in the mode comment.
    in_comment_13: {
        if (at < length) {
            switch (input[at]) {
                case '/': return nerode_matched(nerode_SKIP_TOKEN_16, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "/", in the mode comment.
    in_comment_14: {
        if (at < length) {
            switch (input[at]) {
                case '*': return nerode_matched(nerode_SKIP_TOKEN_15, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "0.", in the mode main.
    in_float_18: {
        if (at < length) {
            switch (input[at]) {
                case '.': return nerode_matched(nerode_YIELD_INT_14, at + 1);
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_float_25; }
        }
        return nerode_matched(nerode_YIELD_FLOAT, at);
    }

    // After "a ", in the mode main.
    in_call_16: {
        if (at < length) {
            switch (input[at]) {
                case ' ': at += 1; goto in_call_24;
                case '(': return nerode_matched(nerode_YIELD_CALL_13, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After "if", in the mode main.
    in_if_17: {
        if (at < length) {
            switch (input[at]) {
                case ' ': at += 1; goto in_call_16;
                case '(': return nerode_matched(nerode_YIELD_CALL_13, at + 1);
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_name_11; }
            if ((uint8_t)(input[at] - 'a') <= 25) { at += 1; goto in_name_3; }
            if (input[at] >= 0x80) return nerode_matched(nerode_GIVE_UP, at);
        }
        return nerode_matched(nerode_action_at(nerode_IN_IF_17, input, length, at), at);
    }

    // After "0.0", in the mode main.
    in_float_25: {
        at = nerode_run_3(input, length, at);
        return nerode_matched(nerode_YIELD_FLOAT, at);
    }

    // After "a  ", in the mode main.
    in_call_24: {
        if (at < length) {
            switch (input[at]) {
                case '(': return nerode_matched(nerode_YIELD_CALL_13, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }
}
#endif
