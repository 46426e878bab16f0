// Building packed arrays, and sorting.
#ifndef BAT_BASE_ARRAY_H
#define BAT_BASE_ARRAY_H

#include "base/memory.h"

#include <batten/array.h>

#include <stdlib.h>

/// Overwrites `array` with `count` items that are not cleared.
bool bat_array_alloc(bat_array *array, size_t count, int width, bat_error *error);

/// Appends one item of the array's width. Start from `(bat_array){.width = w}`.
bool bat_array_push(bat_array *array, const double *item, bat_error *error);

/// Moves the items out of `array`, which is left empty.
bat_array bat_array_take(bat_array *array);

/// As qsort(), but quick on items that are in order already.
static inline void bat_sort_nearly_sorted(void *items, size_t count, size_t size,
                                          int (*compare)(const void *, const void *)) {
    for (size_t i = 1; i < count; i++) {
        if (compare((char *)items + (i - 1) * size, (char *)items + i * size) > 0) {
            qsort(items, count, size, compare);
            return;
        }
    }
}

/// The same, upwards, for numbers.
void bat_sort_doubles(double *values, size_t count);

#endif
