// What degree reduction and knot removal share. Each makes the simpler spline, and then bounds how
// far it has moved.
#ifndef BAT_CURVE_EDIT_SIMPLIFY_H
#define BAT_CURVE_EDIT_SIMPLIFY_H

#include "curve/spline.h"

/// The default tolerance, as a share of the curve's size.
#define BAT_SIMPLIFY_TOLERANCE 1e-9

/// Fits the coefficients of `target` to `source`. Both are clamped or both periodic.
bool bat_spline_project(const bat_spline *source, bat_spline *target, bat_error *error);

#endif
