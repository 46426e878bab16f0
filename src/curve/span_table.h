// A curve laid out for fast evaluation: one polynomial for each span, and a table that finds it.
#ifndef BAT_CURVE_SPAN_TABLE_H
#define BAT_CURVE_SPAN_TABLE_H

#include "curve/curve.h"

#include <stdint.h>

enum { BAT_MAX_TABLE_DEGREE = 12 };

typedef struct bat_span_range {
    double start;
    double scale; ///< (u - start) * scale - 1 runs over [-1, 1].
} bat_span_range;

typedef struct bat_span_table {
    /// False where the power basis would lose digits; nothing below is then filled in.
    bool accurate;
    bool rational;
    bool crowded; ///< Some bucket meets more than two spans.
    int degree, dimension;
    double start, end;
    double bucket_scale;    ///< (u - start) * bucket_scale is an index into `buckets`.
    uint32_t *buckets;      ///< The first span that a parameter in each bucket can lie in.
    bat_span_range *ranges; ///< After the last one stands another, which starts at infinity.
    double *powers;         ///< For each span, degree + 1 coefficients (x, y, z, w), lowest first.
} bat_span_table;

/// At most what the table of this curve would take.
size_t bat_span_table_bytes(const bat_curve *curve);

/// Cached; it lives as long as the curve.
const bat_span_table *bat_curve_span_table(const bat_curve *curve, bat_error *error);

/// Writes the points at `params` up to the first one outside the domain, and returns how many.
typedef size_t bat_sample_kernel(const bat_span_table *table, const double *params, size_t count,
                                 double *points);
bat_sample_kernel bat_sample_portable, bat_sample_avx2;

#endif
