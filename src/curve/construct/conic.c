#include <batten/conic.h>

#include "base/vector.h"
#include "curve/curve.h"

#include <float.h>

static const double QUARTER_TURN = BAT_PI / 2;

// Exact at whole quarter turns.
static void direction_at(double quarters, double direction[2]) {
    double whole = round(quarters), angle = (quarters - whole) * QUARTER_TURN;
    double cosine = cos(angle), sine = sin(angle);
    const double cycle[5] = {sine, cosine, -sine, -cosine, sine};
    int quadrant = (int)(whole - 4 * floor(whole / 4));
    direction[0] = cycle[quadrant + 1];
    direction[1] = cycle[quadrant];
}

// Writes control point `index` of a unit arc whose pieces each turn by `step` quarters.
static void unit_control(double from, double step, size_t index, double point[2]) {
    size_t piece = index / 2;
    direction_at(from + step * (double)piece, point);
    if (index % 2 == 0)
        return;
    double reach = fabs(step) == 1 ? step : tan(step * QUARTER_TURN / 2), x = point[0];
    point[0] -= reach * point[1];
    point[1] += reach * x;
}

static bool check_shape(const double *center, int dimension, const double radii[2],
                        bat_error *error) {
    if (dimension != 2 && dimension != 3)
        return BAT_FAIL(error, BAT_INVALID, "the centre must be 2D or 3D, got %dD", dimension);
    for (int i = 0; i < 2; i++)
        if (!(radii[i] > 0 && radii[i] <= BAT_MAX_COORDINATE))
            return BAT_FAIL(error, BAT_INVALID, "a radius must be positive and at most %g, got %g",
                            BAT_MAX_COORDINATE, radii[i]);
    return bat_check_values(center, 1, dimension, "centre", error);
}

// `from` and `sweep` are in quarter turns.
static bat_curve *elliptic_arc(const double *center, int dimension, const double radii[2],
                               double from, double sweep, bat_error *error) {
    double pieces = ceil(fabs(sweep)), step = sweep / pieces;
    if (!check_shape(center, dimension, radii, error) || !bat_check_count(2 * pieces + 1, error))
        return NULL;
    size_t count = 2 * (size_t)pieces + 1;
    BAT_SPLINE(spline);
    BAT_AUTO(bat_release) double *weights = bat_alloc(count, sizeof(double), error);
    if (!weights || !bat_spline_alloc(&spline, 2, count, dimension, error))
        return NULL;
    spline.periodic = fabs(sweep) == 4;
    for (size_t i = 0; i < count; i++) {
        double unit[2], *point = bat_spline_coef(&spline, i);
        unit_control(from, step, spline.periodic ? i % 8 : i, unit);
        bat_copy(center, dimension, point);
        for (int axis = 0; axis < 2; axis++)
            point[axis] += radii[axis] * unit[axis];
        weights[i] = i % 2 ? cos(step * QUARTER_TURN / 2) : 1;
    }
    for (size_t i = 0; i < count + 3; i++)
        spline.knots[i] = bat_clamp(floor(((double)i - 1) / 2) / pieces, 0, 1);
    return bat_curve_adopt_weighted(&spline, weights, error);
}

bat_curve *bat_curve_circle(const double *center, int dimension, double radius, bat_error *error) {
    return bat_curve_ellipse(center, dimension, radius, radius, error);
}

bat_curve *bat_curve_ellipse(const double *center, int dimension, double x_radius, double y_radius,
                             bat_error *error) {
    return elliptic_arc(center, dimension, (double[]){x_radius, y_radius}, 0, 4, error);
}

bat_curve *bat_curve_arc(const double *center, int dimension, double radius, double from, double to,
                         bat_error *error) {
    if (!bat_check_values((double[]){from, to}, 2, 1, "angle", error))
        return NULL;
    double sweep = (to - from) / QUARTER_TURN, whole = round(sweep);
    if (sweep == 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "the arc is empty: both angles are %.15g", from);
    if (whole != 0 && fabs(sweep - whole) <= 2 * DBL_EPSILON * bat_max(fabs(from), fabs(to)))
        sweep = whole;
    return elliptic_arc(center, dimension, (double[]){radius, radius}, fmod(from / QUARTER_TURN, 4),
                        sweep, error);
}

bat_curve *bat_curve_conic(const double *points, int dimension, double weight, bat_error *error) {
    if (!(weight > -1))
        return BAT_FAIL_NULL(error, BAT_INVALID,
                             "the weight must be above -1, or the conic passes through infinity; "
                             "got %g",
                             weight);
    if (weight > 0)
        return bat_curve_bezier(points, (double[]){1, weight, 1}, 3, dimension, error);
    if (!bat_check_dimension(dimension, error))
        return NULL;
    // With a knot in the middle, every weight is positive.
    double controls[4 * 3], inner = (1 + weight) / 2;
    size_t width = dimension;
    for (size_t end = 0; end < 2; end++) {
        const double *point = points + 2 * end * width;
        bat_copy(point, width, controls + 3 * end * width);
        bat_lerp(point, points + width, weight / (1 + weight), width, controls + (1 + end) * width);
    }
    return bat_curve_new(&(bat_curve_spec){.dimension = dimension,
                                           .degree = 2,
                                           .count = 4,
                                           .points = controls,
                                           .weights = (double[]){1, inner, inner, 1}},
                         error);
}
