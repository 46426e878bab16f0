#include "curve/refine.h"

#include "base/array.h"
#include "base/scan.h"
#include "base/vector.h"
#include "curve/oslo.h"

bool bat_spline_unroll(const bat_spline *spline, size_t before, size_t after, bat_spline *result,
                       bat_error *error) {
    size_t degree = spline->degree, period = spline->count - degree;
    if (!bat_spline_alloc(result, spline->degree, spline->count + before + after, spline->width,
                          error))
        return false;
    double start = bat_spline_start(spline), end = bat_spline_end(spline), *knots = result->knots;
    bat_copy(spline->knots + degree, period + 1, knots + before + degree);
    for (size_t i = before + degree; i-- > 0;)
        knots[i] = start - (end - knots[i + period]);
    for (size_t i = before + spline->count + 1; i < bat_spline_knot_count(result); i++)
        knots[i] = end + (knots[i - period] - start);
    for (size_t i = 0; i < result->count; i++)
        bat_copy(bat_spline_coef(spline, (i + period - before % period) % period), spline->width,
                 bat_spline_coef(result, i));
    return true;
}

static double snapped(const bat_spline *spline, double u) {
    return bat_spline_snap(spline, bat_spline_span(spline, u), u);
}

// From both ends at once and without branches: each step waits only for the last one at its end.
static void merge(const double *a, size_t a_count, const double *b, size_t b_count, double *out) {
    size_t i = 0, j = 0;
    while (i + 1 < a_count && j + 1 < b_count) {
        bool first_in_a = a[i] <= b[j], last_in_a = a[a_count - 1] > b[b_count - 1];
        out[i + j] = bat_min(a[i], b[j]);
        out[a_count + b_count - 1] = bat_max(a[a_count - 1], b[b_count - 1]);
        i += first_in_a;
        j += !first_in_a;
        a_count -= last_in_a;
        b_count -= !last_in_a;
    }
    for (out += i + j; i < a_count || j < b_count;)
        *out++ = j == b_count || (i < a_count && a[i] <= b[j]) ? a[i++] : b[j++];
}

// Moves each of the `merged` knots that means a knot of `spline` onto it. Few do, so they are
// found by their gaps. Two knots of `spline` stay apart, since each means itself.
static void snap_to_knots(const bat_spline *spline, double *merged, size_t count) {
    double rounding = bat_spline_rounding(spline);
    for (size_t i = 1; (i = bat_find_close(merged, i, count, rounding)) < count; i++) {
        merged[i - 1] = snapped(spline, merged[i - 1]);
        merged[i] = snapped(spline, merged[i]);
    }
}

static bool refine_sorted(const bat_spline *spline, const double *added, size_t count, bool snap,
                          bat_spline *result, bat_error *error) {
    size_t degree = spline->degree;
    BAT_SPLINE(refined);
    BAT_SPLINE(unrolled);
    if (!bat_spline_alloc(&refined, spline->degree, spline->count + count, spline->width, error))
        return false;
    bool wrapped = bat_spline_is_wrapped(spline);
    merge(spline->knots + degree, spline->count - degree + 1, added, count, refined.knots + degree);
    if (snap)
        snap_to_knots(spline, refined.knots + degree, refined.count - degree + 1);
    bat_copy(spline->knots, degree, refined.knots);
    bat_copy(spline->knots + spline->count + 1, degree, refined.knots + refined.count + 1);
    if (wrapped) {
        if (!bat_spline_unroll(spline, degree, degree, &unrolled, error))
            return false;
        bat_spline_wrap_knots(&refined);
    }
    if (!bat_spline_check_knots(&refined, error))
        return false;
    bat_oslo(wrapped ? &unrolled : spline, BAT_BEST_KERNEL(bat_oslo_fours), &refined);
    if (wrapped)
        bat_spline_wrap(&refined);
    refined.periodic = spline->periodic;
    *result = bat_spline_take(&refined);
    return true;
}

static bool are_sorted_within(const double *values, size_t count, double low, double high) {
    for (size_t i = 1; (i = bat_find_close(values, i, count, 0)) < count; i++)
        if (values[i] != values[i - 1])
            return false;
    return count == 0 || (values[0] >= low && values[count - 1] <= high);
}

bool bat_spline_refine(const bat_spline *spline, const double *knots, size_t count,
                       bat_spline *result, bat_error *error) {
    *result = (bat_spline){0};
    if (are_sorted_within(knots, count, bat_spline_start(spline), bat_spline_end(spline)))
        return refine_sorted(spline, knots, count, true, result, error);
    BAT_AUTO(bat_release) double *added = bat_alloc(count, sizeof(double), error);
    if (!added)
        return false;
    for (size_t i = 0; i < count; i++) {
        added[i] = knots[i];
        if (!bat_spline_enter(spline, &added[i], error))
            return false;
    }
    bat_sort_doubles(added, count);
    return refine_sorted(spline, added, count, true, result, error);
}

