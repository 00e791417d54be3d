#ifndef NERODE_RUNTIME_PLATFORM
#define NERODE_RUNTIME_PLATFORM
#include <stdint.h>
/* What the platform has. Nothing else asks the compiler about the target. */

/* A kernel or firmware may not save the vector registers, and has no library that asks the processor. */
#if defined(__GNUC__) && defined(__SSE2__) && __STDC_HOSTED__
#define nerode_HAS_SSE2 1
#else
#define nerode_HAS_SSE2 0
#endif

#if defined(__GNUC__) && defined(__aarch64__) && defined(__ARM_NEON) && __STDC_HOSTED__
#define nerode_HAS_NEON 1
#else
#define nerode_HAS_NEON 0
#endif

#if defined(__GNUC__) && defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && __STDC_HOSTED__
#define nerode_IS_LITTLE_ENDIAN 1
#else
#define nerode_IS_LITTLE_ENDIAN 0
#endif

/* The lanes need many registers, and more stack than a kernel has. Code that may use no vectors is taken for a kernel. */
#if SIZE_MAX >> 31 >> 1 == 0 || !__STDC_HOSTED__
#define nerode_CAN_RUN_LANES 0
#elif defined(__GNUC__) && (defined(__x86_64__) || defined(__aarch64__))
#define nerode_CAN_RUN_LANES (nerode_HAS_SSE2 || nerode_HAS_NEON)
#else
#define nerode_CAN_RUN_LANES 1
#endif

/* Define NERODE_WIDEST_VECTORS as 1 to use at most AVX2, or as 0 for the target's baseline instructions. Wider vectors
   need extensions of GCC 8 or clang 8. */
#if !nerode_HAS_SSE2 || defined(_MSC_VER)
#define nerode_WIDEST_VECTORS 0
#elif __GNUC__ < 8 && !(defined(__clang_major__) && __clang_major__ >= 8)
#define nerode_WIDEST_VECTORS 0
#elif defined(NERODE_WIDEST_VECTORS)
#define nerode_WIDEST_VECTORS NERODE_WIDEST_VECTORS
#else
#define nerode_WIDEST_VECTORS 2
#endif
#endif /* NERODE_RUNTIME_PLATFORM */
