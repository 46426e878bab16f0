// The nearest point, by branch and bound.
//
// Along a piece, the square of the distance is a Bézier function of twice the degree. Its control
// values bound it from below, and if they fall and then rise just once, so does it.
#include "curve/query/nearest.h"

#include <batten/query.h>
#include <float.h>

enum { MAX_DEPTH = 52 };

// From further away than this, in working units, only the direction of a point matters.
static const double FAR = 1e8;

typedef struct search {
    const bat_tree *tree;
    const double *point;
    double square; ///< Of the least distance so far.
    bat_place best;
    bool is_end; ///< `best` is the end of a part, not a minimum inside one.
    size_t piece;
} search;

BAT_INLINE void offer(search *job, double t, double square, bool is_end) {
    if (square < job->square) {
        job->square = square;
        job->best = (bat_place){job->piece, t};
        job->is_end = is_end;
    }
}

// Writes 2 * degree + 1 control values of the square of the distance from the origin.
BAT_INLINE void square_values(bat_shape shape, const double *coefs, double *values) {
    double row[BAT_MAX_DEGREE + 1] = {1, 3, 3, 1};
    int degree = shape.degree;
    if (degree != 3)
        bat_binomials(degree, row);
#pragma GCC unroll 7
    for (int k = 0; k <= 2 * degree; k++) {
        double sum = 0, weight = 0;
#pragma GCC unroll 4
        for (int i = k > degree ? k - degree : 0; 2 * i <= k; i++) {
            int j = k - i;
            double factor = row[i] * row[j] * (i < j ? 2 : 1);
            sum +=
                factor * bat_dot(coefs + i * shape.width, coefs + j * shape.width, shape.dimension);
            weight +=
                factor * bat_shape_weight(shape, coefs, i) * bat_shape_weight(shape, coefs, j);
        }
        values[k] = sum * (1 / weight);
    }
}

// The square of the distance at `t`, with half its first and second derivatives.
BAT_INLINE void square_at(bat_shape shape, const double *coefs, double t, double result[3]) {
    double work[BAT_BERNSTEIN_ROOM], at[4], slope[4], bend[4] = {0};
    int width = shape.width, degree = shape.degree, n = shape.dimension;
#pragma GCC unroll 4
    for (int count = degree; count > 1; count--, coefs = work) {
        for (int i = 0; count == 2 && i < width; i++)
            bend[i] =
                degree * (degree - 1) * (coefs[i] - 2 * coefs[width + i] + coefs[2 * width + i]);
        bat_lerp(coefs, coefs + width, t, (size_t)count * width, work);
    }
    for (int i = 0; i < width; i++) {
        at[i] = bat_mix(coefs[i], coefs[width + i], t);
        slope[i] = degree * (coefs[width + i] - coefs[i]);
    }
    for (int i = 0; width > n && i < n; i++) {
        at[i] /= at[n];
        slope[i] = (slope[i] - at[i] * slope[n]) / at[n];
        bend[i] = (bend[i] - 2 * slope[i] * slope[n] - at[i] * bend[n]) / at[n];
    }
    result[0] = bat_dot(at, at, n);
    result[1] = bat_dot(at, slope, n);
    result[2] = bat_dot(slope, slope, n) + bat_dot(at, bend, n);
}

// Newton's method from `t`, kept inside a bracket, on a part with a single minimum.
BAT_INLINE double descend(bat_shape shape, const double *coefs, double t, double *square) {
    double low = 0, high = 1, at[3];
    bool last = false;
    for (int round = 0;; round++) {
        square_at(shape, coefs, t, at);
        if (last || at[1] == 0 || round == 100)
            break;
        low = at[1] < 0 ? t : low;
        high = at[1] < 0 ? high : t;
        double next = t - at[1] / at[2];
        bool inside = at[2] > 0 && next >= low && next <= high;
        // The error after a step is about the square of the step.
        last = inside ? fabs(next - t) <= 1e-8 * bat_min(t, 1 - t) + DBL_EPSILON * t
                      : high - low <= DBL_EPSILON * high;
        t = inside ? next : (low + high) / 2;
    }
    *square = at[0];
    return t;
}

// Searches the part [start, start + width] of the piece, unless it needs halving first.
BAT_INLINE bool settle(search *job, bat_shape shape, const double *coefs, double start,
                       double width) {
    double values[2 * BAT_MAX_DEGREE + 1];
    square_values(shape, coefs, values);
    int last = 2 * shape.degree, lowest = 0;
    double least = values[0], most = least;
#pragma GCC unroll 6
    for (int k = 1; k <= last; k++) {
        lowest = values[k] < least ? k : lowest;
        least = bat_min(least, values[k]);
        most = bat_max(most, values[k]);
    }
    double noise = 4 * DBL_EPSILON * most;
    if (least - noise >= job->square)
        return true;
    offer(job, start, values[0], true);
    offer(job, start + width, values[last], true);
    if (lowest == 0 || lowest == last || most - least <= 4 * noise ||
        width < 1.0 / (1LL << MAX_DEPTH))
        return true;
    bool single = true;
#pragma GCC unroll 6
    for (int k = 0; k < last; k++)
        single &= (values[k + 1] - values[k]) * (k < lowest ? -1 : 1) >= 0;
    double ratio = bat_shape_weight(shape, coefs, 0) / bat_shape_weight(shape, coefs, shape.degree);
    if (!single || ratio > 16 || ratio < 1 / 16.0)
        return false;
    double fall = values[lowest - 1] - least, rise = values[lowest + 1] - least, square;
    double t = descend(shape, coefs, (lowest - 0.5 + fall / (fall + rise)) / last, &square);
    offer(job, start + width * t, square, false);
    return true;
}

