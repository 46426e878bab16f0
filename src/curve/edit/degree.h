// Raising the degree of a spline of any width.
#ifndef BAT_CURVE_EDIT_DEGREE_H
#define BAT_CURVE_EDIT_DEGREE_H

#include "curve/spline.h"

/// The same function with `by` degrees more, and each knot of the domain repeated `by` more times.
/// A periodic spline stays periodic; the ends of any other become clamped, unless `by` is 0.
bool bat_spline_elevate(const bat_spline *spline, int by, bat_spline *result, bat_error *error);

#endif
