#include "curve/create.h"

#include "base/vector.h"
#include "curve/curve.h"

#include <float.h>

// Whether the caller's points already hold their own repeats.
static bool is_given_whole(const bat_curve_spec *spec) {
    return !spec->closed || (spec->knots && spec->knot_count == spec->count + spec->degree + 1);
}

static bool check_counts(const bat_curve_spec *spec, bat_error *error) {
    size_t count = spec->count, degree = spec->degree;
    if (!bat_check_degree(spec->degree, error) || !bat_check_count((double)count, error))
        return false;
    if (is_given_whole(spec) && count <= degree)
        return BAT_FAIL(error, BAT_INVALID, "degree %zu needs at least %zu point%s, got %zu",
                        degree, degree + 1, degree ? "s" : "", count);
    if (spec->closed && count < 2)
        return BAT_FAIL(error, BAT_INVALID, "a closed curve needs at least 2 points, got %zu",
                        count);
    if (!spec->knots || spec->knot_count == count + degree + 1)
        return true;
    if (!spec->closed)
        return BAT_FAIL(error, BAT_INVALID, "%zu points of degree %zu need %zu knots, got %zu",
                        count, degree, count + degree + 1, spec->knot_count);
    if (spec->knot_count != count + 1 && spec->knot_count != count + 2 * degree + 1)
        return BAT_FAIL(error, BAT_INVALID,
                        "%zu closed points of degree %zu need %zu knots, or the %zu of one period, "
                        "got %zu",
                        count, degree, count + 2 * degree + 1, count + 1, spec->knot_count);
    return true;
}

static void fill_knots(const bat_curve_spec *spec, bat_spline *spline) {
    size_t knot_count = bat_spline_knot_count(spline);
    if (spec->knots) {
        size_t skipped = (knot_count - spec->knot_count) / 2;
        bat_copy(spec->knots, spec->knot_count, spline->knots + skipped);
        return;
    }
    double spans = (double)(spline->count - spline->degree);
    for (size_t i = 0; i < knot_count; i++)
        spline->knots[i] = spec->spacing == BAT_KNOTS_UNIFORM
                               ? (double)i
                               : bat_clamp(((double)i - spline->degree) / spans, 0, 1);
}

static bool check_periodic_knots(const bat_spline *spline, bat_error *error) {
    size_t period = spline->count - spline->degree;
    double length = bat_spline_end(spline) - bat_spline_start(spline);
    double slack = 1e-9 * length + 4 * bat_spline_rounding(spline);
    // The outermost knot at each end has no effect on the curve.
    for (size_t i = 1; i < 2 * (size_t)spline->degree; i++)
        if (fabs(spline->knots[i + period] - spline->knots[i] - length) > slack)
            return BAT_FAIL(error, BAT_INVALID,
                            "the knots of a closed curve must repeat with its period %.15g, but "
                            "knots %zu and %zu do not",
                            length, i + 1, i + period + 1);
    return true;
}

static bool check_repeats(const bat_spline *spline, size_t repeats, bat_error *error) {
    double magnitude = 0;
    for (size_t i = 0; i < spline->count * spline->width; i++)
        magnitude = bat_max(magnitude, fabs(spline->coefs[i]));
    const double *tail = bat_spline_coef(spline, spline->count - repeats);
    for (size_t i = 0; i < repeats * spline->width; i++)
        if (fabs(tail[i] - spline->coefs[i]) > 256 * DBL_EPSILON * magnitude)
            return BAT_FAIL(error, BAT_INVALID,
                            "closed with these %zu knots, the last %zu point%s must repeat the "
                            "first; or give the %zu knots of one period",
                            bat_spline_knot_count(spline), repeats, repeats > 1 ? "s" : "",
                            spline->count + 1);
    return true;
}

