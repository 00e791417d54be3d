#ifndef SAMPLE_DIRECT
#define SAMPLE_DIRECT

/* The numbers of the actions and states below. */
#define nerode_GIVE_UP 0
#define nerode_YIELD_NAME 4
#define nerode_YIELD_FLOAT 6
#define nerode_YIELD_INT 7
#define nerode_YIELD_DIRECTIVE 8
#define nerode_YIELD_ARROW 9
#define nerode_YIELD_MARK 10
#define nerode_SKIP_TOKEN 13
#define nerode_YIELD_CALL_14 14
#define nerode_YIELD_INT_15 15
#define nerode_SKIP_TOKEN_16 16
#define nerode_SKIP_TOKEN_17 17
#define nerode_LOOK_UP_WORD 18
#define nerode_IN_MAIN_0 3
#define nerode_IN_MAIN_1 4
#define nerode_IN_FLOAT_35 29
#define nerode_IN_IF_28 36

nerode_INLINE size_t nerode_run_0(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '*', '*', '/', '/', 0x80, 0xFF };
    return nerode_vector_run(1, 0, 0, ranges, 3, 0, input, length, at);
}

nerode_INLINE size_t nerode_run_1(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '0', '9', 'a', 'z' };
    return nerode_vector_run(3, 0, 1, ranges, 2, 0, input, length, at);
}

nerode_INLINE size_t nerode_run_2(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { 'A', 'Z' };
    return nerode_vector_run(4, 0, 1, ranges, 1, 0, input, length, at);
}

nerode_INLINE size_t nerode_run_3(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '0', '9' };
    return nerode_vector_run(5, 0, 1, ranges, 1, 0, input, length, at);
}

nerode_INLINE size_t nerode_run_4(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { 0x0A, 0x0A, ' ', ' ' };
    return nerode_vector_run(6, 2, 1, ranges, 2, 0, input, length, at);
}

nerode_INLINE size_t nerode_run_5(const uint8_t *input, size_t length, size_t at) {
    static const uint8_t ranges[] = { '<', '<' };
    return nerode_vector_run(7, 0, 1, ranges, 1, 0, input, length, at);
}

