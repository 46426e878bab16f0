#include "base/error.h"

#include "base/scan.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

void bat_set_error(bat_error *error, bat_status status, const char *format, ...) {
    if (!error)
        return;
    error->status = status;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

bool bat_check_values(const double *values, size_t count, size_t width, const char *what,
                      bat_error *error) {
    size_t i = BAT_BEST_KERNEL(bat_find_large)(values, count * width, BAT_MAX_COORDINATE);
    if (i == count * width)
        return true;
    size_t item = i / width + 1;
    if (!isfinite(values[i]))
        return BAT_FAIL(error, BAT_INVALID, "%s %zu is not finite (%s)", what, item,
                        isnan(values[i]) ? "NaN" : "infinity");
    return BAT_FAIL(error, BAT_LIMIT, "%s %zu has the value %g, beyond the limit of %g", what, item,
                    values[i], BAT_MAX_COORDINATE);
}

bool bat_check_weights(const double *weights, size_t count, bat_error *error) {
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(weights[i]))
            return BAT_FAIL(error, BAT_INVALID, "weight %zu is not finite", i + 1);
        if (weights[i] <= 0)
            return BAT_FAIL(error, BAT_INVALID, "weight %zu must be positive, got %g", i + 1,
                            weights[i]);
        if (weights[i] > BAT_MAX_WEIGHT || weights[i] < 1 / BAT_MAX_WEIGHT)
            return BAT_FAIL(error, BAT_LIMIT, "weight %zu is %g, outside the limits %g to %g",
                            i + 1, weights[i], 1 / BAT_MAX_WEIGHT, BAT_MAX_WEIGHT);
    }
    return true;
}

static bool check_up_to_max_degree(int value, const char *what, bat_error *error) {
    if (value < 0)
        return BAT_FAIL(error, BAT_INVALID, "%s must not be negative, got %d", what, value);
    if (value > BAT_MAX_DEGREE)
        return BAT_FAIL(error, BAT_LIMIT, "%s %d is above the limit of %d", what, value,
                        BAT_MAX_DEGREE);
    return true;
}

bool bat_check_degree(int degree, bat_error *error) {
    return check_up_to_max_degree(degree, "degree", error);
}

bool bat_check_positive_degree(int degree, bat_error *error) {
    if (degree < 1)
        return BAT_FAIL(error, BAT_INVALID, "the degree must be at least 1, got %d", degree);
    return bat_check_degree(degree, error);
}

bool bat_check_order(int order, bat_error *error) {
    return check_up_to_max_degree(order, "derivative order", error);
}

bool bat_check_dimension(int dimension, bat_error *error) {
    if (dimension < 1 || dimension > 3)
        return BAT_FAIL(error, BAT_INVALID, "points need 1, 2 or 3 coordinates, got %d", dimension);
    return true;
}

bool bat_check_count(double count, bat_error *error) {
    if (!(count <= BAT_MAX_POINTS))
        return BAT_FAIL(error, BAT_LIMIT, "%.15g points are above the limit of %d", count,
                        BAT_MAX_POINTS);
    return true;
}

bool bat_check_levels(int levels, bat_error *error) {
    return levels >= 0 ||
           BAT_FAIL(error, BAT_INVALID, "levels must not be negative, got %d", levels);
}

bool bat_check_same_dimension(int first, int second, bat_error *error) {
    return first == second ||
           BAT_FAIL(error, BAT_INVALID, "the first curve is %dD, but the second is %dD", first,
                    second);
}
