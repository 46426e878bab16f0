// Winding numbers. Seen from outside its box, a stretch of the curve winds as its chord does.
#include "curve/query/nearest.h"

#include <batten/query.h>

enum { MAX_DEPTH = 256 };

// A polygon that winds round `point` as the curve does, as far as its corner `last`.
typedef struct walk {
    const bat_tree *tree;
    const double *point;
    double reach, last[2];
    long winding;
    bool on_edge;
} walk;

// A corner that is level with the point counts as below it, for both of its edges.
static void line_to(walk *job, const double *next) {
    double from[2], to[2];
    bat_subtract(job->last, job->point, 2, from);
    bat_subtract(next, job->point, 2, to);
    int rise = (to[1] > 0) - (from[1] > 0);
    if (rise * bat_cross2(from, to) > 0)
        job->winding += rise;
    bat_copy(next, 2, job->last);
}

static void move_to(walk *job, const double *next) {
    job->on_edge |= bat_segment_distance(job->point, job->last, next, 2) <= job->reach;
    line_to(job, next);
}

static void piece_end(const bat_tree *tree, size_t index, bool last, double *point) {
    bat_piece piece = bat_tree_piece(tree, index);
    bat_piece_control(&piece, last ? piece.degree : 0, point);
}

static bool is_clear(const walk *job, const bat_box *box) {
    return bat_box_square_distance(box, job->point, 2) > job->reach * job->reach;
}

static void follow_part(walk *job, const bat_piece *part, int depth) {
    bat_box box = bat_piece_box(part);
    bool clear = is_clear(job, &box);
    job->on_edge |= !clear && (bat_box_size(&box) <= job->reach || depth == MAX_DEPTH);
    if (clear || job->on_edge) {
        double end[2];
        bat_piece_control(part, part->degree, end);
        line_to(job, end);
        return;
    }
    bat_halves halves;
    bat_piece_halve(part, &halves);
    follow_part(job, &halves.left, depth + 1);
    follow_part(job, &halves.right, depth + 1);
}

static void follow_node(walk *job, bat_node node) {
    double corner[2];
    piece_end(job->tree, node.first, false, corner);
    move_to(job, corner);
    if (is_clear(job, job->tree->boxes + node.box)) {
        piece_end(job->tree, node.first + node.count - 1, true, corner);
        line_to(job, corner);
    } else if (node.count > 1) {
        follow_node(job, bat_node_left(node));
        follow_node(job, bat_node_right(node));
    } else if (job->tree->shape.degree == 1) {
        piece_end(job->tree, node.first, true, corner);
        move_to(job, corner);
    } else {
        bat_piece piece = bat_tree_piece(job->tree, node.first);
        follow_part(job, &piece, 0);
    }
}

long bat_tree_winding(const bat_tree *tree, const double *point, double reach, bool *on_edge) {
    walk job = {.tree = tree, .point = point, .reach = reach};
    if (!is_clear(&job, tree->boxes)) {
        piece_end(tree, tree->count - 1, true, job.last);
        follow_node(&job, bat_tree_root(tree));
    }
    *on_edge = job.on_edge;
    return job.winding;
}

bool bat_curve_contains(const bat_curve *curve, const double *point, bat_fill_rule rule,
                        bool *inside, bat_error *error) {
    if (curve->dimension != 2)
        return BAT_FAIL(error, BAT_INVALID, "only a 2D curve has an inside, and this one is %dD",
                        curve->dimension);
    if (rule != BAT_FILL_NONZERO && rule != BAT_FILL_EVEN_ODD)
        return BAT_FAIL(error, BAT_INVALID, "unknown fill rule %d", (int)rule);
    if (!bat_check_values(point, 1, 2, "point", error))
        return false;
    const bat_tree *tree = bat_curve_tree(curve, error);
    if (!tree)
        return false;
    double local[2];
    bat_view_enter(&tree->view, point, 2, local);
    long winding = bat_tree_winding(tree, local, tree->rounding / 2, inside);
    *inside |= (rule == BAT_FILL_NONZERO ? winding : winding % 2) != 0;
    return true;
}
