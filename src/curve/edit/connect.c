#include <batten/continuity.h>

#include "base/vector.h"
#include "curve/edit/germ.h"
#include "curve/refine.h"

// The curve that is being moved. Its control points are measured from the joint.
typedef struct follower {
    bat_flank start;
    double unit;
    bat_germ old;
    double offsets[BAT_MAX_DEGREE + 1][3];
} follower;

// Places control point `k` to give the series `terms`. On a clamped curve, term k depends on no
// later point.
static void place(follower *next, double terms[][3], int k) {
    const double *weights = next->start.curve->weights;
    double basis[BAT_MAX_DEGREE + 1], sum[3] = {0};
    bat_flank_basis(&next->start, next->unit, k, basis);
    for (int i = 0; weights && i <= k; i++)
        basis[i] *= weights[i];
    for (int i = 1; i <= k; i++) {
        bat_add_scaled(sum, terms[i], next->old.weight[k - i], 3, sum);
        if (i < k)
            bat_add_scaled(sum, next->offsets[i], -basis[i], 3, sum);
    }
    bat_scale(sum, 1 / basis[k], 3, next->offsets[k]);
}

static bool follow_shape(follower *next, const bat_germ *lead, int order, bat_error *error) {
    double tangent[3], terms[3][3] = {{0}}, old_tangent[3];
    int moving = bat_germ_heading(lead, true, tangent);
    if (moving == 0)
        return BAT_FAIL(error, BAT_INVALID, "the first curve stands still, so it has no direction");
    if (moving > 1 && order == 2 && bat_germ_straight_order(lead, tangent) != BAT_SMOOTH)
        return BAT_FAIL(error, BAT_INVALID,
                        "the first curve ends with no speed, so it has no curvature to match");
    // A handle of no length takes that of the polygon's first real side.
    int own = bat_germ_heading(&next->old, false, old_tangent);
    double speed = bat_norm(own ? next->old.terms[own] : lead->terms[moving], 3);
    bat_scale(tangent, speed, 3, terms[1]);
    place(next, terms, 1);
    if (order == 1)
        return true;
    double ratio = moving == 1 ? speed / bat_norm(lead->terms[1], 3) : 0, slide[3] = {0};
    bat_add_scaled(lead->terms[2], tangent, -bat_dot(lead->terms[2], tangent, 3), 3, terms[2]);
    bat_scale(terms[2], ratio * ratio, 3, terms[2]);
    place(next, terms, 2);
    // Sliding along the tangent leaves the curvature alone.
    const bat_curve *curve = next->start.curve;
    size_t dimension = curve->dimension;
    bat_subtract(curve->points + 2 * dimension, lead->terms[0], dimension, slide);
    bat_subtract(slide, next->offsets[2], 3, slide);
    bat_add_scaled(next->offsets[2], tangent, bat_dot(slide, tangent, 3), 3, next->offsets[2]);
    return true;
}

static bool check_request(const bat_curve *after, int order, bool geometric, bat_error *error) {
    if (!bat_check_order(order, error))
        return false;
    if (geometric && order > 2)
        return BAT_FAIL(error, BAT_INVALID, "G%d cannot be enforced; use G2 or C%d", order, order);
    if (order > after->spline.degree)
        return BAT_FAIL(error, BAT_INVALID,
                        "%c%d needs a second curve of degree %d or more, got %d; elevate it first",
                        geometric ? 'G' : 'C', order, order, after->spline.degree);
    return true;
}

static bat_curve *clamped_copy(const bat_curve *curve, bat_error *error) {
    if (bat_spline_is_clamped(&curve->spline))
        return bat_curve_copy(curve, error);
    BAT_SPLINE(clamped);
    if (!bat_spline_clamp(&curve->spline, &clamped, error))
        return NULL;
    return bat_curve_adopt(&clamped, curve->dimension, error);
}

bat_curve *bat_curve_connect(const bat_curve *before, const bat_curve *after, int order,
                             bool geometric, bat_error *error) {
    if (!bat_check_same_dimension(before->dimension, after->dimension, error) ||
        !check_request(after, order, geometric, error))
        return NULL;
    BAT_CURVE(clamped) = clamped_copy(after, error);
    if (!clamped)
        return NULL;
    follower next = {.start = bat_flank_at_start(clamped)};
    next.unit = bat_flank_width(&next.start);
    bat_germ_of(&next.start, next.unit, after->spline.degree, 0, &next.old);
    bat_flank end = bat_flank_at_end(before);
    bat_germ lead;
    if (geometric && order > 0 && after->dimension > 1) {
        int degree = before->spline.degree;
        bat_germ_of(&end, bat_flank_width(&end), degree > 2 ? degree : 2, 0, &lead);
        if (!follow_shape(&next, &lead, order, error))
            return NULL;
    } else {
        bat_germ_of(&end, next.unit, order, 0, &lead);
        for (int k = 1; k <= order; k++)
            place(&next, lead.terms, k);
    }
    BAT_SPLINE(result);
    if (!bat_curve_copy_points(clamped, &result, error))
        return NULL;
    result.periodic = false;
    for (int k = 0; k <= order; k++)
        bat_add_scaled(lead.terms[0], next.offsets[k], 1, result.width,
                       bat_spline_coef(&result, k));
    return bat_curve_adopt_weighted(&result, clamped->weights, error);
}