typedef void part_search(search *job, const double *coefs, double start, double width);

BAT_INLINE void search_part(search *job, bat_shape shape, const double *coefs, double start,
                            double width, double *left, double *right, part_search *again) {
    if (settle(job, shape, coefs, start, width))
        return;
    bat_shape_halve(shape, coefs, left, right);
    const double *end = coefs + shape.degree * shape.width;
    if (bat_dot(coefs, coefs, shape.dimension) <= bat_dot(end, end, shape.dimension)) {
        again(job, left, start, width / 2);
        again(job, right, start + width / 2, width / 2);
    } else {
        again(job, right, start + width / 2, width / 2);
        again(job, left, start, width / 2);
    }
}

static void search_cubic(search *job, const double *coefs, double start, double width) {
    double left[8], right[8];
    search_part(job, BAT_PLANE_CUBIC, coefs, start, width, left, right, search_cubic);
}

static void search_any(search *job, const double *coefs, double start, double width) {
    double left[BAT_BERNSTEIN_ROOM], right[BAT_BERNSTEIN_ROOM];
    search_part(job, job->tree->shape, coefs, start, width, left, right, search_any);
}

// The coefficients of a piece, with the point as their origin.
BAT_INLINE void center_piece(const search *job, bat_shape shape, size_t index, double *moved) {
    const double *coefs = bat_tree_coefs(job->tree, index);
    for (int i = 0; i <= shape.degree; i++) {
        double weight = bat_shape_weight(shape, coefs, i);
        bat_add_scaled(coefs + i * shape.width, job->point, -weight, shape.dimension,
                       moved + i * shape.width);
        if (shape.width > shape.dimension)
            moved[i * shape.width + shape.dimension] = weight;
    }
}

BAT_INLINE void search_tree(search *job, bat_shape shape, part_search *search_piece) {
    const bat_tree *tree = job->tree;
    struct {
        bat_node node;
        double square;
    } waiting[64];
    waiting[0].node = bat_tree_root(tree);
    waiting[0].square = 0;
    for (int count = 1; count-- > 0;) {
        bat_node node = waiting[count].node;
        double square = waiting[count].square;
        while (square < job->square && node.count > 1) {
            bat_node sides[2] = {bat_node_left(node), bat_node_right(node)};
            double left =
                bat_box_square_distance(tree->boxes + sides[0].box, job->point, shape.dimension);
            double right =
                bat_box_square_distance(tree->boxes + sides[1].box, job->point, shape.dimension);
            node = sides[right < left];
            square = bat_min(left, right);
            waiting[count].node = sides[!(right < left)];
            waiting[count++].square = bat_max(left, right);
        }
        if (square >= job->square)
            continue;
        double moved[BAT_BERNSTEIN_ROOM];
        center_piece(job, shape, node.first, moved);
        job->piece = node.first;
        search_piece(job, moved, 0, 1);
    }
}

// Rounding hides the difference in distance between a minimum and a place beside it, but not the
// slope. Returns whether the slope leads to a minimum that close to `from`.
static bool slide(search *job, bat_place from) {
    bat_shape shape = job->tree->shape;
    double coefs[BAT_BERNSTEIN_ROOM], at[3], t = from.t;
    center_piece(job, shape, from.piece, coefs);
    for (int round = 0; round < 2; round++) {
        square_at(shape, coefs, t, at);
        t -= at[1] / at[2];
        if (!(at[2] > 0 && t > 4 * DBL_EPSILON && t < 1 - 4 * DBL_EPSILON &&
              fabs(t - from.t) < 1e-4))
            return false;
    }
    square_at(shape, coefs, t, at);
    if (sqrt(at[0]) > sqrt(job->square) * (1 + 4 * DBL_EPSILON) + DBL_EPSILON)
        return false;
    job->best = (bat_place){from.piece, t};
    job->square = bat_min(job->square, at[0]);
    return true;
}

static void polish(search *job) {
    size_t count = job->tree->count, piece = job->best.piece;
    if (slide(job, job->best))
        return;
    if (job->best.t == 0)
        slide(job, (bat_place){(piece + count - 1) % count, 1});
    else if (job->best.t == 1)
        slide(job, (bat_place){(piece + 1) % count, 0});
}

double bat_tree_nearest(const bat_tree *tree, const double *point, double limit, bat_place *place) {
    search job = {.tree = tree, .point = point, .square = limit * limit};
    if (tree->plane_cubic)
        search_tree(&job, BAT_PLANE_CUBIC, search_cubic);
    else
        search_tree(&job, tree->shape, search_any);
    if (job.is_end)
        polish(&job);
    *place = job.best;
    return job.square < limit * limit ? sqrt(job.square) : limit;
}

bool bat_curve_nearest(const bat_curve *curve, const double *point, double *u, double *distance,
                       bat_error *error) {
    int dimension = curve->dimension;
    if (!bat_check_values(point, 1, dimension, "point", error))
        return false;
    const bat_tree *tree = bat_curve_tree(curve, error);
    if (!tree)
        return false;
    double local[3] = {0};
    bat_subtract(point, tree->view.origin, dimension, local);
    double away = bat_norm(local, 3);
    bool far = away * tree->view.scale > FAR;
    bat_scale(local, far ? FAR / away : tree->view.scale, 3, local);
    bat_place place;
    *distance = bat_tree_nearest(tree, local, INFINITY, &place) / tree->view.scale;
    *u = bat_place_param(tree, place);
    if (far) {
        bat_place_point(tree, place, local);
        bat_view_leave(&tree->view, local, dimension, local);
        *distance = bat_distance(local, point, dimension);
    }
    return true;
}
