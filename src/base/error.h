// Filling in a bat_error, and the input checks that every module shares.
#ifndef BAT_BASE_ERROR_H
#define BAT_BASE_ERROR_H

#include <batten/error.h>
#include <batten/limits.h>
#include <stdbool.h>
#include <stddef.h>

void bat_set_error(bat_error *error, bat_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/// `return BAT_FAIL(...)` from a function that gives a bool, BAT_FAIL_NULL for a pointer.
/// Macros, so that the compiler and the analyser see the value.
#define BAT_FAIL(...) (bat_set_error(__VA_ARGS__), false)
#define BAT_FAIL_NULL(...) (bat_set_error(__VA_ARGS__), NULL)

/// Checks that `count` items of `width` numbers are finite and within BAT_MAX_COORDINATE.
/// `what` names one item, such as "point".
bool bat_check_values(const double *values, size_t count, size_t width, const char *what,
                      bat_error *error);

bool bat_check_weights(const double *weights, size_t count, bat_error *error);
bool bat_check_degree(int degree, bat_error *error);
bool bat_check_positive_degree(int degree, bat_error *error);
bool bat_check_levels(int levels, bat_error *error);
bool bat_check_order(int order, bat_error *error);
bool bat_check_dimension(int dimension, bat_error *error);
bool bat_check_same_dimension(int first, int second, bat_error *error);

/// Checks a number of points against BAT_MAX_POINTS. It is a double, so a product cannot overflow.
bool bat_check_count(double count, bat_error *error);

#endif
