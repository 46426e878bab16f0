// Evaluation on a known span, for callers that have located the parameter already.
#ifndef BAT_CURVE_EVALUATE_H
#define BAT_CURVE_EVALUATE_H

#include "curve/curve.h"

/// The point of the polynomial on `span` at any `u`.
void bat_curve_at_span(const bat_curve *curve, size_t span, double u, double *point);

/// The point and `order` derivatives of the polynomial on `span` at any `u`, so that a knot can
/// be approached from either side. `order` is at most BAT_MAX_DEGREE.
void bat_curve_derivatives_span(const bat_curve *curve, size_t span, double u, int order,
                                double *vectors);

/// Writes the `order` + 1 derivatives, from the 0th, of the polynomial whose `degree` + 1
/// coefficients of `width` are in `local`, which it overwrites. `knots` points at the span's start.
void bat_local_derivatives(const double *knots, int degree, size_t width, double *local, double u,
                           int order, double *derivatives);

/// Writes the coefficients in play on `span`, with `origin` subtracted from their points. Working
/// near the origin keeps differences accurate on a curve that lies far from it.
void bat_curve_local_coefs(const bat_curve *curve, size_t span, const double *origin,
                           double *local);

#endif
