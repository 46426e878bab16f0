// The one surface type, a tensor-product NURBS in space: making, reading and evaluating it.
//
// A surface never changes, so any number of threads may read it at once. Every function that
// returns a surface returns a new one, which the caller frees with bat_surface_free().
//
// A net lists its points row by row: point (i, j), with i along u and j along v, is number
// i * (count along v) + j. Each parameter behaves as a curve's does; see <batten/curve.h>.
#ifndef BATTEN_SURFACE_H
#define BATTEN_SURFACE_H

#include <batten/curve.h>

typedef struct bat_surface bat_surface;

typedef enum bat_direction { BAT_U, BAT_V } bat_direction;

/// A function that fills in a list overwrites it, and leaves it empty on failure.
typedef struct bat_surface_list {
    bat_surface **items;
    size_t count;
    size_t capacity;
} bat_surface_list;

/// One direction of a surface. The fields mean what they do in a bat_curve_spec.
typedef struct bat_surface_direction_spec {
    int degree;
    size_t count;
    const double *knots;
    size_t knot_count;
    bat_knot_spacing spacing;
    bool closed;
} bat_surface_direction_spec;

/// What bat_surface_new() makes. Fields left zero take their defaults.
typedef struct bat_surface_spec {
    bat_surface_direction_spec along[2]; ///< Indexed by bat_direction.
    const double *points;                ///< The net of unweighted 3D points.
    const double *weights;               ///< One for each point, or NULL for a polynomial surface.
} bat_surface_spec;

/// Copies and checks `spec`.
BAT_API bat_surface *bat_surface_new(const bat_surface_spec *spec, bat_error *error);

/// The Bézier patch on [0, 1] x [0, 1]. `weights` may be NULL.
BAT_API bat_surface *bat_surface_bezier(const double *points, const double *weights, size_t u_count,
                                        size_t v_count, bat_error *error);

BAT_API bat_surface *bat_surface_copy(const bat_surface *surface, bat_error *error);

/// Accepts NULL.
BAT_API void bat_surface_free(bat_surface *surface);

/// Frees the surfaces and leaves the list empty.
BAT_API void bat_surface_list_free(bat_surface_list *list);

BAT_API int bat_surface_degree(const bat_surface *surface, bat_direction direction);

/// The number of control points along `direction`, with those that a periodic one repeats.
BAT_API size_t bat_surface_count(const bat_surface *surface, bat_direction direction);

/// These three live as long as the surface. There are count + degree + 1 knots, and the weights
/// of a polynomial surface are NULL.
BAT_API const double *bat_surface_points(const bat_surface *surface);
BAT_API const double *bat_surface_weights(const bat_surface *surface);
BAT_API const double *bat_surface_knots(const bat_surface *surface, bat_direction direction);

BAT_API void bat_surface_domain(const bat_surface *surface, bat_direction direction, double *start,
                                double *end);

/// Whether that parameter wraps.
BAT_API bool bat_surface_is_periodic(const bat_surface *surface, bat_direction direction);

BAT_API bool bat_surface_at(const bat_surface *surface, double u, double v, double point[3],
                            bat_error *error);

/// The partial derivative taken `u_order` times by u and `v_order` times by v.
BAT_API bool bat_surface_derivative(const bat_surface *surface, double u, double v, int u_order,
                                    int v_order, double vector[3], bat_error *error);

/// The unit vector along S_u x S_v. Where that vanishes, as at a pole, its limit from inside.
BAT_API bool bat_surface_normal(const bat_surface *surface, double u, double v, double normal[3],
                                bat_error *error);

/// The Gaussian and mean curvature, or their limits as above. The mean is positive where the
/// surface bends toward its normal. Fails where they grow without bound, as at the tip of a cone.
BAT_API bool bat_surface_curvature(const bat_surface *surface, double u, double v, double *gaussian,
                                   double *mean, bat_error *error);

/// Writes a net of points, at least 2 each way, evenly spaced in the parameters with the edges
/// included. Agrees with bat_surface_at() to 1e-13 of the size of the coordinates.
BAT_API bool bat_surface_sample(const bat_surface *surface, size_t u_count, size_t v_count,
                                double *points, bat_error *error);

/// The curve on which the parameter `fixed` has the value `t`. It runs along the other one.
BAT_API bat_curve *bat_surface_isocurve(const bat_surface *surface, bat_direction fixed, double t,
                                        bat_error *error);

/// The exact image under `matrix`. Fails if a projective map sends the surface through infinity.
BAT_API bat_surface *bat_surface_transform(const bat_surface *surface, const bat_matrix *matrix,
                                           bat_error *error);

/// Changes control point (`i`, `j`), from 0, and its repeats in a periodic direction.
BAT_API bat_surface *bat_surface_with_point(const bat_surface *surface, size_t i, size_t j,
                                            const double point[3], bat_error *error);
BAT_API bat_surface *bat_surface_with_weight(const bat_surface *surface, size_t i, size_t j,
                                             double weight, bat_error *error);

#endif
