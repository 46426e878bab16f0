// Building packed arrays.
#ifndef BAT_BASE_ARRAY_H
#define BAT_BASE_ARRAY_H

#include "base/memory.h"

#include <batten/array.h>

/// Overwrites `array` with `count` items that are not cleared.
bool bat_array_alloc(bat_array *array, size_t count, int width, bat_error *error);

/// Appends one item of the array's width. Start from `(bat_array){.width = w}`.
bool bat_array_push(bat_array *array, const double *item, bat_error *error);

/// Moves the items out of `array`, which is left empty.
bat_array bat_array_take(bat_array *array);

/// Sorts upwards; quick on numbers that are in order already.
void bat_sort_doubles(double *values, size_t count);

#endif
