// Tangent, normal, curvature and torsion, as limits that also hold where the speed is zero.
//
// Near a point, a curve is a t^k along its tangent, b t^m along its normal and c t^n along its
// binormal, plus higher terms. Usually k, m, n are 1, 2, 3; every quantity follows from the six.
#include "curve/query/differential.h"

#include "curve/evaluate.h"
#include "curve/query/local.h"

#include <float.h>

typedef struct expansion {
    int count;         ///< How many of the three terms exist.
    int powers[3];     ///< k, m, n
    double sizes[3];   ///< a, b, c, in working units.
    double doubts[3];  ///< How far rounding may have turned each axis.
    double axes[3][3]; ///< Unit vectors.
    double scale;      ///< Working units in one of the curve's.
    double direction;  ///< -1 if t runs backwards.
} expansion;

// Keeps what is new in a term of the Taylor series, if that is more than rounding.
static void add_term(expansion *series, int power, double *term, double noise) {
    for (int i = 0; i < series->count; i++) {
        double along = bat_dot(term, series->axes[i], 3);
        noise += fabs(along) * series->doubts[i];
        bat_add_scaled(term, series->axes[i], -along, 3, term);
    }
    for (int i = 0; i < series->count; i++)
        bat_add_scaled(term, series->axes[i], -bat_dot(term, series->axes[i], 3), 3, term);
    double size = bat_norm(term, 3);
    if (!(size > noise))
        return;
    series->powers[series->count] = power;
    series->sizes[series->count] = size;
    series->doubts[series->count] = noise / size;
    bat_normalize(term, 3, series->axes[series->count++]);
}

static const double *nearest_control(const bat_curve *curve, size_t span, double u) {
    double point[3];
    bat_curve_at_span(curve, span, u, point);
    size_t n = curve->dimension;
    const double *nearest = curve->points + span * n;
    for (size_t i = span - curve->spline.degree; i < span; i++)
        if (bat_distance(curve->points + i * n, point, n) < bat_distance(nearest, point, n))
            nearest = curve->points + i * n;
    return nearest;
}

// The span's weighted points as seen from the point at `u`. Their series has the same three terms
// as the curve's, so nothing needs dividing. Each has its rounding error in a fourth column.
// Repeats of the nearest one have none, so the slow approach to a stop is not taken for noise.
static double weighted_offsets(const bat_curve *curve, size_t span, double u, double *rows) {
    int degree = curve->spline.degree, dimension = curve->dimension;
    const double *points = curve->points + (span - degree) * dimension;
    bat_box box = bat_box_of(points, degree + 1, dimension);
    bat_view view = bat_view_of(&box);
    bat_copy(nearest_control(curve, span, u), dimension, view.origin);
    double center[4] = {0, 0, 0, 1}, noise = bat_box_rounding(&box) * view.scale / 4;
    for (int i = 0; i <= degree; i++) {
        double *row = memset(rows + 4 * i, 0, 4 * sizeof *row);
        row[3] = curve->weights ? curve->weights[span - degree + i] : 1;
        bat_view_enter(&view, points + i * dimension, dimension, row);
        bat_scale(row, bat_norm(row, 3) > noise / 2 ? row[3] : 0, 3, row);
    }
    if (curve->weights) {
        double work[BAT_BERNSTEIN_ROOM];
        bat_copy(rows, 4 * (size_t)(degree + 1), work);
        bat_local_derivatives(curve->spline.knots + span, degree, 4, work, u, 0, center);
    }
    for (double *row = rows; row <= rows + 4 * degree; row += 4) {
        bool repeats = row[0] == 0 && row[1] == 0 && row[2] == 0;
        bat_add_scaled(row, center, -row[3] / center[3], 3, row);
        bat_scale(row, 1 / center[3], 4, row);
        row[3] *= repeats ? 0 : noise;
    }
    return view.scale;
}

static void expand_span(const bat_curve *curve, size_t span, double u, double direction, int wanted,
                        expansion *series) {
    double rows[BAT_BERNSTEIN_ROOM], work[BAT_BERNSTEIN_ROOM], term[4];
    const double *knots = curve->spline.knots + span;
    *series = (expansion){.scale = weighted_offsets(curve, span, u, rows), .direction = direction};
    for (int power = 1; power <= curve->spline.degree && series->count < wanted; power++) {
        int left = curve->spline.degree - power + 1;
        for (int i = 0; i < left; i++) {
            double factor = left * (knots[1] - knots[0]) / (knots[i + 1] - knots[i + 1 - left]);
            double *row = rows + 4 * i;
            for (int axis = 0; axis < 3; axis++)
                row[axis] = (row[axis + 4] - row[axis]) * direction * factor / power;
            row[3] = (row[7] + row[3]) * factor / power;
        }
        bat_copy(rows, 4 * (size_t)left, work);
        bat_local_derivatives(knots, left - 1, 4, work, u, 0, term);
        add_term(series, power, term, term[3]);
    }
}

