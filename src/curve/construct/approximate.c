// A spline for a function: fit its samples, keep every span well sampled, and accept the result
// only when fresh samples between all the others agree with it.
#include <batten/fit.h>

#include "base/vector.h"
#include "curve/construct/fitter.h"
#include "curve/curve.h"

#include <float.h>

enum { FIRST_STEPS = 512, MOST_SAMPLES = 1 << 20 };

// Shares of the tolerance that the fitted samples and the fresh ones may use.
static const double FITTED_SHARE = 0.6, FRESH_SHARE = 0.75;

// No period of a function keeps step with samples that are placed by this ratio.
static const double GOLDEN = 0.6180339887498949;

typedef struct approximation {
    const bat_function *function;
    bat_fitter *fitter;
    double tolerance;
    bat_error *error;
} approximation;

static bool sample(const approximation *job, double u, bat_datum *datum) {
    *datum = (bat_datum){.u = u};
    if (!job->function->at(u, datum->point, job->function->context, job->error))
        return false;
    if (!bat_check_values(datum->point, 1, 3, "point", NULL))
        return BAT_FAIL(job->error, BAT_INVALID,
                        "the function is not finite, or beyond %g, at %.15g", BAT_MAX_COORDINATE,
                        u);
    return true;
}

static bool first_samples(approximation *job) {
    bat_fitter *fitter = job->fitter;
    fitter->count = FIRST_STEPS + 1;
    fitter->data = bat_alloc(fitter->count, sizeof(bat_datum), job->error);
    if (!fitter->data)
        return false;
    bat_box box = {{0}, {0}};
    for (size_t i = 0; i <= FIRST_STEPS; i++) {
        // Every sixteenth stays even, since functions tend to have their kinks at such places.
        double jitter = i % 16 ? (fmod((double)i * GOLDEN, 1) - 0.5) / 2 : 0;
        double t = ((double)i + jitter) / FIRST_STEPS;
        if (!sample(job, bat_mix(job->function->start, job->function->end, t), &fitter->data[i]))
            return false;
        if (i == 0)
            box = bat_box_of(fitter->data->point, 1, 3);
        bat_box_add(&box, fitter->data[i].point, 3);
    }
    fitter->data[0].mark = fitter->data[FIRST_STEPS].mark = BAT_MARK_CORNER;
    if (!bat_box_tolerance(&box, 1e-6, &job->tolerance, job->error))
        return false;
    fitter->tolerance = FITTED_SHARE * job->tolerance;
    return true;
}

static bool can_divide(const approximation *job, const bat_datum *before) {
    double range = job->function->end - job->function->start;
    return before[1].u - before->u > bat_max(8 * DBL_EPSILON * fabs(before->u), 1e-40 * range);
}

// Samples each step of the spans that have few, or when `testing` every step, and then keeps only
// the samples that the spline misses.
static bool add_samples(const approximation *job, bool testing, size_t *added) {
    bat_fitter *fitter = job->fitter;
    if (fitter->count > MOST_SAMPLES)
        return BAT_FAIL(job->error, BAT_LIMIT,
                        "the limit of %d samples does not pin the function down to %g: it is too "
                        "rough or noisy for this tolerance",
                        MOST_SAMPLES, job->tolerance);
    bat_datum *data = bat_alloc(2 * fitter->count, sizeof *data, job->error);
    if (!data)
        return false;
    size_t count = 0, enough = 2 * (size_t)(fitter->degree + 1);
    for (size_t from = 0, to; from + 1 < fitter->count; from = to) {
        to = bat_fitter_next(fitter, from);
        for (const bat_datum *old = fitter->data + from; old < fitter->data + to; old++) {
            data[count++] = *old;
            if ((!testing && to - from >= enough) || !can_divide(job, old))
                continue;
            if (!sample(job, bat_mix(old->u, old[1].u, testing ? GOLDEN : 0.5), &data[count])) {
                free(data);
                return false;
            }
            count +=
                !testing || bat_fitter_miss(fitter, &data[count]) > FRESH_SHARE * job->tolerance;
        }
    }
    data[count++] = fitter->data[fitter->count - 1];
    *added = count - fitter->count;
    free(fitter->data);
    fitter->data = data;
    fitter->count = count;
    return true;
}

// Fails where the function changes by more than the tolerance in a step too small to divide.
static bool check_continuous(const approximation *job) {
    const bat_fitter *fitter = job->fitter;
    for (const bat_datum *datum = fitter->data; datum + 1 < fitter->data + fitter->count; datum++)
        if (!can_divide(job, datum) &&
            bat_distance(datum->point, datum[1].point, 3) > 2 * job->tolerance)
            return BAT_FAIL(job->error, BAT_TOLERANCE,
                            "the function jumps, or is too steep to follow, near %.9g", datum->u);
    return true;
}

static bool converge(const approximation *job) {
    for (;;) {
        size_t knots, samples;
        if (!check_continuous(job) || !bat_fitter_solve(job->fitter, job->error))
            return false;
        size_t missed = bat_fitter_split(job->fitter, 0, &knots);
        if (!add_samples(job, false, &samples) ||
            (missed + samples == 0 && !add_samples(job, true, &samples)))
            return false;
        if (missed + samples == 0)
            return true;
        if (knots + samples == 0)
            return BAT_FAIL(job->error, BAT_TOLERANCE,
                            "rounding in the function is too coarse for a tolerance of %g",
                            job->tolerance);
    }
}

bat_curve *bat_curve_approximate(const bat_function *function, int degree, double tolerance,
                                 bat_error *error) {
    double start = function->start, end = function->end;
    if (!bat_check_dimension(function->dimension, error) ||
        !bat_check_positive_degree(degree, error) ||
        !bat_check_values((double[]){start, end}, 2, 1, "end", error))
        return NULL;
    if (!(end - start > bat_max(1e-11 * bat_max(fabs(start), fabs(end)), 1e-50)))
        return BAT_FAIL_NULL(error, BAT_INVALID,
                             "the range must increase by more than rounding, got %.17g to %.17g",
                             start, end);
    BAT_FITTER(fitter) = {.degree = degree, .dimension = function->dimension};
    approximation job = {function, &fitter, tolerance, error};
    if (!first_samples(&job) || !converge(&job) || !bat_fitter_thin(&fitter, error) ||
        !converge(&job))
        return NULL;
    return bat_curve_adopt(&fitter.spline, function->dimension, error);
}
