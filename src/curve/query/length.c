// Length between parameters, and its inverse.
#include "base/quadrature.h"
#include "curve/query/length_table.h"

#include <batten/measure.h>
#include <float.h>

// Reads a length table, and keeps the piece of the span that it last needed.
typedef struct ruler {
    const bat_curve *curve;
    const bat_length_table *table;
    double scale, total;
    size_t span;
    bat_piece piece;
    double coefs[BAT_BERNSTEIN_ROOM];
} ruler;

// A point of a step, with `t` in its span's own parameter.
typedef struct mark {
    const bat_length_step *step;
    double t;
} mark;

static bool open_ruler(const bat_curve *curve, ruler *rule, bat_error *error) {
    rule->curve = curve;
    rule->table = bat_curve_length_table(curve, error);
    if (!rule->table)
        return false;
    rule->scale = bat_view_of(&curve->box).scale;
    rule->total = rule->table->steps[rule->table->count - 1].total;
    rule->span = curve->spline.count;
    return true;
}

static const bat_piece *piece_of(ruler *rule, const bat_length_step *step) {
    if (rule->span != step->span) {
        bat_view view = bat_span_view(rule->curve, step->span, rule->scale);
        rule->piece = bat_local_piece(rule->curve, step->span, &view, rule->coefs);
        rule->span = step->span;
    }
    return &rule->piece;
}

static double step_start(const ruler *rule, const bat_length_step *step) {
    return step > rule->table->steps && step[-1].span == step->span ? step[-1].end : 0;
}

static double length_within(ruler *rule, const bat_length_step *step, double start, double end) {
    if (start == end)
        return 0;
    if (start == step_start(rule, step) && end == step->end)
        return step->length;
    return bat_gauss(bat_piece_speed, piece_of(rule, step), start, end) / rule->scale;
}

// `u` is in the domain.
static mark mark_at(const ruler *rule, double u) {
    const bat_spline *spline = &rule->curve->spline;
    const bat_length_step *step = rule->table->steps;
    size_t span = bat_spline_span(spline, u);
    double t = (u - spline->knots[span]) / (spline->knots[span + 1] - spline->knots[span]);
    if (t == 1 && u == bat_spline_end(spline))
        return (mark){step + rule->table->count - 1, 1};
    for (size_t count = rule->table->count; count > 1; count -= count / 2) {
        const bat_length_step *probe = step + count / 2 - 1;
        if (probe->span < span || (probe->span == span && probe->end < t))
            step += count / 2;
    }
    return (mark){step, t};
}

static double length_between(ruler *rule, double start, double end) {
    mark from = mark_at(rule, start), to = mark_at(rule, end);
    if (from.step == to.step)
        return length_within(rule, from.step, from.t, to.t);
    double length = length_within(rule, from.step, from.t, from.step->end) +
                    length_within(rule, to.step, step_start(rule, to.step), to.t);
    // A difference of totals would lose the digits of a short stretch.
    if (to.step[-1].total - from.step->total > 1e-2 * to.step->total)
        return length + (to.step[-1].total - from.step->total);
    for (const bat_length_step *step = from.step + 1; step < to.step; step++)
        length += step->length;
    return length;
}

bool bat_curve_length(const bat_curve *curve, double *length, bat_error *error) {
    ruler rule;
    if (!open_ruler(curve, &rule, error))
        return false;
    *length = rule.total;
    return true;
}

bool bat_curve_length_between(const bat_curve *curve, double start, double end, double *length,
                              bat_error *error) {
    const bat_spline *spline = &curve->spline;
    double from = start, to = end, first = bat_spline_start(spline), last = bat_spline_end(spline);
    ruler rule;
    if (!bat_spline_enter(spline, &from, error) || !bat_spline_enter(spline, &to, error) ||
        !open_ruler(curve, &rule, error))
        return false;
    if (end < start)
        return BAT_FAIL(error, BAT_INVALID, "the end %.15g comes before the start %.15g", end,
                        start);
    double laps = spline->periodic ? round(((end - start) - (to - from)) / (last - first)) : 0;
    if (from <= to)
        *length = laps * rule.total + length_between(&rule, from, to);
    else
        *length = (laps - 1) * rule.total + length_between(&rule, from, last) +
                  length_between(&rule, first, to);
    return true;
}

// Newton's method, kept inside a bracket, for the point that lies `wanted` beyond `from`.
static double advance(ruler *rule, mark from, double wanted) {
    const bat_piece *piece = piece_of(rule, from.step);
    double low = from.t, high = from.step->end, t = from.t, missing = wanted;
    for (int round = 0; round < 64 && missing != 0; round++) {
        double move = missing * rule->scale / bat_piece_speed(piece, t);
        bool inside = t + move >= low && t + move <= high;
        // The error after a step is about the square of the step.
        if (inside && round > 0 && fabs(move) <= 1e-8 * (from.step->end - from.t))
            return t + move;
        t = inside ? t + move : (low + high) / 2;
        missing = wanted - length_within(rule, from.step, from.t, t);
        *(missing > 0 ? &low : &high) = t;
    }
    return t;
}

static double param_at(ruler *rule, double length) {
    const bat_length_step *step = rule->table->steps;
    if (length <= 0)
        return bat_spline_start(&rule->curve->spline);
    if (length >= rule->total)
        return bat_spline_end(&rule->curve->spline);
    for (size_t count = rule->table->count; count > 1; count -= count / 2)
        step += step[count / 2 - 1].total < length ? count / 2 : 0;
    double before = step > rule->table->steps ? step[-1].total : 0, t = step->end;
    if (length < step->total)
        t = advance(rule, (mark){step, step_start(rule, step)}, length - before);
    const double *knots = rule->curve->spline.knots + step->span;
    return bat_clamp(bat_mix(knots[0], knots[1], t), knots[0], knots[1]);
}

bool bat_curve_param_at_length(const bat_curve *curve, double length, double *u, bat_error *error) {
    ruler rule;
    if (!isfinite(length))
        return BAT_FAIL(error, BAT_INVALID, "the length is not finite");
    if (!open_ruler(curve, &rule, error))
        return false;
    double slack = 1e-12 * rule.total + bat_box_rounding(&curve->box);
    if (length < -slack || length > rule.total + slack) {
        if (!curve->spline.periodic || rule.total == 0)
            return BAT_FAIL(error, BAT_INVALID, "length %.15g is outside the curve's [0, %.15g]",
                            length, rule.total);
        length = fmod(length, rule.total) + (length < 0 ? rule.total : 0);
    }
    *u = param_at(&rule, length);
    return true;
}

static bool check_sample_count(size_t count, bat_error *error) {
    if (count < 2)
        return BAT_FAIL(error, BAT_INVALID, "both ends need at least 2 samples, got %zu", count);
    return bat_check_count((double)count, error);
}

bool bat_curve_params_by_length(const bat_curve *curve, size_t count, double *params,
                                bat_error *error) {
    ruler rule;
    if (!check_sample_count(count, error) || !open_ruler(curve, &rule, error))
        return false;
    for (size_t i = 0; i + 1 < count; i++)
        params[i] = param_at(&rule, rule.total * ((double)i / (double)(count - 1)));
    params[count - 1] = bat_spline_end(&curve->spline);
    return true;
}

bool bat_curve_sample_by_length(const bat_curve *curve, size_t count, double *points,
                                bat_error *error) {
    if (!check_sample_count(count, error))
        return false;
    BAT_AUTO(bat_release) double *params = bat_alloc(count, sizeof(double), error);
    return params && bat_curve_params_by_length(curve, count, params, error) &&
           bat_curve_at_many(curve, params, count, points, error);
}
