// Two parts that run side by side, where halving alone would take millions of steps.
//
// The gap between them, measured across their common direction, is a smooth function. Once a
// polynomial matches it to rounding, that shows where it turns, and between turns it is monotone.
#include "base/root.h"
#include "curve/query/differential.h"
#include "curve/query/intersect/contact.h"

// Of the polynomial.
enum { DEGREE = 8 };

// cos(k pi / DEGREE)
static const double COSINES[DEGREE + 1] = {
    1,  0.9238795325112867,  0.7071067811865476,  0.3826834323650898,
    0,  -0.3826834323650898, -0.7071067811865476, -0.9238795325112867,
    -1,
};

typedef struct rail {
    bat_shape shape;
    const bat_part *part;
    double ends[2]; ///< Measured along the common direction.
} rail;

typedef struct pair {
    bat_contacts *job;
    rail a, b;
    double along[3], across[3];
} pair;

typedef struct station {
    double s, t, point[3], gap[3];
} station;

// Whether the part advances steadily along `direction`, one way or the other.
static bool lay_rail(rail *line, const double *direction, double tolerance) {
    double storage[BAT_BERNSTEIN_ROOM], leg[3];
    const double *points = bat_shape_points(line->shape, line->part->coefs, storage);
    int n = line->shape.dimension, degree = line->shape.degree;
    line->ends[0] = bat_dot(points, direction, n);
    line->ends[1] = bat_dot(points + degree * n, direction, n);
    double length = line->ends[1] - line->ends[0];
    double slack = bat_min(tolerance, fabs(length) / (8 * degree));
    for (int i = 0; i < degree; i++) {
        bat_subtract(points + (i + 1) * n, points + i * n, n, leg);
        if (copysign(1, length) * bat_dot(leg, direction, n) < 0.97 * bat_norm(leg, n) - slack)
            return false;
    }
    bat_piece piece = {degree, n, line->shape.width, 0, 1, line->part->coefs};
    return length != 0 && degree * line->part->width <= DEGREE &&
           bat_piece_weight_ratio(&piece) < 4;
}

// The parameter and point of a rail at `level` along the common direction, or at its nearer end.
static double rail_at(const pair *both, const rail *line, double level, double point[3]) {
    double length = line->ends[1] - line->ends[0], low = 0, high = 1, velocity[3] = {0};
    double t = bat_clamp((level - line->ends[0]) / length, 0, 1);
    bool last = t == 0 || t == 1;
    for (int round = 0;; round++) {
        bat_shape_at(line->shape, line->part->coefs, t, point, velocity);
        double excess = bat_dot(point, both->along, 3) - level;
        if (last || fabs(excess) <= DBL_EPSILON / 4 || round == 60)
            return t;
        *(excess * length < 0 ? &low : &high) = t;
        double next = t - excess / bat_dot(velocity, both->along, 3);
        bool inside = next >= low && next <= high;
        last = inside && fabs(next - t) <= 1e-9 * bat_min(t, 1 - t);
        t = inside ? next : (low + high) / 2;
    }
}

static station station_at(const pair *both, double s) {
    station result = {.s = s};
    double velocity[3];
    bat_shape_at(both->a.shape, both->a.part->coefs, s, result.point, velocity);
    result.t = rail_at(both, &both->b, bat_dot(result.point, both->along, 3), result.gap);
    bat_subtract(result.gap, result.point, 3, result.gap);
    return result;
}

// The first or last station that the rails have in common. It is exactly an end of one, or of both.
static station end_station(const pair *both, int end) {
    int b_end = both->b.ends[0] < both->b.ends[1] ? end : !end;
    double inset = (both->b.ends[b_end] - both->a.ends[end]) * (end ? -1 : 1), velocity[3];
    double slack = bat_min(both->job->tolerance / 2, (both->a.ends[1] - both->a.ends[0]) / 4);
    if (inset < -slack)
        return station_at(both, end);
    station result = {.s = end, .t = b_end};
    result.s = rail_at(both, &both->a, inset > slack ? both->b.ends[b_end] : both->a.ends[end],
                       result.point);
    bat_shape_at(both->b.shape, both->b.part->coefs, b_end, result.gap, velocity);
    bat_subtract(result.gap, result.point, 3, result.gap);
    return result;
}

static double gap_across(const void *context, double s) {
    const pair *both = context;
    return bat_dot(station_at(both, s).gap, both->across, 3);
}

static bat_contact contact_of(const pair *both, const station *at, bat_merit merit) {
    return bat_contact_at(both->job, both->a.part, at->s, both->b.part, at->t, at->point,
                          bat_norm(at->gap, 3), merit);
}

// The Chebyshev series through the samples, on [-1, 1].
static void fit_series(const pair *both, const station *samples, double *series) {
    for (int k = 0; k <= DEGREE; k++) {
        double sum = 0;
        for (int j = 0; j <= DEGREE; j++) {
            int turn = (DEGREE - j) * k % (2 * DEGREE);
            sum += bat_dot(samples[j].gap, both->across, 3) * (j % DEGREE ? 2 : 1) *
                   COSINES[turn > DEGREE ? 2 * DEGREE - turn : turn];
        }
        series[k] = sum / (k % DEGREE ? DEGREE : 2 * DEGREE);
    }
}

