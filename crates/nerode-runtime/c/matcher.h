#ifndef NERODE_RUNTIME_MATCHER
#define NERODE_RUNTIME_MATCHER
#include "../sample/kinds.h"
#ifdef __cplusplus
extern "C" {
#endif

/* Whether the whole input is in the language. */
int nerode_is_match(const uint8_t *input, size_t length);

#ifdef __cplusplus
}
#endif
#endif /* NERODE_RUNTIME_MATCHER */
