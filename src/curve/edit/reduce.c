// Degree reduction, by least squares.
#include <batten/edit.h>

#include "curve/edit/deviation.h"
#include "curve/edit/simplify.h"
#include "curve/refine.h"

#include <math.h>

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
        bat_spline_wrap_knots(result);
    result->periodic = spline->periodic;
    return true;
}

bat_curve *bat_curve_reduce(const bat_curve *curve, double tolerance, bat_error *error) {
    const bat_spline *spline = &curve->spline;
    if (spline->degree == 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "degree 0 is the lowest");
    BAT_SPLINE(source);
    BAT_SPLINE(result);
    if (!bat_box_tolerance(&curve->box, BAT_SIMPLIFY_TOLERANCE, &tolerance, error) ||
        !(spline->periodic ? bat_spline_copy : bat_spline_clamp)(spline, &source, error) ||
        !reduced_knots(&source, &result, error) || !bat_spline_project(&source, &result, error))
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
