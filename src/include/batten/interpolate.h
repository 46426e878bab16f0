// Curves through given points.
#ifndef BATTEN_INTERPOLATE_H
#define BATTEN_INTERPOLATE_H

#include <batten/curve.h>

/// How parameters follow from the points. Each starts at 0.
typedef enum bat_param_spacing {
    BAT_PARAMS_UNIFORM,     ///< Steps of 1.
    BAT_PARAMS_CHORD,       ///< Steps of the distance between the points.
    BAT_PARAMS_CENTRIPETAL, ///< Steps of the square root of that distance.
} bat_param_spacing;

/// Points in order, each with a parameter. Fields left zero take their defaults.
typedef struct bat_samples {
    int dimension;
    size_t count;
    const double *points;
    const double *params; ///< `param_count` increasing numbers, or NULL to follow `spacing`.
    size_t param_count;
    bat_param_spacing spacing;
    /// The curve returns to the first point, at one more parameter, and is periodic. A last point
    /// that repeats the first is dropped, unless there is a parameter after its own.
    bool closed;
} bat_samples;

typedef enum bat_interpolation_method {
    BAT_INTERPOLATE_NATURAL,           ///< C2 cubic, with no second derivative at open ends.
    BAT_INTERPOLATE_CLAMPED,           ///< C2 cubic, with given derivatives at the ends.
    BAT_INTERPOLATE_NOT_A_KNOT,        ///< C2 cubic, one polynomial over two spans at each end.
    BAT_INTERPOLATE_FINITE_DIFFERENCE, ///< C1 cubic; a slope is the mean of two chords' slopes.
    BAT_INTERPOLATE_CATMULL_ROM,       ///< C1 cubic; the slope of the parabola on three points.
    BAT_INTERPOLATE_CARDINAL,          ///< Catmull-Rom's slopes times 1 - tension.
    BAT_INTERPOLATE_MONOTONE,          ///< C1 cubic whose coordinates never overshoot (PCHIP).
    BAT_INTERPOLATE_HOBBY,             ///< The G1 cubic of METAFONT, in 2D.
    BAT_INTERPOLATE_LAGRANGE,          ///< One polynomial.
    BAT_INTERPOLATE_BSPLINE,           ///< Any degree, as smooth as that degree allows.
} bat_interpolation_method;

/// Start from bat_interpolation_defaults(). A method ignores the fields that it does not use.
typedef struct bat_interpolation {
    bat_interpolation_method method;
    /// Two vectors: the end derivatives of a clamped spline, or, unless NULL, the end directions
    /// of an open Hobby curve.
    const double *tangents;
    double tension; ///< Cardinal: any number, 0 by default. Hobby: at least 3/4, 1 by default.
    double curl;    ///< Hobby: the curvature at an open end over that at its neighbour, about.
    int degree;     ///< B-spline: lowered to count - 1 on an open curve with fewer points.
} bat_interpolation;

BAT_API bat_interpolation bat_interpolation_defaults(bat_interpolation_method method);

/// The curve that passes through each point at its parameter, in time linear in their number.
/// `how` may be NULL for the natural spline.
BAT_API bat_curve *bat_curve_interpolate(const bat_samples *samples, const bat_interpolation *how,
                                         bat_error *error);

/// The C1 cubic with one derivative by the parameter, from `tangents`, at each point.
BAT_API bat_curve *bat_curve_hermite(const bat_samples *samples, const double *tangents,
                                     bat_error *error);

#endif
