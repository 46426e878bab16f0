// Branch and bound. A tree of boxes picks the patches. On each, the squared distance is itself a
// rational Bézier function, whose coefficients bound it from below even where many points tie, as
// seen from the centre of a sphere. Newton's method then finds the last digits.
#include "base/bernstein.h"
#include "base/vector.h"
#include "surface/evaluate.h"
#include "surface/patch.h"

#include <batten/surface_measure.h>
#include <float.h>

enum { NEWTON_STEPS = 12 };

// Along a curve of ties that follows neither parameter the bounds close slowly, so the accuracy
// asked of them is halved after each this many halvings.
enum { PATIENCE = 2000 };

// Boxes, each before the two halves of its block; then the non-empty spans of u and of v.
typedef struct span_tree {
    size_t counts[2];
    size_t *spans[2];
    bat_box boxes[];
} span_tree;

// A rectangle of the non-empty spans, and the position of its box.
typedef struct block {
    size_t first[2], count[2], box;
} block;

typedef struct candidate {
    bat_surface_place place;
    double distance;
} candidate;

typedef struct search {
    const bat_surface *surface;
    const span_tree *tree;
    const double *point;
    double (*net)[4], (*squares)[4];
    bat_patch_stack stack;
    candidate best;
    // On the current patch, in squares of its scale:
    double ceiling, lowest, slack;
    bat_surface_place lowest_place;
    size_t halvings;
} search;

static bool split_block(block whole, block halves[2]) {
    bat_direction d = whole.count[BAT_U] >= whole.count[BAT_V] ? BAT_U : BAT_V;
    halves[0] = halves[1] = whole;
    halves[0].count[d] /= 2;
    halves[1].first[d] += halves[0].count[d];
    halves[1].count[d] -= halves[0].count[d];
    halves[0].box++;
    halves[1].box += 2 * halves[0].count[BAT_U] * halves[0].count[BAT_V];
    return whole.count[d] > 1;
}

static void first_spans(const span_tree *tree, block part, size_t span[2]) {
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        span[d] = tree->spans[d][part.first[d]];
}

static void fill_boxes(const bat_surface *surface, span_tree *tree, block whole, double (*net)[4]) {
    block halves[2];
    bat_box *box = &tree->boxes[whole.box];
    if (split_block(whole, halves)) {
        fill_boxes(surface, tree, halves[0], net);
        fill_boxes(surface, tree, halves[1], net);
        *box = tree->boxes[halves[0].box];
        bat_box_join(box, &tree->boxes[halves[1].box]);
    } else {
        size_t span[2];
        first_spans(tree, whole, span);
        bat_patch patch = bat_surface_patch(surface, span, net);
        *box = bat_patch_box(&patch);
    }
}

static void *build_tree(const void *owner, bat_error *error) {
    const bat_surface *surface = owner;
    size_t rows = bat_spline_span_count(&surface->along[BAT_U]);
    size_t columns = bat_spline_span_count(&surface->along[BAT_V]), boxes = 2 * rows * columns - 1;
    BAT_AUTO(bat_release) double(*net)[4] = bat_alloc(bat_patch_size(surface), sizeof *net, error);
    size_t bytes = sizeof(span_tree) + boxes * sizeof(bat_box) + (rows + columns) * sizeof(size_t);
    span_tree *tree = net ? bat_alloc_zeroed(1, bytes, error) : NULL;
    if (!tree)
        return NULL;
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        const bat_spline *along = &surface->along[d];
        tree->spans[d] = (size_t *)(tree->boxes + boxes) + d * rows;
        for (size_t span = along->degree; span < along->count; span++)
            if (along->knots[span] < along->knots[span + 1])
                tree->spans[d][tree->counts[d]++] = span;
    }
    fill_boxes(surface, tree, (block){.count = {rows, columns}}, net);
    return tree;
}

