// Operations on a curve's knots. None changes its shape.
#ifndef BATTEN_KNOTS_H
#define BATTEN_KNOTS_H

#include <batten/curve.h>

/// Inserts `u` into the knots `times` times (Boehm). The parametrization does not change.
/// Fails if `u` is outside the domain or its multiplicity would exceed degree + 1.
BAT_API bat_curve *bat_curve_insert_knot(const bat_curve *curve, double u, int times,
                                         bat_error *error);

/// Inserts `count` knots, given in any order, at once (Oslo).
BAT_API bat_curve *bat_curve_refine(const bat_curve *curve, const double *knots, size_t count,
                                    bat_error *error);

/// Halves every span of the domain, `levels` times.
BAT_API bat_curve *bat_curve_subdivide(const bat_curve *curve, int levels, bat_error *error);

/// The clamped curve on [`start`, `end`] of the same parameter. Beyond the domain a periodic
/// curve repeats, and any other continues its first or last polynomial.
BAT_API bat_curve *bat_curve_segment(const bat_curve *curve, double start, double end,
                                     bat_error *error);

/// The two segments on either side of `u`, which must lie strictly inside the domain.
BAT_API bool bat_curve_split(const bat_curve *curve, double u, bat_curve **before,
                             bat_curve **after, bat_error *error);

/// One Bézier curve for each span, on that span's parameters.
BAT_API bool bat_curve_beziers(const bat_curve *curve, bat_curve_list *pieces, bat_error *error);

/// Maps the domain linearly onto [`start`, `end`]. Fails if rounding would merge two knots.
BAT_API bat_curve *bat_curve_reparametrize(const bat_curve *curve, double start, double end,
                                           bat_error *error);

/// Runs the other way over the same domain.
BAT_API bat_curve *bat_curve_reverse(const bat_curve *curve, bat_error *error);

#endif
