// Bézier pieces in working coordinates, which lie near the origin and have a size near 1. There,
// a curve that is tiny, huge or far away loses no digits, and products cannot overflow.
#ifndef BAT_CURVE_QUERY_LOCAL_H
#define BAT_CURVE_QUERY_LOCAL_H

#include "base/simd.h"
#include "base/vector.h"
#include "curve/pieces.h"

/// Working coordinates are (point - origin) * scale, and the scale is a power of two.
typedef struct bat_view {
    double origin[3];
    double scale;
} bat_view;

/// The view in which `box` is centred, with a diagonal from 1/2 to 1.
bat_view bat_view_of(const bat_box *box);

void bat_view_enter(const bat_view *view, const double *point, int dimension, double *local);
void bat_view_leave(const bat_view *view, const double *local, int dimension, double *point);

/// The layout of a piece. Passed as a constant, it specialises an inline function.
typedef struct bat_shape {
    int degree, dimension, width;
} bat_shape;

#define BAT_PLANE_CUBIC ((bat_shape){3, 2, 2})

static inline bat_shape bat_piece_shape(const bat_piece *piece) {
    return (bat_shape){piece->degree, piece->dimension, piece->width};
}

static inline bool bat_is_plane_cubic(const bat_curve *curve) {
    return curve->spline.degree == 3 && curve->dimension == 2 && !curve->weights;
}

/// The piece on a non-empty span, with its coefficients in `coefs`. Degree 0 is raised to 1.
bat_piece bat_local_piece(const bat_curve *curve, size_t span, const bat_view *view, double *coefs);

/// The same coefficients for a plane cubic, without the loops.
BAT_INLINE void bat_local_plane_cubic(const bat_curve *curve, size_t span, const bat_view *view,
                                      double *coefs) {
    const double *k = curve->spline.knots + span, *points = curve->points + 2 * (span - 3);
    double p[8], before[2], after[2];
    for (int i = 0; i < 8; i++)
        p[i] = (points[i] - view->origin[i % 2]) * view->scale;
    bat_lerp(p, p + 2, (k[0] - k[-2]) / (k[1] - k[-2]), 2, before);
    bat_lerp(p + 2, p + 4, (k[0] - k[-1]) / (k[2] - k[-1]), 2, coefs + 2);
    bat_lerp(p + 2, p + 4, (k[1] - k[-1]) / (k[2] - k[-1]), 2, coefs + 4);
    bat_lerp(p + 4, p + 6, (k[1] - k[0]) / (k[3] - k[0]), 2, after);
    bat_lerp(before, coefs + 2, (k[0] - k[-1]) / (k[1] - k[-1]), 2, coefs);
    bat_lerp(coefs + 4, after, (k[1] - k[0]) / (k[2] - k[0]), 2, coefs + 6);
}

/// The point and the derivative at `t`, for a degree of at least 1.
BAT_INLINE void bat_shape_at(bat_shape shape, const double *coefs, double t, double *point,
                             double *velocity) {
    double work[BAT_BERNSTEIN_ROOM];
    int width = shape.width;
#pragma GCC unroll 4
    for (int count = shape.degree; count > 1; count--, coefs = work)
        bat_lerp(coefs, coefs + width, t, (size_t)count * width, work);
    if (width == shape.dimension) {
        for (int i = 0; i < shape.dimension; i++) {
            point[i] = bat_mix(coefs[i], coefs[width + i], t);
            velocity[i] = shape.degree * (coefs[width + i] - coefs[i]);
        }
        return;
    }
    double first = coefs[width - 1], last = coefs[2 * width - 1], weight = bat_mix(first, last, t);
    for (int i = 0; i < shape.dimension; i++) {
        point[i] = bat_mix(coefs[i], coefs[width + i], t) / weight;
        velocity[i] =
            shape.degree * (coefs[width + i] * first - coefs[i] * last) / (weight * weight);
    }
}

/// The weight of control point `index`.
BAT_INLINE double bat_shape_weight(bat_shape shape, const double *coefs, int index) {
    return shape.width > shape.dimension ? coefs[(index + 1) * shape.width - 1] : 1;
}

/// The coefficients on [0, 1/2] and [1/2, 1]. Neither result may be `coefs`.
BAT_INLINE void bat_shape_halve(bat_shape shape, const double *restrict coefs,
                                double *restrict left, double *restrict right) {
    int width = shape.width;
    for (int i = 0; i < (shape.degree + 1) * width; i++)
        right[i] = coefs[i];
#pragma GCC unroll 4
    for (int level = 0; level <= shape.degree; level++) {
        for (int i = 0; i < width; i++)
            left[level * width + i] = right[i];
        for (int i = 0; i < (shape.degree - level) * width; i++)
            right[i] = (right[i] + right[i + width]) / 2;
    }
}

/// The unweighted control points: `coefs` itself, or else `storage`, filled in.
BAT_INLINE const double *bat_shape_points(bat_shape shape, const double *coefs, double *storage) {
    if (shape.width == shape.dimension)
        return coefs;
    for (int i = 0; i <= shape.degree; i++)
        bat_project(coefs + i * shape.width, shape.width, shape.dimension,
                    storage + i * shape.dimension);
    return storage;
}

BAT_INLINE bat_box bat_shape_box(bat_shape shape, const double *points) {
    bat_box box = {{0}, {0}};
    for (int axis = 0; axis < shape.dimension; axis++) {
        double low = points[axis], high = low;
        for (int i = 1; i <= shape.degree; i++) {
            low = bat_min(low, points[i * shape.dimension + axis]);
            high = bat_max(high, points[i * shape.dimension + axis]);
        }
        box.low[axis] = low;
        box.high[axis] = high;
    }
    return box;
}

/// Writes the coefficients of the piece on [start, end] of its own parameter.
void bat_piece_restrict(const bat_piece *piece, double start, double end, double *coefs);

/// The largest weight over the smallest.
double bat_piece_weight_ratio(const bat_piece *piece);

/// A polynomial along the piece's derivative: the derivative times the square of the weight.
typedef struct bat_heading {
    int degree;
    double axes[3][2 * BAT_MAX_DEGREE];
} bat_heading;

void bat_piece_heading(const bat_piece *piece, bat_heading *heading);

/// Fails, naming the `quantity`, unless the curve is 2D or 3D.
bool bat_check_not_1d(const bat_curve *curve, const char *quantity, bat_error *error);

#endif
