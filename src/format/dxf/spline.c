#include "format/dxf/spline.h"

#include "base/vector.h"

#include <batten/interpolate.h>

enum { CLOSED = 1, PERIODIC = 2, CENTRIPETAL = 64, UNIFORM = 128 };

typedef struct spline_data {
    bat_array knots, weights, controls, fits;
    int flags;
} spline_data;

static void free_data(spline_data *data) {
    bat_array_free(&data->knots);
    bat_array_free(&data->weights);
    bat_array_free(&data->controls);
    bat_array_free(&data->fits);
}

static bool collect(const bat_dxf_entity *entity, spline_data *data, bat_error *error) {
    for (size_t i = 0; i < entity->count; i++) {
        const bat_dxf_group *group = &entity->groups[i];
        int code = group->code;
        bat_array *points = code % 10 ? &data->fits : &data->controls;
        bat_array *list = code == 40 ? &data->knots : code == 41 ? &data->weights : points;
        if ((code == 10 || code == 11 || code == 40 || code == 41) &&
            !bat_array_push(list, (double[3]){group->number}, error))
            return false;
        if (code >= 20 && code <= 31 && code % 10 <= 1 && points->count > 0)
            points->data[3 * (points->count - 1) + code / 10 - 1] = group->number;
    }
    return true;
}

// A weight of 1 may be left out where each stands beside its point.
static bool spread_weights(const bat_dxf_entity *entity, spline_data *data, bat_error *error) {
    size_t given = data->weights.count, count = data->controls.count, point = 0;
    if (given == 0 || given == count)
        return true;
    data->weights.count = 0;
    for (size_t i = 1; i < entity->count; i++) {
        const bat_dxf_group *group = &entity->groups[i];
        if (group->code == 10 && !bat_array_push(&data->weights, (double[]){1}, error))
            return false;
        point += group->code == 10;
        if (group->code != 41)
            continue;
        if (point == 0 || group[-1].code == 41)
            return BAT_FAIL(error, BAT_INVALID, "%zu control points have %zu weights", count,
                            given);
        data->weights.data[point - 1] = group->number;
    }
    return true;
}

// A point whose knots are all equal has no effect, and the kernel allows no such knot.
static void drop_idle_points(spline_data *data, size_t degree) {
    size_t kept = 0, count = data->controls.count;
    double *knots = data->knots.data;
    for (size_t i = 0; i < count; i++) {
        if (knots[i] == knots[i + degree + 1])
            continue;
        bat_copy(data->controls.data + 3 * i, 3, data->controls.data + 3 * kept);
        if (data->weights.count)
            data->weights.data[kept] = data->weights.data[i];
        knots[kept++] = knots[i];
    }
    bat_copy(knots + count, degree + 1, knots + kept);
    data->controls.count = kept;
    data->knots.count = kept + degree + 1;
}

// Some programs leave out the first and the last knot, which have no effect.
static bool add_outer_knots(bat_array *knots, bat_error *error) {
    double last = knots->data[knots->count - 1];
    for (int i = 0; i < 2; i++)
        if (!bat_array_push(knots, &last, error))
            return false;
    bat_copy(knots->data, knots->count - 2, knots->data + 1);
    return true;
}

static bat_curve *from_controls(bat_reader *reader, const bat_dxf_entity *entity,
                                spline_data *data) {
    bat_error *error = &reader->error;
    size_t count = data->controls.count, knots = data->knots.count;
    bool closed = data->flags & (CLOSED | PERIODIC), weighted = false;
    int implied = knots > count + 1 && knots - count < BAT_MAX_DEGREE ? (int)(knots - count - 1)
                  : count > 3 || closed                               ? 3
                                                                      : (int)count - 1;
    int degree = bat_dxf_integer(entity, 71, implied);
    if (degree < 1)
        return BAT_FAIL_NULL(error, BAT_INVALID, "the degree must be at least 1, got %d", degree);
    if (!bat_check_degree(degree, error) || !spread_weights(entity, data, error) ||
        (knots > 0 && knots + 1 == count + degree && !(closed && knots == count + 1) &&
         !add_outer_knots(&data->knots, error)))
        return NULL;
    bool whole = data->knots.count == count + degree + 1;
    if (whole)
        drop_idle_points(data, degree);
    if (knots == 0)
        bat_note(&reader->notes, entity->groups->line,
                 "the SPLINE has no knots, so even ones of degree %d were taken", degree);
    for (size_t i = 0; i < data->weights.count; i++)
        weighted = weighted || data->weights.data[i] != 1;
    bat_curve_spec spec = {.dimension = 3,
                           .degree = degree,
                           .count = data->controls.count,
                           .points = data->controls.data,
                           .weights = weighted ? data->weights.data : NULL,
                           .knots = data->knots.data,
                           .knot_count = data->knots.count,
                           .closed = closed};
    bat_curve *curve = bat_curve_new(&spec, error);
    if (curve || !(whole && closed) || error->status != BAT_INVALID)
        return curve;
    spec.closed = false;
    return bat_curve_new(&spec, error);
}

