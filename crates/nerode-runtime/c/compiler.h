#ifndef NERODE_RUNTIME_COMPILER
#define NERODE_RUNTIME_COMPILER
/* How functions are compiled. A lexer seldom uses them all. Without optimisation, inlining only costs time. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define nerode_INLINE static inline __attribute__((always_inline, unused))
#elif defined(__GNUC__)
#define nerode_INLINE static __attribute__((unused))
#else
#define nerode_INLINE static inline
#endif

#ifdef __GNUC__
#define nerode_APART static __attribute__((noinline, unused))
#else
#define nerode_APART static
#endif
#endif /* NERODE_RUNTIME_COMPILER */
