// Inflections: where the cross product of the first two derivatives turns round.
#include "base/array.h"
#include "curve/query/tree.h"

#include <batten/measure.h>

// A polynomial along the binormal of a piece. In 1D and 2D it has one component.
typedef struct bending {
    int degree, count;
    double axes[3][BAT_BERNSTEIN_ROOM];
    double noise[BAT_BERNSTEIN_ROOM]; ///< A polynomial that bounds the rounding in each.
} bending;

// The result is a b' - `factor` a' b.
static void wronskian(const double *a, int a_degree, const double *b, int b_degree, double factor,
                      double *result) {
    double slope[2 * BAT_MAX_DEGREE], product[BAT_BERNSTEIN_ROOM];
    bat_bernstein_derivative(b, b_degree, 1, slope);
    bat_bernstein_multiply(a, a_degree, slope, b_degree - 1, result);
    if (a_degree == 0)
        return;
    bat_bernstein_derivative(a, a_degree, 1, slope);
    bat_bernstein_multiply(slope, a_degree - 1, b, b_degree, product);
    bat_add_scaled(result, product, -factor, a_degree + b_degree, result);
}

// What an error of `rounding` in each control point can do to the heading's coefficients.
static void heading_noise(const bat_piece *piece, double rounding, int degree, double *noise) {
    if (piece->width == piece->dimension) {
        for (int i = 0; i <= degree; i++)
            noise[i] = piece->degree * rounding;
        return;
    }
    double weights[BAT_MAX_DEGREE + 1], sums[BAT_MAX_DEGREE];
    bat_bernstein_component(piece->coefs, piece->degree, piece->width, piece->dimension, weights);
    for (int i = 0; i < piece->degree; i++)
        sums[i] = weights[i] + weights[i + 1];
    bat_bernstein_multiply(sums, piece->degree - 1, sums, piece->degree - 1, noise);
    bat_scale(noise, piece->degree * rounding / 4, degree + 1, noise);
}

// Adds the heading's noise times its derivative, which is all that is left where the curve stops.
static void add_slow_noise(const bat_heading *heading, int dimension, const double *noise,
                           bending *bend) {
    double slopes[2 * BAT_MAX_DEGREE] = {0}, product[BAT_BERNSTEIN_ROOM];
    int degree = heading->degree;
    for (int axis = 0; axis < dimension; axis++)
        for (int i = 0; i < degree; i++)
            slopes[i] += degree * fabs(heading->axes[axis][i + 1] - heading->axes[axis][i]);
    bat_bernstein_multiply(noise, degree, slopes, degree - 1, product);
    bat_add_scaled(bend->noise, product, 1, bend->degree + 1, bend->noise);
}

static bool find_bending(const bat_piece *piece, double rounding, bending *bend) {
    bat_heading heading;
    bat_piece_heading(piece, &heading);
    int degree = heading.degree, other_degree = degree;
    // On a graph, even a straight piece bends if it is rational.
    if (degree == 0 && piece->dimension == 1 && piece->width == 2)
        bat_bernstein_elevate(heading.axes[0], degree++, 1, heading.axes[0]);
    if (degree == 0)
        return false;
    double sizes[2 * BAT_MAX_DEGREE] = {1}, noise[2 * BAT_MAX_DEGREE];
    bend->count = piece->dimension == 3 ? 3 : 1;
    if (piece->dimension == 1) {
        other_degree = piece->width == 2 ? piece->degree : 0;
        if (piece->width == 2)
            bat_bernstein_component(piece->coefs, piece->degree, 2, 1, sizes);
        wronskian(sizes, other_degree, heading.axes[0], degree, 2, bend->axes[0]);
    } else {
        for (int i = 0; i < bend->count; i++)
            wronskian(heading.axes[i], degree, heading.axes[(i + 1) % 3], degree, 1, bend->axes[i]);
        memset(sizes, 0, sizeof sizes);
        for (int axis = 0; axis < piece->dimension; axis++)
            for (int i = 0; i <= degree; i++)
                sizes[i] += fabs(heading.axes[axis][i]);
    }
    bend->degree = degree + other_degree - 1;
    heading_noise(piece, rounding, heading.degree, noise);
    double slope_noise[2 * BAT_MAX_DEGREE];
    for (int i = 0; i < degree; i++)
        slope_noise[i] = degree * (noise[i] + noise[i < heading.degree ? i + 1 : i]);
    bat_bernstein_multiply(sizes, other_degree, slope_noise, degree - 1, bend->noise);
    if (piece->dimension > 1)
        add_slow_noise(&heading, piece->dimension, noise, bend);
    return true;
}

