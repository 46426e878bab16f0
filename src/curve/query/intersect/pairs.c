// Intersection: the pairs of pieces whose boxes meet.
#include "curve/query/intersect/contact.h"

#include <float.h>

enum { NEIGHBOUR_TRIES = 4 };

BAT_INLINE void share_coefs(const bat_side *side, bat_shape shape, size_t index, double *shared) {
    const double *coefs = bat_tree_coefs(side->tree, index);
    for (int i = 0; i <= shape.degree; i++) {
        double weight = bat_shape_weight(shape, coefs, i);
        for (int axis = 0; axis < shape.dimension; axis++)
            shared[i * shape.width + axis] =
                coefs[i * shape.width + axis] * side->scale + side->shift[axis] * weight;
        if (shape.width > shape.dimension)
            shared[i * shape.width + shape.dimension] = weight;
    }
}

// Takes a piece in hand, in the room for halves at depth 0.
static bat_part take_piece(bat_contacts *job, int which, size_t index) {
    const bat_side *side = job->sides + which;
    double *coefs = job->halves + which * job->half_size;
    job->pieces[which] = index;
    if (side->tree->plane_cubic)
        share_coefs(side, BAT_PLANE_CUBIC, index, coefs);
    else
        share_coefs(side, side->tree->shape, index, coefs);
    return (bat_part){coefs, 0, 1};
}

// Whether a part advances along `direction` all the way from `before`, which it moves to its end.
BAT_INLINE bool advances(bat_shape shape, const bat_part *part, const double *direction,
                         double *before) {
    int n = shape.dimension;
    double point[3], leg[3], square = bat_dot(direction, direction, n);
    bool forward = square > 0;
    for (int i = 0; i <= shape.degree; i++) {
        bat_project(part->coefs + i * shape.width, shape.width, n, point);
        bat_subtract(point, before, n, leg);
        double along = bat_dot(leg, direction, n);
        forward &= along * fabs(along) >= 1e-4 * square * bat_dot(leg, leg, n);
        bat_copy(point, n, before);
    }
    return forward;
}

BAT_INLINE bool shape_is_simple(bat_shape shape, const bat_part *first, const bat_part *last) {
    int n = shape.dimension;
    double direction[3] = {0}, point[3], chord[3];
    for (int i = 0; i < 2; i++) {
        const double *coefs = (i ? first : last)->coefs;
        bat_project(coefs, shape.width, n, point);
        bat_project(coefs + shape.degree * shape.width, shape.width, n, chord);
        bat_subtract(chord, point, n, chord);
        if (bat_normalize(chord, n, chord))
            bat_add_scaled(direction, chord, 1, n, direction);
    }
    return advances(shape, first, direction, point) &&
           (first == last || advances(shape, last, direction, point));
}

// Whether a part, or two that follow each other, advance in one direction, and so cannot meet.
static bool is_simple(const bat_contacts *job, const bat_part *first, const bat_part *last) {
    const bat_tree *tree = job->sides[0].tree;
    return tree->plane_cubic ? shape_is_simple(BAT_PLANE_CUBIC, first, last)
                             : shape_is_simple(tree->shape, first, last);
}

// Halving around the joint of two parts soon leaves a simple stretch, and pairs that do not touch.
static bool cross_neighbours(bat_contacts *job, const bat_part *a, const bat_part *b, int depth,
                             int tries) {
    if (is_simple(job, a, b))
        return true;
    if (tries == 0)
        return bat_cross_parts(job, a, b, depth);
    bat_part first[2], second[2];
    bat_halve_part(job, 0, a, depth, first);
    bat_halve_part(job, 1, b, depth + 1, second);
    return bat_cross_parts(job, first, b, depth + 2) &&
           bat_cross_parts(job, first + 1, second + 1, depth + 2) &&
           cross_neighbours(job, first + 1, second, depth + 2, tries - 1);
}

