// Measuring a curve: its directions and bending at a point, its length, area and hull.
//
// Where the speed is zero, values are the limits from the right, and at the end of the domain from
// the left. Vectors have the curve's dimension.
#ifndef BATTEN_MEASURE_H
#define BATTEN_MEASURE_H

#include <batten/curve.h>

/// The unit tangent. Fails if the curve never moves.
BAT_API bool bat_curve_tangent(const bat_curve *curve, double u, double *tangent, bat_error *error);

/// The unit normal: to the left in 2D, and toward the centre of curvature in 3D, where a straight
/// stretch gets some perpendicular.
BAT_API bool bat_curve_normal(const bat_curve *curve, double u, double *normal, bat_error *error);

/// Signed in 2D, positive when the curve turns left. Fails where it is infinite.
BAT_API bool bat_curve_curvature(const bat_curve *curve, double u, double *curvature,
                                 bat_error *error);

/// Positive on a right-handed helix, and 0 on a plane curve. Fails where it is infinite.
BAT_API bool bat_curve_torsion(const bat_curve *curve, double u, double *torsion, bat_error *error);

/// Fails where the curvature is 0 or infinite.
BAT_API bool bat_curve_osculating_circle(const bat_curve *curve, double u, double *center,
                                         double *radius, bat_error *error);

/// A right-handed frame of unit vectors. That of a 2D curve lies in z = 0, with the normal to the
/// left and the binormal along z.
typedef struct bat_frame {
    double point[3], tangent[3], normal[3], binormal[3];
} bat_frame;

typedef enum bat_frame_method {
    BAT_FRAME_FRENET,
    /// Starts as the Frenet frame and never spins about the tangent. On a closed curve, the angle
    /// by which it would miss itself at the seam is spread evenly along the length.
    BAT_FRAME_ROTATION_MINIMIZING,
} bat_frame_method;

/// Writes the frames at `count` parameters in any order.
BAT_API bool bat_curve_frames(const bat_curve *curve, bat_frame_method method, const double *params,
                              size_t count, bat_frame *frames, bat_error *error);

/// The parameters, in order, where the curve starts to bend the other way. Those of a 1D curve are
/// the inflections of its graph.
BAT_API bool bat_curve_inflections(const bat_curve *curve, bat_array *params, bat_error *error);

/// The corners of the convex hull of the control points: counter-clockwise from the leftmost in
/// 2D, and the least and greatest value in 1D. Fails in 3D.
BAT_API bool bat_curve_hull(const bat_curve *curve, bat_array *corners, bat_error *error);

/// The enclosed area, with any gap closed by a straight line. In 2D it is positive
/// counter-clockwise. A 3D curve must be flat, and its area has no sign.
BAT_API bool bat_curve_area(const bat_curve *curve, double *area, bat_error *error);

/// The whole length, to 1e-12 of itself. Jumps add nothing.
BAT_API bool bat_curve_length(const bat_curve *curve, double *length, bat_error *error);

/// The length from `start` to a later `end`. On a periodic curve they may lie laps apart.
BAT_API bool bat_curve_length_between(const bat_curve *curve, double start, double end,
                                      double *length, bat_error *error);

/// The parameter at `length` from the start. On a periodic curve the length wraps.
BAT_API bool bat_curve_param_at_length(const bat_curve *curve, double length, double *u,
                                       bat_error *error);

/// Writes `count` parameters, at least 2, evenly spaced in length with both ends included.
BAT_API bool bat_curve_params_by_length(const bat_curve *curve, size_t count, double *params,
                                        bat_error *error);

/// Writes the points at those parameters.
BAT_API bool bat_curve_sample_by_length(const bat_curve *curve, size_t count, double *points,
                                        bat_error *error);

#endif
