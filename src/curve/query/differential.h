// The Frenet frame, for the kernel's own use.
#ifndef BAT_CURVE_QUERY_DIFFERENTIAL_H
#define BAT_CURVE_QUERY_DIFFERENTIAL_H

#include <batten/measure.h>

/// For a 2D or 3D curve.
bool bat_frenet_frame(const bat_curve *curve, double u, bat_frame *frame, bat_error *error);

/// A unit vector at right angles to the unit vector `direction`, in z = 0 if that is.
void bat_perpendicular(const double direction[3], double result[3]);

#endif
