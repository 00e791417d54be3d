#ifndef NERODE_RUNTIME_COMPILER
#define NERODE_RUNTIME_COMPILER
/* How functions are compiled. A lexer seldom uses them all. Without optimisation, inlining only costs time. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define nerode_INLINE static __inline__ __attribute__((always_inline, unused))
#elif defined(__GNUC__)
#define nerode_INLINE static __attribute__((unused))
#else
#define nerode_INLINE static inline
#endif

#ifdef __GNUC__
#define nerode_APART static __attribute__((noinline, unused))
#define nerode_ALIGNED __attribute__((aligned(64)))
#define nerode_USUALLY(condition) __builtin_expect(!!(condition), 1)
#define nerode_SELDOM(condition) __builtin_expect(!!(condition), 0)
#define nerode_PREFETCH(address) __builtin_prefetch((const void *)(address))
/* Hides how a value was made, so that it is not made again in another way. It is no instruction. */
#define nerode_OPAQUE(value) __asm__("" : "+r"(value))
#else
#define nerode_OPAQUE(value) (void)(value)
#define nerode_APART static
#define nerode_ALIGNED
#define nerode_USUALLY(condition) (condition)
#define nerode_SELDOM(condition) (condition)
#define nerode_PREFETCH(address) (void)(address)
#endif
#endif /* NERODE_RUNTIME_COMPILER */