static void drop_repeats(bat_array *points) {
    size_t kept = 1;
    for (size_t i = 1; i < points->count; i++)
        if (bat_distance(points->data + 3 * i, points->data + 3 * (kept - 1), 3) > 0)
            bat_copy(points->data + 3 * i, 3, points->data + 3 * kept++);
    points->count = kept;
}

// The derivative at the end `free_end` that leaves no second derivative there. That depends
// linearly on it, alike in each coordinate, so two trials find it.
static bool find_natural_tangent(const bat_samples *samples, const bat_interpolation *how,
                                 int free_end, double tangent[3], bat_error *error) {
    double derivatives[2][9];
    for (int trial = 0; trial < 2; trial++) {
        tangent[0] = tangent[1] = tangent[2] = trial;
        BAT_CURVE(curve) = bat_curve_interpolate(samples, how, error);
        if (!curve || !bat_curve_derivatives(curve, free_end ? bat_spline_end(&curve->spline) : 0,
                                             2, derivatives[trial], error))
            return false;
    }
    for (int axis = 0; axis < 3; axis++)
        tangent[axis] =
            derivatives[0][6 + axis] / (derivatives[0][6 + axis] - derivatives[1][6 + axis]);
    return true;
}

// AutoCAD's own curve: a C2 cubic by chord length, whose ends are natural unless they have
// tangents.
static bat_curve *from_fits(const bat_dxf_entity *entity, spline_data *data, bat_error *error) {
    bat_samples samples = {.dimension = 3,
                           .count = data->fits.count,
                           .points = data->fits.data,
                           .spacing = data->flags & CENTRIPETAL ? BAT_PARAMS_CENTRIPETAL
                                      : data->flags & UNIFORM   ? BAT_PARAMS_UNIFORM
                                                                : BAT_PARAMS_CHORD,
                           .closed = data->flags & (CLOSED | PERIODIC) && data->fits.count > 2};
    double tangents[2][3];
    bool given[2];
    for (int end = 0; end < 2; end++)
        given[end] =
            bat_dxf_point(entity, 12 + end, tangents[end]) && bat_norm(tangents[end], 3) > 0;
    if (samples.closed || !(given[0] || given[1]))
        return bat_curve_interpolate(&samples, NULL, error);
    bat_interpolation how = bat_interpolation_defaults(BAT_INTERPOLATE_CLAMPED);
    how.tangents = (const double *)tangents;
    if (given[0] != given[1] &&
        !find_natural_tangent(&samples, &how, given[0], tangents[given[0]], error))
        return NULL;
    return bat_curve_interpolate(&samples, &how, error);
}

bool bat_dxf_read_spline(bat_reader *reader, const bat_dxf_entity *entity, bat_curve_list *curves) {
    bat_error *error = &reader->error;
    BAT_AUTO(free_data)
    spline_data data = {.knots.width = 1,
                        .weights.width = 1,
                        .controls.width = 3,
                        .fits.width = 3,
                        .flags = bat_dxf_integer(entity, 70, 0)};
    if (!collect(entity, &data, error))
        return false;
    if (data.controls.count > 1)
        return bat_curve_list_push(curves, from_controls(reader, entity, &data), error);
    drop_repeats(&data.fits);
    return data.fits.count < 2 ||
           bat_curve_list_push(curves, from_fits(entity, &data, error), error);
}