static bool close_up(const bat_curve_spec *spec, bat_spline *spline, bat_error *error) {
    bool whole = is_given_whole(spec);
    spline->periodic = true;
    if (!spec->knots || spec->knot_count != bat_spline_knot_count(spline)) {
        bat_spline_wrap(spline);
        return bat_spline_check_knots(spline, error);
    }
    if (!bat_spline_check_knots(spline, error))
        return false;
    if (whole && bat_spline_is_clamped(spline))
        return spline->degree == 0 || check_repeats(spline, 1, error);
    if (!check_periodic_knots(spline, error))
        return false;
    if (whole)
        return check_repeats(spline, spline->degree, error);
    bat_spline_wrap(spline);
    return true;
}

bool bat_spline_from_spec(const bat_curve_spec *spec, const double *coefs, size_t width,
                          bat_spline *result, bat_error *error) {
    *result = (bat_spline){0};
    if (!check_counts(spec, error) ||
        (spec->knots && !bat_check_knots(spec->knots, spec->knot_count, spec->degree, error)))
        return false;
    size_t count = spec->count + (is_given_whole(spec) ? 0 : spec->degree);
    BAT_SPLINE(spline);
    if (!bat_spline_alloc(&spline, spec->degree, count, width, error))
        return false;
    bat_copy(coefs, spec->count * width, spline.coefs);
    fill_knots(spec, &spline);
    if (!(spec->closed ? close_up(spec, &spline, error) : bat_spline_check_knots(&spline, error)))
        return false;
    *result = bat_spline_take(&spline);
    return true;
}

bat_curve *bat_curve_new(const bat_curve_spec *spec, bat_error *error) {
    BAT_SPLINE(points);
    BAT_SPLINE(weights);
    if (!check_counts(spec, error) || !bat_check_dimension(spec->dimension, error) ||
        !bat_spline_from_spec(spec, spec->points, spec->dimension, &points, error))
        return NULL;
    if (!spec->weights || !spec->closed)
        return bat_curve_adopt_weighted(&points, spec->weights, error);
    // At a clamped seam the ends meet whatever their weights.
    if (is_given_whole(spec) && bat_spline_is_clamped(&points))
        return bat_curve_adopt_weighted(&points, spec->weights, error);
    if (!bat_spline_from_spec(spec, spec->weights, 1, &weights, error))
        return NULL;
    return bat_curve_adopt_weighted(&points, weights.coefs, error);
}

bat_curve *bat_curve_bezier(const double *points, const double *weights, size_t count,
                            int dimension, bat_error *error) {
    if (count == 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "a curve needs at least 1 point, got 0");
    if (count > BAT_MAX_DEGREE + 1)
        return BAT_FAIL_NULL(error, BAT_LIMIT, "%zu points give degree %zu, above the limit of %d",
                             count, count - 1, BAT_MAX_DEGREE);
    return bat_curve_new(&(bat_curve_spec){.dimension = dimension,
                                           .degree = (int)count - 1,
                                           .count = count,
                                           .points = points,
                                           .weights = weights},
                         error);
}

bat_curve *bat_curve_polyline(const double *points, size_t count, int dimension, bool closed,
                              bat_error *error) {
    if (count < 2)
        return BAT_FAIL_NULL(error, BAT_INVALID, "a polyline needs at least 2 points, got %zu",
                             count);
    if (!bat_check_dimension(dimension, error))
        return NULL;
    bool add_return =
        closed && bat_distance(points, points + (count - 1) * dimension, dimension) != 0;
    bat_spline spline;
    if (!bat_spline_alloc(&spline, 1, count + add_return, dimension, error))
        return NULL;
    bat_copy(points, count * dimension, spline.coefs);
    if (add_return)
        bat_copy(points, dimension, bat_spline_coef(&spline, count));
    for (size_t i = 0; i < spline.count + 2; i++)
        spline.knots[i] = bat_clamp((double)i - 1, 0, (double)spline.count - 1);
    spline.periodic = closed;
    return bat_curve_adopt(&spline, dimension, error);
}
