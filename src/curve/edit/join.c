#include <batten/edit.h>

#include "base/vector.h"
#include "curve/edit/degree.h"
#include "curve/evaluate.h"
#include "curve/refine.h"

// Each piece's weights are scaled to continue those before it, up to this factor.
static const double MOST_WEIGHT_SCALE = 1e8;

// The result as it grows: unweighted points, with `weights` beside them if any piece has some.
typedef struct chain {
    bat_spline spline;
    double *weights;
} chain;

static void end_point(const bat_curve *curve, bool last, double *point) {
    double u = last ? bat_spline_end(&curve->spline) : bat_spline_start(&curve->spline);
    bat_curve_at_span(curve, bat_spline_span(&curve->spline, u), u, point);
}

static double gap_between(const bat_curve *before, const bat_curve *after) {
    double end[3], start[3];
    end_point(before, true, end);
    end_point(after, false, start);
    return bat_distance(end, start, before->dimension);
}

static bool check_joints(const bat_curve *const *curves, size_t count, bool closed,
                         double *tolerance, bat_error *error) {
    if (count == 0)
        return BAT_FAIL(error, BAT_INVALID, "there are no curves to join");
    bat_box box = curves[0]->box;
    for (size_t i = 1; i < count; i++) {
        if (curves[i]->dimension != curves[0]->dimension)
            return BAT_FAIL(error, BAT_INVALID, "curve 1 is %dD, but curve %zu is %dD",
                            curves[0]->dimension, i + 1, curves[i]->dimension);
        bat_box_join(&box, &curves[i]->box);
    }
    if (!bat_box_tolerance(&box, 1e-9, tolerance, error))
        return false;
    for (size_t i = 1; i < count + closed; i++) {
        double gap = gap_between(curves[i - 1], curves[i % count]);
        if (gap > *tolerance)
            return BAT_FAIL(error, BAT_INVALID,
                            "curves %zu and %zu do not meet: the gap is %g, and the tolerance %.2g",
                            i, i % count + 1, gap, *tolerance);
    }
    return true;
}

static bat_curve *clamped_at_degree(const bat_curve *curve, int degree, bat_error *error) {
    BAT_SPLINE(clamped);
    BAT_SPLINE(elevated);
    if (!bat_spline_clamp(&curve->spline, &clamped, error) ||
        !bat_spline_elevate(&clamped, degree - clamped.degree, &elevated, error))
        return NULL;
    return bat_curve_adopt(&elevated, curve->dimension, error);
}

// Writes the piece's knots after its start, moved so that it starts at `start`.
static void shift_knots(const bat_spline *piece, double start, double *knots) {
    double origin = bat_spline_start(piece), previous = start;
    for (size_t i = piece->degree + 1; i < bat_spline_knot_count(piece); i++) {
        double knot = piece->knots[i];
        if (knot != piece->knots[i - 1]) {
            double moved = start == origin ? knot : start + (knot - origin);
            previous = moved > previous ? moved : nextafter(previous, INFINITY);
        }
        *knots++ = previous;
    }
}

static void append(chain *joined, const bat_curve *piece) {
    bat_spline *spline = &joined->spline;
    size_t at = spline->count, width = spline->width, order = spline->degree + 1;
    double start = at ? spline->knots[at] : bat_spline_start(&piece->spline), scale = 1;
    if (at && joined->weights)
        scale = joined->weights[at - 1] / (piece->weights ? piece->weights[0] : 1);
    // Where the weights would run away, both pieces keep their own copy of the joint.
    size_t shared = at && scale < MOST_WEIGHT_SCALE && scale > 1 / MOST_WEIGHT_SCALE;
    if (!shared) {
        scale = 1;
        for (size_t i = 0; i < order; i++)
            spline->knots[at + i] = start;
    }
    size_t added = piece->spline.count - shared;
    shift_knots(&piece->spline, start, spline->knots + at + order - shared);
    bat_copy(piece->points + shared * width, added * width, bat_spline_coef(spline, at));
    if (at && !shared)
        bat_copy(bat_spline_coef(spline, at - 1), width, bat_spline_coef(spline, at));
    for (size_t i = 0; joined->weights && i < added; i++)
        joined->weights[at + i] = scale * (piece->weights ? piece->weights[i + shared] : 1);
    spline->count += added;
}

static void free_chain(chain *joined) {
    bat_spline_free(&joined->spline);
    free(joined->weights);
}

// Makes room for all the curves at their highest degree.
static bool start_chain(const bat_curve *const *curves, size_t count, chain *joined,
                        bat_error *error) {
    int degree = 1;
    bool rational = false;
    for (size_t i = 0; i < count; i++) {
        degree = curves[i]->spline.degree > degree ? curves[i]->spline.degree : degree;
        rational = rational || curves[i]->weights;
    }
    size_t room = 0;
    for (size_t i = 0; i < count && room <= BAT_MAX_POINTS; i++) {
        const bat_spline *spline = &curves[i]->spline;
        room += spline->count + bat_spline_span_count(spline) * (degree - spline->degree);
    }
    if (!bat_spline_alloc(&joined->spline, degree, room, curves[0]->dimension, error))
        return false;
    joined->spline.count = 0;
    joined->weights = rational ? bat_alloc(room, sizeof(double), error) : NULL;
    return !rational || joined->weights;
}

bat_curve *bat_curve_join(const bat_curve *const *curves, size_t count, bool closed,
                          double tolerance, bat_error *error) {
    BAT_AUTO(free_chain) chain joined = {0};
    if (!check_joints(curves, count, closed, &tolerance, error) ||
        !start_chain(curves, count, &joined, error))
        return NULL;
    bat_spline *spline = &joined.spline;
    for (size_t i = 0; i < count; i++) {
        const bat_spline *given = &curves[i]->spline;
        bool ready = given->degree == spline->degree && bat_spline_is_clamped(given);
        BAT_CURVE(converted) = ready ? NULL : clamped_at_degree(curves[i], spline->degree, error);
        if (!ready && !converted)
            return NULL;
        append(&joined, ready ? curves[i] : converted);
    }
    if (closed || (count > 1 && gap_between(curves[count - 1], curves[0]) <= tolerance))
        bat_copy(spline->coefs, spline->width, bat_spline_coef(spline, spline->count - 1));
    spline->periodic = closed;
    return bat_curve_adopt_weighted(spline, joined.weights, error);
}
