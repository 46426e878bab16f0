// The enclosed area, by Green's theorem.
#include "base/quadrature.h"
#include "curve/query/tree.h"

#include <batten/measure.h>

enum { MAX_DEPTH = 256 };

// A piece, and the axis along which its area is seen.
typedef struct shadow {
    const bat_piece *piece;
    int axis;
} shadow;

static double moment(const double *a, const double *b, int axis) {
    double cross[3];
    bat_cross3(a, b, cross);
    return cross[axis] / 2;
}

static double area_rate(const void *context, double t) {
    const shadow *seen = context;
    double point[3] = {0}, velocity[3] = {0};
    bat_shape_at(bat_piece_shape(seen->piece), seen->piece->coefs, t, point, velocity);
    return moment(point, velocity, seen->axis);
}

static double piece_area(const bat_piece *piece, int axis, int depth) {
    shadow seen = {piece, axis};
    double area = bat_gauss(area_rate, &seen, 0, 1);
    if (piece->width == piece->dimension && piece->degree <= BAT_GAUSS_COUNT)
        return area;
    if (depth == MAX_DEPTH || bat_piece_weight_ratio(piece) < 4) {
        double finer = bat_gauss_halves(area_rate, &seen, 0, 1);
        if (depth == MAX_DEPTH || fabs(finer - area) <= 1e-15 * piece->degree)
            return finer;
    }
    bat_halves halves;
    bat_piece_halve(piece, &halves);
    return piece_area(&halves.left, axis, depth + 1) + piece_area(&halves.right, axis, depth + 1);
}

static double shadow_area(const bat_tree *tree, int axis) {
    double area = 0, start[3] = {0}, end[3] = {0};
    for (size_t i = 0; i < tree->count; i++) {
        bat_piece piece = bat_tree_piece(tree, i);
        bat_piece next = bat_tree_piece(tree, (i + 1) % tree->count);
        bat_piece_control(&piece, piece.degree, end);
        bat_piece_control(&next, 0, start);
        area += piece_area(&piece, axis, 0) + moment(end, start, axis);
    }
    return area;
}

// Overwrites `direction` with the part of a control point's offset from the first that is longest
// once the `count` unit vectors before it are taken out, and returns that length.
static double widest_spread(const bat_curve *curve, double directions[3][3], int count) {
    double widest = 0;
    for (size_t i = 1; i < curve->spline.count; i++) {
        double offset[3];
        bat_subtract(curve->points + 3 * i, curve->points, 3, offset);
        for (int j = 0; j < 2 * count; j++)
            bat_add_scaled(offset, directions[j % count],
                           -bat_dot(offset, directions[j % count], 3), 3, offset);
        if (bat_norm(offset, 3) > widest) {
            widest = bat_norm(offset, 3);
            bat_normalize(offset, 3, directions[count]);
        }
    }
    return widest;
}

static bool check_flat(const bat_curve *curve, bat_error *error) {
    double directions[3][3] = {{0}}, thickness = 0;
    for (int count = 0; count < 3; count++)
        thickness = widest_spread(curve, directions, count);
    if (thickness > 1e-9 * bat_box_size(&curve->box) + bat_box_rounding(&curve->box))
        return BAT_FAIL(error, BAT_INVALID,
                        "a 3D curve has an area only if it is flat, but this one leaves its plane "
                        "by %.3g",
                        thickness);
    return true;
}

bool bat_curve_area(const bat_curve *curve, double *area, bat_error *error) {
    if (!bat_check_not_1d(curve, "area", error) ||
        (curve->dimension == 3 && !check_flat(curve, error)))
        return false;
    const bat_tree *tree = bat_curve_tree(curve, error);
    if (!tree)
        return false;
    *area = shadow_area(tree, 2);
    if (curve->dimension == 3)
        *area = bat_norm((double[]){shadow_area(tree, 0), shadow_area(tree, 1), *area}, 3);
    *area = *area / tree->view.scale / tree->view.scale;
    return true;
}
