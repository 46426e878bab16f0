// Gauss quadrature on each Bézier patch, halved in the direction that changes the result more.
#include "base/quadrature.h"
#include "base/vector.h"
#include "curve/basis.h"
#include "surface/patch.h"

#include <batten/surface_measure.h>
#include <float.h>

// Weights further apart than this may hide a part of the patch between the nodes.
static const double WEIGHT_RATIO = 64;

typedef struct integrator {
    /// For each direction and node, the Bernstein polynomials and then their derivatives.
    double *basis[2];
    bat_patch_stack stack; ///< Four nets at each depth: the halves along u, and those along v.
    double tolerance;
} integrator;

static void tabulate(int degree, double *table) {
    double knots[2 * BAT_MAX_DEGREE + 2];
    for (int i = 0; i < 2 * degree + 2; i++)
        knots[i] = i > degree;
    for (int node = 0; node < BAT_GAUSS_COUNT; node++)
        for (int order = 0; order < 2; order++, table += degree + 1)
            bat_basis_on_span(knots, degree, degree, BAT_GAUSS_NODES[node], order, table);
}

static void combine(double (*entries)[4], size_t stride, const double *basis, size_t count,
                    double result[4]) {
    double sum[4] = {0};
    for (size_t i = 0; i < count; i++)
        bat_add_scaled(sum, entries[i * stride], basis[i], 4, sum);
    bat_copy(sum, 4, result);
}

static double quadrature(const integrator *job, const bat_patch *patch) {
    size_t rows = patch->degree[BAT_U] + 1, columns = patch->degree[BAT_V] + 1;
    double line[BAT_MAX_DEGREE + 1][4], slopes[BAT_MAX_DEGREE + 1][4], sum = 0;
    for (size_t i = 0; i < BAT_GAUSS_COUNT; i++) {
        const double *u_basis = job->basis[BAT_U] + 2 * i * rows;
        for (size_t k = 0; k < columns; k++) {
            combine(patch->net + k, columns, u_basis, rows, line[k]);
            combine(patch->net + k, columns, u_basis + rows, rows, slopes[k]);
        }
        for (size_t j = 0; j < BAT_GAUSS_COUNT; j++) {
            const double *v_basis = job->basis[BAT_V] + 2 * j * columns;
            double point[4], du[4], dv[4];
            combine(line, 1, v_basis, columns, point);
            combine(slopes, 1, v_basis, columns, du);
            combine(line, 1, v_basis + columns, columns, dv);
            double inverse = 1 / point[3];
            for (int axis = 0; axis < 3; axis++) {
                du[axis] = (du[axis] - point[axis] * inverse * du[3]) * inverse;
                dv[axis] = (dv[axis] - point[axis] * inverse * dv[3]) * inverse;
            }
            bat_cross3(du, dv, du);
            sum += BAT_GAUSS_WEIGHTS[i] * BAT_GAUSS_WEIGHTS[j] * bat_norm(du, 3);
        }
    }
    return sum;
}

// The greatest ratio between neighbouring weights along `direction`.
static double weight_ratio(const bat_patch *patch, bat_direction direction) {
    int columns = patch->degree[BAT_V] + 1, stride = direction == BAT_U ? columns : 1;
    double greatest = 1;
    for (int i = direction == BAT_U; i <= patch->degree[BAT_U]; i++) {
        for (int j = direction == BAT_V; j < columns; j++) {
            double ratio = patch->net[i * columns + j][3] / patch->net[i * columns + j - stride][3];
            greatest = bat_max(greatest, bat_max(ratio, 1 / ratio));
        }
    }
    return greatest;
}

static bool add_area(integrator *job, bat_patch patch, double estimate, int depth, double *area,
                     bat_error *error) {
    double(*nets)[4] = bat_patch_stack_at(&job->stack, depth, error);
    double parts[2][2], change[2], ratio[2];
    bat_patch halves[2][2];
    if (!nets)
        return false;
    patch.range = (bat_range){{{0, 1}, {0, 1}}};
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        bat_patch_halve(&patch, d, nets + d * job->stack.size / 2, halves[d]);
        for (int half = 0; half < 2; half++)
            parts[d][half] = quadrature(job, &halves[d][half]);
        change[d] = fabs(parts[d][0] + parts[d][1] - estimate);
        ratio[d] = weight_ratio(&patch, d);
    }
    bool uneven = bat_max(ratio[BAT_U], ratio[BAT_V]) > WEIGHT_RATIO;
    const double *need = uneven ? ratio : change;
    bat_direction d = need[BAT_U] >= need[BAT_V] ? BAT_U : BAT_V;
    if (depth + 1 == BAT_PATCH_MAX_DEPTH ||
        (!uneven && change[d] <= job->tolerance + 1e-12 * estimate)) {
        *area += parts[d][0] + parts[d][1];
        return true;
    }
    return add_area(job, halves[d][0], parts[d][0], depth + 1, area, error) &&
           add_area(job, halves[d][1], parts[d][1], depth + 1, area, error);
}

bool bat_surface_area(const bat_surface *surface, double *area, bat_error *error) {
    BAT_SCRATCH(scratch);
    size_t size = bat_patch_size(surface);
    integrator job = {.stack = {.scratch = &scratch, .size = 4 * size}};
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        size_t order = surface->along[d].degree + 1;
        job.basis[d] = bat_scratch_doubles(&scratch, 2 * order * BAT_GAUSS_COUNT, error);
        if (!job.basis[d])
            return false;
        tabulate(surface->along[d].degree, job.basis[d]);
    }
    double(*net)[4] = bat_scratch_alloc(&scratch, size, sizeof *net, error);
    if (!net)
        return false;
    *area = 0;
    for (size_t span[2] = BAT_BEFORE_SPANS; bat_next_spans(surface, span);) {
        bat_patch patch = bat_surface_patch(surface, span, net);
        bat_box box = bat_patch_box(&patch);
        double extent = bat_box_size(&box), part = 0;
        if (extent == 0)
            continue;
        bat_patch_normalize(&patch, box.low, extent);
        double estimate = quadrature(&job, &patch);
        job.tolerance = 1e-13 * estimate + 64 * DBL_EPSILON;
        if (!add_area(&job, patch, estimate, 0, &part, error))
            return false;
        *area += part * extent * extent;
    }
    return true;
}
