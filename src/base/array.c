#include "base/array.h"

#include <stdlib.h>
#include <string.h>

void bat_array_free(bat_array *array) {
    free(bat_array_take(array).data);
}

bool bat_array_alloc(bat_array *array, size_t count, int width, bat_error *error) {
    *array = (bat_array){.width = width};
    if (!bat_check_count((double)count, error))
        return false;
    array->data = bat_alloc(count, width * sizeof(double), error);
    if (!array->data)
        return false;
    array->count = array->capacity = count;
    return true;
}

bool bat_array_push(bat_array *array, const double *item, bat_error *error) {
    size_t item_size = array->width * sizeof(double);
    if (array->count == array->capacity &&
        !(bat_check_count((double)array->count + 1, error) &&
          bat_reserve(&array->data, &array->capacity, array->count + 1, item_size, error)))
        return false;
    memcpy(array->data + array->count++ * array->width, item, item_size);
    return true;
}

bat_array bat_array_take(bat_array *array) {
    bat_array taken = *array;
    *array = (bat_array){.width = taken.width};
    return taken;
}

static int compare_doubles(const void *a, const void *b) {
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

void bat_sort_doubles(double *values, size_t count) {
    bat_sort_nearly_sorted(values, count, sizeof *values, compare_doubles);
}
