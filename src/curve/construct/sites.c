#include "curve/construct/sites.h"

#include "base/box.h"
#include "base/vector.h"
#include "curve/construct/interpolate_spline.h"

#include <stdlib.h>

static bool ends_with_repeat(const bat_samples *samples) {
    if (!samples->closed || samples->count < 2 ||
        (samples->params && samples->param_count == samples->count + 1))
        return false;
    bat_box box = bat_box_of(samples->points, samples->count, samples->dimension);
    const double *last = samples->points + (samples->count - 1) * samples->dimension;
    return bat_box_ends_meet(&box, samples->points, last, samples->dimension);
}

static bool space_by_distance(const bat_sites *sites, bool centripetal, bool may_repeat,
                              double *params, bat_error *error) {
    params[0] = 0;
    for (size_t i = 0; i < bat_sites_steps(sites); i++) {
        double distance = bat_distance(bat_sites_point(sites, i), bat_sites_point(sites, i + 1),
                                       sites->dimension);
        params[i + 1] = params[i] + (centripetal ? sqrt(distance) : distance);
        if (params[i + 1] == params[i] && !may_repeat)
            return BAT_FAIL(error, BAT_INVALID,
                            "points %zu and %zu coincide, so they would have the same %s parameter",
                            i + 1, (i + 1) % sites->count + 1,
                            centripetal ? "centripetal" : "chord");
    }
    if (params[bat_sites_steps(sites)] == 0)
        return BAT_FAIL(error, BAT_INVALID, "all the points coincide");
    return true;
}

bool bat_sites_of(const bat_samples *samples, bool may_repeat, bat_sites *sites, bat_error *error) {
    *sites = (bat_sites){0};
    if (!bat_check_dimension(samples->dimension, error) ||
        !bat_check_count((double)samples->count, error) ||
        !bat_check_values(samples->points, samples->count, samples->dimension, "point", error))
        return false;
    *sites = (bat_sites){.count = samples->count - ends_with_repeat(samples),
                         .dimension = samples->dimension,
                         .closed = samples->closed,
                         .points = samples->points,
                         .params = samples->params};
    if (sites->count < 2)
        return BAT_FAIL(error, BAT_INVALID, "at least 2 points are needed, got %zu", sites->count);
    size_t needed = sites->count + sites->closed;
    if (samples->params && samples->param_count != needed)
        return BAT_FAIL(error, BAT_INVALID, "%zu%s points need %zu parameters, got %zu",
                        sites->count, sites->closed ? " closed" : "", needed, samples->param_count);
    if (samples->params)
        return bat_check_params(samples->params, needed, error);

    sites->params = sites->storage = bat_alloc(needed, sizeof(double), error);
    if (!sites->storage)
        return false;
    if (samples->spacing != BAT_PARAMS_UNIFORM)
        return space_by_distance(sites, samples->spacing == BAT_PARAMS_CENTRIPETAL, may_repeat,
                                 sites->storage, error);
    for (int i = 0; i < (int)needed; i++)
        sites->storage[i] = i;
    return true;
}

void bat_sites_free(bat_sites *sites) {
    free(sites->storage);
    *sites = (bat_sites){0};
}
