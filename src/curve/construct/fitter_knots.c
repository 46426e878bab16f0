// The fitter's choice of knots.
#include "curve/construct/fitter.h"

#include "base/vector.h"

#include <stdint.h>

// The data after `from` and before `to` that may take a knot. As in not-a-knot interpolation, those
// beside a corner may not.
static bool room_between(const bat_fitter *fitter, size_t from, size_t to, size_t *low,
                         size_t *high) {
    size_t head = fitter->data[from].mark == BAT_MARK_CORNER ? (fitter->degree + 1) / 2 : 1;
    size_t tail = fitter->data[to].mark == BAT_MARK_CORNER ? (fitter->degree + 2) / 2 : 1;
    *low = from + head;
    *high = to - tail;
    return head + tail <= to - from;
}

static double worst_miss(const bat_fitter *fitter, size_t from, size_t to) {
    double worst = 0;
    for (size_t i = from; i < to; i++)
        worst = bat_max(worst, fitter->data[i].miss);
    return worst;
}

static bool halve_span(bat_fitter *fitter, size_t from, size_t to) {
    size_t low, high;
    if (!room_between(fitter, from, to, &low, &high))
        return false;
    double middle = bat_mix(fitter->data[from].u, fitter->data[to].u, 0.5);
    while (low < high && fitter->data[low].u + fitter->data[low + 1].u < 2 * middle)
        low++;
    fitter->data[low].mark = BAT_MARK_KNOT;
    return true;
}

size_t bat_fitter_split(bat_fitter *fitter, size_t reach, size_t *added) {
    size_t missed = 0, last = fitter->count - 1, low, high;
    // Each of the two walks goes over the spans as they were, `reach` of them apart.
    size_t scout = 0, scouted = 0, halve_until = 0;
    *added = 0;
    for (size_t from = 0, to, span = 0; from < last; from = to, span++) {
        for (size_t next; scout < last && scouted <= span + reach; scout = next, scouted++) {
            next = bat_fitter_next(fitter, scout);
            if (worst_miss(fitter, scout, next) > fitter->tolerance &&
                !room_between(fitter, scout, next, &low, &high))
                halve_until = scouted + reach + 1;
        }
        to = bat_fitter_next(fitter, from);
        bool misses = worst_miss(fitter, from, to) > fitter->tolerance;
        missed += misses;
        *added += (misses || span < halve_until) && halve_span(fitter, from, to);
    }
    return missed;
}

bool bat_fitter_refine(bat_fitter *fitter, bat_error *error) {
    while (bat_fitter_solve(fitter, error)) {
        size_t added = 0;
        for (size_t reach = 1; added == 0; reach *= 2) {
            if (bat_fitter_split(fitter, reach, &added) == 0)
                return true;
            if (added == 0 && reach > fitter->count)
                return BAT_FAIL(error, BAT_TOLERANCE,
                                "rounding keeps the curve %.2g from a point, more than the "
                                "tolerance %g",
                                worst_miss(fitter, 0, fitter->count), fitter->tolerance);
        }
    }
    return false;
}

// A span's miss goes with its width to the power degree + 1. This turns each datum's `miss` into
// the share of a span that its step needs in order to miss by `aim`.
static void price_steps(bat_fitter *fitter, double aim) {
    for (size_t from = 0, to; from + 1 < fitter->count; from = to) {
        to = bat_fitter_next(fitter, from);
        double spans = pow(worst_miss(fitter, from, to) / aim, 1.0 / (fitter->degree + 1));
        double rate = bat_max(spans, 0.25) / (fitter->data[to].u - fitter->data[from].u);
        for (bat_datum *datum = fitter->data + from; datum < fitter->data + to; datum++)
            datum->miss = rate * (datum[1].u - datum->u);
    }
}

// Spreads knots between two corners so that each span gets an equal share.
static void spread_run(bat_fitter *fitter, size_t from, size_t to) {
    double total = 0, sum = 0;
    for (size_t i = from; i < to; i++)
        total += fitter->data[i].miss;
    double share = total / ceil(total);
    size_t low, high;
    bool room = room_between(fitter, from, to, &low, &high);
    for (size_t i = from + 1; i < to; i++) {
        sum += fitter->data[i - 1].miss;
        bool due = room && i >= low && i <= high && sum + fitter->data[i].miss / 2 >= share;
        fitter->data[i].mark = due ? BAT_MARK_KNOT : BAT_MARK_NONE;
        sum -= due ? share : 0;
    }
}

static void spread(bat_fitter *fitter, double aim) {
    price_steps(fitter, aim);
    for (size_t from = 0, to = 1; to < fitter->count; to++) {
        if (to + 1 == fitter->count || fitter->data[to].mark == BAT_MARK_CORNER) {
            spread_run(fitter, from, to);
            from = to;
        }
    }
}

bool bat_fitter_thin(bat_fitter *fitter, bat_error *error) {
    // A bold aim saves knots where the misses follow the rule, and a shy one where they do not.
    static const double AIMS[] = {0.7, 0.7, 0.5, 0.9, 1.5, 0.8};
    size_t fewest = SIZE_MAX;
    for (size_t round = 0;; round++) {
        if (fitter->spline.count < fewest) {
            fewest = fitter->spline.count;
            for (size_t i = 0; i < fitter->count; i++)
                fitter->data[i].best_mark = fitter->data[i].mark;
        }
        if (round == sizeof AIMS / sizeof *AIMS || fewest == (size_t)fitter->degree + 1)
            break;
        spread(fitter, AIMS[round] * fitter->tolerance);
        if (!bat_fitter_solve(fitter, error))
            return false;
        spread(fitter, AIMS[round] * fitter->tolerance);
        if (!bat_fitter_refine(fitter, error))
            return false;
    }
    for (size_t i = 0; i < fitter->count; i++)
        fitter->data[i].mark = fitter->data[i].best_mark;
    return bat_fitter_solve(fitter, error);
}
