// New curves on the same knots, with control points or weights changed.
#include "base/matrix.h"
#include "base/vector.h"
#include "curve/curve.h"

#include <batten/knots.h>

// Control points may lie beyond the horizon of a projective map while the curve does not.
enum { MAX_HORIZON_SUBDIVISIONS = 8 };

static double *copy_weights(const bat_curve *curve, bat_error *error) {
    double *weights = bat_alloc(curve->spline.count, sizeof(double), error);
    for (size_t i = 0; weights && i < curve->spline.count; i++)
        weights[i] = curve->weights ? curve->weights[i] : 1;
    return weights;
}

static bat_curve *transform(const bat_curve *curve, const bat_matrix *matrix, int subdivisions,
                            bat_error *error) {
    BAT_SPLINE(points);
    BAT_AUTO(bat_release) double *weights = copy_weights(curve, error);
    if (!weights || !bat_curve_copy_points(curve, &points, error))
        return NULL;
    size_t ahead = 0, behind = 0;
    for (size_t i = 0; i < points.count; i++) {
        double *point = bat_spline_coef(&points, i);
        double factor = bat_matrix_apply(matrix, point, point);
        ahead += factor > 0;
        behind += factor < 0;
        weights[i] *= fabs(factor);
    }
    if (ahead == points.count || behind == points.count)
        return bat_curve_adopt_weighted(
            &points, bat_matrix_is_affine(matrix) ? curve->weights : weights, error);
    if (subdivisions == MAX_HORIZON_SUBDIVISIONS || points.count > 100000)
        return BAT_FAIL_NULL(error, BAT_INVALID, "the matrix sends part of the curve to infinity");
    BAT_CURVE(clamped) = bat_curve_segment(curve, bat_spline_start(&curve->spline),
                                           bat_spline_end(&curve->spline), error);
    BAT_CURVE(finer) = clamped ? bat_curve_subdivide(clamped, 1, error) : NULL;
    if (!finer)
        return NULL;
    finer->spline.periodic = curve->spline.periodic;
    return transform(finer, matrix, subdivisions + 1, error);
}

bat_curve *bat_curve_transform(const bat_curve *curve, const bat_matrix *matrix, bat_error *error) {
    if (!bat_matrix_check(matrix, curve->dimension, error))
        return NULL;
    return transform(curve, matrix, 0, error);
}

bat_curve *bat_curve_with_dimension(const bat_curve *curve, int dimension, bat_error *error) {
    const bat_spline *source = &curve->spline;
    BAT_SPLINE(points);
    if (!bat_check_dimension(dimension, error) ||
        !bat_spline_alloc(&points, source->degree, source->count, dimension, error))
        return NULL;
    points.periodic = source->periodic;
    bat_copy(source->knots, bat_spline_knot_count(source), points.knots);
    for (size_t i = 0; i < source->count; i++)
        for (int axis = 0; axis < dimension; axis++)
            points.coefs[i * dimension + axis] =
                axis < curve->dimension ? curve->points[i * curve->dimension + axis] : 0;
    return bat_curve_adopt_weighted(&points, curve->weights, error);
}

// Writes `item` at `index` and wherever a periodic curve repeats that control point.
static bool set_with_repeats(const bat_spline *spline, size_t index, const double *item,
                             size_t width, double *items, bat_error *error) {
    if (index >= spline->count)
        return BAT_FAIL(error, BAT_INVALID, "there is no control point %zu: the curve has %zu",
                        index + 1, spline->count);
    size_t period = bat_spline_period(spline);
    for (size_t i = index % period; i < spline->count; i += period)
        bat_copy(item, width, items + i * width);
    return true;
}

bat_curve *bat_curve_with_point(const bat_curve *curve, size_t index, const double *point,
                                bat_error *error) {
    BAT_SPLINE(points);
    if (!bat_curve_copy_points(curve, &points, error) ||
        !set_with_repeats(&points, index, point, points.width, points.coefs, error))
        return NULL;
    return bat_curve_adopt_weighted(&points, curve->weights, error);
}

bat_curve *bat_curve_with_weight(const bat_curve *curve, size_t index, double weight,
                                 bat_error *error) {
    BAT_SPLINE(points);
    BAT_AUTO(bat_release) double *weights = copy_weights(curve, error);
    if (!weights || !bat_curve_copy_points(curve, &points, error) ||
        !set_with_repeats(&points, index, &weight, 1, weights, error))
        return NULL;
    return bat_curve_adopt_weighted(&points, weights, error);
}
