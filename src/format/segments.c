#include "format/segments.h"

#include "base/vector.h"

#include <batten/edit.h>
#include <batten/knots.h>
#include <float.h>

static const double WEIGHT_ROUNDING = 256 * DBL_EPSILON;

// Homogeneous points, measured from the first so that a far origin costs no digits.
typedef struct polygon {
    int degree;
    double coefs[BAT_MAX_DEGREE + 1][4];
} polygon;

static double rounding_in(const bat_box *box) {
    return 64 * DBL_EPSILON * bat_max(bat_norm(box->low, 3), bat_norm(box->high, 3));
}

static void load(const bat_piece *piece, const double origin[3], polygon *result) {
    bool rational = piece->width > piece->dimension;
    result->degree = piece->degree;
    for (int i = 0; i <= piece->degree; i++) {
        const double *weights = piece->coefs + piece->dimension;
        double point[3] = {0}, weight = rational ? weights[i * piece->width] / weights[0] : 1;
        bat_piece_control(piece, i, point);
        bat_subtract(point, origin, 3, point);
        bat_scale(point, weight, 3, result->coefs[i]);
        result->coefs[i][3] = weight;
    }
}

// Takes the polygon of `degree` with the same ends and end derivatives, and tells whether raising
// its degree gives `full` back.
static bool reduce(const polygon *full, int degree, double rounding, double lower[4][4]) {
    int n = full->degree;
    for (int side = 0; side < 2; side++) {
        const double *end = full->coefs[side ? n : 0], *next = full->coefs[side ? n - 1 : 1];
        if (degree > 1)
            bat_lerp(end, next, (double)n / degree, 4, lower[side ? degree - 1 : 1]);
        bat_copy(end, 4, lower[side ? degree : 0]);
    }
    polygon raised;
    memcpy(raised.coefs, lower, (degree + 1) * sizeof *lower);
    for (int d = degree + 1; d <= n; d++) {
        bat_copy(raised.coefs[d - 1], 4, raised.coefs[d]);
        for (int i = d - 1; i > 0; i--)
            bat_lerp(raised.coefs[i], raised.coefs[i - 1], (double)i / d, 4, raised.coefs[i]);
    }
    for (int i = 0; i <= n; i++) {
        double weight = full->coefs[i][3];
        if ((i <= degree && !(lower[i][3] > 0)) ||
            bat_distance(raised.coefs[i], full->coefs[i], 3) > rounding * weight ||
            fabs(raised.coefs[i][3] - weight) > WEIGHT_ROUNDING * weight)
            return false;
    }
    return true;
}

static bat_segment_kind conic_kind(const bat_segment *segment) {
    const double *start = segment->points[0], *corner = segment->points[1];
    const double *end = segment->points[2];
    double leg = bat_distance(start, corner, 3), chord = bat_distance(start, end, 3);
    double slack = segment->rounding + 1e-12 * leg;
    if (bat_segment_distance(corner, start, end, 3) <= segment->rounding)
        return BAT_SEGMENT_LINE;
    if (segment->weight < 1 && chord > slack && fabs(bat_distance(corner, end, 3) - leg) <= slack &&
        fabs(segment->weight * leg - chord / 2) <= slack)
        return BAT_SEGMENT_CIRCULAR;
    if (fabs(segment->weight - 1) <= WEIGHT_ROUNDING)
        return BAT_SEGMENT_QUADRATIC;
    return segment->weight < 1 ? BAT_SEGMENT_ELLIPTIC : BAT_SEGMENT_OTHER;
}

static bat_segment_kind kind_of(bat_segment *segment, double lower[4][4]) {
    if (segment->degree == 1)
        return bat_distance(segment->points[0], segment->points[1], 3) <= segment->rounding
                   ? BAT_SEGMENT_POINT
                   : BAT_SEGMENT_LINE;
    if (segment->degree == 2) {
        segment->weight = lower[1][3] / sqrt(lower[0][3] * lower[2][3]);
        bat_segment_kind kind = conic_kind(segment);
        if (kind == BAT_SEGMENT_LINE) {
            segment->degree = 1;
            bat_copy(segment->points[2], 3, segment->points[1]);
        }
        return kind;
    }
    for (int i = 1; i <= 3; i++)
        if (fabs(lower[i][3] - 1) > WEIGHT_ROUNDING)
            return BAT_SEGMENT_OTHER;
    return BAT_SEGMENT_CUBIC;
}

bat_segment bat_segment_of(const bat_piece *piece, const bat_box *box) {
    bat_segment segment = {.kind = BAT_SEGMENT_OTHER, .degree = 1, .rounding = rounding_in(box)};
    double lower[4][4];
    polygon full;
    bat_piece_control(piece, 0, segment.points[0]);
    load(piece, segment.points[0], &full);
    while (segment.degree <= 3 && segment.degree < piece->degree &&
           !reduce(&full, segment.degree, segment.rounding, lower))
        segment.degree++;
    bool reduced = segment.degree <= 3 && segment.degree < piece->degree;
    if (segment.degree > 3) {
        segment.degree = 1;
        bat_piece_control(piece, piece->degree, segment.points[1]);
        return segment;
    }
    if (!reduced)
        memcpy(lower, full.coefs, (segment.degree + 1) * sizeof *lower);
    for (int i = 1; i < segment.degree; i++)
        if (reduced)
            bat_add_scaled(segment.points[0], lower[i], 1 / lower[i][3], 3, segment.points[i]);
        else
            bat_piece_control(piece, i, segment.points[i]);
    bat_piece_control(piece, piece->degree, segment.points[segment.degree]);
    segment.kind = kind_of(&segment, lower);
    return segment;
}

double bat_spline_next_break(const bat_spline *spline, double start) {
    for (size_t i = bat_spline_span(spline, start) + 1; i < spline->count; i++)
        if (spline->knots[i] == spline->knots[i + spline->degree])
            return spline->knots[i];
    return bat_spline_end(spline);
}

bool bat_curve_unbroken(const bat_curve *curve, bat_curve_list *parts, bat_error *error) {
    const bat_spline *spline = &curve->spline;
    if (!curve->may_jump && bat_spline_is_clamped(spline))
        return bat_curve_list_push(parts, bat_curve_copy(curve, error), error);
    BAT_AUTO(bat_curve_list_free) bat_curve_list stretches = {0};
    double end = bat_spline_start(spline);
    while (end < bat_spline_end(spline)) {
        double start = end;
        end = bat_spline_next_break(spline, start);
        if (!bat_curve_list_push(&stretches, bat_curve_segment(curve, start, end, error), error))
            return false;
    }
    size_t width = curve->dimension;
    double rounding = rounding_in(&curve->box);
    for (size_t first = 0, next = 1; first < stretches.count; next++) {
        const bat_curve *last = stretches.items[next - 1];
        if (next < stretches.count &&
            bat_distance(last->points + (last->spline.count - 1) * width,
                         stretches.items[next]->points, width) <= rounding)
            continue;
        const bat_curve *const *run = (const bat_curve *const *)stretches.items + first;
        double slack = bat_max(2 * rounding, bat_box_rounding(&curve->box));
        bat_curve *part = next - first > 1 ? bat_curve_join(run, next - first, false, slack, error)
                                           : bat_curve_take(&stretches.items[first]);
        if (!bat_curve_list_push(parts, part, error))
            return false;
        first = next;
    }
    return true;
}
