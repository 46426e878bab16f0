// Degree reduction and knot removal: make the simpler spline, then bound how far it has moved.
#include <batten/edit.h>

#include "base/bernstein.h"
#include "base/vector.h"
#include "curve/construct/band.h"
#include "curve/edit/deviation.h"
#include "curve/refine.h"

static const double DEFAULT_TOLERANCE = 1e-9;

// Equations at Chebyshev's points, where least squares comes close to the least greatest error.
static void observe_span(const bat_spline *source, size_t span, const bat_spline *target,
                         bat_band *band) {
    double bezier[BAT_BERNSTEIN_ROOM], value[4];
    double start = source->knots[span], end = source->knots[span + 1];
    size_t width = source->width, into = bat_spline_span(target, start);
    double lead = start - target->knots[into];
    int degree = source->degree, samples = 2 * (degree + 1);
    bool pinned = !bat_spline_is_wrapped(target) && target->degree > 0;
    bat_spline_span_bezier(source, span, bezier);
    for (int i = 0; i <= degree; i++)
        bat_subtract(bezier + i * width, source->coefs, width, bezier + i * width);
    if (pinned && start == bat_spline_start(source))
        bat_band_observe(band, target, into, 0, bezier, BAT_BAND_PINNED);
    for (int i = 0; i < samples; i++) {
        double t = (1 - cos(BAT_PI * (i + 0.5) / samples)) / 2;
        bat_bernstein_at(bezier, degree, (int)width, t, value);
        bat_band_observe(band, target, into, lead + t * (end - start), value, 1);
    }
    if (pinned && end == bat_spline_end(source))
        bat_band_observe(band, target, into, lead + (end - start), bezier + degree * width,
                         BAT_BAND_PINNED);
}

// Fits the coefficients of `target` to `source`. Both are clamped or both periodic.
static bool project(const bat_spline *source, bat_spline *target, bat_error *error) {
    BAT_BAND(band);
    if (!bat_band_start(&band, target, error))
        return false;
    for (size_t span = source->degree; span < source->count; span++)
        if (source->knots[span] < source->knots[span + 1])
            observe_span(source, span, target, &band);
    if (!bat_band_solve(&band, source->coefs, target, error))
        return false;
    if (bat_spline_is_clamped(source) && target->degree > 0) {
        bat_copy(source->coefs, source->width, target->coefs);
        bat_copy(bat_spline_coef(source, source->count - 1), source->width,
                 bat_spline_coef(target, target->count - 1));
    }
    return true;
}

static void wrap_knots(bat_spline *spline) {
    memset(spline->coefs, 0, spline->count * spline->width * sizeof(double));
    bat_spline_wrap(spline);
}

// One degree less, and one copy less of each repeated knot.
static bool reduced_knots(const bat_spline *spline, bat_spline *result, bat_error *error) {
    if (!bat_spline_alloc(result, spline->degree - 1, spline->count, spline->width, error))
        return false;
    bool wrapped = bat_spline_is_wrapped(spline);
    size_t count = wrapped ? result->degree : 0;
    for (size_t span = spline->degree; span < spline->count; span++) {
        double knot = spline->knots[span];
        if (knot == spline->knots[span + 1])
            continue;
        int copies = bat_spline_multiplicity(spline, knot) - 1;
        do
            result->knots[count++] = knot;
        while (--copies > 0);
    }
    result->count = count;
    for (int i = 0; i <= result->degree; i++)
        result->knots[count + i] = bat_spline_end(spline);
    if (wrapped)
        wrap_knots(result);
    result->periodic = spline->periodic;
    return true;
}

bat_curve *bat_curve_reduce(const bat_curve *curve, double tolerance, bat_error *error) {
    const bat_spline *spline = &curve->spline;
    if (spline->degree == 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "degree 0 is the lowest");
    BAT_SPLINE(source);
    BAT_SPLINE(result);
    if (!bat_box_tolerance(&curve->box, DEFAULT_TOLERANCE, &tolerance, error) ||
        !(spline->periodic ? bat_spline_copy : bat_spline_clamp)(spline, &source, error) ||
        !reduced_knots(&source, &result, error) || !project(&source, &result, error))
        return NULL;
    double distance = bat_deviation(curve, &result, -INFINITY, INFINITY, tolerance);
    if (isinf(distance))
        return BAT_FAIL_NULL(error, BAT_TOLERANCE,
                             "at degree %d a weight of this curve would not be positive",
                             result.degree);
    if (distance > tolerance)
        return BAT_FAIL_NULL(error, BAT_TOLERANCE,
                             "degree %d would move the curve by a distance of %.4g, more than the "
                             "tolerance %.4g",
                             result.degree, distance, tolerance);
    return bat_curve_adopt(&result, curve->dimension, error);
}