static bool cross_within(bat_contacts *job, const bat_part *part, int depth) {
    if (depth == BAT_MAX_HALVINGS - NEIGHBOUR_TRIES || is_simple(job, part, part))
        return true;
    bat_piece piece = bat_tree_piece(job->sides[0].tree, job->pieces[0]);
    piece.coefs = part->coefs;
    bat_box box = bat_piece_box(&piece);
    if (bat_box_size(&box) <= 4 * job->tolerance)
        return true;
    bat_part halves[2];
    bat_halve_part(job, 0, part, depth, halves);
    return cross_within(job, halves, depth + 1) && cross_within(job, halves + 1, depth + 1) &&
           cross_neighbours(job, halves, halves + 1, depth + 1, NEIGHBOUR_TRIES);
}

static void swap_sides(bat_meeting *at) {
    bat_place first = at->places[0];
    at->places[0] = at->places[1];
    at->places[1] = first;
}

// A curve's contacts with itself are kept both ways round, so that they connect across its seam.
static bool add_mirror_images(bat_contacts *job, size_t first) {
    for (size_t i = first, count = job->count; i < count; i++) {
        bat_contact image = job->items[i];
        bool falls = image.ends[0].places[1].t > image.ends[1].places[1].t;
        for (int end = 0; end < 2; end++) {
            image.ends[end] = job->items[i].ends[end != falls];
            swap_sides(image.ends + end);
        }
        swap_sides(&image.best);
        if (!bat_contacts_add(job, &image))
            return false;
    }
    return true;
}

static bool cross_pieces(bat_contacts *job, size_t first, size_t second) {
    bat_part a = take_piece(job, 0, first), b = take_piece(job, 1, second);
    size_t count = job->count;
    job->tangled = false;
    bool ok = !job->self || second > first + 1 ? bat_cross_parts(job, &a, &b, 1)
              : first == second                ? cross_within(job, &a, 1)
                                               : cross_neighbours(job, &a, &b, 1, NEIGHBOUR_TRIES);
    if (!ok || job->count == count)
        return ok;
    return (!job->tangled || bat_contacts_merge_pair(job, count)) &&
           (!job->self || add_mirror_images(job, count));
}

typedef struct node_pair {
    bat_node a, b;
} node_pair;

// A node's box in the shared coordinates, `margin` larger all round.
BAT_INLINE bat_box shared_box(const bat_side *side, bat_node node, int dimension, double margin) {
    const bat_box *own = side->tree->boxes + node.box;
    bat_box box;
    for (int i = 0; i < dimension; i++) {
        box.low[i] = own->low[i] * side->scale + (side->shift[i] - margin);
        box.high[i] = own->high[i] * side->scale + (side->shift[i] + margin);
    }
    return box;
}

BAT_INLINE bool boxes_meet(const bat_box *a, const bat_box *b, int dimension) {
    double gap = bat_max(a->low[0] - b->high[0], b->low[0] - a->high[0]);
    for (int i = 1; i < dimension; i++)
        gap = bat_max(gap, bat_max(a->low[i] - b->high[i], b->low[i] - a->high[i]));
    return gap <= 0;
}

// Where a curve rests, the piece on which it arrived has found all that there is.
BAT_INLINE bool only_rests(const bat_side *side, bat_node node) {
    const bat_box *box = side->tree->boxes + node.box;
    return box->high[0] - box->low[0] <= DBL_EPSILON && bat_box_size(box) <= DBL_EPSILON &&
           node.first > 0 && !bat_tree_jumps_after(side->tree, node.first - 1);
}

// Splits both nodes at each step, and stacks the pairs that meet without a branch to mispredict.
BAT_INLINE bool cross_nodes_in(bat_contacts *job, node_pair top, int dimension) {
    node_pair waiting[3 * 64];
    const bat_side sides[2] = {job->sides[0], job->sides[1]};
    double margin = 2 * job->tolerance;
    waiting[0] = top;
    for (int count = 1; count > 0;) {
        bat_node a = waiting[--count].a, b = waiting[count].b;
        if (only_rests(sides, a) || only_rests(sides + 1, b))
            continue;
        if (a.count == 1 && b.count == 1) {
            if (!cross_pieces(job, a.first, b.first))
                return false;
            continue;
        }
        bat_node as[2] = {a.count > 1 ? bat_node_right(a) : a, bat_node_left(a)};
        bat_node bs[2] = {b.count > 1 ? bat_node_right(b) : b, bat_node_left(b)};
        as[1].box -= a.count == 1;
        bs[1].box -= b.count == 1;
        bat_box boxes[2] = {shared_box(sides + 1, bs[0], dimension, 0),
                            shared_box(sides + 1, bs[1], dimension, 0)};
#pragma GCC unroll 2
        for (int i = 0; i < 2; i++) {
            bat_box box = shared_box(sides, as[i], dimension, margin);
#pragma GCC unroll 2
            for (int j = 0; j < 2; j++) {
                waiting[count] = (node_pair){as[i], bs[j]};
                count +=
                    boxes_meet(&box, boxes + j, dimension) & (as[i].count > 0) & (bs[j].count > 0);
            }
        }
    }
    return true;
}

