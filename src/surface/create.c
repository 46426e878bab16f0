// Surfaces from a net of control points.
#include "curve/create.h"
#include "surface/surface.h"

static bool lay_out_direction(const bat_surface_spec *spec, bat_direction direction,
                              const double *coefs, size_t width, bat_spline *result,
                              bat_error *error) {
    const bat_surface_direction_spec *along = &spec->along[direction];
    bat_curve_spec curve = {.degree = along->degree,
                            .count = along->count,
                            .knots = along->knots,
                            .knot_count = along->knot_count,
                            .spacing = along->spacing,
                            .closed = along->closed};
    return bat_spline_from_spec(&curve, coefs, width, result, error) ||
           bat_fail_along(direction, error);
}

// Gives knots to a net of entries of `width`, and repeats the rows and columns of a closed
// direction. The finished net is the coefficients of `u`.
static bool lay_out(const bat_surface_spec *spec, const double *net, size_t width, bat_spline *u,
                    bat_spline *v, bat_error *error) {
    size_t rows = spec->along[BAT_U].count, columns = spec->along[BAT_V].count;
    BAT_SCRATCH(scratch);
    double *by_column = bat_scratch_doubles(&scratch, rows * columns * width, error);
    if (!by_column)
        return false;
    bat_transpose(net, rows, columns, width, by_column);
    if (!lay_out_direction(spec, BAT_V, by_column, rows * width, v, error))
        return false;
    double *by_row = bat_scratch_doubles(&scratch, v->count * v->width, error);
    if (!by_row)
        return false;
    bat_transpose(v->coefs, v->count, rows, width, by_row);
    return lay_out_direction(spec, BAT_U, by_row, v->count * width, u, error);
}

bat_surface *bat_surface_new(const bat_surface_spec *spec, bat_error *error) {
    double count = (double)spec->along[BAT_U].count * (double)spec->along[BAT_V].count;
    if (count == 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "a surface needs at least 1 point, got 0");
    BAT_SPLINE(u);
    BAT_SPLINE(v);
    if (!bat_check_count(count, error) || !lay_out(spec, spec->points, 3, &u, &v, error))
        return NULL;
    if (!spec->weights || !(u.periodic || v.periodic))
        return bat_surface_from_net(&u, &v, u.coefs, spec->weights, error);
    // At a clamped seam the weights need not repeat, as on a curve.
    bat_surface_spec repeating = *spec;
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        const bat_spline *along = d == BAT_U ? &u : &v;
        if (along->count == spec->along[d].count && bat_spline_is_clamped(along))
            repeating.along[d].closed = false;
    }
    BAT_SPLINE(u_weights);
    BAT_SPLINE(v_weights);
    if (!lay_out(&repeating, spec->weights, 1, &u_weights, &v_weights, error))
        return NULL;
    return bat_surface_from_net(&u, &v, u.coefs, u_weights.coefs, error);
}

bat_surface *bat_surface_bezier(const double *points, const double *weights, size_t u_count,
                                size_t v_count, bat_error *error) {
    size_t most = u_count > v_count ? u_count : v_count;
    if (most > BAT_MAX_DEGREE + 1)
        return BAT_FAIL_NULL(error, BAT_LIMIT, "%zu points give degree %zu, above the limit of %d",
                             most, most - 1, BAT_MAX_DEGREE);
    bat_surface_spec spec = {.along = {{.degree = (int)u_count - 1, .count = u_count},
                                       {.degree = (int)v_count - 1, .count = v_count}},
                             .points = points,
                             .weights = weights};
    return bat_surface_new(&spec, error);
}