// Where the curve rests, it takes the terms with which it sets off again, or last arrived.
static bool expand(const bat_curve *curve, double u, int wanted, expansion *series,
                   bat_error *error) {
    const bat_spline *spline = &curve->spline;
    size_t span;
    if (!bat_spline_locate(spline, &u, &span, error))
        return false;
    wanted = wanted < curve->dimension ? wanted : curve->dimension;
    expand_span(curve, span, u, u == bat_spline_end(spline) ? -1 : 1, wanted, series);
    for (size_t i = span + 1; series->count == 0 && i < spline->count; i++)
        if (spline->knots[i] < spline->knots[i + 1])
            expand_span(curve, i, spline->knots[i], 1, wanted, series);
    for (size_t i = span; series->count == 0 && i > (size_t)spline->degree; i--)
        if (spline->knots[i - 1] < spline->knots[i])
            expand_span(curve, i - 1, spline->knots[i], -1, wanted, series);
    if (series->count == 0)
        return BAT_FAIL(error, BAT_INVALID, "the curve never moves, so it has no direction");
    return true;
}

void bat_perpendicular(const double direction[3], double result[3]) {
    bool upright = fabs(direction[2]) > 0.9;
    bat_cross3(upright ? (double[]){0, 1, 0} : (double[]){0, 0, 1}, direction, result);
    bat_normalize(result, 3, result);
}

static void fill_axes(const expansion *series, int dimension, bat_frame *frame) {
    bat_add_scaled((double[3]){0}, series->axes[0], series->direction, 3, frame->tangent);
    if (dimension == 3 && series->count > 1)
        bat_copy(series->axes[1], 3, frame->normal);
    else
        bat_perpendicular(frame->tangent, frame->normal);
    bat_cross3(frame->tangent, frame->normal, frame->binormal);
}

bool bat_frenet_frame(const bat_curve *curve, double u, bat_frame *frame, bat_error *error) {
    expansion series;
    *frame = (bat_frame){0};
    if (!expand(curve, u, curve->dimension == 3 ? 2 : 1, &series, error))
        return false;
    fill_axes(&series, curve->dimension, frame);
    return bat_curve_at(curve, u, frame->point, error);
}

bool bat_curve_tangent(const bat_curve *curve, double u, double *tangent, bat_error *error) {
    expansion series;
    if (!expand(curve, u, 1, &series, error))
        return false;
    bat_add_scaled((double[3]){0}, series.axes[0], series.direction, curve->dimension, tangent);
    return true;
}

bool bat_curve_normal(const bat_curve *curve, double u, double *normal, bat_error *error) {
    bat_frame frame;
    if (!bat_check_not_1d(curve, "normal", error) || !bat_frenet_frame(curve, u, &frame, error))
        return false;
    bat_copy(frame.normal, curve->dimension, normal);
    return true;
}

static bool check_finite(double value, const char *quantity, double u, bat_error *error) {
    if (!isfinite(value))
        return BAT_FAIL(
            error, BAT_INVALID,
            "the %s is infinite at parameter %.15g, where the curve stops or has a cusp", quantity,
            u);
    return true;
}

static double unsigned_curvature(const expansion *series) {
    if (series->count < 2 || series->powers[1] > 2 * series->powers[0])
        return 0;
    if (series->powers[1] < 2 * series->powers[0])
        return INFINITY;
    return 2 * series->sizes[1] / series->sizes[0] / series->sizes[0] * series->scale;
}

bool bat_curve_curvature(const bat_curve *curve, double u, double *curvature, bat_error *error) {
    expansion series;
    if (!bat_check_not_1d(curve, "curvature", error) || !expand(curve, u, 2, &series, error))
        return false;
    *curvature = unsigned_curvature(&series);
    if (curve->dimension == 2 && *curvature > 0)
        *curvature *= copysign(1, series.direction * bat_cross2(series.axes[0], series.axes[1]));
    return check_finite(*curvature, "curvature", u, error);
}

bool bat_curve_torsion(const bat_curve *curve, double u, double *torsion, bat_error *error) {
    expansion series;
    if (!bat_check_not_1d(curve, "torsion", error) || !expand(curve, u, 3, &series, error))
        return false;
    double k = series.powers[0], m = series.powers[1], n = series.powers[2], binormal[3];
    *torsion = 0;
    if (series.count < 3 || n > k + m)
        return true;
    bat_cross3(series.axes[0], series.axes[1], binormal);
    double size = series.sizes[2] / series.sizes[1] / series.sizes[0] * series.scale;
    *torsion =
        n < k + m ? INFINITY : copysign(size * n / (m - k), bat_dot(binormal, series.axes[2], 3));
    return check_finite(*torsion, "torsion", u, error);
}

bool bat_curve_osculating_circle(const bat_curve *curve, double u, double *center, double *radius,
                                 bat_error *error) {
    expansion series;
    if (!bat_check_not_1d(curve, "osculating circle", error) ||
        !expand(curve, u, 2, &series, error) || !bat_curve_at(curve, u, center, error))
        return false;
    double curvature = unsigned_curvature(&series);
    if (curvature < DBL_MIN)
        return BAT_FAIL(error, BAT_INVALID,
                        "the curvature is 0 at parameter %.15g, so no circle osculates there", u);
    *radius = 1 / curvature;
    bat_add_scaled(center, series.axes[1], *radius, curve->dimension, center);
    return check_finite(curvature, "curvature", u, error);
}
