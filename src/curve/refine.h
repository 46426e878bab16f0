// The knot algorithms, on splines of any width. All keep a periodic spline periodic, except
// bat_spline_segment().
#ifndef BAT_CURVE_REFINE_H
#define BAT_CURVE_REFINE_H

#include "curve/spline.h"

/// Boehm's algorithm.
bool bat_spline_insert_knot(const bat_spline *spline, double u, int times, bat_spline *result,
                            bat_error *error);

/// The Oslo algorithm, for `count` new knots in any order.
bool bat_spline_refine(const bat_spline *spline, const double *knots, size_t count,
                       bat_spline *result, bat_error *error);

/// Halves every span of the domain, `levels` times.
bool bat_spline_subdivide(const bat_spline *spline, int levels, bat_spline *result,
                          bat_error *error);

/// The clamped spline on [start, end], which may reach beyond the domain.
bool bat_spline_segment(const bat_spline *spline, double start, double end, bat_spline *result,
                        bat_error *error);

/// The same spline with both ends clamped.
bool bat_spline_clamp(const bat_spline *spline, bat_spline *result, bat_error *error);

/// The two segments on either side of `u`, strictly inside the domain.
bool bat_spline_split(const bat_spline *spline, double u, bat_spline *left, bat_spline *right,
                      bat_error *error);

/// A wrapped spline as an open one that has `before` and `after` more coefficients.
bool bat_spline_unroll(const bat_spline *spline, size_t before, size_t after, bat_spline *result,
                       bat_error *error);

/// Writes the `degree` + 1 Bézier coefficients of a non-empty span.
void bat_spline_span_bezier(const bat_spline *spline, size_t span, double *coefs);

#endif
