// The textbook ways to evaluate and draw a curve, each carried out as taught so that their steps
// can be shown and their rounding compared. bat_curve_at_many() is the fast, accurate way.
#ifndef BATTEN_EVALUATORS_H
#define BATTEN_EVALUATORS_H

#include <batten/curve.h>

typedef enum bat_evaluator {
    BAT_EVALUATE_DE_BOOR,          ///< De Casteljau's algorithm, on a Bézier curve.
    BAT_EVALUATE_BASIS,            ///< The sum of control points times basis functions.
    BAT_EVALUATE_HORNER,           ///< In powers of t, which runs over [0, 1] on each span.
    BAT_EVALUATE_BERNSTEIN_HORNER, ///< In powers of t / (1 - t), or of its inverse past the middle.
} bat_evaluator;

/// The point at `u`, with the rounding errors of `method`.
BAT_API bool bat_curve_at_by(const bat_curve *curve, bat_evaluator method, double u, double *point,
                             bat_error *error);

/// Writes `steps` + 1 points, evenly spaced in the parameter, by additions alone. The differences
/// start afresh on each span.
BAT_API bool bat_curve_forward_differences(const bat_curve *curve, size_t steps, double *points,
                                           bat_error *error);

/// What that walk holds at its first `rows` points: for each, the value and its `degree`
/// differences. Those of a rational curve are homogeneous, with the weight last.
BAT_API bool bat_curve_difference_table(const bat_curve *curve, size_t steps, size_t rows,
                                        bat_array *table, bat_error *error);

/// The Bézier pieces left by halving each span `levels` times, on the curve's own parameter.
BAT_API bool bat_curve_recursive_subdivision(const bat_curve *curve, int levels,
                                             bat_curve_list *pieces, bat_error *error);

/// As above, halving each piece until its control polygon is at most 1 + `flatness` times as long
/// as its chord.
BAT_API bool bat_curve_adaptive_subdivision(const bat_curve *curve, double flatness,
                                            bat_curve_list *pieces, bat_error *error);

#endif
