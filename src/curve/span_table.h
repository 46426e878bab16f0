// A curve laid out for fast evaluation: one polynomial for each span, and a table that finds it.
#ifndef BAT_CURVE_SPAN_TABLE_H
#define BAT_CURVE_SPAN_TABLE_H

#include "curve/curve.h"

#include <stdint.h>

typedef struct bat_span_range {
    double start, end;
    double scale; ///< (u - start) * scale - 1 runs over [-1, 1].
} bat_span_range;

typedef struct bat_span_table {
    /// False where the power basis would lose digits; nothing below is then filled in.
    bool accurate;
    bool rational;
    int degree, dimension;
    double start, end;
    double bucket_scale;    ///< (u - start) * bucket_scale is an index into `buckets`.
    uint32_t *buckets;      ///< The first span that a parameter in each bucket can lie in.
    bat_span_range *ranges; ///< The last one ends at infinity.
    double *powers;         ///< For each span, degree + 1 coefficients (x, y, z, w), lowest first.
} bat_span_table;

/// Cached; it lives as long as the curve.
const bat_span_table *bat_curve_span_table(const bat_curve *curve, bat_error *error);

/// Writes the points at `params` up to the first one outside the domain, and returns how many.
typedef size_t bat_sample_kernel(const bat_span_table *table, const double *params, size_t count,
                                 double *points);
bat_sample_kernel bat_sample_portable, bat_sample_avx2;

#endif