/* The automaton as code, from a start state. It may give up, and leave the token to the tables. */
nerode_INLINE nerode_match nerode_direct(size_t state, const uint8_t *input, size_t length, size_t at) {
    (void)input, (void)length;
    switch (state) {
        case nerode_IN_MAIN_0: goto in_main_0;
        case nerode_IN_MAIN_1: goto in_main_1;
        default: goto in_comment_2;
    }

    // After "A", in the mode main.
    in_call_15: {
        at = nerode_run_2(input, length, at);
        if (at < length) {
            switch (input[at]) {
                case ' ': at += 1; goto in_call_37;
                case '(': return nerode_matched(nerode_YIELD_CALL_14, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After "<<", in the mode main.
    in_arrow_41: {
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
            if (nerode_is_in(6, input[at])) { at += 1; goto in_space_20; }
            switch (input[at]) {
                case '#': at += 1; goto in_directive_16;
                case '/': at += 1; goto in_comment_18;
                case '<': at += 1; goto in_mark_19;
                case 'i': at += 1; goto in_name_8;
                case '(': case '.': return nerode_matched(nerode_YIELD_MARK, at + 1);
                case '0': case '1': case '2': case '3': case '4': case '5': case '6': case '7': case '8':
                case '9': at += 1; goto in_int_14;
                case 'a': case 'b': case 'c': case 'd': case 'e': case 'f': case 'g': case 'h': case 'j':
                case 'k': case 'l': case 'm': case 'n': case 'o': case 'p': case 'q': case 'r': case 's':
                case 't': case 'u': case 'v': case 'w': case 'x': case 'y': case 'z': at += 1; goto in_name_3;
                case 'A': case 'B': case 'C': case 'D': case 'E': case 'F': case 'G': case 'H': case 'I':
                case 'J': case 'K': case 'L': case 'M': case 'N': case 'O': case 'P': case 'Q': case 'R':
                case 'S': case 'T': case 'U': case 'V': case 'W': case 'X': case 'Y': case 'Z': at += 1; goto in_call_15;
                default: break;
            }
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 36: at += next.width; goto in_name_3;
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
                case '/': at += 1; goto in_comment_18;
                case '<': at += 1; goto in_mark_19;
                case 'i': at += 1; goto in_name_8;
                case 0x0A: case ' ': at += 1; goto in_space_20;
                case '(': case '.': return nerode_matched(nerode_YIELD_MARK, at + 1);
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_int_14; }
            if (nerode_is_in(2, input[at])) { at += 1; goto in_name_3; }
            if ((uint8_t)(input[at] - 'A') <= 25) { at += 1; goto in_call_15; }
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 36: at += next.width; goto in_name_3;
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
                case '*': at += 1; goto in_comment_22;
                case '/': at += 1; goto in_comment_23;
                default: break;
            }
            if (nerode_is_in(0, input[at])) { at += 1; goto in_comment_21; }
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 0: case 36: at += next.width; goto in_comment_21;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After " ", in the mode main.
    in_space_20: {
        at = nerode_run_4(input, length, at);
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "#", in the mode main.
    in_directive_16: {
        if (at < length) {
            if ((uint8_t)(input[at] - 'a') <= 25) { return nerode_matched(nerode_YIELD_DIRECTIVE, at + 1); }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After "/", in the mode main.
    in_comment_18: {
        if (at < length) {
            switch (input[at]) {
                case '*': return nerode_matched(nerode_SKIP_TOKEN_16, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After "0", in the mode main.
    in_int_14: {
        at = nerode_run_3(input, length, at);
        if (at < length) {
            switch (input[at]) {
                case '.': at += 1; goto in_float_35;
                default: break;
            }
        }
        return nerode_matched(nerode_YIELD_INT, at);
    }

    // After "<", in the mode main.
    in_mark_19: {
        if (at < length) {
            switch (input[at]) {
                case '-': return nerode_matched(nerode_YIELD_ARROW, at + 1);
                case '<': at += 1; goto in_arrow_41;
                default: break;
            }
        }
        return nerode_matched(nerode_YIELD_MARK, at);
    }

    // After "a", in the mode main.
    in_name_3: {
        at = nerode_run_1(input, length, at);
        if (at < length) {
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 36: at += next.width; goto in_name_3;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_LOOK_UP_WORD, at);
    }

    // After "i", in the mode main.
    in_name_8: {
        if (at < length) {
            switch (input[at]) {
                case 'f': at += 1; goto in_if_28;
                default: break;
            }
            if (nerode_is_in(3, input[at])) { at += 1; goto in_name_3; }
            if (input[at] >= 0x80) return nerode_matched(nerode_GIVE_UP, at);
        }
        return nerode_matched(nerode_YIELD_NAME, at);
    }

    // After "a", in the mode comment.
    in_comment_21: {
        at = nerode_run_0(input, length, at);
        if (at < length) {
            if (input[at] >= 0x80) {
                nerode_character next = nerode_read_wide(input, length, at);
                switch (next.group) {
                    case 0: case 36: at += next.width; goto in_comment_21;
                    default: break;
                }
            }
        }
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "*", in the mode comment.
    in_comment_22: {
        if (at < length) {
            switch (input[at]) {
                case '/': return nerode_matched(nerode_SKIP_TOKEN_17, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "/", in the mode comment.
    in_comment_23: {
        if (at < length) {
            switch (input[at]) {
                case '*': return nerode_matched(nerode_SKIP_TOKEN_16, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_SKIP_TOKEN, at);
    }

    // After "0.", in the mode main.
    in_float_35: {
        if (at < length) {
            switch (input[at]) {
                case '.': return nerode_matched(nerode_YIELD_INT_15, at + 1);
                default: break;
            }
            if ((uint8_t)(input[at] - '0') <= 9) { at += 1; goto in_float_53; }
        }
        return nerode_matched(nerode_action_at(nerode_IN_FLOAT_35, input, length, at), at);
    }

    // After "A ", in the mode main.
    in_call_37: {
        if (at < length) {
            switch (input[at]) {
                case ' ': at += 1; goto in_call_55;
                case '(': return nerode_matched(nerode_YIELD_CALL_14, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }

    // After "if", in the mode main.
    in_if_28: {
        if (at < length) {
            if (nerode_is_in(3, input[at])) { at += 1; goto in_name_3; }
            if (input[at] >= 0x80) return nerode_matched(nerode_GIVE_UP, at);
        }
        return nerode_matched(nerode_action_at(nerode_IN_IF_28, input, length, at), at);
    }

    // After "0.0", in the mode main.
    in_float_53: {
        at = nerode_run_3(input, length, at);
        return nerode_matched(nerode_YIELD_FLOAT, at);
    }

    // After "A  ", in the mode main.
    in_call_55: {
        if (at < length) {
            switch (input[at]) {
                case '(': return nerode_matched(nerode_YIELD_CALL_14, at + 1);
                default: break;
            }
        }
        return nerode_matched(nerode_GIVE_UP, at);
    }
}
#endif