// The squared length of a patch's points, as the x of a patch of twice the degree. Spoils `patch`.
static bat_patch square(bat_patch patch, double (*squares)[4]) {
    int p = patch.degree[BAT_U], q = patch.degree[BAT_V], columns = 2 * q + 1;
    double u_binomials[2 * BAT_MAX_DEGREE + 1], v_binomials[2 * BAT_MAX_DEGREE + 1];
    bat_binomials(p, u_binomials);
    bat_binomials(q, v_binomials);
    int count = (p + 1) * (q + 1);
    for (int k = 0; k < count; k++)
        bat_scale(patch.net[k], u_binomials[k / (q + 1)] * v_binomials[k % (q + 1)], 4,
                  patch.net[k]);
    memset(squares, 0, (size_t)(2 * p + 1) * columns * sizeof *squares);
    for (int k = 0; k < count; k++) {
        double(*other)[4] = patch.net;
        for (int i = 0; i <= p; i++) {
            for (int j = 0; j <= q; j++, other++) {
                double *sum = squares[(k / (q + 1) + i) * columns + k % (q + 1) + j];
                sum[0] += bat_dot(patch.net[k], *other, 3);
                sum[3] += patch.net[k][3] * (*other)[3];
            }
        }
    }
    bat_binomials(2 * p, u_binomials);
    bat_binomials(2 * q, v_binomials);
    for (int k = 0; k < (2 * p + 1) * columns; k++)
        bat_scale(squares[k], 1 / (u_binomials[k / columns] * v_binomials[k % columns]), 4,
                  squares[k]);
    return (bat_patch){{2 * p, 2 * q}, patch.range, squares};
}

typedef struct bound {
    double least;
    bat_direction bent; ///< The direction in which halving raises `least` more.
} bound;

// Also notes the corners, where the coefficients are values of the function.
static bound bound_patch(search *job, const bat_patch *patch) {
    int p = patch->degree[BAT_U], q = patch->degree[BAT_V];
    double(*entry)[4] = patch->net, least = INFINITY, bend[2] = {0, 0};
    for (int i = 0; i <= p; i++) {
        for (int j = 0; j <= q; j++, entry++) {
            double value = (*entry)[1] = (*entry)[0] / (*entry)[3];
            least = bat_min(least, value);
            if (i >= 2)
                bend[BAT_U] =
                    bat_max(bend[BAT_U], fabs(value - 2 * entry[-q - 1][1] + entry[-2 * q - 2][1]));
            if (j >= 2)
                bend[BAT_V] = bat_max(bend[BAT_V], fabs(value - 2 * entry[-1][1] + entry[-2][1]));
            if ((i == 0 || i == p) && (j == 0 || j == q) && value < job->lowest) {
                job->lowest = value;
                job->lowest_place.t[BAT_U] = patch->range.along[BAT_U][i > 0];
                job->lowest_place.t[BAT_V] = patch->range.along[BAT_V][j > 0];
            }
        }
    }
    return (bound){bat_max(least, 0), p * bend[BAT_U] >= q * bend[BAT_V] ? BAT_U : BAT_V};
}

static bool descend(search *job, const bat_patch *patch, bound below, int depth, bat_error *error) {
    if (below.least >= job->lowest - job->slack || below.least > job->ceiling + job->slack ||
        depth == BAT_PATCH_MAX_DEPTH)
        return true;
    if (++job->halvings % PATIENCE == 0)
        job->slack *= 2;
    double(*nets)[4] = bat_patch_stack_at(&job->stack, depth, error);
    bat_patch halves[2];
    if (!nets || !bat_patch_halve(patch, below.bent, nets, halves))
        return nets != NULL;
    bound bounds[2] = {bound_patch(job, &halves[0]), bound_patch(job, &halves[1])};
    int first = bounds[1].least < bounds[0].least;
    return descend(job, &halves[first], bounds[first], depth + 1, error) &&
           descend(job, &halves[1 - first], bounds[1 - first], depth + 1, error);
}

// Newton's step, in fractions of the range. A parameter that presses on an end of it stays there.
static void newton_step(const search *job, const bat_surface_place *place, const bat_range *range,
                        double scale, double step[2]) {
    double partials[9][4], offset[3], slope[2], curve[2], rates[2][3], widths[2];
    bat_surface_partials(job->surface, place, 2, 2, partials);
    bat_subtract(partials[0], job->point, 3, offset);
    bat_scale(offset, 1 / scale, 3, offset);
    bool movable[2];
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        size_t first = d == BAT_U ? 3 : 1;
        widths[d] = range->along[d][1] - range->along[d][0];
        bat_scale(partials[first], widths[d] / scale, 3, rates[d]);
        slope[d] = bat_dot(rates[d], offset, 3);
        curve[d] = bat_dot(rates[d], rates[d], 3) +
                   bat_dot(partials[2 * first], offset, 3) * widths[d] / scale * widths[d];
        movable[d] = curve[d] > 0 && place->t[d] != range->along[d][slope[d] < 0];
        step[d] = movable[d] ? -slope[d] / curve[d] : 0;
    }
    double mixed = bat_dot(rates[BAT_U], rates[BAT_V], 3) +
                   bat_dot(partials[4], offset, 3) * widths[BAT_U] / scale * widths[BAT_V];
    double determinant = curve[BAT_U] * curve[BAT_V] - mixed * mixed;
    for (bat_direction d = BAT_U; movable[BAT_U] && movable[BAT_V] && determinant > 0 && d <= BAT_V;
         d++)
        step[d] = (mixed * slope[1 - d] - curve[1 - d] * slope[d]) / determinant;
}

