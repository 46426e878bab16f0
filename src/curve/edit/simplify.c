#include "curve/edit/simplify.h"

#include "base/bernstein.h"
#include "base/vector.h"
#include "curve/construct/band.h"
#include "curve/refine.h"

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

bool bat_spline_project(const bat_spline *source, bat_spline *target, bat_error *error) {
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
