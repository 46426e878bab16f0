// Each pair of edges is compared at points of one of them, more on each span than its degrees can
// leave room to differ between.
#include "base/vector.h"
#include "surface/differential.h"

#include <batten/query.h>
#include <batten/surface_measure.h>

typedef struct side {
    const bat_surface *surface;
    bat_surface_edge edge;
    bat_curve *curve;
    double width; ///< Of the span beside the edge.
} side;

typedef struct sides {
    side items[8]; ///< Four of each surface.
} sides;

typedef struct limits {
    double distance, size;
    double relative; ///< For angles and ratios.
} limits;

static void free_sides(sides *all) {
    for (int k = 0; k < 8; k++)
        bat_curve_free(all->items[k].curve);
}

static const bat_spline *along_edge(const side *of) {
    return &of->surface->along[bat_other_direction(of->edge.fixed)];
}

static bat_surface_place place_on(const side *of, double t) {
    const bat_spline *across = &of->surface->along[of->edge.fixed];
    bat_surface_place place = {.t = {t, t}};
    place.t[of->edge.fixed] = of->edge.at_end ? bat_spline_end(across) : bat_spline_start(across);
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        place.span[d] = bat_spline_span(&of->surface->along[d], place.t[d]);
    return place;
}

static bool make_side(const bat_surface *surface, int index, side *result, bat_error *error) {
    *result = (side){.surface = surface, .edge = {index / 2, index % 2}};
    bat_direction fixed = result->edge.fixed;
    bat_surface_place place = place_on(result, 0);
    const double *knots = surface->along[fixed].knots + place.span[fixed];
    result->width = knots[1] - knots[0];
    result->curve = bat_surface_isocurve(surface, fixed, place.t[fixed], error);
    return result->curve != NULL;
}

// The derivatives across the edge, by a parameter that runs out of the surface for `sign` 1.
static void cross_derivatives(const side *of, double t, int order, double sign,
                              double (*result)[4]) {
    bat_surface_place place = place_on(of, t);
    bool by_u = of->edge.fixed == BAT_U;
    bat_surface_partials(of->surface, &place, by_u ? order : 0, by_u ? 0 : order, result);
    for (int k = 1; k <= order; k += 2)
        bat_scale(result[k], of->edge.at_end ? sign : -sign, 3, result[k]);
}

static int parametric_order(const side *a, double s, const side *b, double t, double tolerance) {
    int p = a->surface->along[a->edge.fixed].degree, q = b->surface->along[b->edge.fixed].degree;
    int degree = p > q ? p : q, order = a->surface->weights || b->surface->weights ? p + q : degree;
    double ours[2 * BAT_MAX_DEGREE + 1][4], theirs[2 * BAT_MAX_DEGREE + 1][4];
    cross_derivatives(a, s, order, 1, ours);
    cross_derivatives(b, t, order, -1, theirs);
    for (int k = 0; k <= order; k++) {
        if (!(bat_distance(ours[k], theirs[k], 3) <= tolerance))
            return k - 1;
        // What moving the control points by the tolerance could do to the next derivative.
        tolerance *= 2 * (k < degree ? degree - k : k + 1) / bat_min(a->width, b->width);
    }
    return BAT_SMOOTH;
}

static void edge_derivative(const side *of, double t, double derivative[3]) {
    bat_surface_place place = place_on(of, t);
    double partials[2][4];
    bool by_u = of->edge.fixed == BAT_V;
    bat_surface_partials(of->surface, &place, by_u, !by_u, partials);
    bat_copy(partials[1], 3, derivative);
}

// Whether the two parameters along the edge keep one `ratio` of speeds, which starts as 0.
static bool keep_step(const side *a, double s, const side *b, double t, double relative,
                      double *ratio) {
    double ours[3], theirs[3];
    edge_derivative(a, s, ours);
    edge_derivative(b, t, theirs);
    double here = bat_norm(ours, 3) / bat_norm(theirs, 3);
    if (here == 0 || !isfinite(here))
        return true;
    *ratio = *ratio == 0 ? here : *ratio;
    return fabs(here - *ratio) <= relative * here;
}

// The normal, and the direction square to the edge in which the surface leaves through it.
static bool edge_frame(const side *of, double t, double normal[3], double outward[3]) {
    bat_surface_place place = place_on(of, t);
    edge_derivative(of, t, outward);
    if (!bat_surface_normal_at(of->surface, &place, normal))
        return false;
    bat_cross3(outward, normal, outward);
    bat_scale(outward, (of->edge.fixed == BAT_V) == of->edge.at_end ? -1 : 1, 3, outward);
    return bat_normalize(outward, 3, outward);
}

static bool mean_curvature(const side *of, double t, double *mean) {
    bat_surface_place place = place_on(of, t);
    double gaussian;
    return bat_surface_curvature(of->surface, place.t[BAT_U], place.t[BAT_V], &gaussian, mean,
                                 NULL);
}