// The unit binormal, unless the piece is straight at `t` as far as rounding can tell.
static bool binormal_at(const bending *bend, double t, double binormal[3]) {
    double noise, value[3] = {0};
    for (int i = 0; i < bend->count; i++)
        bat_bernstein_at(bend->axes[i], bend->degree, 1, t, value + i);
    bat_bernstein_at(bend->noise, bend->degree, 1, t, &noise);
    return bat_norm(value, 3) > noise && bat_normalize(value, 3, binormal);
}

// The binormal as close to `edge` as it can be made out, coming from `middle`.
static void binormal_near(const bending *bend, double edge, double middle, double binormal[3]) {
    for (int digits = 4; digits >= 0; digits--)
        if (binormal_at(bend, bat_mix(edge, middle, pow(10, -digits)), binormal))
            return;
}

// One end of a stretch that bends one way.
typedef struct edge {
    double u, binormal[3];
} edge;

typedef struct walk {
    bat_array *params;
    bool started;
    edge first, last;
    bool jumped; ///< Since `last`.
} walk;

static bool flips(const edge *before, const edge *after) {
    return bat_dot(before->binormal, after->binormal, 3) < -0.9999;
}

static bool add_stretch(walk *job, const edge *start, const edge *end, bat_error *error) {
    // Across a straight run, the inflection is its middle.
    double u = (job->last.u + start->u) / 2;
    if (job->started && !job->jumped && flips(&job->last, start) &&
        !bat_array_push(job->params, &u, error))
        return false;
    if (!job->started)
        job->first = *start;
    job->started = true;
    job->jumped = false;
    job->last = *end;
    return true;
}

static bool add_piece(walk *job, const bat_tree *tree, size_t index, bat_error *error) {
    bat_piece piece = bat_tree_piece(tree, index);
    bending bend;
    if (!find_bending(&piece, tree->rounding / 4, &bend))
        return true;
    const double *largest = bend.axes[0];
    for (int i = 1; i < bend.count; i++)
        if (bat_norm(bend.axes[i], bend.degree + 1) > bat_norm(largest, bend.degree + 1))
            largest = bend.axes[i];
    double cuts[BAT_BERNSTEIN_ROOM + 2] = {0};
    int count = bat_bernstein_roots(largest, bend.degree, cuts + 1) + 1;
    cuts[count] = 1;
    for (int i = 0; i < count; i++) {
        edge start = {.u = bat_tree_param(tree, index, cuts[i])};
        edge end = {.u = bat_tree_param(tree, index, cuts[i + 1])};
        // Off centre, where a symmetric piece has no double root.
        double middle = bat_mix(cuts[i], cuts[i + 1], 0.47);
        if (!binormal_at(&bend, middle, start.binormal))
            continue;
        binormal_near(&bend, cuts[i], middle, start.binormal);
        binormal_near(&bend, cuts[i + 1], middle, end.binormal);
        if (!add_stretch(job, &start, &end, error))
            return false;
    }
    return true;
}

static bool add_seam(walk *job, const bat_curve *curve, bat_error *error) {
    if (!job->started || job->jumped || !flips(&job->last, &job->first))
        return true;
    double start = bat_spline_start(&curve->spline), end = bat_spline_end(&curve->spline);
    double shift = ((job->first.u - start) - (end - job->last.u)) / 2;
    double u = shift < -1e-9 * (end - start) ? end + shift : start + bat_max(shift, 0);
    if (!bat_array_push(job->params, &u, error))
        return false;
    bat_sort_doubles(job->params->data, job->params->count);
    return true;
}

bool bat_curve_inflections(const bat_curve *curve, bat_array *params, bat_error *error) {
    *params = (bat_array){.width = 1};
    const bat_tree *tree = bat_curve_tree(curve, error);
    walk job = {.params = params};
    bool ok = tree != NULL;
    for (size_t i = 0; ok && i < tree->count; i++) {
        ok = add_piece(&job, tree, i, error);
        job.jumped |= bat_tree_jumps_after(tree, i);
    }
    // A graph whose ends happen to be level is not a loop.
    if (ok && (curve->dimension > 1 || tree->periodic))
        ok = add_seam(&job, curve, error);
    if (!ok)
        bat_array_free(params);
    return ok;
}
