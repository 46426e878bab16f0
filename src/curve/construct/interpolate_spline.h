// B-spline interpolation of values of any width.
#ifndef BAT_CURVE_CONSTRUCT_INTERPOLATE_SPLINE_H
#define BAT_CURVE_CONSTRUCT_INTERPOLATE_SPLINE_H

#include "curve/spline.h"

/// Checks that `count` parameters are finite and increase.
bool bat_check_params(const double *params, size_t count, bat_error *error);

/// The spline with simple knots that takes `count` values at increasing `params`, which span its
/// domain. An open one is clamped, with not-a-knot ends and a degree of at most `count` - 1. A
/// closed one is wrapped, and `params` has one more entry, for the return to the first value.
/// Knots lie at the parameters for an odd degree and between them for an even one.
bool bat_spline_interpolate(const double *values, size_t count, size_t width, const double *params,
                            int degree, bool closed, bat_spline *result, bat_error *error);

#endif