// Undoes Boehm's insertion of the knot whose copies are numbers `first` to `last`. There is one
// equation too many; the others are solved from both sides, dividing by ratios above one half.
static void uninsert(const bat_spline *spline, size_t first, size_t last, bat_spline *result) {
    size_t degree = spline->degree, width = spline->width, low = last - degree;
    const double *knots = spline->knots;
    bat_copy(spline->coefs, low * width, result->coefs);
    bat_copy(bat_spline_coef(spline, low + 1), (result->count - low) * width,
             bat_spline_coef(result, low));
    double u = knots[last];
    for (; low + 1 < first && u - knots[low] >= knots[low + degree + 1] - u; low++)
        bat_lerp(bat_spline_coef(result, low - 1), bat_spline_coef(spline, low),
                 (knots[low + degree + 1] - knots[low]) / (u - knots[low]), width,
                 bat_spline_coef(result, low));
    for (size_t i = first - 1; i > low; i--)
        bat_lerp(bat_spline_coef(result, i), bat_spline_coef(spline, i),
                 (knots[i + degree + 1] - knots[i]) / (knots[i + degree + 1] - u), width,
                 bat_spline_coef(result, i - 1));
}

// The last copy of `u` that can go without changing the domain, or 0.
static size_t removable_copy(const bat_spline *spline, double u) {
    bool at_an_end = u == bat_spline_start(spline) || u == bat_spline_end(spline);
    if (at_an_end && !bat_spline_is_wrapped(spline))
        return 0;
    for (size_t i = spline->count - 1; i > (size_t)spline->degree; i--)
        if (spline->knots[i] == u || (at_an_end && (spline->knots[i] == bat_spline_start(spline) ||
                                                    spline->knots[i] == bat_spline_end(spline))))
            return i;
    return 0;
}

static bool without_knot(const bat_spline *spline, size_t copy, bat_spline *result,
                         bat_error *error) {
    if (!bat_spline_alloc(result, spline->degree, spline->count - 1, spline->width, error))
        return false;
    bat_copy(spline->knots, copy, result->knots);
    bat_copy(spline->knots + copy + 1, bat_spline_knot_count(result) - copy, result->knots + copy);
    result->periodic = spline->periodic;
    // Round a loop, the change may reach its own other side.
    if (bat_spline_is_wrapped(spline)) {
        wrap_knots(result);
        return project(spline, result, error);
    }
    uninsert(spline, copy + 1 - bat_spline_multiplicity(spline, spline->knots[copy]), copy, result);
    return true;
}

bat_curve *bat_curve_remove_knot(const bat_curve *curve, double u, int times, double tolerance,
                                 int *removed, bat_error *error) {
    const bat_spline *spline = &curve->spline;
    if (times < 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "cannot remove a knot %d times", times);
    size_t span;
    if (!bat_box_tolerance(&curve->box, DEFAULT_TOLERANCE, &tolerance, error) ||
        !bat_spline_locate(spline, &u, &span, error))
        return NULL;
    double start = -INFINITY, end = INFINITY;
    if (!bat_spline_is_wrapped(spline) && span > 2 * (size_t)spline->degree)
        start = spline->knots[span - 2 * (size_t)spline->degree - 1];
    if (!bat_spline_is_wrapped(spline))
        end = spline->knots[span + spline->degree + 1];
    BAT_SPLINE(best);
    int count = 0;
    for (size_t copy; count < times && (copy = removable_copy(spline, u)) != 0; count++) {
        BAT_SPLINE(trial);
        if (!without_knot(spline, copy, &trial, error))
            return NULL;
        if (bat_deviation(curve, &trial, start, end, tolerance) > tolerance)
            break;
        bat_spline_free(&best);
        best = bat_spline_take(&trial);
        spline = &best;
    }
    if (removed)
        *removed = count;
    return count ? bat_curve_adopt(&best, curve->dimension, error) : bat_curve_copy(curve, error);
}
