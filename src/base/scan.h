// The passes that check and measure long arrays, which every new curve goes through.
#ifndef BAT_BASE_SCAN_H
#define BAT_BASE_SCAN_H

#include "base/simd.h"

#include <stddef.h>

/// The first index of a value that is NaN or larger in size than `limit`, or else `count`.
typedef size_t bat_find_large_kernel(const double *values, size_t count, double limit);
bat_find_large_kernel bat_find_large_portable, bat_find_large_avx2;

/// The first index from `first` on, which is at least 1, whose value does not exceed the one before
/// by more than `gap`, or else `count`.
typedef size_t bat_find_close_kernel(const double *values, size_t first, size_t count, double gap);
bat_find_close_kernel bat_find_close_portable, bat_find_close_avx2;

/// Writes the least and greatest of each coordinate of at least one packed point.
typedef void bat_find_box_kernel(const double *points, size_t count, int dimension, double *least,
                                 double *most);
bat_find_box_kernel bat_find_box_portable, bat_find_box_avx2;

static inline size_t bat_find_close(const double *values, size_t first, size_t count, double gap) {
    return BAT_BEST_KERNEL(bat_find_close)(values, first, count, gap);
}

#endif
