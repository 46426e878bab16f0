// A curve cut into steps on each of which one Gauss rule integrates the speed to rounding.
#ifndef BAT_CURVE_QUERY_LENGTH_TABLE_H
#define BAT_CURVE_QUERY_LENGTH_TABLE_H

#include "curve/query/local.h"

/// It starts where the step before it ends, or at 0 if that one is on another span.
typedef struct bat_length_step {
    size_t span;
    double end; ///< In the span's own parameter.
    double length;
    double total; ///< From the start of the curve to the end of the step.
} bat_length_step;

/// Lengths are in the curve's units.
typedef struct bat_length_table {
    size_t count;
    bat_length_step steps[];
} bat_length_table;

/// Cached; it lives as long as the curve.
const bat_length_table *bat_curve_length_table(const bat_curve *curve, bat_error *error);

/// The view at the first control point of a span, with the scale of the whole curve.
static inline bat_view bat_span_view(const bat_curve *curve, size_t span, double scale) {
    bat_view view = {.scale = scale};
    const double *point = curve->points + (span - curve->spline.degree) * curve->dimension;
    for (int i = 0; i < curve->dimension; i++)
        view.origin[i] = point[i];
    return view;
}

/// The integrand of length, for a bat_piece.
double bat_piece_speed(const void *piece, double t);

/// The most steps that one span of a plane cubic takes.
enum { BAT_CUBIC_STEPS = 96 };

/// Writes the steps, without their totals, of a plane cubic's spans from `*span` on, while `room`
/// lasts. Returns their number, and advances `*span`.
typedef size_t bat_cubic_steps_kernel(const bat_curve *curve, double scale, size_t *span,
                                      bat_length_step *steps, size_t room);
bat_cubic_steps_kernel bat_cubic_steps_portable, bat_cubic_steps_avx2;

#endif
