#ifndef NERODE_RUNTIME_KEYWORDS
#define NERODE_RUNTIME_KEYWORDS
#include "input.h"
/* Keywords that are looked up by a perfect hash, once a word has been scanned. There is no branch on the word, so
   this beats a branch for each letter. */

/* Eight bytes as one number, the first lowest. */
nerode_INLINE uint64_t nerode_load(const uint8_t *bytes) {
    uint64_t value = 0;
#if nerode_IS_LITTLE_ENDIAN
    __builtin_memcpy(&value, bytes, 8);
#else
    int at;
    for (at = 7; at >= 0; at--) value = value << 8 | bytes[at];
#endif
    return value;
}

/* For each slot, the two halves of its keyword's key: its letters, in one case if that is ignored, and then zeros. */
nerode_INLINE const uint64_t *nerode_keys(void);

nerode_INLINE uint64_t nerode_half_key(const uint8_t *bytes, const uint8_t *mask) {
    return (nerode_load(bytes) ^ UINT64_C(0x0101010101010101) * nerode_KEY_PAD) & nerode_load(mask);
}

/* The key's product. The smallest processors would call a library to multiply 64 bits, so there it takes pieces. */
nerode_INLINE uint64_t nerode_scatter(uint64_t sum) {
    const uint64_t factor = nerode_KEY_FACTOR;
#if __STDC_HOSTED__
    return sum * factor;
#else
    uint32_t a = (uint32_t)sum & 0xFFFF, b = (uint32_t)sum >> 16, c = (uint32_t)factor & 0xFFFF, d = (uint32_t)factor >> 16;
    uint32_t high = (uint32_t)sum * (uint32_t)(factor >> 32) + (uint32_t)(sum >> 32) * (uint32_t)factor + b * d;
    return ((uint64_t)high << 32) + (((uint64_t)(a * d) + (uint64_t)(b * c)) << 16) + a * c;
#endif
}

/* The action of the word of some length with which KEY_BYTES bytes start. */
nerode_INLINE size_t nerode_look_up_key(const uint8_t *bytes, size_t length) {
#define nerode_KEPT (nerode_IGNORES_CASE ? 0xFF ^ nerode_CASE_BIT : 0xFF)
#define nerode_FOUR_KEPT nerode_KEPT, nerode_KEPT, nerode_KEPT, nerode_KEPT
    static const uint8_t masks[2 * nerode_KEY_BYTES] = { nerode_FOUR_KEPT, nerode_FOUR_KEPT, nerode_FOUR_KEPT, nerode_FOUR_KEPT };
    size_t kept = length < nerode_KEY_BYTES ? length : nerode_KEY_BYTES, plain = nerode_PLAIN_WORD, slot, action;
    uint64_t low, high, product;
    /* Compilers would make branches of both conditions, if they saw the constants. */
    nerode_OPAQUE(kept);
    nerode_OPAQUE(plain);
    low = nerode_half_key(bytes, masks + nerode_KEY_BYTES - kept);
    high = nerode_half_key(bytes + 8, masks + nerode_KEY_BYTES + 8 - kept);
    product = nerode_scatter(low + (high << nerode_KEY_ROTATION | high >> (64 - nerode_KEY_ROTATION)));
    slot = (size_t)(product >> (65 - 2 * nerode_SLOT_BITS)) & (((size_t)1 << nerode_SLOT_BITS) - 1);
    slot ^= nerode_table(nerode_TABLE_PILOT, (size_t)(product >> (65 - nerode_SLOT_BITS)));
    action = nerode_table(nerode_TABLE_KEYWORD, slot);
    nerode_OPAQUE(action);
    action = ((low ^ nerode_keys()[2 * slot]) | (high ^ nerode_keys()[2 * slot + 1])) == 0 ? action : plain;
    nerode_OPAQUE(action);
    return action;
}

/* For a word too near the end of the input to read a whole key there. */
nerode_APART size_t nerode_look_up_padded(const uint8_t *word, size_t length) {
    uint8_t bytes[nerode_KEY_BYTES];
    size_t at;
    for (at = 0; at < nerode_KEY_BYTES; at++) bytes[at] = word[at < length ? at : 0];
    return nerode_look_up_key(bytes, length);
}

/* The action of a word, or NO_MATCH if its key does not tell. */
nerode_INLINE size_t nerode_look_up(const uint8_t *input, size_t length, size_t start, size_t end) {
    if (nerode_SELDOM(length - start < nerode_KEY_BYTES)) return nerode_look_up_padded(input + start, end - start);
    return nerode_look_up_key(input + start, end - start);
}

#if nerode_KEY_BYTES != 16
#error "a key is written out for another length"
#endif
#endif /* NERODE_RUNTIME_KEYWORDS */