static void boehm(bat_spline *spline, size_t span, double u) {
    size_t degree = spline->degree, width = spline->width;
    double *knots = spline->knots;
    bat_copy(bat_spline_coef(spline, span), (spline->count - span) * width,
             bat_spline_coef(spline, span + 1));
    for (size_t i = span; i + degree > span; i--)
        bat_lerp(bat_spline_coef(spline, i - 1), bat_spline_coef(spline, i),
                 (u - knots[i]) / (knots[i + degree] - knots[i]), width,
                 bat_spline_coef(spline, i));
    bat_copy(knots + span + 1, spline->count + degree - span, knots + span + 2);
    knots[span + 1] = u;
    spline->count++;
}

bool bat_spline_insert_knot(const bat_spline *spline, double u, int times, bat_spline *result,
                            bat_error *error) {
    size_t span;
    *result = (bat_spline){0};
    if (times < 0)
        return BAT_FAIL(error, BAT_INVALID, "cannot insert a knot %d times", times);
    if (!bat_spline_locate(spline, &u, &span, error))
        return false;
    int present = bat_spline_multiplicity(spline, u);
    if (times > spline->degree + 1 - present)
        return BAT_FAIL(error, BAT_INVALID,
                        "knot %.15g has multiplicity %d; %d more would exceed degree + 1 = %d", u,
                        present, times, spline->degree + 1);
    if (bat_spline_is_wrapped(spline)) {
        double repeated[BAT_MAX_DEGREE + 1];
        for (int i = 0; i < times; i++)
            repeated[i] = u;
        return refine_sorted(spline, repeated, times, false, result, error);
    }
    if (!bat_spline_alloc(result, spline->degree, spline->count + times, spline->width, error))
        return false;
    result->count = spline->count;
    result->periodic = spline->periodic;
    bat_copy(spline->knots, bat_spline_knot_count(spline), result->knots);
    bat_copy(spline->coefs, spline->count * spline->width, result->coefs);
    for (int i = 0; i < times; i++)
        boehm(result, bat_spline_span(result, u), u);
    return true;
}

bool bat_spline_subdivide(const bat_spline *spline, int levels, bat_spline *result,
                          bat_error *error) {
    *result = (bat_spline){0};
    if (!bat_check_levels(levels, error))
        return false;
    double parts = ldexp(1, levels), most = (double)bat_spline_span_count(spline) * (parts - 1);
    if (!bat_check_count(most + (double)spline->count, error))
        return false;
    BAT_AUTO(bat_release) double *added = bat_alloc((size_t)most, sizeof(double), error);
    if (!added)
        return false;
    size_t count = 0;
    for (size_t span = spline->degree; span < spline->count; span++) {
        double low = spline->knots[span], high = spline->knots[span + 1], previous = low;
        for (size_t i = 1; low < high && i < (size_t)parts; i++) {
            double u = low + (high - low) * ((double)i / parts);
            if (u > previous && u < high) // a span a few ulps wide has no room for them all
                added[count++] = previous = u;
        }
    }
    return refine_sorted(spline, added, count, false, result, error);
}

// The clamped spline on [start, end], which may pass an end only where that is clamped.
static bool restrict_to(const bat_spline *spline, double start, double end, bat_spline *result,
                        bat_error *error) {
    size_t order = spline->degree + 1;
    size_t first = bat_spline_span(spline, start) + 1, after = bat_spline_span(spline, end) + 1;
    while (after > first && spline->knots[after - 1] >= end)
        after--;
    if (!bat_spline_alloc(result, spline->degree, order + after - first, spline->width, error))
        return false;
    bat_copy(spline->knots + first, after - first, result->knots + order);
    for (size_t i = 0; i < order; i++) {
        result->knots[i] = start;
        result->knots[result->count + i] = end;
    }
    // Without the kernel, so that neighbouring segments round their common end alike.
    bat_oslo(spline, NULL, result);
    return true;
}

bool bat_spline_clamp(const bat_spline *spline, bat_spline *result, bat_error *error) {
    if (bat_spline_is_clamped(spline))
        return bat_spline_copy(spline, result, error);
    if (!restrict_to(spline, bat_spline_start(spline), bat_spline_end(spline), result, error))
        return false;
    result->periodic = spline->periodic;
    return true;
}

