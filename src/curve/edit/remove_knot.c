// Knot removal.
#include <batten/edit.h>

#include "base/vector.h"
#include "curve/edit/deviation.h"
#include "curve/edit/simplify.h"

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
        bat_spline_wrap_knots(result);
        return bat_spline_project(spline, result, error);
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
    if (!bat_box_tolerance(&curve->box, BAT_SIMPLIFY_TOLERANCE, &tolerance, error) ||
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
