#include "curve/spline.h"

#include "base/scan.h"
#include "base/vector.h"

#include <float.h>
#include <stdlib.h>

bool bat_spline_alloc(bat_spline *result, int degree, size_t count, size_t width,
                      bat_error *error) {
    *result = (bat_spline){.degree = degree, .count = count, .width = width};
    if (!bat_check_degree(degree, error) || !bat_check_count((double)count, error))
        return false;
    result->knots = bat_alloc(bat_spline_knot_count(result), sizeof(double), error);
    if (result->knots)
        result->coefs = bat_alloc(count, width * sizeof(double), error);
    if (result->coefs)
        return true;
    bat_spline_free(result);
    return false;
}

bool bat_spline_copy(const bat_spline *spline, bat_spline *result, bat_error *error) {
    if (!bat_spline_alloc(result, spline->degree, spline->count, spline->width, error))
        return false;
    result->periodic = spline->periodic;
    bat_copy(spline->knots, bat_spline_knot_count(spline), result->knots);
    bat_copy(spline->coefs, spline->count * spline->width, result->coefs);
    return true;
}

void bat_spline_free(bat_spline *spline) {
    bat_spline taken = bat_spline_take(spline);
    free(taken.knots);
    free(taken.coefs);
}

bat_spline bat_spline_take(bat_spline *spline) {
    bat_spline taken = *spline;
    *spline = (bat_spline){0};
    return taken;
}

bool bat_spline_is_clamped(const bat_spline *spline) {
    return spline->knots[0] == bat_spline_start(spline) &&
           spline->knots[spline->count + spline->degree] == bat_spline_end(spline);
}

bool bat_spline_is_wrapped(const bat_spline *spline) {
    return spline->periodic && !bat_spline_is_clamped(spline);
}

void bat_spline_wrap_knots(bat_spline *spline) {
    size_t degree = spline->degree;
    double start = bat_spline_start(spline), end = bat_spline_end(spline), *knots = spline->knots;
    // Measured from the seam, so that a repeated knot there stays exactly repeated.
    for (size_t i = 1; i <= degree; i++) {
        knots[degree - i] = start - (end - knots[spline->count - i]);
        knots[spline->count + i] = end + (knots[degree + i] - start);
    }
    spline->periodic = true;
}

void bat_spline_wrap(bat_spline *spline) {
    bat_spline_wrap_knots(spline);
    size_t period = spline->count - spline->degree;
    for (size_t i = period; i < spline->count; i++)
        bat_copy(bat_spline_coef(spline, i - period), spline->width, bat_spline_coef(spline, i));
}

size_t bat_spline_period(const bat_spline *spline) {
    if (!spline->periodic || spline->degree == 0)
        return spline->count;
    return spline->count - (bat_spline_is_wrapped(spline) ? spline->degree : 1);
}

bool bat_check_knots(const double *knots, size_t knot_count, int degree, bat_error *error) {
    // Knots in order lie between their ends, so all their values need a look only after a fault.
    if (knot_count > 0 &&
        !(knots[0] >= -BAT_MAX_COORDINATE && knots[knot_count - 1] <= BAT_MAX_COORDINATE) &&
        !bat_check_values(knots, knot_count, 1, "knot", error))
        return false;
    const double least = 1 / BAT_MAX_COORDINATE;
    for (size_t i = 1; (i = bat_find_close(knots, i, knot_count, least)) < knot_count; i++) {
        double step = knots[i] - knots[i - 1];
        if (step >= least)
            continue;
        if (step != 0 && !bat_check_values(knots, knot_count, 1, "knot", error))
            return false;
        if (step < 0)
            return BAT_FAIL(error, BAT_INVALID,
                            "knots must not decrease, but knot %zu is %.15g and knot %zu is %.15g",
                            i, knots[i - 1], i + 1, knots[i]);
        if (step > 0)
            return BAT_FAIL(error, BAT_LIMIT, "knots %zu and %zu differ by less than %g", i, i + 1,
                            least);
        if (i > (size_t)degree && knots[i - degree - 1] == knots[i])
            return BAT_FAIL(error, BAT_INVALID,
                            "the multiplicity of knot %.15g exceeds degree + 1 = %d", knots[i],
                            degree + 1);
    }
    return true;
}

bool bat_spline_check_knots(const bat_spline *spline, bat_error *error) {
    if (!bat_check_knots(spline->knots, bat_spline_knot_count(spline), spline->degree, error))
        return false;
    if (!(bat_spline_start(spline) < bat_spline_end(spline)))
        return BAT_FAIL(error, BAT_INVALID, "the domain is empty: knots %d and %zu are both %.15g",
                        spline->degree + 1, spline->count + 1, bat_spline_end(spline));
    return true;
}

double bat_spline_rounding(const bat_spline *spline) {
    return 4 * DBL_EPSILON * bat_max(fabs(bat_spline_start(spline)), fabs(bat_spline_end(spline)));
}

bool bat_spline_enter(const bat_spline *spline, double *u, bat_error *error) {
    double start = bat_spline_start(spline), end = bat_spline_end(spline);
    if (*u >= start && *u <= end)
        return true;
    if (!isfinite(*u))
        return BAT_FAIL(error, BAT_INVALID, "the parameter is not finite");
    double rounding = bat_spline_rounding(spline);
    if (*u < start - rounding || *u > end + rounding) {
        if (!spline->periodic)
            return BAT_FAIL(error, BAT_INVALID,
                            "parameter %.16g is outside the domain [%.15g, %.15g]", *u, start, end);
        double offset = fmod(*u - start, end - start);
        *u = offset < 0 ? end + offset : start + offset;
    }
    *u = bat_clamp(*u, start, end);
    return true;
}

// How many of the `count` sorted knots are at most `u`.
static size_t count_up_to(const double *knots, size_t count, double u) {
    size_t low = 0;
    while (count > 1) {
        size_t half = count / 2;
        low += knots[low + half - 1] <= u ? half : 0;
        count -= half;
    }
    return low + (count == 1 && knots[low] <= u);
}

size_t bat_spline_span(const bat_spline *spline, double u) {
    size_t degree = spline->degree;
    u = bat_max(u, bat_spline_start(spline));
    size_t span = degree + count_up_to(spline->knots + degree + 1, spline->count - degree - 1, u);
    while (span > degree && spline->knots[span] == spline->knots[span + 1])
        span--;
    return span;
}

double bat_spline_snap(const bat_spline *spline, size_t span, double u) {
    double low = spline->knots[span], high = spline->knots[span + 1];
    // A span only a few ulps wide keeps its own inner parameters.
    double reach = bat_min(bat_spline_rounding(spline), (high - low) / 64);
    if (fabs(u - low) <= reach)
        return low;
    return fabs(high - u) <= reach ? high : u;
}

bool bat_spline_locate(const bat_spline *spline, double *u, size_t *span, bat_error *error) {
    if (!bat_spline_enter(spline, u, error))
        return false;
    *span = bat_spline_span(spline, *u);
    *u = bat_spline_snap(spline, *span, *u);
    if (*u == spline->knots[*span + 1])
        *span = bat_spline_span(spline, *u);
    return true;
}

int bat_spline_multiplicity(const bat_spline *spline, double u) {
    size_t after = count_up_to(spline->knots, bat_spline_knot_count(spline), u), first = after;
    while (first > 0 && spline->knots[first - 1] == u)
        first--;
    return (int)(after - first);
}

size_t bat_spline_span_count(const bat_spline *spline) {
    size_t count = 0;
    for (size_t i = spline->degree; i < spline->count; i++)
        count += spline->knots[i] < spline->knots[i + 1];
    return count;
}