// Lays `turns` copies of a clamped periodic spline end to end, from period number `first`.
static bool repeat(const bat_spline *spline, double first, size_t turns, bat_spline *result,
                   bat_error *error) {
    size_t shared = spline->degree > 0, stride = spline->count - shared, width = spline->width;
    const double *seam = bat_spline_coef(spline, spline->count - 1);
    for (size_t i = 0; i < width && shared; i++)
        if (fabs(seam[i] - spline->coefs[i]) > 1e-13 * bat_norm(seam, width))
            shared = 0, stride = spline->count; // the ends meet, but with different weights
    if (!bat_spline_alloc(result, spline->degree, stride * turns + shared, width, error))
        return false;
    double start = bat_spline_start(spline), end = bat_spline_end(spline);
    for (size_t turn = 0; turn < turns; turn++) {
        double shift = (first + (double)turn) * (end - start);
        for (size_t i = turn > 0 ? spline->degree + 1 : 0; i < bat_spline_knot_count(spline); i++)
            result->knots[turn * stride + i] = spline->knots[i] + shift;
        bat_copy(spline->coefs, spline->count * width, bat_spline_coef(result, turn * stride));
    }
    return bat_spline_check_knots(result, error);
}

// An open spline that follows the periodic `spline` over [start, end].
static bool cover(const bat_spline *spline, double start, double end, bat_spline *result,
                  bat_error *error) {
    double origin = bat_spline_start(spline), length = bat_spline_end(spline) - origin;
    double first = floor((start - origin) / length), turns = ceil((end - origin) / length) - first;
    turns = bat_max(turns, 1);
    if (!bat_check_count(turns * (double)spline->count, error))
        return false;
    if (!bat_spline_is_wrapped(spline))
        return repeat(spline, first, (size_t)turns, result, error);
    size_t period = spline->count - spline->degree;
    if (!bat_spline_unroll(spline, period, (size_t)turns * period, result, error))
        return false;
    for (size_t i = 0; i < bat_spline_knot_count(result); i++)
        result->knots[i] += first * length;
    return bat_spline_check_knots(result, error);
}

bool bat_spline_segment(const bat_spline *spline, double start, double end, bat_spline *result,
                        bat_error *error) {
    *result = (bat_spline){0};
    if (!bat_check_values((double[]){start, end}, 2, 1, "end", error))
        return false;
    BAT_SPLINE(wider);
    if (start < end && (snapped(spline, start) < bat_spline_start(spline) ||
                        snapped(spline, end) > bat_spline_end(spline))) {
        if (!(spline->periodic ? cover(spline, start, end, &wider, error)
                               : bat_spline_clamp(spline, &wider, error)))
            return false;
        spline = &wider;
    }
    start = snapped(spline, start);
    end = snapped(spline, end);
    if (!(start < end))
        return BAT_FAIL(error, BAT_INVALID, "the range must increase, got %.15g to %.15g", start,
                        end);
    return restrict_to(spline, start, end, result, error);
}

bool bat_spline_split(const bat_spline *spline, double u, bat_spline *left, bat_spline *right,
                      bat_error *error) {
    size_t span;
    double start = bat_spline_start(spline), end = bat_spline_end(spline);
    *left = *right = (bat_spline){0};
    if (!bat_spline_locate(spline, &u, &span, error))
        return false;
    if (u == start || u == end)
        return BAT_FAIL(error, BAT_INVALID,
                        "%.15g is an end of the domain, so one piece would be empty", u);
    return restrict_to(spline, start, u, left, error) && restrict_to(spline, u, end, right, error);
}

BAT_INLINE void span_bezier(const bat_spline *spline, int degree, size_t width, size_t span,
                            double *coefs) {
    const double *knots = spline->knots + span;
    double low = knots[0], high = knots[1];
    bat_copy(bat_spline_coef(spline, span - degree), (degree + 1) * width, coefs);
    // De Boor's algorithm at each end in turn, keeping the side of the pyramid inside the span.
    for (int count = degree - 1; count > 0 && knots[1 - degree] < low; count--)
        for (int i = 0; i < count; i++)
            bat_lerp(coefs + i * width, coefs + (i + 1) * width,
                     (low - knots[i - count]) / (knots[i + 1] - knots[i - count]), width,
                     coefs + i * width);
    for (int level = 1; level < degree && knots[degree] > high; level++)
        for (int i = degree; i > level; i--)
            bat_lerp(coefs + (i - 1) * width, coefs + i * width,
                     (high - low) / (knots[i - level + 1] - low), width, coefs + i * width);
}

void bat_spline_span_bezier(const bat_spline *spline, size_t span, double *coefs) {
    if (spline->width == 2)
        span_bezier(spline, spline->degree, 2, span, coefs);
    else if (spline->width == 3)
        span_bezier(spline, spline->degree, 3, span, coefs);
    else if (spline->width == 4)
        span_bezier(spline, spline->degree, 4, span, coefs);
    else
        span_bezier(spline, spline->degree, spline->width, span, coefs);
}