// Writes the parameters in (0, 1) where a series turns, and returns their number.
static int series_turns(const double *series, double *turns) {
    double coefs[DEGREE + 1] = {series[0]}, row[DEGREE + 1], doubled[2 * DEGREE + 1];
    for (int k = 1; k <= DEGREE; k++) {
        bat_bernstein_elevate(coefs, k - 1, 1, coefs);
        bat_binomials(k, row);
        bat_binomials(2 * k, doubled);
        for (int i = 0; i <= k; i++)
            coefs[i] += series[k] * ((k - i) % 2 ? -1 : 1) * doubled[2 * i] / row[i];
    }
    bat_bernstein_derivative(coefs, DEGREE, 1, coefs);
    return bat_bernstein_roots(coefs, DEGREE - 1, turns);
}

// Stations in a row that are near enough make one contact.
typedef struct run {
    bool open;
    bat_contact contact;
} run;

static bool close_run(const pair *both, run *row) {
    bool open = row->open;
    row->open = false;
    return !open || bat_contacts_add(both->job, &row->contact);
}

static bool visit(const pair *both, run *row, const station *at, bat_merit merit) {
    bat_contact contact = contact_of(both, at, merit);
    if (contact.gap > 2 * both->job->tolerance)
        return close_run(both, row);
    if (row->open)
        bat_contact_absorb(&row->contact, &contact);
    else
        *row = (run){true, contact};
    return true;
}

static bool walk_series(const pair *both, const station *samples, const double *series) {
    double turns[DEGREE];
    int count = series_turns(series, turns);
    run row = {0};
    station before = samples[0];
    bool ok = visit(both, &row, &before, BAT_MERIT_EDGE);
    for (int i = 0; ok && i <= count; i++) {
        station next = samples[DEGREE];
        if (i < count)
            next = station_at(both, bat_mix(samples[0].s, next.s, turns[i]));
        double from = bat_dot(before.gap, both->across, 3), to = bat_dot(next.gap, both->across, 3);
        if (from * to < 0) {
            station root =
                station_at(both, bat_find_root(gap_across, both, before.s, from, next.s, to));
            ok = visit(both, &row, &root, BAT_MERIT_CROSSING);
        }
        ok = ok && visit(both, &row, &next, i < count ? BAT_MERIT_TANGENCY : BAT_MERIT_EDGE);
        before = next;
    }
    return ok && close_run(both, &row);
}

// In space the gap has two components. It is followed in the direction in which it is widest.
static void choose_across(pair *both, const station *samples) {
    bat_perpendicular(both->along, both->across);
    double widest = 0;
    for (int i = 0; both->a.shape.dimension == 3 && i <= DEGREE; i++) {
        double gap[3];
        bat_add_scaled(samples[i].gap, both->along, -bat_dot(samples[i].gap, both->along, 3), 3,
                       gap);
        if (bat_norm(gap, 3) > widest) {
            widest = bat_norm(gap, 3);
            bat_normalize(gap, 3, both->across);
        }
    }
}

static bat_outcome outcome_of(bool ok) {
    return ok ? BAT_SETTLED : BAT_FAILED;
}

static bat_outcome compare_rails(pair *both) {
    double tolerance = both->job->tolerance, series[DEGREE + 1], widest = 0, swing = 0;
    station samples[DEGREE + 1] = {end_station(both, 0), [DEGREE] = end_station(both, 1)};
    run row = {0};
    if (samples[0].s >= samples[DEGREE].s) {
        bool first = bat_norm(samples[0].gap, 3) <= bat_norm(samples[DEGREE].gap, 3);
        return outcome_of(visit(both, &row, samples + (first ? 0 : DEGREE), BAT_MERIT_EDGE) &&
                          close_run(both, &row));
    }
    for (int i = 1; i < DEGREE; i++)
        samples[i] =
            station_at(both, bat_mix(samples[0].s, samples[DEGREE].s, (1 - COSINES[i]) / 2));
    for (int i = 0; i <= DEGREE; i++)
        widest = bat_max(widest, bat_norm(samples[i].gap, 3));
    choose_across(both, samples);
    fit_series(both, samples, series);
    for (int k = 1; k <= DEGREE; k++)
        swing += fabs(series[k]);
    double doubt = fabs(series[DEGREE - 1]) + fabs(series[DEGREE]);
    if (doubt <= swing / 16 + tolerance / 4 && fabs(series[0]) > swing + 8 * doubt + 2 * tolerance)
        return BAT_SETTLED;
    if (doubt > tolerance / 4 && widest > tolerance)
        return BAT_UNSETTLED;
    return outcome_of(walk_series(both, samples, series));
}

bat_outcome bat_compare_alongside(bat_contacts *job, const bat_part *a, const bat_part *b) {
    pair both = {
        job, {job->sides[0].tree->shape, a, {0}}, {job->sides[1].tree->shape, b, {0}}, {0}, {0}};
    bat_shape shape = both.a.shape;
    double start[3] = {0};
    bat_project(a->coefs, shape.width, shape.dimension, start);
    bat_project(a->coefs + shape.degree * shape.width, shape.width, shape.dimension, both.along);
    bat_subtract(both.along, start, 3, both.along);
    if (!bat_normalize(both.along, 3, both.along) ||
        !lay_rail(&both.a, both.along, job->tolerance) ||
        !lay_rail(&both.b, both.along, job->tolerance))
        return BAT_UNSETTLED;
    return compare_rails(&both);
}
