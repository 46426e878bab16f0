// Making surfaces from curves, corner data and grids of points.
#include "base/vector.h"
#include "bind/args.h"
#include "bind/construct/params.h"
#include "bind/curve_object.h"
#include "bind/matrix.h"
#include "bind/surface/grid.h"
#include "bind/surface/parts.h"
#include "bind/surface/surface_object.h"
#include "bind/vec.h"

#include <batten/limits.h>
#include <batten/surface_construct.h>

static int hermite(lua_State *L) {
    bind_grid grid = bind_point_grid(L, 1);
    if (grid.count[BAT_U] != 4 || grid.count[BAT_V] != 4)
        bind_fail(L, "the geometry matrix must be 4 by 4, got %zu by %zu", grid.count[BAT_U],
                  grid.count[BAT_V]);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_hermite(grid.entries, &error);
    return bind_finish_surface(L, *result, &error);
}

static int ruled(lua_State *L) {
    const bat_curve *a = bind_curve(L, 1, "the first curve"),
                    *b = bind_curve(L, 2, "the second curve");
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_ruled(a, b, &error);
    return bind_finish_surface(L, *result, &error);
}

static int extrude(lua_State *L) {
    const bat_curve *curve = bind_curve(L, 1, "the curve");
    double offset[3];
    // A number is a height.
    if (bind_point(L, 2, "the offset", offset) == 1)
        bat_copy((double[]){0, 0, offset[0]}, 3, offset);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_extrude(curve, offset, &error);
    return bind_finish_surface(L, *result, &error);
}

static int revolve(lua_State *L) {
    const bat_curve *profile = bind_curve(L, 1, "the profile");
    bind_options(L, 2, BIND_NAMES("axis", "angle"));
    double axis[3], center[3], angle = bind_option_number(L, 2, "angle", 2 * BAT_PI);
    bind_axis(L, bind_option(L, 2, "axis"), axis, center);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_revolve(profile, axis, center, angle, &error);
    return bind_finish_surface(L, *result, &error);
}

static int coons(lua_State *L) {
    static const char *const NAMES[] = {"the bottom", "the top", "the left", "the right"};
    const bat_curve *edges[4];
    for (int k = 0; k < 4; k++)
        edges[k] = bind_curve(L, k + 1, NAMES[k]);
    bind_options(L, 5, BIND_NAMES("blend"));
    bat_coons_blend blend = bind_option_choice(L, 5, "blend", BIND_NAMES("linear", "cubic"), 0);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_coons(edges, blend, &error);
    return bind_finish_surface(L, *result, &error);
}

static bat_surface_interpolation read_interpolation(lua_State *L, int degree, int params,
                                                    bool closed) {
    bat_samples given = {0};
    bind_params(L, params, &given);
    return (bat_surface_interpolation){
        bind_optional_integer(L, degree, "degree", 1, BAT_MAX_DEGREE, 0), given.params,
        given.param_count, given.spacing, closed};
}

static int interpolate(lua_State *L) {
    bind_grid grid = bind_point_grid(L, 1);
    bind_options(L, 2, BIND_NAMES("degree", "params", "closed"));
    bat_surface_interpolation how[2];
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        int degree = bind_option_along(L, 2, "degree", d),
            params = bind_option_along(L, 2, "params", d);
        how[d] = read_interpolation(L, degree, params, bind_closed_along(L, 2, d));
    }
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result =
        bat_surface_interpolate(grid.entries, grid.count[BAT_U], grid.count[BAT_V], how, &error);
    return bind_finish_surface(L, *result, &error);
}

static int loft(lua_State *L) {
    size_t count;
    const bat_curve **curves = bind_curves(L, 1, "the curves", &count);
    bind_options(L, 2, BIND_NAMES("degree", "params", "closed"));
    int degree = bind_option(L, 2, "degree"), params = bind_option(L, 2, "params");
    bat_surface_interpolation how =
        read_interpolation(L, degree, params, bind_option_boolean(L, 2, "closed", false));
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_loft(curves, count, &how, &error);
    return bind_finish_surface(L, *result, &error);
}

static int sweep(lua_State *L) {
    const bat_curve *profile = bind_curve(L, 1, "the profile"),
                    *path = bind_curve(L, 2, "the path");
    double tolerance = bind_tolerance_options(L, 3);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_sweep(profile, path, tolerance, &error);
    return bind_finish_surface(L, *result, &error);
}

void bind_open_surface_construct(lua_State *L) {
    static const bind_function functions[] = {
        {"hermite", hermite, 1}, {"ruled", ruled, 2}, {"extrude", extrude, 2},
        {"revolve", revolve, 2}, {"coons", coons, 5}, {"interpolate", interpolate, 2},
        {"loft", loft, 2},       {"sweep", sweep, 3}, {0},
    };
    bind_add_functions(L, functions);
}