static bool cross_nodes(bat_contacts *job, bat_node a, bat_node b) {
    return job->sides[0].tree->shape.dimension == 2 ? cross_nodes_in(job, (node_pair){a, b}, 2)
                                                    : cross_nodes_in(job, (node_pair){a, b}, 3);
}

static bool cross_node_with_itself(bat_contacts *job, bat_node node) {
    if (node.count == 1)
        return cross_pieces(job, node.first, node.first);
    bat_node left = bat_node_left(node), right = bat_node_right(node);
    return cross_node_with_itself(job, left) && cross_nodes(job, left, right) &&
           cross_node_with_itself(job, right);
}

static bool prepare(bat_contacts *job, const bat_curve *const curves[2], double tolerance) {
    bat_box box = curves[0]->box;
    bat_box_join(&box, &curves[1]->box);
    if (tolerance != 0 && !bat_box_tolerance(&box, 0, &tolerance, job->error))
        return false;
    job->view = bat_view_of(&box);
    for (int i = 0; i < 2; i++) {
        bat_side *side = job->sides + i;
        const bat_tree *tree = side->tree = bat_curve_tree(curves[i], job->error);
        if (!tree)
            return false;
        // A curve that never moves has no scale of its own.
        side->scale = bat_box_size(&curves[i]->box) > 0 ? job->view.scale / tree->view.scale : 0;
        bat_view_enter(&job->view, tree->view.origin, 3, side->shift);
        job->half_size = tree->stride > job->half_size ? tree->stride : job->half_size;
        double rounding = bat_box_rounding(&box) * (1 + tree->shape.degree / 16.0);
        tolerance = bat_max(tolerance, rounding);
    }
    job->tolerance = bat_clamp(tolerance * job->view.scale, 8 * DBL_EPSILON, 4);
    job->halves =
        bat_alloc(2 * (2 * BAT_MAX_HALVINGS + 2) * job->half_size, sizeof(double), job->error);
    return job->halves != NULL;
}

static bool find(const bat_curve *first, const bat_curve *second, bool self, double tolerance,
                 bat_intersections *found, bat_error *error) {
    *found = (bat_intersections){0};
    if (!bat_check_same_dimension(first->dimension, second->dimension, error))
        return false;
    if (first->dimension == 1)
        return BAT_FAIL(error, BAT_INVALID,
                        "1D curves lie on one line, so they cannot cross; solve finds where one "
                        "has a value");
    bat_contacts job = {.self = self, .error = error};
    bool ok = prepare(&job, (const bat_curve *const[]){first, second}, tolerance);
    if (ok) {
        bat_node a = bat_tree_root(job.sides[0].tree), b = bat_tree_root(job.sides[1].tree);
        ok = (self ? cross_node_with_itself(&job, a) : cross_nodes(&job, a, b)) &&
             bat_contacts_report(&job, found);
    }
    free(job.halves);
    free(job.items);
    if (!ok)
        bat_intersections_free(found);
    return ok;
}

bool bat_curve_intersect(const bat_curve *first, const bat_curve *second, double tolerance,
                         bat_intersections *found, bat_error *error) {
    return find(first, second, false, tolerance, found, error);
}

bool bat_curve_self_intersections(const bat_curve *curve, double tolerance,
                                  bat_intersections *found, bat_error *error) {
    return find(curve, curve, true, tolerance, found, error);
}
