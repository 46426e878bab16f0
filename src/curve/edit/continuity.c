#include <batten/continuity.h>

#include "base/vector.h"
#include "curve/edit/germ.h"

// Two shapes that agree to this order are taken to be one.
enum { HIGHEST_GEOMETRIC = 16 };

// How many terms must agree before two sides are one function.
static int deciding_order(const bat_flank *before, const bat_flank *after) {
    int p = before->curve->spline.degree, q = after->curve->spline.degree;
    int order = before->curve->weights || after->curve->weights ? p + q : (p > q ? p : q);
    return order < BAT_MAX_DEGREE ? order : BAT_MAX_DEGREE;
}

// How far terms `k` may differ. `drift` is the relative error of a step in the parameter.
static double allowance(const bat_germ *a, const bat_germ *b, int k, double drift) {
    return a->doubt[k] + b->doubt[k] + k * drift * bat_norm(a->terms[k], 3);
}

// `known` orders hold by construction.
static int parametric_order(const bat_germ *a, const bat_germ *b, int known, double drift) {
    for (int k = known + 1; k <= a->order; k++)
        if (bat_distance(a->terms[k], b->terms[k], 3) > allowance(a, b, k, drift))
            return k - 1;
    return BAT_SMOOTH;
}

// Whether the first terms that differ, number `k`, do so across the tangent. No change of parameter
// mends that.
static bool part_sideways(const bat_germ *a, const bat_germ *b, int k, double drift) {
    double speed = bat_norm(a->terms[1], 3), gap[3], across[3];
    if (speed <= a->doubt[1])
        return false;
    bat_subtract(a->terms[k], b->terms[k], 3, gap);
    bat_scale(a->terms[1], 1 / speed, 3, across);
    bat_cross3(across, gap, across);
    return bat_norm(across, 3) > allowance(a, b, k, drift) + bat_norm(gap, 3) * a->doubt[1] / speed;
}

// powers[j][k] is term k of the j-th power of a series that starts at term 1.
typedef double series_powers[HIGHEST_GEOMETRIC + 1][HIGHEST_GEOMETRIC + 1];

// Fills in term `k` of the powers from the second on, which needs only earlier terms of the first.
static void extend_powers(series_powers powers, int k) {
    for (int j = 2; j <= k; j++)
        for (int i = 1; i <= k - j + 1; i++)
            powers[j][k] += powers[1][i] * powers[j - 1][k - i];
}

// Builds, term by term, the change of parameter under which `b` continues `a`. It can mend only
// the part of each mismatch that lies along the tangent. Two series of magnitudes, without and with
// the doubts, bound the doubt in what remains.
static int regular_order(const bat_germ *a, const bat_germ *b, int highest) {
    series_powers change = {{0}}, least = {{0}}, most = {{0}};
    double speed = bat_norm(b->terms[1], 3), tangent[3];
    bat_scale(b->terms[1], 1 / speed, 3, tangent);
    for (int k = 1; k <= highest; k++) {
        extend_powers(change, k);
        extend_powers(least, k);
        extend_powers(most, k);
        double rest[3], doubt = a->doubt[k];
        bat_copy(a->terms[k], 3, rest);
        for (int j = 2; j <= k; j++) {
            bat_add_scaled(rest, b->terms[j], -change[j][k], 3, rest);
            doubt +=
                b->doubt[j] * most[j][k] + bat_norm(b->terms[j], 3) * (most[j][k] - least[j][k]);
        }
        double along = bat_dot(rest, tangent, 3);
        bat_add_scaled(rest, tangent, -along, 3, rest);
        doubt += b->doubt[1] * fabs(along) / speed;
        if (bat_norm(rest, 3) > doubt || (k == 1 && along <= 0))
            return k - 1;
        change[1][k] = along / speed;
        least[1][k] = fabs(along) / speed;
        most[1][k] = least[1][k] + doubt / speed;
    }
    return BAT_SMOOTH;
}

