// Changing a curve's degree, taking knots out, differentiating it and joining it to others.
#ifndef BATTEN_EDIT_H
#define BATTEN_EDIT_H

#include <batten/curve.h>

/// The same curve with `by` degrees more. A periodic curve stays periodic, unless it is of degree 0
/// and jumps at its seam.
BAT_API bat_curve *bat_curve_elevate(const bat_curve *curve, int by, bat_error *error);

/// The least-squares curve of one degree less, with the same ends, breaks and parameter. Fails,
/// naming the distance, if a point would move by more than `tolerance`; 0 means 1e-9 of the size.
BAT_API bat_curve *bat_curve_reduce(const bat_curve *curve, double tolerance, bat_error *error);

/// Takes the knot `u` out up to `times` times, for as long as no point moves by more than
/// `tolerance` in all; 0 means 1e-9 of the size. `removed`, unless NULL, receives how many times.
/// The knots that bound the domain stay.
BAT_API bat_curve *bat_curve_remove_knot(const bat_curve *curve, double u, int times,
                                         double tolerance, int *removed, bat_error *error);

/// The `order`-th derivative as a curve on the same parameter. That of a rational curve is
/// rational, with `order` + 1 times its degree.
BAT_API bat_curve *bat_curve_hodograph(const bat_curve *curve, int order, bat_error *error);

/// One clamped curve, of the highest degree among them, from `count` curves that each start within
/// `tolerance` of where the one before ends. A `tolerance` of 0 means 1e-9 of their size. The
/// domains are laid end to end, from the first. Ends that meet are made to meet exactly; `closed`
/// requires that they do, and makes the result periodic.
BAT_API bat_curve *bat_curve_join(const bat_curve *const *curves, size_t count, bool closed,
                                  double tolerance, bat_error *error);

#endif