// Two surfaces that touch along a curve have the same curvatures there if the means are the same.
static int geometric_order(const side *a, double s, const side *b, double t, limits within,
                           double *angle) {
    double normals[2][3], outward[2][3], sum[3], means[2];
    if (!edge_frame(a, s, normals[0], outward[0]) || !edge_frame(b, t, normals[1], outward[1]))
        return 2;
    bat_add_scaled(outward[0], outward[1], 1, 3, sum);
    double turn = 2 * atan2(bat_norm(sum, 3), bat_distance(outward[0], outward[1], 3));
    *angle = bat_max(*angle, turn);
    if (turn > within.relative)
        return 0;
    if (!mean_curvature(a, s, &means[0]) || !mean_curvature(b, t, &means[1]))
        return 1;
    means[1] *= bat_dot(normals[0], normals[1], 3);
    return fabs(means[0] - means[1]) <= 10 * within.relative * (1 / within.size + fabs(means[0]))
               ? 2
               : 1;
}

static int least(int a, int b) {
    return a < b ? a : b;
}

// Compares `a` with `b` along the whole edge of `a`, and gives up once the gap passes `widest`.
static bool compare(const side *a, const side *b, limits within, double widest,
                    bat_surface_joint *joint, bat_error *error) {
    const bat_spline *ours = along_edge(a), *theirs = along_edge(b);
    int samples = 2 * (ours->degree + theirs->degree) + 3, order = BAT_SMOOTH;
    samples *= 1 + (int)(bat_spline_span_count(theirs) / bat_spline_span_count(ours));
    double ratio = 0;
    *joint = (bat_surface_joint){.geometric = 2};
    for (size_t span = ours->degree; span < ours->count; span++) {
        const double *knots = ours->knots + span;
        for (int i = 0; i < samples && knots[0] < knots[1] && joint->gap <= widest; i++) {
            double s = bat_mix(knots[0], knots[1], (i + 0.5) / samples), t, gap, point[3];
            bat_surface_place place = place_on(a, s);
            bat_surface_point(a->surface, &place, point);
            if (!bat_curve_nearest(b->curve, point, &t, &gap, error))
                return false;
            joint->gap = bat_max(joint->gap, gap);
            if (joint->gap > within.distance)
                continue;
            joint->geometric =
                least(joint->geometric, geometric_order(a, s, b, t, within, &joint->angle));
            order = keep_step(a, s, b, t, within.relative, &ratio)
                        ? least(order, parametric_order(a, s, b, t, within.distance))
                        : 0;
        }
    }
    joint->parametric = order < 0 ? 0 : order;
    if (joint->geometric == 2 && joint->parametric > 2)
        joint->geometric = joint->parametric;
    if (joint->gap > within.distance)
        *joint = (bat_surface_joint){.parametric = -1, .geometric = -1, .gap = joint->gap};
    return true;
}

static bool matters_more(const bat_surface_joint *a, const bat_surface_joint *b) {
    if (a->geometric < 0 || b->geometric < 0)
        return a->gap < b->gap;
    return a->geometric != b->geometric ? a->geometric < b->geometric
                                        : a->parametric < b->parametric;
}

bool bat_surface_continuity(const bat_surface *a, const bat_surface *b, double tolerance,
                            bat_surface_joint *joint, bat_error *error) {
    BAT_AUTO(free_sides) sides all = {0};
    bat_box box = a->box;
    bat_box_join(&box, &b->box);
    limits within = {tolerance, bat_box_size(&box), 0};
    if (!bat_box_tolerance(&box, 1e-9, &within.distance, error))
        return false;
    within.relative = 100 * within.distance / within.size;
    for (int k = 0; k < 8; k++)
        if (!make_side(k < 4 ? a : b, k % 4, &all.items[k], error))
            return false;
    *joint = (bat_surface_joint){.parametric = -1, .geometric = -1, .gap = INFINITY};
    for (int k = 0; k < 32; k++) {
        const side *pair[2] = {&all.items[k / 8], &all.items[4 + k / 2 % 4]};
        bat_surface_joint found;
        if ((a == b && k / 8 == k / 2 % 4) ||
            bat_box_size(&pair[0]->curve->box) <= within.distance ||
            bat_box_size(&pair[1]->curve->box) <= within.distance)
            continue;
        if (!compare(pair[k % 2], pair[1 - k % 2], within, bat_max(joint->gap, within.distance),
                     &found, error))
            return false;
        found.edges[0] = pair[0]->edge;
        found.edges[1] = pair[1]->edge;
        if (matters_more(&found, joint))
            *joint = found;
    }
    return isfinite(joint->gap) ||
           BAT_FAIL(error, BAT_INVALID, "a surface has no edge that is longer than the tolerance");
}
