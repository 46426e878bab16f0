// C1 cubics from a slope at each site, and the rules that choose slopes from the nearest sites.
#include "curve/construct/methods.h"

#include "base/vector.h"
#include "curve/curve.h"

// One coordinate over one step.
typedef struct chord {
    double step, slope;
} chord;

static chord chord_after(const bat_sites *sites, size_t site, size_t axis) {
    double step = bat_sites_step(sites, site);
    double rise = bat_sites_point(sites, site + 1)[axis] - bat_sites_point(sites, site)[axis];
    return (chord){step, rise / step};
}

static bool same_sign(double a, double b) {
    return (a > 0 && b > 0) || (a < 0 && b < 0);
}

// Fritsch and Butland's weighted harmonic mean.
static double monotone_slope(chord before, chord after) {
    if (!same_sign(before.slope, after.slope))
        return 0;
    double share = (1 + after.step / (before.step + after.step)) / 3;
    return 1 / (share / before.slope + (1 - share) / after.slope);
}

// The slope of the parabola on the three end sites, held to the range that cannot overshoot.
static double monotone_end_slope(chord outer, chord inner) {
    double slope =
        outer.slope + (outer.slope - inner.slope) * (outer.step / (outer.step + inner.step));
    if (!same_sign(slope, outer.slope))
        return 0;
    return fabs(slope) > 3 * fabs(outer.slope) ? 3 * outer.slope : slope;
}

static double slope_at(const bat_sites *sites, bat_interpolation_method method, size_t site,
                       size_t axis) {
    size_t last = sites->count - 1;
    if (!sites->closed && (site == 0 || site == last)) {
        chord outer = chord_after(sites, site ? last - 1 : 0, axis);
        if (method != BAT_INTERPOLATE_MONOTONE || last == 1)
            return outer.slope;
        return monotone_end_slope(outer, chord_after(sites, site ? last - 2 : 1, axis));
    }
    chord before = chord_after(sites, site ? site - 1 : last, axis);
    chord after = chord_after(sites, site, axis);
    if (method == BAT_INTERPOLATE_MONOTONE)
        return monotone_slope(before, after);
    if (method == BAT_INTERPOLATE_FINITE_DIFFERENCE)
        return (before.slope + after.slope) / 2;
    return (after.step * before.slope + before.step * after.slope) / (before.step + after.step);
}

// With double knots, the control points are the two Bézier handles of each site.
static bool hermite_spline(const bat_sites *sites, const double *slopes, bat_spline *result,
                           bat_error *error) {
    size_t count = sites->count, width = sites->dimension, steps = bat_sites_steps(sites);
    if (!bat_spline_alloc(result, 3, 2 * count + (sites->closed ? 3 : 0), width, error))
        return false;
    double before = sites->closed ? bat_sites_step(sites, count - 1) : 0;
    for (size_t i = 0; i < count; i++) {
        double after = i < steps ? bat_sites_step(sites, i) : 0;
        const double *point = bat_sites_point(sites, i), *slope = slopes + i * width;
        bat_add_scaled(point, slope, -before / 3, width, bat_spline_coef(result, 2 * i));
        bat_add_scaled(point, slope, after / 3, width, bat_spline_coef(result, 2 * i + 1));
        before = after;
    }
    for (size_t i = 0; i < bat_spline_knot_count(result); i++) {
        size_t site = i < 2 ? 0 : i / 2 - 1;
        result->knots[i] = sites->params[site < steps ? site : steps];
    }
    if (sites->closed)
        bat_spline_wrap(result);
    return true;
}

bool bat_interpolate_local(const bat_sites *sites, const bat_interpolation *how, bat_spline *result,
                           bat_error *error) {
    double factor = how->method == BAT_INTERPOLATE_CARDINAL ? 1 - how->tension : 1;
    if (!isfinite(factor))
        return BAT_FAIL(error, BAT_INVALID, "the tension must be finite");
    size_t width = sites->dimension;
    BAT_AUTO(bat_release) double *slopes = bat_alloc(sites->count, width * sizeof(double), error);
    if (!slopes)
        return false;
    for (size_t i = 0; i < sites->count; i++)
        for (size_t axis = 0; axis < width; axis++)
            slopes[i * width + axis] = factor * slope_at(sites, how->method, i, axis);
    return hermite_spline(sites, slopes, result, error);
}

bat_curve *bat_curve_hermite(const bat_samples *samples, const double *tangents, bat_error *error) {
    BAT_SITES(sites);
    BAT_SPLINE(spline);
    if (!bat_sites_of(samples, false, &sites, error) ||
        !bat_check_values(tangents, samples->count, sites.dimension, "tangent", error) ||
        !hermite_spline(&sites, tangents, &spline, error))
        return NULL;
    return bat_curve_adopt(&spline, samples->dimension, error);
}
