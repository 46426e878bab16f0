// Arithmetic on short vectors of `n` doubles. A result may be one of the inputs.
#ifndef BAT_BASE_VECTOR_H
#define BAT_BASE_VECTOR_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define BAT_PI 3.14159265358979323846

/// Unlike fmin and fmax, these compile to one instruction; they do not skip a NaN.
static inline double bat_min(double a, double b) {
    return a < b ? a : b;
}

static inline double bat_max(double a, double b) {
    return a > b ? a : b;
}

static inline double bat_clamp(double value, double low, double high) {
    return bat_min(bat_max(value, low), high);
}

/// Exact at t = 0 and t = 1.
static inline double bat_mix(double a, double b, double t) {
    return (1 - t) * a + t * b;
}

static inline void bat_copy(const double *source, size_t n, double *result) {
    memmove(result, source, n * sizeof(double));
}

static inline void bat_lerp(const double *a, const double *b, double t, size_t n, double *result) {
    for (size_t i = 0; i < n; i++)
        result[i] = bat_mix(a[i], b[i], t);
}

static inline void bat_subtract(const double *a, const double *b, size_t n, double *result) {
    for (size_t i = 0; i < n; i++)
        result[i] = a[i] - b[i];
}

static inline void bat_scale(const double *a, double factor, size_t n, double *result) {
    for (size_t i = 0; i < n; i++)
        result[i] = a[i] * factor;
}

/// a + factor * b.
static inline void bat_add_scaled(const double *a, const double *b, double factor, size_t n,
                                  double *result) {
    for (size_t i = 0; i < n; i++)
        result[i] = a[i] + factor * b[i];
}

static inline double bat_dot(const double *a, const double *b, size_t n) {
    double sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += a[i] * b[i];
    return sum;
}

static inline double bat_cross2(const double *a, const double *b) {
    return a[0] * b[1] - a[1] * b[0];
}

static inline void bat_cross3(const double *a, const double *b, double *result) {
    double cross[3] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], bat_cross2(a, b)};
    bat_copy(cross, 3, result);
}

/// Right even where the squares would underflow or overflow.
static inline double bat_norm(const double *a, size_t n) {
    double square = bat_dot(a, a, n);
    if (square > 1e-280 && square < 1e280)
        return sqrt(square);
    double norm = 0;
    for (size_t i = 0; i < n; i++)
        norm = hypot(norm, a[i]);
    return norm;
}

/// `n` is at most 4.
static inline double bat_distance(const double *a, const double *b, size_t n) {
    double difference[4];
    bat_subtract(a, b, n, difference);
    return bat_norm(difference, n);
}

/// False, with `result` untouched, for the zero vector.
static inline bool bat_normalize(const double *a, size_t n, double *result) {
    double norm = bat_norm(a, n);
    if (norm == 0)
        return false;
    for (size_t i = 0; i < n; i++)
        result[i] = a[i] / norm;
    return true;
}

/// The distance from `point` to the segment from `a` to `b`. `n` is at most 3.
static inline double bat_segment_distance(const double *point, const double *a, const double *b,
                                          size_t n) {
    double chord[3], offset[3];
    bat_subtract(b, a, n, chord);
    bat_subtract(point, a, n, offset);
    double square = bat_dot(chord, chord, n);
    double t = square > 0 ? bat_clamp(bat_dot(offset, chord, n) / square, 0, 1) : 0;
    bat_add_scaled(offset, chord, -t, n, offset);
    return bat_norm(offset, n);
}

#endif
