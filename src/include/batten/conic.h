// Exact circles, arcs and other conics: clamped rational quadratics on [0, 1].
//
// `dimension` is 2 or 3. In space, circles, arcs and ellipses lie level with their centre.
#ifndef BATTEN_CONIC_H
#define BATTEN_CONIC_H

#include <batten/curve.h>

/// Periodic, with 9 points, counter-clockwise from the direction of x.
BAT_API bat_curve *bat_curve_circle(const double *center, int dimension, double radius,
                                    bat_error *error);

/// As the circle, with its axes along x and y.
BAT_API bat_curve *bat_curve_ellipse(const double *center, int dimension, double x_radius,
                                     double y_radius, bat_error *error);

/// From the angle `from` to `to`, clockwise if `to` is less, in equal pieces of at most a quarter
/// turn. One whole turn is periodic.
BAT_API bat_curve *bat_curve_arc(const double *center, int dimension, double radius, double from,
                                 double to, bat_error *error);

/// The conic on three control `points` with the weights 1, `weight`, 1: an ellipse below 1, a
/// parabola at 1, a hyperbola above. Between -1 and 0 it is the rest of the ellipse of -`weight`.
BAT_API bat_curve *bat_curve_conic(const double *points, int dimension, double weight,
                                   bat_error *error);

#endif
