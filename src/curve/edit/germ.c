#include "curve/edit/germ.h"

#include <batten/continuity.h>

#include "base/vector.h"
#include "curve/basis.h"
#include "curve/evaluate.h"

static bat_flank side_at(const bat_curve *curve, double u) {
    return (bat_flank){curve, bat_spline_span(&curve->spline, u), u};
}

bat_flank bat_flank_at_start(const bat_curve *curve) {
    return side_at(curve, bat_spline_start(&curve->spline));
}

bat_flank bat_flank_at_end(const bat_curve *curve) {
    return side_at(curve, bat_spline_end(&curve->spline));
}

void bat_flank_basis(const bat_flank *side, double unit, int order, double *values) {
    int degree = side->curve->spline.degree;
    double knots[2 * (BAT_MAX_DEGREE + 1)], factorial = 1;
    for (int i = 0; i < 2 * (degree + 1); i++)
        knots[i] = (side->curve->spline.knots[side->span - degree + i] - side->u) / unit;
    bat_basis_on_span(knots, degree, degree, 0, order, values);
    for (int k = 2; k <= order; k++)
        factorial *= k;
    bat_scale(values, 1 / factorial, degree + 1, values);
}

// How far a control point may be from where it was meant to be.
static double point_doubt(const bat_flank *side, double tolerance) {
    const bat_curve *curve = side->curve;
    int degree = curve->spline.degree;
    bat_box box = bat_box_of(curve->points + (side->span - degree) * curve->dimension, degree + 1,
                             curve->dimension);
    return (tolerance > 0 ? tolerance : 1e-10 * bat_box_size(&box)) + bat_box_rounding(&curve->box);
}

void bat_germ_of(const bat_flank *side, double unit, int order, double tolerance, bat_germ *germ) {
    const bat_curve *curve = side->curve;
    int degree = curve->spline.degree, dimension = curve->dimension;
    size_t first = side->span - degree;
    double point[3] = {0}, doubt = point_doubt(side, tolerance);
    bat_curve_at_span(curve, side->span, side->u, point);
    germ->order = order;
    for (int k = 0; k <= order; k++) {
        double basis[BAT_MAX_DEGREE + 1], *term = germ->terms[k];
        bat_flank_basis(side, unit, k, basis);
        term[0] = term[1] = term[2] = germ->doubt[k] = 0;
        germ->weight[k] = !curve->weights && k == 0;
        for (int i = 0; i <= degree; i++) {
            double share = basis[i] * (curve->weights ? curve->weights[first + i] : 1), offset[3];
            bat_subtract(curve->points + (first + i) * dimension, point, dimension, offset);
            bat_add_scaled(term, offset, share, dimension, term);
            germ->weight[k] += curve->weights ? share : 0;
            germ->doubt[k] += fabs(share) * doubt;
        }
        for (int i = 1; i <= k; i++) {
            bat_add_scaled(term, germ->terms[k - i], -germ->weight[i], 3, term);
            germ->doubt[k] += fabs(germ->weight[i]) * germ->doubt[k - i];
        }
        bat_scale(term, 1 / germ->weight[0], 3, term);
        germ->doubt[k] /= germ->weight[0];
    }
    bat_copy(point, 3, germ->terms[0]);
}

int bat_germ_heading(const bat_germ *germ, bool arriving, double direction[3]) {
    for (int k = 1; k <= germ->order; k++) {
        double length = bat_norm(germ->terms[k], 3);
        if (length > germ->doubt[k]) {
            bat_scale(germ->terms[k], (arriving && k % 2 == 0 ? -1 : 1) / length, 3, direction);
            return k;
        }
    }
    return 0;
}

int bat_germ_straight_order(const bat_germ *germ, const double direction[3]) {
    for (int k = 1; k <= germ->order; k++) {
        double across[3];
        bat_cross3(germ->terms[k], direction, across);
        if (bat_norm(across, 3) > 4 * germ->doubt[k])
            return k - 1;
    }
    return BAT_SMOOTH;
}
