// The choice of vector instructions, made at run time.
//
// A file named *_kernel.c is compiled once as portable C and, on x86-64, again for AVX2 with FMA.
// It names its entry points with BAT_KERNEL(name), which gives name_portable or name_avx2.
#ifndef BAT_BASE_SIMD_H
#define BAT_BASE_SIMD_H

#include <stdbool.h>

#ifdef BAT_KERNEL_AVX2
#define BAT_KERNEL(name) name##_avx2
#else
#define BAT_KERNEL(name) name##_portable
#endif

/// BAT_BEST_KERNEL(name) is the fastest build of a kernel that this processor runs.
#ifdef BAT_HAVE_AVX2
#define BAT_BEST_KERNEL(name)                                                                      \
    (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? name##_avx2                 \
                                                                     : name##_portable)
#else
#define BAT_BEST_KERNEL(name) name##_portable
#endif

/// Lets constant arguments specialise a loop that is written once.
#define BAT_INLINE static inline __attribute__((always_inline))

/// Four doubles at any address of a double.
typedef double bat_lanes __attribute__((vector_size(32), aligned(8), may_alias));

#endif
