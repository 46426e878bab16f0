// The Oslo algorithm away from the ends, with the weights of four coefficients in the lanes.
#include "base/simd.h"
#include "curve/oslo.h"

#include <stdint.h>

enum { LANES = 4, BLOCK = 32 };

typedef int64_t index_lanes __attribute__((vector_size(32), aligned(8), may_alias));

// The spans of four fine knots, none of which lies before `span`. Every knot is among the fine
// ones, so only repeated knots take them more than four spans on.
BAT_INLINE void find_spans(const double *knots, int64_t span, const double *fine, int64_t *spans) {
    index_lanes found = {span, span, span, span};
    for (int step = 1; step <= LANES; step++)
        found -= (index_lanes)(*(const bat_lanes *)fine >= knots[span + step]);
    *(index_lanes *)spans = found;
    if (__builtin_expect(knots[span + LANES + 1] <= fine[LANES - 1], 0))
        for (int lane = 0; lane < LANES; lane++)
            while (knots[spans[lane] + 1] <= fine[lane])
                spans[lane]++;
}

// The knot `offset` places after the start of each span.
BAT_INLINE bat_lanes knots_at(const double *knots, const int64_t *spans, ptrdiff_t offset) {
    knots += offset;
    return (bat_lanes){knots[spans[0]], knots[spans[1]], knots[spans[2]], knots[spans[3]]};
}

BAT_INLINE void find_weights(const double *knots, const int64_t *spans, const double *fine,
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

BAT_INLINE void blend(const bat_spline *spline, const int64_t *spans, const bat_lanes *weights,
                      int degree, size_t width, double *out) {
#pragma GCC unroll 4
    for (int lane = 0; lane < LANES; lane++) {
        const double *coefs = spline->coefs + (spans[lane] - degree) * width;
        bat_lanes sum = weights[0][lane] * *(const bat_lanes *)coefs;
        for (int i = 1; i <= degree; i++)
            sum += weights[i][lane] * *(const bat_lanes *)(coefs + i * width);
        *(bat_lanes *)(out + lane * width) = sum;
    }
}

// Spans, weights and sums each wait long for the step before, so each gets a pass over a block.
// Coefficients are read and written as whole vectors, so both splines need some to spare after.
BAT_INLINE size_t run(const bat_spline *shared, size_t span, size_t first, bat_spline *result,
                      int degree) {
    const bat_spline spline = *shared, fine = *result; // copies, so that stores cannot alias them
    double limit = spline.knots[spline.count > LANES ? spline.count - LANES : 0];
    for (; first + BLOCK + LANES <= fine.count && fine.knots[first + BLOCK - 1] < limit;
         first += BLOCK) {
        int64_t spans[BLOCK];
        bat_lanes weights[BLOCK / LANES][BAT_MAX_OSLO_KERNEL_DEGREE + 1];
        for (size_t i = 0; i < BLOCK; i += LANES) {
            find_spans(spline.knots, (int64_t)span, fine.knots + first + i, spans + i);
            span = spans[i + LANES - 1];
        }
        for (size_t i = 0; i < BLOCK; i += LANES)
            find_weights(spline.knots, spans + i, fine.knots + first + i, degree,
                         weights[i / LANES]);
        for (size_t i = 0; i < BLOCK; i += LANES)
            blend(&spline, spans + i, weights[i / LANES], degree, spline.width,
                  bat_spline_coef(&fine, first + i));
    }
    return first;
}

size_t BAT_KERNEL(bat_oslo_fours)(const bat_spline *spline, size_t span, size_t first,
                                  bat_spline *result) {
    return spline->degree == 3 ? run(spline, span, first, result, 3)
                               : run(spline, span, first, result, spline->degree);
}
