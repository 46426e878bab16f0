// The choice of vector instructions, made at run time.
//
// A file named *_kernel.c is compiled once as portable C and, on x86-64, again for AVX2 with FMA.
// It names its entry points with BAT_KERNEL(name), which gives name_portable or name_avx2.
#ifndef BAT_BASE_SIMD_H
#define BAT_BASE_SIMD_H

#include <stdbool.h>

#ifdef BAT_KERNEL_AVX2
#include <immintrin.h>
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

BAT_INLINE bat_lanes bat_lanes_of(double value) {
    return (bat_lanes){value, value, value, value};
}

BAT_INLINE bat_lanes bat_lanes_min(bat_lanes a, bat_lanes b) {
#ifdef BAT_KERNEL_AVX2
    return _mm256_min_pd(a, b);
#else
    return (bat_lanes){a[0] < b[0] ? a[0] : b[0], a[1] < b[1] ? a[1] : b[1],
                       a[2] < b[2] ? a[2] : b[2], a[3] < b[3] ? a[3] : b[3]};
#endif
}

BAT_INLINE bat_lanes bat_lanes_max(bat_lanes a, bat_lanes b) {
#ifdef BAT_KERNEL_AVX2
    return _mm256_max_pd(a, b);
#else
    return -bat_lanes_min(-a, -b);
#endif
}

enum { BAT_ALL_LANES = 0xf };

/// One bit for each lane that is above 0.
BAT_INLINE int bat_lanes_positive(bat_lanes a) {
#ifdef BAT_KERNEL_AVX2
    return _mm256_movemask_pd(_mm256_cmp_pd(a, _mm256_setzero_pd(), _CMP_GT_OQ));
#else
    return (a[0] > 0) | (a[1] > 0) << 1 | (a[2] > 0) << 2 | (a[3] > 0) << 3;
#endif
}

/// Whether all four values lie in [low, high]; false for a NaN.
BAT_INLINE bool bat_lanes_within(const double *values, double low, double high) {
#ifdef BAT_KERNEL_AVX2
    bat_lanes four = *(const bat_lanes *)values;
    return _mm256_movemask_pd((__m256d)((four >= low) & (four <= high))) == BAT_ALL_LANES;
#else
    for (int i = 0; i < 4; i++)
        if (!(values[i] >= low && values[i] <= high))
            return false;
    return true;
#endif
}

#endif
