#include <batten/fit.h>

#include "base/vector.h"
#include "curve/construct/band.h"
#include "curve/construct/fitter.h"
#include "curve/construct/sites.h"
#include "curve/curve.h"
#include "curve/refine.h"

// Gives the fitter one datum for each distinct parameter, with the return to the start of a loop.
static bool gather(const bat_sites *sites, bat_fitter *fitter, bat_error *error) {
    fitter->dimension = (int)sites->dimension;
    fitter->data = bat_alloc(sites->count + 1, sizeof(bat_datum), error);
    for (size_t i = 0; fitter->data && i <= bat_sites_steps(sites); i++) {
        fitter->count -= i > 0 && sites->params[i] == sites->params[i - 1];
        bat_datum *datum = &fitter->data[fitter->count++];
        *datum = (bat_datum){.u = sites->params[i]};
        bat_copy(bat_sites_point(sites, i), sites->dimension, datum->point);
    }
    return fitter->data != NULL;
}

// The parameter at a fractional number of steps from the first datum.
static double param_after(const bat_fitter *distinct, double steps) {
    size_t index = (size_t)bat_min(steps, (double)distinct->count - 2);
    return bat_mix(distinct->data[index].u, distinct->data[index + 1].u, steps - (double)index);
}

// The knots that suit `count` points spread evenly among the data: de Boor's averages on an open
// curve, and on a loop the points themselves, or for an even degree the middles between them.
static void share_knots(const bat_fitter *distinct, bool closed, bat_spline *spline) {
    size_t degree = spline->degree;
    double gaps = (double)(spline->count - (closed ? degree : 1));
    double stride = (double)(distinct->count - 1) / gaps;
    for (size_t i = 0; i <= degree; i++) {
        spline->knots[i] = distinct->data->u;
        spline->knots[spline->count + i] = distinct->data[distinct->count - 1].u;
    }
    for (size_t i = 1; i + degree < spline->count; i++) {
        double sum = 0;
        for (size_t j = i; j < i + degree && !closed; j++)
            sum += param_after(distinct, stride * (double)j);
        spline->knots[degree + i] =
            closed ? param_after(distinct, stride * (double)i + (degree % 2 ? 0 : 0.5))
                   : sum / (double)degree;
    }
    if (closed)
        bat_spline_wrap_knots(spline);
}

static bool least_squares(const bat_sites *sites, bat_spline *spline, bat_error *error) {
    BAT_BAND(band);
    if (!bat_spline_check_knots(spline, error) || !bat_band_start(&band, spline, error))
        return false;
    for (size_t i = 0; i < sites->count; i++) {
        double offset[3], u = sites->params[i];
        size_t span = bat_spline_span(spline, u);
        bat_subtract(bat_sites_point(sites, i), sites->points, spline->width, offset);
        bat_band_observe(&band, spline, span, u - spline->knots[span], offset, 1);
    }
    return bat_band_solve(&band, sites->points, spline, error);
}

bat_curve *bat_curve_fit(const bat_samples *samples, int degree, size_t count, bat_error *error) {
    BAT_SITES(sites);
    BAT_FITTER(distinct) = {0};
    BAT_SPLINE(spline);
    if (!bat_check_positive_degree(degree, error) || !bat_sites_of(samples, true, &sites, error) ||
        !gather(&sites, &distinct, error))
        return NULL;
    size_t least = sites.closed ? 2 : (size_t)degree + 1, most = distinct.count - sites.closed;
    if (count < least)
        return BAT_FAIL_NULL(error, BAT_INVALID,
                             "degree %d needs a count of at least %zu control points, got %zu",
                             degree, least, count);
    if (count > most)
        return BAT_FAIL_NULL(error, BAT_INVALID,
                             "%zu distinct points cannot determine %zu control points", most,
                             count);
    if (!bat_spline_alloc(&spline, degree, count + (sites.closed ? degree : 0), sites.dimension,
                          error))
        return NULL;
    share_knots(&distinct, sites.closed, &spline);
    if (!least_squares(&sites, &spline, error))
        return NULL;
    return bat_curve_adopt(&spline, samples->dimension, error);
}

bat_fitting bat_fitting_defaults(void) {
    return (bat_fitting){.degree = 3, .corner_angle = BAT_PI / 6};
}

// Makes a loop start at its first corner, if it has one, with the data before it a period later.
static bool start_at_corner(bat_fitter *fitter, bat_error *error) {
    size_t steps = fitter->count - 1, corner = 0;
    while (corner < steps && fitter->data[corner].mark != BAT_MARK_CORNER)
        corner++;
    if (corner == steps) {
        fitter->data[0].mark = fitter->data[steps].mark = BAT_MARK_KNOT;
        return true;
    }
    BAT_AUTO(bat_release) bat_datum *old = fitter->data;
    fitter->data = bat_alloc(fitter->count, sizeof(bat_datum), error);
    for (size_t i = 0; fitter->data && i <= steps; i++) {
        fitter->data[i] = old[(corner + i) % steps];
        if (corner + i >= steps)
            fitter->data[i].u = old[steps].u + (fitter->data[i].u - old[0].u);
    }
    return fitter->data != NULL;
}

// Moves the seam of a loop back to its first point.
static bool restore_seam(const bat_sites *sites, bat_spline *spline, bat_error *error) {
    spline->periodic = true;
    if (bat_spline_start(spline) == sites->params[0])
        return true;
    BAT_SPLINE(turned);
    turned = bat_spline_take(spline);
    if (!bat_spline_segment(&turned, sites->params[0], sites->params[sites->count], spline, error))
        return false;
    bat_copy(spline->coefs, spline->width, bat_spline_coef(spline, spline->count - 1));
    spline->periodic = true;
    return true;
}

bat_curve *bat_curve_fit_within(const bat_samples *samples, const bat_fitting *how,
                                bat_error *error) {
    bat_fitting defaults = bat_fitting_defaults();
    how = how ? how : &defaults;
    BAT_SITES(sites);
    BAT_FITTER(fitter) = {.degree = how->degree,
                          .tolerance = how->tolerance,
                          .sliding = !how->keep_params && samples->dimension > 1};
    if (!(how->corner_angle >= 0))
        return BAT_FAIL_NULL(error, BAT_INVALID, "the corner angle must not be negative");
    if (!bat_check_positive_degree(how->degree, error) ||
        !bat_sites_of(samples, true, &sites, error))
        return NULL;
    bat_box box = bat_box_of(sites.points, sites.count, samples->dimension);
    if (!bat_box_tolerance(&box, 1e-3, &fitter.tolerance, error) || !gather(&sites, &fitter, error))
        return NULL;
    if (samples->dimension > 1 && how->corner_angle < BAT_PI)
        bat_mark_corners(&fitter, how->corner_angle, sites.closed);
    if (!sites.closed)
        fitter.data[0].mark = fitter.data[fitter.count - 1].mark = BAT_MARK_CORNER;
    if ((sites.closed && !start_at_corner(&fitter, error)) || !bat_fitter_refine(&fitter, error) ||
        !bat_fitter_thin(&fitter, error) ||
        (sites.closed && !restore_seam(&sites, &fitter.spline, error)))
        return NULL;
    return bat_curve_adopt(&fitter.spline, samples->dimension, error);
}
