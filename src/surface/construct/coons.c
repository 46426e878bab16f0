// The blending function joins each pair of opposite edges as a third curve. Once the three share
// knots and weights, Coons's formula holds control point by control point.
#include "base/vector.h"
#include "surface/construct/family.h"
#include "surface/construct/net.h"

#include <batten/knots.h>
#include <batten/surface_construct.h>

enum { BOTTOM, TOP, LEFT, RIGHT };

static const char *const EDGE_NAMES[4] = {"bottom", "top", "left", "right"};

// The widest gap at a corner, and that corner as 2 u + v, with the edges in `reversed` turned
// round.
static double widest_gap(double ends[4][2][3], int reversed, int *corner) {
    double widest = -1;
    for (int k = 0; k < 4; k++) {
        int along_u = BOTTOM + k % 2, along_v = LEFT + k / 2;
        double gap = bat_distance(ends[along_u][(k / 2) ^ (reversed >> along_u & 1)],
                                  ends[along_v][(k % 2) ^ (reversed >> along_v & 1)], 3);
        if (gap > widest) {
            widest = gap;
            *corner = k;
        }
    }
    return widest;
}

// Sets a bit of `reversed` for each edge that runs the wrong way.
static bool find_directions(const bat_curve *const edges[4], int *reversed, bat_error *error) {
    double ends[4][2][3] = {{{0}}}, best = INFINITY;
    bat_box box = edges[0]->box;
    for (int k = 0; k < 4; k++) {
        const bat_spline *spline = &edges[k]->spline;
        if (!bat_check_spatial(edges[k], error) ||
            !bat_curve_at(edges[k], bat_spline_start(spline), ends[k][0], error) ||
            !bat_curve_at(edges[k], bat_spline_end(spline), ends[k][1], error))
            return false;
        bat_box_join(&box, &edges[k]->box);
    }
    int worst = 0;
    for (*reversed = 0; *reversed < 16; ++*reversed) {
        int corner = 0;
        double gap = widest_gap(ends, *reversed, &corner);
        if (gap <= 1e-7 * bat_box_size(&box) + bat_box_rounding(&box))
            return true;
        worst = gap < best ? corner : worst;
        best = bat_min(best, gap);
    }
    return BAT_FAIL(error, BAT_INVALID,
                    "the %s and %s curves must meet, but their ends are %g apart",
                    EDGE_NAMES[BOTTOM + worst % 2], EDGE_NAMES[LEFT + worst / 2], best);
}

// The two edges along one direction and, as the x of a third member, the blending function.
static bool make_family(const bat_curve *const pair[2], int reversed, bat_coons_blend blend,
                        bat_family *family, bat_error *error) {
    BAT_CURVE(function) =
        blend == BAT_COONS_CUBIC
            ? bat_curve_bezier((double[]){0, 0, 0, 0, 1, 0, 1, 0}, NULL, 4, 2, error)
            : bat_curve_bezier((double[]){0, 0, 1, 0}, NULL, 2, 2, error);
    BAT_CURVE(first) = (reversed & 1 ? bat_curve_reverse : bat_curve_copy)(pair[0], error);
    BAT_CURVE(second) = (reversed & 2 ? bat_curve_reverse : bat_curve_copy)(pair[1], error);
    return function && first && second &&
           bat_family_of((const bat_curve *[]){first, second, function}, 3, family, error) &&
           bat_family_share_weights(family, error);
}

static double blend_at(const bat_family *family, size_t index) {
    double point[3];
    bat_family_point(family, 2, index, point);
    return point[0];
}

static void ruled_point(const bat_family *family, size_t index, double blend, double point[3]) {
    double other[3];
    bat_family_point(family, 0, index, point);
    bat_family_point(family, 1, index, other);
    bat_lerp(point, other, blend, 3, point);
}

bat_surface *bat_surface_coons(const bat_curve *const edges[4], bat_coons_blend blend,
                               bat_error *error) {
    int reversed;
    BAT_FAMILY(along_u);
    BAT_FAMILY(along_v);
    if (blend != BAT_COONS_LINEAR && blend != BAT_COONS_CUBIC)
        return BAT_FAIL_NULL(error, BAT_INVALID, "unknown blend %d", (int)blend);
    if (!find_directions(edges, &reversed, error) ||
        !make_family(edges + BOTTOM, reversed, blend, &along_u, error) ||
        !make_family(edges + LEFT, reversed >> LEFT, blend, &along_v, error))
        return NULL;
    const bat_spline *u = along_u.members, *v = along_v.members;
    bool rational = along_u.rational || along_v.rational;
    BAT_AUTO(bat_release) double *net = bat_alloc_net(u->count, v->count, 3 + rational, error);
    if (!net)
        return NULL;
    double *weights = rational ? net + 3 * u->count * v->count : NULL;
    for (size_t j = 0; j < v->count; j++) {
        double up = blend_at(&along_v, j), left[3], right[3];
        ruled_point(&along_u, 0, up, left);
        ruled_point(&along_u, u->count - 1, up, right);
        for (size_t i = 0; i < u->count; i++) {
            double across = blend_at(&along_u, i), *point = net + 3 * (i * v->count + j);
            double sideways[3], bilinear[3];
            ruled_point(&along_u, i, up, point);
            ruled_point(&along_v, j, across, sideways);
            bat_lerp(left, right, across, 3, bilinear);
            bat_subtract(sideways, bilinear, 3, sideways);
            bat_add_scaled(point, sideways, 1, 3, point);
            if (weights)
                weights[i * v->count + j] = bat_spline_coef(u, i)[3] * bat_spline_coef(v, j)[3];
        }
    }
    return bat_surface_from_net(u, v, net, weights, error);
}
