// Surfaces through rows of control points: grids, lofts, and ruled surfaces as lofts of two curves.
#include "base/vector.h"
#include "curve/construct/interpolate_spline.h"
#include "surface/construct/family.h"
#include "surface/construct/net.h"

#include <batten/surface_construct.h>

static const bat_surface_interpolation DEFAULTS[2];

// Rows of `entries` points each, homogeneous if `width` is 4.
typedef struct rows {
    const double *values;
    size_t count, entries, width;
    const char *what; ///< The name of one, in errors.
} rows;

// The mean distance between the points of two rows; 0 if it is only rounding.
static double row_distance(const rows *data, size_t first, size_t second) {
    double sum = 0, rounding = 0;
    for (size_t k = 0; k < data->entries; k++) {
        double pair[2][3];
        bat_project(data->values + (first * data->entries + k) * data->width, data->width, 3,
                    pair[0]);
        bat_project(data->values + (second * data->entries + k) * data->width, data->width, 3,
                    pair[1]);
        bat_box box = bat_box_of((double *)pair, 2, 3);
        sum += bat_box_size(&box);
        rounding += bat_box_rounding(&box);
    }
    return sum > rounding ? sum / (double)data->entries : 0;
}

// Drops a last row that repeats the first of a closed direction, and writes the parameters.
static bool choose_params(rows *data, const bat_surface_interpolation *how, double *params,
                          bat_error *error) {
    if (how->closed && data->count > 1 && !(how->params && how->param_count == data->count + 1) &&
        row_distance(data, 0, data->count - 1) == 0)
        data->count--;
    size_t least = 2 + how->closed, needed = data->count + how->closed;
    if (data->count < least)
        return BAT_FAIL(error, BAT_INVALID, "needs at least %zu %ss, got %zu", least, data->what,
                        data->count);
    if (how->params) {
        if (how->param_count != needed)
            return BAT_FAIL(error, BAT_INVALID, "%zu %ss need %zu parameters, got %zu", data->count,
                            data->what, needed, how->param_count);
        bat_copy(how->params, needed, params);
        return true;
    }
    params[0] = 0;
    for (size_t i = 1; i < needed; i++) {
        size_t next = i < data->count ? i : 0;
        double step = how->spacing == BAT_PARAMS_UNIFORM ? 1 : row_distance(data, i - 1, next);
        if (step == 0)
            return BAT_FAIL(error, BAT_INVALID,
                            "%ss %zu and %zu coincide, so their distance gives no parameter",
                            data->what, i, next + 1);
        params[i] = params[i - 1] + (how->spacing == BAT_PARAMS_CENTRIPETAL ? sqrt(step) : step);
    }
    return true;
}

static bool interpolate(const rows *data, const double *params,
                        const bat_surface_interpolation *how, bat_spline *result,
                        bat_error *error) {
    return bat_spline_interpolate(data->values, data->count, data->entries * data->width, params,
                                  how->degree == 0 ? 3 : how->degree, how->closed, result, error);
}

bat_surface *bat_surface_interpolate(const double *points, size_t u_count, size_t v_count,
                                     const bat_surface_interpolation *how, bat_error *error) {
    how = how ? how : DEFAULTS;
    BAT_AUTO(bat_release) double *by_column = bat_alloc_net(u_count, v_count, 3, error);
    if (!by_column || !bat_check_values(points, u_count * v_count, 3, "point", error))
        return NULL;
    BAT_SCRATCH(scratch);
    double *u_params = bat_scratch_doubles(&scratch, u_count + 1, error);
    double *v_params = bat_scratch_doubles(&scratch, v_count + 1, error);
    if (!v_params)
        return NULL;
    bat_transpose(points, u_count, v_count, 3, by_column);
    rows along_u = {points, u_count, v_count, 3, "row"};
    rows along_v = {by_column, v_count, u_count, 3, "column"};
    BAT_SPLINE(u);
    BAT_SPLINE(v);
    if (!choose_params(&along_u, &how[BAT_U], u_params, error) ||
        !choose_params(&along_v, &how[BAT_V], v_params, error) ||
        !(interpolate(&along_v, v_params, &how[BAT_V], &v, error) || bat_fail_along(BAT_V, error)))
        return NULL;
    BAT_AUTO(bat_release) double *by_row = bat_alloc_net(u_count, v.count, 3, error);
    if (!by_row)
        return NULL;
    bat_transpose(v.coefs, v.count, u_count, 3, by_row);
    along_u.values = by_row;
    along_u.entries = v.count;
    if (!(interpolate(&along_u, u_params, &how[BAT_U], &u, error) || bat_fail_along(BAT_U, error)))
        return NULL;
    return bat_surface_adopt(&u, BAT_U, &v, error);
}

static bool loft_rows(const bat_family *family, const bat_surface_interpolation *how,
                      bat_spline *result, bat_error *error) {
    rows data = {NULL, family->count, family->members[0].count, 3 + family->rational, "curve"};
    BAT_AUTO(bat_release)
    double *values = bat_alloc_net(data.count, data.entries, data.width, error);
    BAT_AUTO(bat_release) double *params = bat_alloc(data.count + 1, sizeof(double), error);
    if (!values || !params)
        return false;
    for (size_t k = 0; k < data.count; k++)
        for (size_t i = 0; i < data.entries; i++)
            bat_copy(bat_spline_coef(&family->members[k], i), data.width,
                     values + (k * data.entries + i) * data.width);
    data.values = values;
    return choose_params(&data, how, params, error) &&
           interpolate(&data, params, how, result, error);
}

static bool has_positive_weights(const bat_spline *spline) {
    for (size_t i = 3; i < spline->count * spline->width; i += 4)
        if (spline->coefs[i] <= 0)
            return false;
    return true;
}

// Blends of closed curves close only if each has the same ratio between its end weights.
static bool seams_agree(const bat_family *family) {
    const bat_spline *first = family->members;
    for (size_t k = 1; first->periodic && bat_spline_is_clamped(first) && k < family->count; k++) {
        double ours = bat_spline_coef(first + k, first->count - 1)[3] * first->coefs[3];
        double theirs = bat_spline_coef(first, first->count - 1)[3] * first[k].coefs[3];
        if (fabs(ours - theirs) > 1e-13 * ours)
            return false;
    }
    return true;
}

bat_surface *bat_surface_loft(const bat_curve *const *curves, size_t count,
                              const bat_surface_interpolation *how, bat_error *error) {
    BAT_FAMILY(family);
    BAT_SPLINE(across);
    how = how ? how : DEFAULTS;
    if (count < 2)
        return BAT_FAIL_NULL(error, BAT_INVALID, "needs at least 2 curves, got %zu", count);
    if (!bat_family_of(curves, count, &family, error))
        return NULL;
    // Interpolating the weights keeps the degree low, but runs unevenly along a straight ruling,
    // and may overshoot below zero.
    if (count > 2 && !loft_rows(&family, how, &across, error))
        return NULL;
    if (count == 2 ||
        (family.rational && !(has_positive_weights(&across) && seams_agree(&family)))) {
        bat_spline_free(&across);
        if (!bat_family_share_weights(&family, error) || !loft_rows(&family, how, &across, error))
            return NULL;
    }
    return bat_surface_adopt(&across, BAT_V, family.members, error);
}

bat_surface *bat_surface_ruled(const bat_curve *a, const bat_curve *b, bat_error *error) {
    return bat_surface_loft((const bat_curve *[]){a, b}, 2, NULL, error);
}
