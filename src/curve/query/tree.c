#include "curve/query/tree.h"

#include "base/array.h"

// Below this share of its usual speed, a piece turns within a radius that doubles cannot show.
static const double STOP_SPEED = 1e-7;
static const double STOP_SPACING = 1e-5;

enum { MAX_STOPS = 12 * BAT_MAX_DEGREE };

// True of most pieces, and then they cannot stop inside.
BAT_INLINE bool is_monotone(bat_shape shape, const double *points) {
    double slowest = -INFINITY, fastest = 0;
    for (int axis = 0; axis < shape.dimension; axis++) {
        double least = INFINITY, most = -INFINITY;
        for (int i = 0; i < shape.degree; i++) {
            const double *value = points + i * shape.dimension + axis;
            least = bat_min(least, value[shape.dimension] - *value);
            most = bat_max(most, value[shape.dimension] - *value);
        }
        slowest = bat_max(slowest, bat_max(least, -most));
        fastest = bat_max(fastest, bat_max(most, -least));
    }
    return slowest > STOP_SPEED * fastest;
}

// The speed as a share of what it would be if nothing cancelled.
static double relative_speed(const bat_heading *heading, int dimension, double t) {
    double speed = 0, most = 0, sizes[2 * BAT_MAX_DEGREE], value;
    for (int axis = 0; axis < dimension; axis++) {
        bat_bernstein_at(heading->axes[axis], heading->degree, 1, t, &value);
        speed += fabs(value);
        for (int i = 0; i <= heading->degree; i++)
            sizes[i] = fabs(heading->axes[axis][i]);
        bat_bernstein_at(sizes, heading->degree, 1, t, &value);
        most += value;
    }
    return most > 0 ? speed / most : 1;
}

// A stop is a root of each coordinate's speed, or of its slope where the speed only touches 0.
static int find_stops(const bat_piece *piece, double *stops) {
    bat_heading heading;
    bat_piece_heading(piece, &heading);
    int found = 0, kept = 0;
    for (int axis = 0; axis < piece->dimension && heading.degree > 0; axis++) {
        double slope[2 * BAT_MAX_DEGREE];
        bat_bernstein_derivative(heading.axes[axis], heading.degree, 1, slope);
        found += bat_bernstein_roots(heading.axes[axis], heading.degree, stops + found);
        found += bat_bernstein_roots(slope, heading.degree - 1, stops + found);
    }
    bat_sort_doubles(stops, found);
    double slowest = 0;
    for (int i = 0; i < found; i++) {
        double t = stops[i], speed = relative_speed(&heading, piece->dimension, t);
        bool repeats = kept > 0 && t - stops[kept - 1] < STOP_SPACING;
        if (speed > (repeats ? slowest : STOP_SPEED) || bat_min(t, 1 - t) < STOP_SPEED)
            continue;
        kept += !repeats;
        stops[kept - 1] = t;
        slowest = speed;
    }
    return kept;
}

static size_t tree_bytes(size_t count, size_t stride) {
    return sizeof(bat_tree) + count * (stride * sizeof(double) + 2 * sizeof(bat_box));
}

// Cuts the last piece at its stops. `room` counts the pieces that the tree will come to hold.
static bool cut_at_stops(bat_tree **tree, size_t *room, size_t *bytes, bat_error *error) {
    double stops[MAX_STOPS], coefs[BAT_BERNSTEIN_ROOM];
    bat_piece whole = bat_tree_piece(*tree, (*tree)->count - 1);
    int count = find_stops(&whole, stops);
    size_t stride = (*tree)->stride;
    if (count == 0)
        return true;
    whole.coefs = memcpy(coefs, whole.coefs, (stride - 2) * sizeof(double));
    *room += count;
    if (!bat_reserve(tree, bytes, tree_bytes(*room, stride), 1, error))
        return false;
    double *record = (*tree)->records + ((*tree)->count - 1) * stride;
    for (int i = 0; i <= count; i++, record += stride) {
        double start = i > 0 ? stops[i - 1] : 0, end = i < count ? stops[i] : 1;
        record[0] = bat_mix(whole.start, whole.end, start);
        record[1] = bat_mix(whole.start, whole.end, end);
        bat_piece_restrict(&whole, start, end, record + 2);
        if (i > 0)
            bat_copy(record - whole.width, whole.width, record + 2);
    }
    (*tree)->count += count;
    return true;
}

