// A curve prepared for searching: Bézier pieces in working coordinates, under a tree of boxes.
#ifndef BAT_CURVE_QUERY_TREE_H
#define BAT_CURVE_QUERY_TREE_H

#include "curve/query/local.h"

/// Spans are cut where the curve stops, so no piece has a cusp or turns back inside.
typedef struct bat_tree {
    bat_view view;
    bat_shape shape;
    bool plane_cubic;
    bool closed, periodic;
    double rounding; ///< Of the curve's own coordinates, in working units.
    size_t count, stride;
    bat_box *boxes;   ///< 2 * count - 1, each before those below it.
    double records[]; ///< For each piece: its first and last parameter, then its coefficients.
} bat_tree;

/// Cached; it lives as long as the curve.
const bat_tree *bat_curve_tree(const bat_curve *curve, bat_error *error);

static inline const double *bat_tree_coefs(const bat_tree *tree, size_t index) {
    return tree->records + index * tree->stride + 2;
}

static inline bat_piece bat_tree_piece(const bat_tree *tree, size_t index) {
    const double *coefs = bat_tree_coefs(tree, index);
    return (bat_piece){
        tree->shape.degree, tree->shape.dimension, tree->shape.width, coefs[-2], coefs[-1], coefs};
}

/// The curve's parameter at `t` of a piece.
static inline double bat_tree_param(const bat_tree *tree, size_t index, double t) {
    const double *range = tree->records + index * tree->stride;
    return bat_clamp(bat_mix(range[0], range[1], t), range[0], range[1]);
}

/// A point of the curve, at `t` of a piece.
typedef struct bat_place {
    size_t piece;
    double t;
} bat_place;

/// The curve's parameter at a place; on a closed curve, the end counts as the start.
static inline double bat_place_param(const bat_tree *tree, bat_place place) {
    bool seam = tree->closed && place.t == 1 && place.piece + 1 == tree->count;
    return seam ? tree->records[0] : bat_tree_param(tree, place.piece, place.t);
}

/// In working coordinates. Those beyond the dimension are 0.
void bat_place_point(const bat_tree *tree, bat_place place, double point[3]);

/// Whether the curve jumps between piece `index` and the next.
bool bat_tree_jumps_after(const bat_tree *tree, size_t index);

/// A box of the tree, and the `count` consecutive pieces that it holds.
typedef struct bat_node {
    size_t box, first, count;
} bat_node;

static inline bat_node bat_tree_root(const bat_tree *tree) {
    return (bat_node){0, 0, tree->count};
}

static inline bat_node bat_node_left(bat_node node) {
    return (bat_node){node.box + 1, node.first, node.count / 2};
}

static inline bat_node bat_node_right(bat_node node) {
    size_t half = node.count / 2;
    return (bat_node){node.box + 2 * half, node.first + half, node.count - half};
}

/// The square of the distance from a box to a point.
BAT_INLINE double bat_box_square_distance(const bat_box *box, const double *point, int dimension) {
    double square = 0;
    for (int i = 0; i < dimension; i++) {
        double gap = point[i] - bat_clamp(point[i], box->low[i], box->high[i]);
        square += gap * gap;
    }
    return square;
}

#endif
