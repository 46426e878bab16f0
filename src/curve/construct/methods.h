// The interpolation methods behind bat_curve_interpolate().
#ifndef BAT_CURVE_CONSTRUCT_METHODS_H
#define BAT_CURVE_CONSTRUCT_METHODS_H

#include "curve/construct/sites.h"
#include "curve/spline.h"

/// The open C2 cubic: with the two end derivatives in `tangents`, or natural if that is NULL.
/// The result has room for one more coefficient, which closing it takes.
bool bat_interpolate_c2(const bat_sites *sites, const double *tangents, bat_spline *result,
                        bat_error *error);

/// The same spline as bat_spline_interpolate(), sooner.
bool bat_interpolate_smoothest(const bat_sites *sites, int degree, bat_spline *result,
                               bat_error *error);

/// The C1 cubics whose slopes each follow from the nearest sites.
bool bat_interpolate_local(const bat_sites *sites, const bat_interpolation *how, bat_spline *result,
                           bat_error *error);

bool bat_interpolate_hobby(const bat_sites *sites, const bat_interpolation *how, bat_spline *result,
                           bat_error *error);

bool bat_interpolate_lagrange(const bat_sites *sites, bat_spline *result, bat_error *error);

/// A Bézier piece of `degree` for each step, with its ends filled in and its inner points not.
bool bat_bezier_chain(const bat_sites *sites, int degree, bat_spline *result, bat_error *error);

#endif
