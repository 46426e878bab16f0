// Splines near given points, or near a function.
#ifndef BATTEN_FIT_H
#define BATTEN_FIT_H

#include <batten/interpolate.h>

/// The least-squares spline with `count` control points, not counting those that a closed one
/// repeats. Its knots follow the parameters, so that each span has its share of the points.
BAT_API bat_curve *bat_curve_fit(const bat_samples *samples, int degree, size_t count,
                                 bat_error *error);

/// Start from bat_fitting_defaults().
typedef struct bat_fitting {
    int degree;
    double tolerance; ///< 0 means 1e-3 of the points' size.
    /// Where the points turn abruptly by more than this, the curve passes through one and has a
    /// corner. From pi up, and in 1D, there are none.
    double corner_angle;
    /// Measures from each point to the curve at its own parameter, not to the curve near there.
    bool keep_params;
} bat_fitting;

BAT_API bat_fitting bat_fitting_defaults(void);

/// A spline with few control points that is within the tolerance of every point, and passes through
/// the first and last of an open list. `how` may be NULL.
BAT_API bat_curve *bat_curve_fit_within(const bat_samples *samples, const bat_fitting *how,
                                        bat_error *error);

/// Writes the point at `u`, or fills in `error` and returns false.
typedef bool bat_point_function(double u, double *point, void *context, bat_error *error);

typedef struct bat_function {
    bat_point_function *at;
    void *context;
    int dimension;
    double start, end;
} bat_function;

/// A spline within `tolerance` of a continuous function at equal parameters; 0 means 1e-6 of its
/// size. It is known only by samples, so a feature narrower than 1/1000 of the range may be missed.
BAT_API bat_curve *bat_curve_approximate(const bat_function *function, int degree, double tolerance,
                                         bat_error *error);

#endif
