#include "curve/construct/interpolate_spline.h"

#include "base/vector.h"
#include "curve/basis.h"
#include "curve/construct/band.h"
#include "curve/refine.h"

bool bat_check_params(const double *params, size_t count, bat_error *error) {
    if (!bat_check_values(params, count, 1, "parameter", error))
        return false;
    for (size_t i = 1; i < count; i++) {
        if (!(params[i] > params[i - 1]))
            return BAT_FAIL(error, BAT_INVALID,
                            "parameters must increase, but parameter %zu is %.15g and parameter "
                            "%zu is %.15g",
                            i, params[i - 1], i + 1, params[i]);
        if (params[i] - params[i - 1] < 1 / BAT_MAX_COORDINATE)
            return BAT_FAIL(error, BAT_LIMIT, "parameters %zu and %zu differ by less than %g", i,
                            i + 1, 1 / BAT_MAX_COORDINATE);
    }
    return true;
}

static double knot_after(const double *params, int degree) {
    return degree % 2 ? params[0] : bat_mix(params[0], params[1], 0.5);
}

static void open_knots(const double *params, bat_spline *spline) {
    size_t order = spline->degree + 1;
    for (size_t i = 0; i < order; i++) {
        spline->knots[i] = params[0];
        spline->knots[spline->count + i] = params[spline->count - 1];
    }
    for (size_t i = order; i < spline->count; i++)
        spline->knots[i] = knot_after(params + i - (order + 1) / 2, spline->degree);
}

static void closed_knots(const double *params, bat_spline *spline) {
    size_t period = spline->count - spline->degree;
    double *knots = spline->knots + spline->degree;
    for (size_t i = 0; i < period; i++)
        knots[i] = knot_after(params + i, spline->degree);
    knots[period] = params[period] + (knots[0] - params[0]);
    bat_spline_wrap_knots(spline);
}

// Equation i is for value number `skip` + i, round the loop.
static bool collocate(const double *values, size_t count, const double *params, size_t skip,
                      bat_spline *spline, bat_error *error) {
    size_t width = spline->width, span = spline->degree;
    BAT_BAND(band);
    BAT_AUTO(bat_release) double *offset = bat_alloc(width, sizeof(double), error);
    if (!offset || !bat_band_start(&band, spline, error))
        return false;
    for (size_t i = skip; i < skip + count; i++) {
        double weights[BAT_MAX_DEGREE + 1];
        span = bat_spline_span_from(spline, span, params[i]);
        bat_basis_on_span(spline->knots, spline->degree, span, params[i], 0, weights);
        bat_subtract(values + (i < count ? i : 0) * width, values, width, offset);
        bat_band_add(&band, span - spline->degree, weights, offset);
    }
    return bat_band_solve(&band, values, spline, error);
}

// The domain of an even degree starts between two parameters. This starts it at `start`, which is
// one period before `end`.
static bool move_seam(const bat_spline *spline, double start, double end, bat_spline *result,
                      bat_error *error) {
    BAT_SPLINE(refined);
    if (!bat_spline_insert_knot(spline, end, 1, &refined, error) ||
        !bat_spline_unroll(&refined, 1, 0, result, error))
        return false;
    result->count--;
    result->knots[result->degree] = start;
    bat_spline_wrap(result);
    return true;
}

bool bat_spline_interpolate(const double *values, size_t count, size_t width, const double *params,
                            int degree, bool closed, bat_spline *result, bat_error *error) {
    *result = (bat_spline){0};
    if (count < 2)
        return BAT_FAIL(error, BAT_INVALID, "interpolation needs at least 2 points, got %zu",
                        count);
    if (!bat_check_positive_degree(degree, error) ||
        !bat_check_params(params, count + closed, error))
        return false;
    if (!closed && (size_t)degree >= count)
        degree = (int)count - 1;

    BAT_SPLINE(spline);
    if (!bat_spline_alloc(&spline, degree, count + (closed ? degree : 0), width, error))
        return false;
    (closed ? closed_knots : open_knots)(params, &spline);
    bool shifted = closed && degree % 2 == 0;
    if (!bat_spline_check_knots(&spline, error) ||
        !collocate(values, count, params, shifted, &spline, error))
        return false;
    if (shifted)
        return move_seam(&spline, params[0], params[count], result, error);
    if (!closed) {
        bat_copy(values, width, spline.coefs);
        bat_copy(values + (count - 1) * width, width, bat_spline_coef(&spline, count - 1));
    }
    *result = bat_spline_take(&spline);
    return true;
}