// Appends the piece of a span, and tells whether it might stop inside.
BAT_INLINE bool add_span(bat_tree *tree, const bat_curve *curve, size_t span, bat_shape shape) {
    const double *knots = curve->spline.knots + span;
    double *record = tree->records + tree->count * tree->stride, storage[BAT_BERNSTEIN_ROOM];
    record[0] = knots[0];
    record[1] = knots[1];
    if (tree->plane_cubic)
        bat_local_plane_cubic(curve, span, &tree->view, record + 2);
    else
        bat_local_piece(curve, span, &tree->view, record + 2);
    // Neighbours that meet share their joint to the last bit.
    if (tree->count++ > 0 && knots[-curve->spline.degree] < knots[0])
        bat_copy(record - shape.width, shape.width, record + 2);
    return !is_monotone(shape, bat_shape_points(shape, record + 2, storage));
}

BAT_INLINE void fill_leaf(bat_tree *tree, bat_node node) {
    bat_box *restrict box = tree->boxes + node.box;
    const double *p = bat_tree_coefs(tree, node.first);
    if (!tree->plane_cubic) {
        *box = bat_piece_box((bat_piece[]){bat_tree_piece(tree, node.first)});
        return;
    }
    for (int i = 0; i < 2; i++) {
        box->low[i] = bat_min(bat_min(p[i], p[2 + i]), bat_min(p[4 + i], p[6 + i]));
        box->high[i] = bat_max(bat_max(p[i], p[2 + i]), bat_max(p[4 + i], p[6 + i]));
    }
    box->low[2] = box->high[2] = 0;
}

static void fill_boxes(bat_tree *tree, bat_node node) {
    bat_node sides[2] = {bat_node_left(node), bat_node_right(node)};
    for (int i = 0; i < 2; i++) {
        if (sides[i].count > 1)
            fill_boxes(tree, sides[i]);
        else
            fill_leaf(tree, sides[i]);
    }
    bat_box *restrict box = tree->boxes + node.box;
    const bat_box *left = tree->boxes + sides[0].box, *right = tree->boxes + sides[1].box;
    for (int i = 0; i < 3; i++) {
        box->low[i] = bat_min(left->low[i], right->low[i]);
        box->high[i] = bat_max(left->high[i], right->high[i]);
    }
}

static void *build_tree(const void *owner, bat_error *error) {
    const bat_curve *curve = owner;
    const bat_spline *spline = &curve->spline;
    bat_shape shape = {spline->degree ? spline->degree : 1, curve->dimension, (int)spline->width};
    size_t room = bat_spline_span_count(spline), stride = 2 + (shape.degree + 1) * shape.width;
    size_t bytes = tree_bytes(room, stride);
    bat_tree *tree = bat_alloc(bytes, 1, error);
    if (!tree)
        return NULL;
    *tree = (bat_tree){.view = bat_view_of(&curve->box),
                       .shape = shape,
                       .plane_cubic = bat_is_plane_cubic(curve),
                       .closed = bat_curve_is_closed(curve),
                       .periodic = spline->periodic,
                       .stride = stride};
    tree->rounding = bat_min(bat_box_rounding(&curve->box) * tree->view.scale, 1);
    for (size_t span = spline->degree; span < spline->count; span++) {
        if (spline->knots[span] == spline->knots[span + 1])
            continue;
        bool may_stop = tree->plane_cubic ? add_span(tree, curve, span, BAT_PLANE_CUBIC)
                                          : add_span(tree, curve, span, shape);
        if (may_stop && !cut_at_stops(&tree, &room, &bytes, error)) {
            free(tree);
            return NULL;
        }
    }
    tree->boxes = (bat_box *)(tree->records + tree->count * stride);
    if (tree->count > 1)
        fill_boxes(tree, bat_tree_root(tree));
    else
        fill_leaf(tree, bat_tree_root(tree));
    return tree;
}

const bat_tree *bat_curve_tree(const bat_curve *curve, bat_error *error) {
    return bat_cache_get(&curve->caches[BAT_CACHE_BOX_TREE], build_tree, curve, error);
}

void bat_place_point(const bat_tree *tree, bat_place place, double point[3]) {
    bat_piece piece = bat_tree_piece(tree, place.piece);
    point[1] = point[2] = 0;
    if (tree->plane_cubic)
        bat_shape_at(BAT_PLANE_CUBIC, piece.coefs, place.t, point, (double[2]){0});
    else
        bat_piece_at(&piece, place.t, point);
}

bool bat_tree_jumps_after(const bat_tree *tree, size_t index) {
    if (index + 1 == tree->count)
        return !tree->closed;
    bat_piece piece = bat_tree_piece(tree, index), next = bat_tree_piece(tree, index + 1);
    double end[3], start[3];
    bat_piece_control(&piece, piece.degree, end);
    bat_piece_control(&next, 0, start);
    return bat_distance(end, start, piece.dimension) > 1e-12 + tree->rounding;
}
