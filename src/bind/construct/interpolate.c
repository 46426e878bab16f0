// Curves through or near given points.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/construct/params.h"
#include "bind/construct/parts.h"
#include "bind/curve_object.h"

#include <batten/fit.h>
#include <batten/limits.h>

// In the order of bat_interpolation_method.
static const char *const METHODS[] = {"natural",     "clamped",  "not-a-knot", "finite-difference",
                                      "catmull-rom", "cardinal", "monotone",   "hobby",
                                      "lagrange",    "bspline",  NULL};

// Reads the points at index 1, and the options `params` and `closed`.
static bat_samples read_samples(lua_State *L, int options, bat_param_spacing spacing) {
    const bat_array *points = bind_points(L, 1, "point");
    bat_samples samples = {.dimension = points->width,
                           .count = points->count,
                           .points = points->data,
                           .spacing = spacing,
                           .closed = bind_option_boolean(L, options, "closed", false)};
    bind_params(L, bind_option(L, options, "params"), &samples);
    return samples;
}

static const double *read_tangents(lua_State *L, int index, size_t count, int dimension) {
    const bat_array *tangents = bind_points(L, index, "tangent");
    if (tangents->count != count)
        bind_fail(L, "%zu tangents are needed, got %zu", count, tangents->count);
    if (tangents->width != dimension)
        bind_fail(L, "the points are %dD, but the tangents are %dD", dimension, tangents->width);
    return tangents->data;
}

static int hermite(lua_State *L) {
    bind_options(L, 3, BIND_NAMES("params", "closed"));
    bat_samples samples = read_samples(L, 3, BAT_PARAMS_UNIFORM);
    const double *tangents = read_tangents(L, 2, samples.count, samples.dimension);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_hermite(&samples, tangents, &error);
    return bind_finish_curve(L, *result, &error);
}

static bool has_option(lua_State *L, const char *name) {
    return !lua_isnil(L, bind_option(L, 2, name));
}

// An option that the method would ignore is a mistake in the script.
static void only_for(lua_State *L, const char *name, bool applies, const char *methods) {
    if (has_option(L, name) && !applies)
        bind_fail(L, "the option '%s' needs the method %s", name, methods);
}

static bat_interpolation read_method(lua_State *L, int dimension) {
    bat_interpolation how = bat_interpolation_defaults(
        bind_option_choice(L, 2, "method", METHODS, BAT_INTERPOLATE_NATURAL));
    bool hobby = how.method == BAT_INTERPOLATE_HOBBY;
    only_for(L, "tangents", hobby || how.method == BAT_INTERPOLATE_CLAMPED,
             "\"clamped\" or \"hobby\"");
    only_for(L, "tension", hobby || how.method == BAT_INTERPOLATE_CARDINAL,
             "\"cardinal\" or \"hobby\"");
    only_for(L, "curl", hobby, "\"hobby\"");
    only_for(L, "degree", how.method == BAT_INTERPOLATE_BSPLINE, "\"bspline\"");
    how.tension = bind_option_number(L, 2, "tension", how.tension);
    how.curl = bind_option_number(L, 2, "curl", how.curl);
    how.degree = bind_option_integer(L, 2, "degree", 1, BAT_MAX_DEGREE, how.degree);
    int tangents = bind_option(L, 2, "tangents");
    if (!lua_isnil(L, tangents))
        how.tangents = read_tangents(L, tangents, 2, dimension);
    return how;
}

static int interpolate(lua_State *L) {
    bind_options(L, 2,
                 BIND_NAMES("method", "params", "closed", "tangents", "tension", "curl", "degree"));
    bat_samples samples = read_samples(L, 2, BAT_PARAMS_UNIFORM);
    bat_interpolation how = read_method(L, samples.dimension);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_interpolate(&samples, &how, &error);
    return bind_finish_curve(L, *result, &error);
}

static int fit(lua_State *L) {
    bind_options(L, 2,
                 BIND_NAMES("degree", "count", "tolerance", "params", "closed", "corner_angle"));
    bat_samples samples = read_samples(L, 2, BAT_PARAMS_CHORD);
    bat_fitting how = bat_fitting_defaults();
    how.keep_params = has_option(L, "params");
    // Numbers are a function's values, not places along a path.
    if (samples.dimension == 1 && !how.keep_params)
        samples.spacing = BAT_PARAMS_UNIFORM;
    how.degree = bind_option_integer(L, 2, "degree", 1, BAT_MAX_DEGREE, how.degree);
    how.tolerance = bind_option_tolerance(L, 2);
    how.corner_angle = bind_option_number(L, 2, "corner_angle", how.corner_angle);
    int count = bind_option_integer(L, 2, "count", 1, BAT_MAX_POINTS, 0);
    if (count > 0 && (how.tolerance > 0 || has_option(L, "corner_angle")))
        bind_fail(L, "give either a count, or a tolerance and a corner angle");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = count > 0 ? bat_curve_fit(&samples, how.degree, count, &error)
                        : bat_curve_fit_within(&samples, &how, &error);
    return bind_finish_curve(L, *result, &error);
}

void bind_open_interpolate(lua_State *L) {
    static const bind_function functions[] = {
        {"fit", fit, 2},
        {"hermite", hermite, 3},
        {"interpolate", interpolate, 2},
        {0},
    };
    bind_add_functions(L, functions);
}
