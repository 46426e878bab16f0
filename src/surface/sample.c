#include "surface/sample.h"

#include "base/simd.h"
#include "base/vector.h"
#include "curve/basis.h"

// Columns are sampled this many at a time, so that their basis values stay in the cache.
enum { BAND = 2048 };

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

bool bat_surface_sample_with(const bat_surface *surface, bat_row_kernel *kernel, size_t u_count,
                             size_t v_count, double *points, bat_error *error) {
    if (u_count < 2 || v_count < 2)
        return BAT_FAIL(error, BAT_INVALID, "needs at least 2 samples each way, got %zu by %zu",
                        u_count, v_count);
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    size_t band = v_count < BAND ? v_count : BAND, order = v->degree + 1;
    BAT_SCRATCH(scratch);
    double u_basis[BAT_MAX_DEGREE + 1];
    double *v_basis = bat_scratch_doubles(&scratch, band * order, error);
    bat_sample_run *runs = bat_scratch_alloc(&scratch, band, sizeof *runs, error);
    if (!runs)
        return false;
    for (size_t first = 0; first < v_count; first += band) {
        bat_sample_row row = {surface, NULL, u_basis, v_basis, runs, 0};
        for (size_t j = 0; j < band && first + j < v_count; j++) {
            size_t column = basis_of_sample(v, first + j, v_count, v_basis + j * order);
            if (j == 0 || column != runs[row.run_count - 1].first_column)
                runs[row.run_count++] = (bat_sample_run){column, 0};
            runs[row.run_count - 1].count++;
        }
        for (size_t i = 0; i < u_count; i++) {
            row.first_row = bat_spline_coef(u, basis_of_sample(u, i, u_count, u_basis));
            kernel(&row, points + 3 * (i * v_count + first));
        }
    }
    return true;
}

bool bat_surface_sample(const bat_surface *surface, size_t u_count, size_t v_count, double *points,
                        bat_error *error) {
    return bat_surface_sample_with(surface, BAT_BEST_KERNEL(bat_sample_row), u_count, v_count,
                                   points, error);
}
