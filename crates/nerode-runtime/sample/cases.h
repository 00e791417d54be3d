/* One case for the self-test, as the generator would write it. This file is not generated. */
static const uint8_t nerode_TEST_CASES[4] = { 0, 0, 4, 1 };
static const uint8_t nerode_TEST_INPUTS[4] = { ' ', 'i', 'f', ' ' };
static const uint8_t nerode_TEST_TOKENS[3] = { nerode_TOKEN_If, 1, 3 };
