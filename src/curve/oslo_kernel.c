// The Oslo algorithm away from the ends, with the weights of four coefficients in the lanes.
#include "base/simd.h"
#include "curve/oslo.h"

#include <batten/limits.h>

enum { LANES = 4 };

// The knot `offset` places after the start of each span.
BAT_INLINE bat_lanes knots_at(const double *knots, const size_t *spans, ptrdiff_t offset) {
    knots += offset;
    return (bat_lanes){knots[spans[0]], knots[spans[1]], knots[spans[2]], knots[spans[3]]};
}

BAT_INLINE void find_weights(const double *knots, const size_t *spans, const double *fine,
                             int degree, bat_lanes *weights) {
    weights[0] = bat_lanes_of(1);
#pragma GCC unroll 3
    for (int level = 1; level <= degree; level++) {
        bat_lanes carried = {0}, u = *(const bat_lanes *)(fine + level);
#pragma GCC unroll 3
        for (int i = 0; i < level; i++) {
            bat_lanes low = knots_at(knots, spans, i + 1 - level), weight = weights[i];
            bat_lanes ratio = (u - low) / (knots_at(knots, spans, i + 1) - low);
            weights[i] = carried + (1 - ratio) * weight;
            carried = ratio * weight;
        }
        weights[level] = carried;
    }
}

// Coefficients are read and written as whole vectors, so both splines need some to spare after.
BAT_INLINE size_t run(const bat_spline *spline, size_t span, size_t first, bat_spline *result,
                      int degree) {
    const double *knots = spline->knots, *coefs = spline->coefs, *fine = result->knots;
    double *out = result->coefs;
    size_t width = spline->width, count = result->count;
    double limit = knots[spline->count > LANES ? spline->count - LANES : 0];
    for (; first + 2 * (size_t)LANES <= count && fine[first + LANES - 1] < limit; first += LANES) {
        size_t spans[LANES];
        // Every knot is among the fine ones, so only a repeated one takes more than a step.
#pragma GCC unroll 4
        for (int lane = 0; lane < LANES; lane++) {
            span += knots[span + 1] <= fine[first + lane];
            while (__builtin_expect(knots[span + 1] <= fine[first + lane], 0))
                span++;
            spans[lane] = span;
        }
        bat_lanes weights[BAT_MAX_DEGREE + 1];
        find_weights(knots, spans, fine + first, degree, weights);
#pragma GCC unroll 4
        for (int lane = 0; lane < LANES; lane++) {
            bat_lanes sum = {0};
#pragma GCC unroll 4
            for (int i = 0; i <= degree; i++)
                sum += weights[i][lane] *
                       *(const bat_lanes *)(coefs + (spans[lane] - degree + i) * width);
            *(bat_lanes *)(out + (first + lane) * width) = sum;
        }
    }
    return first;
}

size_t BAT_KERNEL(bat_oslo_fours)(const bat_spline *spline, size_t span, size_t first,
                                  bat_spline *result) {
    return spline->degree == 3 ? run(spline, span, first, result, 3)
                               : run(spline, span, first, result, spline->degree);
}