static candidate candidate_at(const search *job, bat_surface_place place) {
    double point[3];
    bat_surface_point(job->surface, &place, point);
    return (candidate){place, bat_distance(point, job->point, 3)};
}

static candidate polish(const search *job, const bat_range *range, double scale) {
    candidate found = candidate_at(job, job->lowest_place);
    double allowed = bat_box_rounding(&job->surface->box) + 4 * DBL_EPSILON * found.distance;
    for (int k = 0; k < NEWTON_STEPS; k++) {
        double step[2];
        bat_surface_place next = found.place;
        newton_step(job, &next, range, scale, step);
        for (bat_direction d = BAT_U; d <= BAT_V && isfinite(step[BAT_U] + step[BAT_V]); d++) {
            const double *ends = range->along[d];
            next.t[d] = bat_clamp(next.t[d] + step[d] * (ends[1] - ends[0]), ends[0], ends[1]);
        }
        candidate moved = candidate_at(job, next);
        if (moved.distance > found.distance + allowed)
            break;
        found = moved;
        if (fabs(step[BAT_U]) + fabs(step[BAT_V]) < 1e-14)
            break;
    }
    return found;
}

static bool search_patch(search *job, block leaf, bat_error *error) {
    bat_box box = job->tree->boxes[leaf.box];
    bat_box_add(&box, job->point, 3);
    double scale = bat_max(bat_box_size(&box), DBL_MIN);
    first_spans(job->tree, leaf, job->lowest_place.span);
    bat_patch patch = bat_surface_patch(job->surface, job->lowest_place.span, job->net);
    bat_patch_normalize(&patch, job->point, scale);
    patch = square(patch, job->squares);
    job->ceiling = pow(job->best.distance / scale, 2);
    job->lowest = INFINITY;
    job->slack = 8 * DBL_EPSILON;
    job->halvings = 0;
    if (!descend(job, &patch, bound_patch(job, &patch), 0, error))
        return false;
    if (job->lowest <= job->ceiling + 2 * job->slack) {
        candidate found = polish(job, &patch.range, scale);
        if (found.distance < job->best.distance)
            job->best = found;
    }
    return true;
}

static bool search_block(search *job, block whole, bat_error *error) {
    block halves[2];
    if (!split_block(whole, halves))
        return search_patch(job, whole, error);
    double distances[2];
    for (int half = 0; half < 2; half++)
        distances[half] = bat_box_distance(&job->tree->boxes[halves[half].box], job->point);
    for (int k = 0, half = distances[1] < distances[0]; k < 2; k++, half = 1 - half)
        if (distances[half] < job->best.distance && !search_block(job, halves[half], error))
            return false;
    return true;
}

bool bat_surface_nearest(const bat_surface *surface, const double point[3], double *u, double *v,
                         double *distance, bat_error *error) {
    BAT_SCRATCH(scratch);
    size_t size = bat_patch_size(surface);
    search job = {.surface = surface,
                  .point = point,
                  .stack = {.scratch = &scratch, .size = 8 * size},
                  .best.distance = INFINITY};
    if (!bat_check_values(point, 1, 3, "point", error) ||
        !(job.tree = bat_cache_get(&surface->span_tree, build_tree, surface, error)))
        return false;
    job.net = bat_scratch_alloc(&scratch, size, sizeof *job.net, error);
    job.squares = bat_scratch_alloc(&scratch, 4 * size, sizeof *job.squares, error);
    if (!job.squares ||
        !search_block(&job, (block){.count = {job.tree->counts[0], job.tree->counts[1]}}, error))
        return false;
    *u = job.best.place.t[BAT_U];
    *v = job.best.place.t[BAT_V];
    *distance = job.best.distance;
    return true;
}
