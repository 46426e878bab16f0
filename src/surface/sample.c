#include "surface/sample.h"

#include "base/simd.h"
#include "base/vector.h"
#include "curve/basis.h"

#include <stdint.h>

// Columns are sampled this many at a time, so that their basis values stay in the cache.
// A dense grid, with this many rows for each of the net, keeps whole rows of a band there too.
enum { BAND = 2048, DENSE_BAND = 208, DENSE_ROWS = 4, CACHE_LINE = 64 };

// Writes the basis values at sample `index` of `count`, and returns the first coefficient in play.
static size_t basis_of_sample(const bat_spline *along, size_t index, size_t count, double *values) {
    double start = bat_spline_start(along), end = bat_spline_end(along);
    double t = start + (end - start) * (double)index / (double)(count - 1);
    size_t span = along->degree;
    t = index == count - 1 ? end : bat_min(t, end);
    bat_spline_locate(along, &t, &span, NULL);
    bat_basis_on_span(along->knots, along->degree, span, t, 0, values);
    return span - along->degree;
}

// What the bands of a dense grid share.
typedef struct dense_grid {
    size_t u_count, v_count;
    double *u_basis;    // degree + 1 values for each row of samples
    size_t *first_rows; // of the net, among those in play for each
    double *net_rows;   // room for degree + 1 rows of the net, sampled along a band
} dense_grid;

static bool prepare_dense(const bat_spline *u, bat_scratch *scratch, dense_grid *grid,
                          bat_error *error) {
    size_t order = u->degree + 1;
    grid->u_basis = bat_scratch_doubles(scratch, grid->u_count * order, error);
    grid->first_rows = bat_scratch_alloc(scratch, grid->u_count, sizeof(size_t), error);
    char *room =
        bat_scratch_alloc(scratch, order * DENSE_BAND * sizeof(double[3]) + CACHE_LINE, 1, error);
    if (!room)
        return false;
    grid->net_rows = (double *)(room + CACHE_LINE - (uintptr_t)room % CACHE_LINE);
    for (size_t i = 0; i < grid->u_count; i++)
        grid->first_rows[i] = basis_of_sample(u, i, grid->u_count, grid->u_basis + i * order);
    return true;
}

// Samples each row of the net along the band once. A row of the grid is then a plain sum of
// those, which wastes no lane.
static void sample_dense(const dense_grid *grid, bat_surface_kernels kernels, bat_sample_row row,
                         size_t columns, double *points) {
    const bat_spline *u = &row.surface->along[BAT_U];
    size_t order = u->degree + 1, sampled = 0, stride = 3 * grid->v_count;
    double unit[BAT_MAX_DEGREE + 1] = {0};
    const double *rows[BAT_MAX_DEGREE + 1];
    row.u_basis = unit;
    for (size_t i = 0; i < grid->u_count; i++, points += stride) {
        size_t first = grid->first_rows[i];
        row.first_row = bat_spline_coef(u, first);
        for (size_t k = 0; k < order && first + order > sampled; k++) {
            double *slot = grid->net_rows + (first + k) % order * 3 * DENSE_BAND;
            rows[k] = slot;
            if (first + k < sampled)
                continue;
            unit[k] = 1;
            kernels.sample_row(&row, slot);
            unit[k] = 0;
        }
        sampled = first + order;
        kernels.blend_rows(rows, grid->u_basis + i * order, u->degree, 3 * columns, points,
                           i + 1 < grid->u_count ? points + stride : points);
    }
}

bool bat_surface_sample_with(const bat_surface *surface, bat_surface_kernels kernels,
                             size_t u_count, size_t v_count, double *points, bat_error *error) {
    if (u_count < 2 || v_count < 2)
        return BAT_FAIL(error, BAT_INVALID, "needs at least 2 samples each way, got %zu by %zu",
                        u_count, v_count);
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    bool dense = !surface->weights && u_count >= DENSE_ROWS * u->count && v_count >= DENSE_BAND;
    size_t band = dense ? DENSE_BAND : v_count < BAND ? v_count : BAND, order = v->degree + 1;
    BAT_SCRATCH(scratch);
    double u_basis[BAT_MAX_DEGREE + 1];
    double *v_basis = bat_scratch_doubles(&scratch, band * order, error);
    bat_sample_run *runs = bat_scratch_alloc(&scratch, band, sizeof *runs, error);
    dense_grid grid = {.u_count = u_count, .v_count = v_count};
    if (!runs || (dense && !prepare_dense(u, &scratch, &grid, error)))
        return false;
    for (size_t first = 0; first < v_count; first += band) {
        bat_sample_row row = {surface, NULL, u_basis, v_basis, runs, 0};
        size_t columns = v_count - first < band ? v_count - first : band;
        for (size_t j = 0; j < columns; j++) {
            size_t column = basis_of_sample(v, first + j, v_count, v_basis + j * order);
            if (j == 0 || column != runs[row.run_count - 1].first_column)
                runs[row.run_count++] = (bat_sample_run){column, 0};
            runs[row.run_count - 1].count++;
        }
        if (dense)
            sample_dense(&grid, kernels, row, columns, points + 3 * first);
        for (size_t i = 0; !dense && i < u_count; i++) {
            row.first_row = bat_spline_coef(u, basis_of_sample(u, i, u_count, u_basis));
            kernels.sample_row(&row, points + 3 * (i * v_count + first));
        }
    }
    return true;
}

bool bat_surface_sample(const bat_surface *surface, size_t u_count, size_t v_count, double *points,
                        bat_error *error) {
    bat_surface_kernels best = {BAT_BEST_KERNEL(bat_sample_row), BAT_BEST_KERNEL(bat_blend_rows)};
    return bat_surface_sample_with(surface, best, u_count, v_count, points, error);
}
