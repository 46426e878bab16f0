// Packed arrays of numbers or points.
#ifndef BATTEN_ARRAY_H
#define BATTEN_ARRAY_H

#include <batten/error.h>
#include <stddef.h>

/// `count` items of `width` doubles each, one after another. A function that fills one in
/// overwrites it, and leaves it empty on failure; the caller frees it with bat_array_free().
typedef struct bat_array {
    double *data;
    size_t count;
    size_t capacity; ///< Items that `data` has room for.
    int width;
} bat_array;

/// Frees the items and leaves the array empty.
BAT_API void bat_array_free(bat_array *array);

#endif