static int geometric_order(const bat_flank *before, const bat_flank *after, double tolerance,
                           int parametric) {
    // Curves of degrees p and q that agree beyond order p q are one (Bézout).
    int product = before->curve->spline.degree * after->curve->spline.degree;
    int highest = product < HIGHEST_GEOMETRIC ? product : HIGHEST_GEOMETRIC;
    int deciding = deciding_order(before, after), order = deciding > highest ? deciding : highest;
    bat_germ a, b;
    bat_germ_of(before, bat_flank_width(before), order, tolerance, &a);
    bat_germ_of(after, bat_flank_width(after), order, tolerance, &b);
    double arriving[3], leaving[3];
    int i = bat_germ_heading(&a, true, arriving), j = bat_germ_heading(&b, false, leaving);
    if (i == 0 || j == 0)
        return i == j ? BAT_SMOOTH : 0;
    if (i == 1 && j == 1) {
        int geometric = regular_order(&a, &b, highest);
        return geometric > parametric ? geometric : parametric;
    }
    double doubt = a.doubt[i] / bat_norm(a.terms[i], 3) + b.doubt[j] / bat_norm(b.terms[j], 3);
    if (bat_distance(arriving, leaving, 3) > doubt)
        return 0;
    int straight[2] = {bat_germ_straight_order(&a, arriving), bat_germ_straight_order(&b, leaving)};
    if (straight[0] == BAT_SMOOTH && (j == 1 || straight[1] == BAT_SMOOTH))
        return straight[1];
    return straight[1] == BAT_SMOOTH && i == 1 ? straight[0] : 1;
}

static double drift_of(const bat_flank *side) {
    return bat_spline_rounding(&side->curve->spline) / bat_flank_width(side);
}

static bool compare(const bat_flank *before, const bat_flank *after, int known, double tolerance,
                    bat_continuity *result, bat_error *error) {
    if (!(tolerance >= 0 && isfinite(tolerance)))
        return BAT_FAIL(error, BAT_INVALID, "the tolerance must be a positive number");
    double unit = bat_min(bat_flank_width(before), bat_flank_width(after));
    bat_germ a, b;
    bat_germ_of(before, unit, deciding_order(before, after), tolerance, &a);
    bat_germ_of(after, unit, a.order, tolerance, &b);
    double drift = drift_of(before) + drift_of(after);
    int parametric = parametric_order(&a, &b, known, drift);
    *result = (bat_continuity){parametric, parametric};
    bool settled =
        parametric > 0 && parametric != BAT_SMOOTH && part_sideways(&a, &b, parametric + 1, drift);
    if (parametric >= 0 && before->curve->dimension > 1 && !settled)
        result->geometric = geometric_order(before, after, tolerance, parametric);
    return true;
}

bool bat_curve_continuity(const bat_curve *curve, double u, double tolerance,
                          bat_continuity *result, bat_error *error) {
    const bat_spline *spline = &curve->spline;
    size_t span;
    if (!bat_spline_locate(spline, &u, &span, error))
        return false;
    bat_flank before = {curve, span, u}, after = before;
    int known = spline->degree - bat_spline_multiplicity(spline, u);
    if (u == bat_spline_start(spline) || u == bat_spline_end(spline)) {
        if (!bat_curve_is_closed(curve))
            return BAT_FAIL(error, BAT_INVALID,
                            "%.15g is an end of an open curve, so nothing meets it there", u);
        before = bat_flank_at_end(curve);
        after = bat_flank_at_start(curve);
        known = bat_spline_is_wrapped(spline) ? known : -1;
    } else {
        while (spline->knots[before.span] == u)
            before.span--;
    }
    return compare(&before, &after, known, tolerance, result, error);
}

bool bat_curve_continuity_between(const bat_curve *before, const bat_curve *after, double tolerance,
                                  bat_continuity *result, bat_error *error) {
    bat_flank end = bat_flank_at_end(before), start = bat_flank_at_start(after);
    return bat_check_same_dimension(before->dimension, after->dimension, error) &&
           compare(&end, &start, -1, tolerance, result, error);
}
