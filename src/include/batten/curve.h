// The one curve type, a NURBS: making one, reading it and evaluating it.
//
// A curve never changes, so any number of threads may read it at once. Every function that
// returns a curve returns a new one, which the caller frees with bat_curve_free().
//
// A point is `dimension` doubles. At a knot, values come from the right, and at the end of the
// domain from the left. A parameter within a few ulps of a knot means that knot. One outside the
// domain is an error, except on a periodic curve, where it wraps.
#ifndef BATTEN_CURVE_H
#define BATTEN_CURVE_H

#include <batten/array.h>
#include <batten/error.h>
#include <batten/matrix.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct bat_curve bat_curve;

/// A function that fills in a list overwrites it, and leaves it empty on failure.
typedef struct bat_curve_list {
    bat_curve **items;
    size_t count;
    size_t capacity;
} bat_curve_list;

typedef enum bat_knot_spacing {
    BAT_KNOTS_CLAMPED, ///< Even on [0, 1]; the ends repeat unless the curve is closed.
    BAT_KNOTS_UNIFORM, ///< 0, 1, 2, ...
} bat_knot_spacing;

/// What bat_curve_new() makes. Fields left zero take their defaults.
typedef struct bat_curve_spec {
    int dimension;
    int degree;
    size_t count;
    const double *points;  ///< `count` unweighted points.
    const double *weights; ///< `count` positive weights, or NULL for a polynomial curve.
    const double *knots;   ///< `knot_count` knots, or NULL to follow `spacing`.
    size_t knot_count;
    bat_knot_spacing spacing;
    /// Makes the curve periodic, by repeating its first `degree` points after the last. The knots
    /// are then the `count` + 1 of one period, or the full vector of the longer curve. With
    /// `count` + `degree` + 1 knots, the points and knots must close up as they stand.
    bool closed;
} bat_curve_spec;

/// Copies and checks `spec`.
BAT_API bat_curve *bat_curve_new(const bat_curve_spec *spec, bat_error *error);

/// The Bézier curve of degree `count` - 1 on [0, 1]. `weights` may be NULL.
BAT_API bat_curve *bat_curve_bezier(const double *points, const double *weights, size_t count,
                                    int dimension, bat_error *error);

/// Straight pieces through `points` at the parameters 0, 1, 2, ...
BAT_API bat_curve *bat_curve_polyline(const double *points, size_t count, int dimension,
                                      bool closed, bat_error *error);

BAT_API bat_curve *bat_curve_copy(const bat_curve *curve, bat_error *error);

/// Accepts NULL.
BAT_API void bat_curve_free(bat_curve *curve);

/// Frees the curves and leaves the list empty.
BAT_API void bat_curve_list_free(bat_curve_list *list);

BAT_API int bat_curve_degree(const bat_curve *curve);
BAT_API int bat_curve_dimension(const bat_curve *curve);

/// The number of control points, with those that a periodic curve repeats.
BAT_API size_t bat_curve_count(const bat_curve *curve);

/// These three live as long as the curve. There are count + degree + 1 knots, and the weights of
/// a polynomial curve are NULL.
BAT_API const double *bat_curve_points(const bat_curve *curve);
BAT_API const double *bat_curve_weights(const bat_curve *curve);
BAT_API const double *bat_curve_knots(const bat_curve *curve);

BAT_API void bat_curve_domain(const bat_curve *curve, double *start, double *end);

/// Whether the parameter wraps.
BAT_API bool bat_curve_is_periodic(const bat_curve *curve);

/// Whether the curve is periodic, or its ends meet to within rounding.
BAT_API bool bat_curve_is_closed(const bat_curve *curve);

/// The point at `u`, by de Boor's algorithm.
BAT_API bool bat_curve_at(const bat_curve *curve, double u, double *point, bat_error *error);

/// Writes `order` + 1 vectors: the point at `u`, then each derivative up to `order`.
BAT_API bool bat_curve_derivatives(const bat_curve *curve, double u, int order, double *vectors,
                                   bat_error *error);

/// De Boor's pyramid at `u`: levels of degree + 1, degree, ..., 1 points, one after another.
/// `first`, unless NULL, receives the index of the first control point in play.
BAT_API bool bat_curve_pyramid(const bat_curve *curve, double u, bat_array *points, size_t *first,
                               bat_error *error);

/// The weight of the later parent in each point of the pyramid after its first level.
BAT_API bool bat_curve_pyramid_ratios(const bat_curve *curve, double u, bat_array *ratios,
                                      bat_error *error);

/// Writes the points at `count` parameters in any order. `points` may be `params` itself only
/// for a 1D curve. Agrees with bat_curve_at() to 1e-13 of the curve's size.
BAT_API bool bat_curve_at_many(const bat_curve *curve, const double *params, size_t count,
                               double *points, bat_error *error);

/// Writes `count` points, at least 2, evenly spaced in the parameter with both ends included.
BAT_API bool bat_curve_sample(const bat_curve *curve, size_t count, double *points,
                              bat_error *error);

/// The corners of the smallest box that holds the curve.
BAT_API bool bat_curve_bounds(const bat_curve *curve, double *low, double *high, bat_error *error);

/// The corners of a polyline that stays within `tolerance` of the curve, and the curve of it.
/// A `tolerance` of 0 means 1e-4 of the curve's size.
BAT_API bool bat_curve_flatten(const bat_curve *curve, double tolerance, bat_array *points,
                               bat_error *error);

/// Polynomial cubic Béziers on the curve's own parameter, each within `tolerance` of it; exact
/// for polynomial curves up to degree 3. A `tolerance` of 0 means 1e-6 of the curve's size.
BAT_API bool bat_curve_cubics(const bat_curve *curve, double tolerance, bat_curve_list *cubics,
                              bat_error *error);

/// The exact image under `matrix`. Fails if a projective map sends the curve through infinity.
BAT_API bat_curve *bat_curve_transform(const bat_curve *curve, const bat_matrix *matrix,
                                       bat_error *error);

/// Drops coordinates, or adds zero ones.
BAT_API bat_curve *bat_curve_with_dimension(const bat_curve *curve, int dimension,
                                            bat_error *error);

/// Changes control point `index`, from 0, and its repeats on a periodic curve.
BAT_API bat_curve *bat_curve_with_point(const bat_curve *curve, size_t index, const double *point,
                                        bat_error *error);
BAT_API bat_curve *bat_curve_with_weight(const bat_curve *curve, size_t index, double weight,
                                         bat_error *error);

#endif
