#ifndef NERODE_RUNTIME_PLATFORM
#define NERODE_RUNTIME_PLATFORM
/* What the platform has. Nothing else asks the compiler about the target. */

/* A kernel or firmware may not save the vector registers, and has no library that asks the processor. */
#if defined(__GNUC__) && defined(__SSE2__) && __STDC_HOSTED__
#define nerode_HAS_SSE2 1
#else
#define nerode_HAS_SSE2 0
#endif

/* Define NERODE_WIDEST_VECTORS as 1 to use at most AVX2, or as 0 for the target's baseline instructions. */
#if !nerode_HAS_SSE2 || !defined(__x86_64__) || __SIZEOF_SIZE_T__ != 8 || defined(_MSC_VER)
#define nerode_WIDEST_VECTORS 0
#elif __GNUC__ < 8 && !(defined(__clang_major__) && __clang_major__ >= 8)
#define nerode_WIDEST_VECTORS 0
#elif defined(NERODE_WIDEST_VECTORS)
#define nerode_WIDEST_VECTORS NERODE_WIDEST_VECTORS
#else
#define nerode_WIDEST_VECTORS 2
#endif
#endif /* NERODE_RUNTIME_PLATFORM */
