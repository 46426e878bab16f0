// The inside of a curve, for the kernel's own use.
#ifndef BAT_CURVE_CURVE_H
#define BAT_CURVE_CURVE_H

#include "base/box.h"
#include "base/cache.h"
#include "curve/spline.h"

#include <batten/curve.h>

typedef enum bat_curve_cache {
    BAT_CACHE_PIECES,
    BAT_CACHE_SPAN_TABLE,
    BAT_CACHE_BOX_TREE,
    BAT_CACHE_LENGTHS,
    BAT_CACHE_FRAMES,
    BAT_CACHE_COUNT,
} bat_curve_cache;

struct bat_curve {
    /// The points themselves if `weights` is NULL, or else (w x, w y, ..., w).
    bat_spline spline;
    int dimension;
    double *points;  ///< Unweighted. The spline's own coefficients on a polynomial curve.
    double *weights; ///< NULL on a polynomial curve.
    bat_box box;     ///< Of the control points; it sets the scale of tolerances.
    bool may_jump;   ///< An inner knot has multiplicity degree + 1.
    bat_cache caches[BAT_CACHE_COUNT];
};

/// Makes a curve of `spline`, whose storage it takes even on failure. A width of `dimension` + 1
/// means homogeneous coefficients. Checks knots, points and weights.
bat_curve *bat_curve_adopt(bat_spline *spline, int dimension, bat_error *error);

/// As above, for a spline of unweighted points with `weights`, which may be NULL, beside it.
bat_curve *bat_curve_adopt_weighted(bat_spline *points, const double *weights, bat_error *error);

/// A copy of the curve's spline, with its unweighted points as coefficients.
bool bat_curve_copy_points(const bat_curve *curve, bat_spline *result, bat_error *error);

/// Roughly the bytes that the curve holds, without its caches.
size_t bat_curve_bytes(const bat_curve *curve);

/// A curve that is freed when it leaves scope: `BAT_CURVE(piece) = bat_curve_segment(...);`.
#define BAT_CURVE(name) BAT_AUTO(bat_curve_release) bat_curve *name
void bat_curve_release(bat_curve **curve);

/// Moves the curve out of a BAT_CURVE variable.
bat_curve *bat_curve_take(bat_curve **curve);

/// Appends `curve`, which it takes even on failure. NULL, from a failed call, gives false.
bool bat_curve_list_push(bat_curve_list *list, bat_curve *curve, bat_error *error);

/// Divides one coefficient of `width` by its weight, if it is wider than `dimension`.
static inline void bat_project(const double *coef, size_t width, int dimension, double *point) {
    for (int i = 0; i < dimension; i++)
        point[i] = width > (size_t)dimension ? coef[i] / coef[dimension] : coef[i];
}

#endif
