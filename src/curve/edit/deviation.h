// How far apart two splines are at equal parameters.
#ifndef BAT_CURVE_EDIT_DEVIATION_H
#define BAT_CURVE_EDIT_DEVIATION_H

#include "curve/curve.h"

/// A bound on the distance from `curve` to `simpler` on [start, end]. Unless it is at most
/// `enough`, it is within 0.1% of the truth. `simpler` has the curve's width, at most its degree,
/// and no knots but its. Infinite if a weight of `simpler` is not positive.
double bat_deviation(const bat_curve *curve, const bat_spline *simpler, double start, double end,
                     double enough);

#endif
