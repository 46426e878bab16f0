// Intersection: the pairs of pieces whose boxes meet.
#include "curve/query/intersect/contact.h"

#include <float.h>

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

// Whether a part, or two that follow each other, advance along their chord all the way. If so,
// they cannot meet themselves.
static bool advances(bat_shape shape, const bat_part *first, const bat_part *last) {
    int n = shape.dimension;
    double chord[3], before[3], point[3], leg[3];
    bat_project(first->coefs, shape.width, n, before);
    bat_project(last->coefs + shape.degree * shape.width, shape.width, n, chord);
    bat_subtract(chord, before, n, chord);
    double square = bat_dot(chord, chord, n);
    for (const bat_part *part = first;; part = last) {
        for (int i = 0; i <= shape.degree; i++) {
            bat_project(part->coefs + i * shape.width, shape.width, n, point);
            bat_subtract(point, before, n, leg);
            double along = bat_dot(leg, chord, n);
            if (along * fabs(along) < 1e-4 * square * bat_dot(leg, leg, n))
                return false;
            bat_copy(point, n, before);
        }
        if (part == last)
            return square > 0;
    }
}

static bool cross_within(bat_contacts *job, const bat_part *part, int depth) {
    bat_shape shape = job->sides[0].tree->shape;
    bat_box box =
        bat_piece_box(&(bat_piece){shape.degree, shape.dimension, shape.width, 0, 1, part->coefs});
    if (depth == BAT_MAX_HALVINGS || bat_box_size(&box) <= 4 * job->tolerance ||
        advances(shape, part, part))
        return true;
    double *room = job->halves + 2 * depth * job->half_size, width = part->width / 2;
    bat_part left = {room, part->start, width},
             right = {room + job->half_size, part->start + width, width};
    bat_shape_halve(shape, part->coefs, room, room + job->half_size);
    return cross_within(job, &left, depth + 1) && cross_within(job, &right, depth + 1) &&
           bat_cross_parts(job, &left, &right, depth + 1);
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
    if (job->self && first + 1 == second && advances(job->sides[0].tree->shape, &a, &b))
        return true;
    if (!(job->self && first == second ? cross_within(job, &a, 1)
                                       : bat_cross_parts(job, &a, &b, 1)))
        return false;
    return job->count == count ||
           (bat_contacts_merge_pair(job, count) && (!job->self || add_mirror_images(job, count)));
}

BAT_INLINE bool boxes_meet(const bat_contacts *job, bat_node a, bat_node b) {
    const bat_side *first = job->sides, *second = first + 1;
    const bat_box *p = first->tree->boxes + a.box, *q = second->tree->boxes + b.box;
    double gap = -1;
    for (int i = 0; i < first->tree->shape.dimension; i++) {
        double shift = second->shift[i] - first->shift[i];
        gap = bat_max(gap, q->low[i] * second->scale + shift - p->high[i] * first->scale);
        gap = bat_max(gap, p->low[i] * first->scale - shift - q->high[i] * second->scale);
    }
    return gap <= 2 * job->tolerance;
}

static bool cross_nodes(bat_contacts *job, bat_node a, bat_node b);

BAT_INLINE bool try_nodes(bat_contacts *job, bat_node a, bat_node b) {
    return !boxes_meet(job, a, b) || cross_nodes(job, a, b);
}

static bool cross_nodes(bat_contacts *job, bat_node a, bat_node b) {
    if (a.count == 1 && b.count == 1)
        return cross_pieces(job, a.first, b.first);
    if (a.count >= b.count)
        return try_nodes(job, bat_node_left(a), b) && try_nodes(job, bat_node_right(a), b);
    return try_nodes(job, a, bat_node_left(b)) && try_nodes(job, a, bat_node_right(b));
}

static bool cross_node_with_itself(bat_contacts *job, bat_node node) {
    if (node.count == 1)
        return cross_pieces(job, node.first, node.first);
    bat_node left = bat_node_left(node), right = bat_node_right(node);
    return cross_node_with_itself(job, left) && try_nodes(job, left, right) &&
           cross_node_with_itself(job, right);
}

static bool prepare(bat_contacts *job, const bat_curve *const curves[2], double tolerance) {
    bat_box box = curves[0]->box;
    bat_box_add(&box, curves[1]->box.low, 3);
    bat_box_add(&box, curves[1]->box.high, 3);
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
    if (first->dimension != second->dimension)
        return BAT_FAIL(error, BAT_INVALID, "the first curve is %dD, but the second is %dD",
                        first->dimension, second->dimension);
    if (first->dimension == 1)
        return BAT_FAIL(error, BAT_INVALID,
                        "1D curves lie on one line, so they cannot cross; solve finds where one "
                        "has a value");
    bat_contacts job = {.self = self, .error = error};
    bool ok = prepare(&job, (const bat_curve *const[]){first, second}, tolerance);
    if (ok) {
        bat_node a = bat_tree_root(job.sides[0].tree), b = bat_tree_root(job.sides[1].tree);
        ok = (self ? cross_node_with_itself(&job, a) : try_nodes(&job, a, b)) &&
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
