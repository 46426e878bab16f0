// A coefficient of degree p + 1 is the mean of the blossoms of degree p at its knots, each with one
// knot left out. Those are convex blends, so no digits are lost at any degree.
#include "curve/edit/degree.h"

#include "base/vector.h"
#include "curve/curve.h"
#include "curve/refine.h"

#include <batten/edit.h>

// Weights of the coefficients of one span. Only those from `first` to `last` are not zero.
typedef struct blend {
    int first, last;
    double weights[BAT_MAX_DEGREE + 2];
} blend;

// Gives the blossom its argument number `level`. `knots` points at the span's start.
static void blend_in(blend *mix, const double *knots, int level, double argument) {
    double carried = 0;
    for (int i = mix->first; i <= mix->last; i++) {
        double low = knots[i + 1 - level], high = knots[i + 1];
        double share = mix->weights[i] / (high - low);
        double rising = argument == high ? mix->weights[i] : (argument - low) * share;
        double falling = argument == low ? mix->weights[i] : (high - argument) * share;
        mix->weights[i] = carried + falling;
        carried = rising;
    }
    if (carried != 0)
        mix->weights[++mix->last] = carried;
    while (mix->first < mix->last && mix->weights[mix->first] == 0)
        mix->first++;
}

static void add_blend(blend *sum, const blend *term) {
    while (sum->first > term->first)
        sum->weights[--sum->first] = 0;
    while (sum->last < term->last)
        sum->weights[++sum->last] = 0;
    for (int i = term->first; i <= term->last; i++)
        sum->weights[i] += term->weights[i];
}

static void elevated_coef(const bat_spline *spline, size_t span, const double *arguments,
                          double *coef) {
    blend all, one_left_out;
    all.first = all.last = one_left_out.first = one_left_out.last = 0;
    all.weights[0] = one_left_out.weights[0] = 1;
    for (int level = 1; level <= spline->degree; level++) {
        blend_in(&all, spline->knots + span, level, arguments[level - 1]);
        blend_in(&one_left_out, spline->knots + span, level, arguments[level]);
        add_blend(&one_left_out, &all);
    }
    // Summed as differences, so that a repeated coefficient is kept to the last bit.
    const double *base = bat_spline_coef(spline, span - spline->degree + one_left_out.first);
    for (size_t j = 0; j < spline->width; j++) {
        double sum = 0;
        for (int i = 1; i <= one_left_out.last - one_left_out.first; i++)
            sum += one_left_out.weights[one_left_out.first + i] *
                   (base[i * spline->width + j] - base[j]);
        coef[j] = base[j] + sum / (spline->degree + 1);
    }
}

// `spline` is clamped or wrapped.
static bool elevate_once(const bat_spline *spline, bat_spline *result, bat_error *error) {
    size_t degree = spline->degree;
    bool wrapped = bat_spline_is_wrapped(spline);
    BAT_SPLINE(unrolled);
    if ((wrapped && !bat_spline_unroll(spline, degree + 1, degree + 1, &unrolled, error)) ||
        !bat_spline_alloc(result, spline->degree + 1,
                          spline->count + bat_spline_span_count(spline) + wrapped, spline->width,
                          error))
        return false;

    double *knot = result->knots + wrapped;
    for (size_t i = 0; i < bat_spline_knot_count(spline); i++) {
        *knot++ = spline->knots[i];
        if (i >= degree && i < spline->count && spline->knots[i] < spline->knots[i + 1])
            *knot++ = spline->knots[i];
    }
    *knot = bat_spline_end(spline);
    if (wrapped)
        bat_spline_wrap_knots(result);

    const bat_spline *source = wrapped ? &unrolled : spline;
    for (size_t j = 0, span = degree; j < result->count; j++) {
        span = bat_spline_span_from(source, span, result->knots[j]);
        elevated_coef(source, span, result->knots + j + 1, bat_spline_coef(result, j));
    }
    if (wrapped)
        bat_spline_wrap(result);
    result->periodic = spline->periodic;
    return true;
}

bool bat_spline_elevate(const bat_spline *spline, int by, bat_spline *result, bat_error *error) {
    *result = (bat_spline){0};
    if (by < 0)
        return BAT_FAIL(error, BAT_INVALID, "cannot raise the degree by %d", by);
    if (by > BAT_MAX_DEGREE - spline->degree)
        return BAT_FAIL(error, BAT_LIMIT, "degree %d raised by %d is above the limit of %d",
                        spline->degree, by, BAT_MAX_DEGREE);
    if (!bat_check_count((double)spline->count + (double)bat_spline_span_count(spline) * by, error))
        return false;
    BAT_SPLINE(current);
    if (!(spline->periodic || by == 0 ? bat_spline_copy(spline, &current, error)
                                      : bat_spline_clamp(spline, &current, error)))
        return false;
    // Closed steps jump at their seam, which no higher degree can.
    const double *last = bat_spline_coef(spline, spline->count - 1);
    for (size_t j = 0; spline->degree == 0 && by > 0 && j < spline->width; j++)
        current.periodic &= last[j] == spline->coefs[j];
    for (int i = 0; i < by; i++) {
        BAT_SPLINE(lower);
        lower = bat_spline_take(&current);
        if (!elevate_once(&lower, &current, error))
            return false;
    }
    *result = bat_spline_take(&current);
    return true;
}

bat_curve *bat_curve_elevate(const bat_curve *curve, int by, bat_error *error) {
    BAT_SPLINE(result);
    if (!bat_spline_elevate(&curve->spline, by, &result, error))
        return NULL;
    return bat_curve_adopt(&result, curve->dimension, error);
}
