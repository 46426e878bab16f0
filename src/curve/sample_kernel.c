// Horner's rule on a span table, with the coordinates of one point in the lanes of a vector.
#include "base/simd.h"
#include "curve/span_table.h"

#include <string.h>

// Most buckets meet at most two spans. Where knots cluster, bisect among the bucket's spans.
BAT_INLINE size_t find_span(const bat_span_table *table, double u) {
    const uint32_t *bucket = table->buckets + (ptrdiff_t)((u - table->start) * table->bucket_scale);
    size_t span = bucket[0];
    span += u >= table->ranges[span].end;
    if (__builtin_expect(u >= table->ranges[span].end, 0)) {
        for (size_t last = bucket[1]; span < last;) {
            size_t middle = (span + last) / 2;
            if (u >= table->ranges[middle].end)
                span = middle + 1;
            else
                last = middle;
        }
    }
    return span;
}

BAT_INLINE void horner(const bat_lanes *powers, double t, int degree, int dimension, bool rational,
                       double *point) {
    bat_lanes value = powers[degree];
#pragma GCC unroll 8
    for (int k = degree - 1; k >= 0; k--)
        value = value * t + powers[k];
    if (rational)
        value /= value[3];
    for (int axis = 0; axis < dimension; axis++)
        point[axis] = value[axis];
}

BAT_INLINE size_t run(const bat_span_table *shared, const double *params, size_t count,
                      double *points, int degree, int dimension, bool rational) {
    const bat_span_table table = *shared; // a copy, so that stores cannot alias it
    for (size_t i = 0; i < count;) {
        double u = params[i];
        if (!(u >= table.start && u <= table.end))
            return i;
        size_t span = find_span(&table, u);
        const bat_span_range range = table.ranges[span];
        const bat_lanes *powers = (const bat_lanes *)table.powers + span * (degree + 1);
        // Sorted parameters stay in a span. One test for both ends keeps the branch predictable
        // for random ones too.
        double end = range.end < table.end ? range.end : table.end;
        do {
            horner(powers, (u - range.start) * range.scale - 1, degree, dimension, rational,
                   points + i * dimension);
            if (++i == count)
                break;
            u = params[i];
        } while ((u - range.start) * (end - u) > 0);
    }
    return count;
}

BAT_INLINE size_t run_degree(const bat_span_table *table, const double *params, size_t count,
                             double *points, int dimension, bool rational) {
    switch (table->degree) {
    case 2:
        return run(table, params, count, points, 2, dimension, rational);
    case 3:
        return run(table, params, count, points, 3, dimension, rational);
    case 5:
        return run(table, params, count, points, 5, dimension, rational);
    case 7:
        return run(table, params, count, points, 7, dimension, rational);
    default:
        return run(table, params, count, points, table->degree, dimension, rational);
    }
}

BAT_INLINE size_t run_dimension(const bat_span_table *table, const double *params, size_t count,
                                double *points, bool rational) {
    if (table->dimension == 1)
        return run_degree(table, params, count, points, 1, rational);
    if (table->dimension == 2)
        return run_degree(table, params, count, points, 2, rational);
    return run_degree(table, params, count, points, 3, rational);
}

size_t BAT_KERNEL(bat_sample)(const bat_span_table *table, const double *params, size_t count,
                              double *points) {
    return table->rational ? run_dimension(table, params, count, points, true)
                           : run_dimension(table, params, count, points, false);
}
