// Where a coordinate has a value.
//
// The coordinate is monotone between stations: the ends of pieces and its turning points. Each run
// of stations that have the value is one answer, and so is each change of sign between two others.
#include "base/array.h"
#include "base/root.h"
#include "curve/query/tree.h"

#include <batten/query.h>

typedef struct run {
    bool open;
    bool level;    ///< It covers whole pieces, from `first` to `last`.
    bool at_joint; ///< `first`, its one answer if it is not level, is the end of a piece.
    size_t next;   ///< The piece that could continue it.
    double first, last;
} run;

typedef struct solver {
    const bat_tree *tree;
    int axis;
    double value, rounding;
    bat_piece piece;
    run run;
    bool starts_level;
    bat_array *params;
    bat_error *error;
} solver;

static double excess(const void *context, double t) {
    const solver *job = context;
    double point[3];
    bat_piece_at(&job->piece, t, point);
    return point[job->axis] - job->value;
}

static bool add_param(solver *job, double u) {
    bat_array *params = job->params;
    return (params->count > 0 && params->data[params->count - 1] == u) ||
           bat_array_push(params, &u, job->error);
}

static bool close_run(solver *job) {
    if (!job->run.open)
        return true;
    job->run.open = false;
    job->starts_level |= job->params->count == 0 && job->run.level;
    return add_param(job, job->run.first) && (!job->run.level || add_param(job, job->run.last));
}

static void extend_run(solver *job, size_t index, double t) {
    bool joint = t == 0 || t == 1;
    double u = bat_tree_param(job->tree, index, t);
    if (!job->run.open)
        job->run = (run){.open = true, .first = u};
    if (joint && !job->run.at_joint)
        job->run.first = u;
    job->run.at_joint |= joint;
    job->run.next = index + 1;
}

static bool solve_piece(solver *job, size_t index) {
    const bat_tree *tree = job->tree;
    if (job->run.open && (job->run.next != index || bat_tree_jumps_after(tree, index - 1)) &&
        !close_run(job))
        return false;
    job->piece = bat_tree_piece(tree, index);
    double stations[2 * BAT_MAX_DEGREE + 2] = {0}, before = 0;
    int count = bat_piece_turns(&job->piece, job->axis, stations + 1) + 2;
    stations[count - 1] = 1;
    bool level = true;
    for (int i = 0; i < count; i++) {
        double here = excess(job, stations[i]);
        if (fabs(here) <= job->rounding) {
            extend_run(job, index, stations[i]);
            before = 0;
            continue;
        }
        level = false;
        if (!close_run(job))
            return false;
        if (before != 0 && (before < 0) != (here < 0)) {
            double t = bat_find_root(excess, job, stations[i - 1], before, stations[i], here);
            if (!add_param(job, bat_tree_param(tree, index, t)))
                return false;
        }
        before = here;
    }
    // A rest is one point of a path, but a stretch of a graph.
    if (level && (tree->shape.dimension == 1 ||
                  bat_box_size((bat_box[]){bat_piece_box(&job->piece)}) > tree->rounding)) {
        job->run.level = true;
        job->run.last = job->piece.end;
    }
    return true;
}

static bool solve_node(solver *job, bat_node node) {
    const bat_box *box = job->tree->boxes + node.box;
    if (job->value < box->low[job->axis] - job->rounding ||
        job->value > box->high[job->axis] + job->rounding)
        return true;
    if (node.count == 1)
        return solve_piece(job, node.first);
    return solve_node(job, bat_node_left(node)) && solve_node(job, bat_node_right(node));
}

// Makes one answer of the runs on either side of the seam.
static bool finish(solver *job) {
    const bat_tree *tree = job->tree;
    bat_array *params = job->params;
    // A graph whose ends happen to be level is not a loop.
    bool loop = tree->periodic || (tree->closed && tree->shape.dimension > 1);
    if (!loop || !job->run.open || job->run.next != tree->count || params->count == 0 ||
        params->data[0] != bat_tree_param(tree, 0, 0))
        return close_run(job);
    if (!job->run.level)
        return true;
    if (job->starts_level)
        bat_copy(params->data + 1, --params->count, params->data);
    return add_param(job, job->run.first);
}

bool bat_curve_solve(const bat_curve *curve, int axis, double value, bat_array *params,
                     bat_error *error) {
    *params = (bat_array){.width = 1};
    if (axis < 0 || axis > 2)
        return BAT_FAIL(error, BAT_INVALID, "the axis must be 0, 1 or 2, got %d", axis);
    if (axis >= curve->dimension)
        return BAT_FAIL(error, BAT_INVALID, "a %dD curve has no %c coordinate", curve->dimension,
                        "xyz"[axis]);
    if (!isfinite(value))
        return BAT_FAIL(error, BAT_INVALID, "the value is not finite");
    const bat_tree *tree = bat_curve_tree(curve, error);
    if (!tree)
        return false;
    bat_box range = {{curve->box.low[axis]}, {curve->box.high[axis]}};
    solver job = {.tree = tree,
                  .axis = axis,
                  .value = (value - tree->view.origin[axis]) * tree->view.scale,
                  .rounding = bat_box_rounding(&range) / 2 * tree->view.scale,
                  .params = params,
                  .error = error};
    if (solve_node(&job, bat_tree_root(tree)) && finish(&job))
        return true;
    bat_array_free(params);
    return false;
}
