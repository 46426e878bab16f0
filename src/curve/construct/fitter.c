// The fitter's least squares, on knots that are already marked.
#include "curve/construct/fitter.h"

#include "base/vector.h"
#include "curve/construct/band.h"
#include "curve/evaluate.h"

// Light enough to decide only what the data leave open.
static const double HINT = 1e-7;

void bat_fitter_free(bat_fitter *fitter) {
    free(fitter->data);
    bat_spline_free(&fitter->spline);
}

size_t bat_fitter_next(const bat_fitter *fitter, size_t index) {
    do
        index++;
    while (fitter->data[index].mark == BAT_MARK_NONE);
    return index;
}

static size_t copies_of(const bat_fitter *fitter, const bat_datum *datum) {
    return datum->mark == BAT_MARK_CORNER ? (size_t)fitter->degree : datum->mark == BAT_MARK_KNOT;
}

static bool lay_knots(bat_fitter *fitter, bat_error *error) {
    const bat_datum *data = fitter->data, *last = data + fitter->count - 1;
    size_t order = fitter->degree + 1, count = order;
    for (const bat_datum *datum = data + 1; datum < last; datum++)
        count += copies_of(fitter, datum);
    bat_spline *spline = &fitter->spline;
    bat_spline_free(spline);
    if (!bat_spline_alloc(spline, fitter->degree, count, fitter->dimension, error))
        return false;
    for (size_t i = 0; i < order; i++) {
        spline->knots[i] = data->u;
        spline->knots[count + i] = last->u;
    }
    double *knot = spline->knots + order;
    for (const bat_datum *datum = data + 1; datum < last; datum++) {
        bool halfway = datum->mark == BAT_MARK_KNOT && fitter->degree % 2 == 0;
        for (size_t i = copies_of(fitter, datum); i > 0; i--)
            *knot++ = halfway ? bat_mix(datum->u, datum[1].u, 0.5) : datum->u;
    }
    if (data->mark != BAT_MARK_CORNER)
        bat_spline_wrap_knots(spline);
    return true;
}

static void observe(const bat_fitter *fitter, size_t span, double u, const double *point,
                    double importance, bat_band *band) {
    double offset[3];
    bat_subtract(point, fitter->data->point, 3, offset);
    bat_band_observe(band, &fitter->spline, span, u - fitter->spline.knots[span], offset,
                     importance);
}

// Between two corners with too few data for the degree, the curve leans toward their polyline.
static void hint_short_run(const bat_fitter *fitter, size_t corner, size_t span, bat_band *band) {
    size_t end = bat_fitter_next(fitter, corner);
    if (fitter->data[end].mark != BAT_MARK_CORNER || end - corner >= (size_t)fitter->degree)
        return;
    for (const bat_datum *from = fitter->data + corner; from < fitter->data + end; from++) {
        for (int i = 1; i < fitter->degree; i++) {
            double t = (double)i / fitter->degree, point[3];
            bat_lerp(from->point, from[1].point, t, 3, point);
            observe(fitter, span, bat_mix(from->u, from[1].u, t), point, HINT, band);
        }
    }
}

// The spline as a curve to evaluate, which borrows its storage.
static bat_curve view_of(const bat_fitter *fitter) {
    return (bat_curve){
        .spline = fitter->spline, .dimension = fitter->dimension, .points = fitter->spline.coefs};
}

// One step toward the foot of the perpendicular. Any point of the curve bounds the distance.
static double slide(const bat_curve *curve, size_t span, const bat_datum *datum) {
    const bat_spline *spline = &curve->spline;
    size_t width = spline->width;
    double vectors[6], offset[3], point[3];
    bat_curve_derivatives_span(curve, span, datum->u, 1, vectors);
    bat_subtract(datum->point, vectors, width, offset);
    double speed = bat_norm(vectors + width, width);
    if (speed == 0)
        return INFINITY;
    double u = bat_clamp(datum->u + bat_dot(offset, vectors + width, width) / speed / speed,
                         bat_spline_start(spline), bat_spline_end(spline));
    bool stays = u >= spline->knots[span] && u <= spline->knots[span + 1];
    bat_curve_at_span(curve, stays ? span : bat_spline_span(spline, u), u, point);
    return bat_distance(point, datum->point, width);
}

static double miss_of(const bat_fitter *fitter, const bat_curve *curve, size_t span,
                      const bat_datum *datum) {
    double point[3];
    bat_curve_at_span(curve, span, datum->u, point);
    double miss = bat_distance(point, datum->point, fitter->dimension);
    return fitter->sliding ? bat_min(slide(curve, span, datum), miss) : miss;
}

double bat_fitter_miss(const bat_fitter *fitter, const bat_datum *datum) {
    bat_curve curve = view_of(fitter);
    return miss_of(fitter, &curve, bat_spline_span(&curve.spline, datum->u), datum);
}

static void finish_solution(bat_fitter *fitter) {
    bat_spline *spline = &fitter->spline;
    for (size_t i = 0, coef = 0; i < fitter->count; coef += copies_of(fitter, &fitter->data[i++]))
        if (fitter->data[i].mark == BAT_MARK_CORNER)
            bat_copy(fitter->data[i].point, spline->width, bat_spline_coef(spline, coef));
    bat_curve curve = view_of(fitter);
    for (size_t i = 0, span = spline->degree; i < fitter->count; i++) {
        bat_datum *datum = &fitter->data[i];
        span = bat_spline_span_from(spline, span, datum->u);
        datum->miss = miss_of(fitter, &curve, span, datum);
    }
}

bool bat_fitter_solve(bat_fitter *fitter, bat_error *error) {
    bat_spline *spline = &fitter->spline;
    BAT_BAND(band);
    if (!lay_knots(fitter, error) || !bat_band_start(&band, spline, error))
        return false;
    for (size_t i = 0, span = spline->degree; i + spline->periodic < fitter->count; i++) {
        const bat_datum *datum = &fitter->data[i];
        bool corner = datum->mark == BAT_MARK_CORNER;
        span = bat_spline_span_from(spline, span, datum->u);
        observe(fitter, span, datum->u, datum->point, corner ? BAT_BAND_PINNED : 1, &band);
        if (corner && i + 1 < fitter->count)
            hint_short_run(fitter, i, span, &band);
    }
    if (!bat_band_solve(&band, fitter->data->point, spline, error))
        return false;
    finish_solution(fitter);
    return true;
}
