// Laying out knots for a list of control points, for curves and for each direction of a surface.
#ifndef BAT_CURVE_CREATE_H
#define BAT_CURVE_CREATE_H

#include "curve/spline.h"

#include <batten/curve.h>

/// The spline that `spec` describes, with `spec->count` coefficients of `width` from `coefs` in
/// place of its points and weights. Checks the degree, the knots and, if closed, the seam.
bool bat_spline_from_spec(const bat_curve_spec *spec, const double *coefs, size_t width,
                          bat_spline *result, bat_error *error);

#endif
