// Changing a curve's degree, taking knots out, differentiating it and joining it to others.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/construct/parts.h"
#include "bind/curve_object.h"

#include <batten/edit.h>
#include <batten/limits.h>
#include <batten/polygon.h>
#include <limits.h>

static int elevate(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int by = bind_optional_integer(L, 2, "the rise in degree", 0, BAT_MAX_DEGREE, 1);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_elevate(curve, by, &error);
    return bind_finish_curve(L, *result, &error);
}

static int reduce(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double tolerance = bind_tolerance_options(L, 2);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_reduce(curve, tolerance, &error);
    return bind_finish_curve(L, *result, &error);
}

static int remove_knot(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the knot");
    if (lua_istable(L, 3) && lua_isnil(L, 4))
        lua_insert(L, 3);
    int times = bind_optional_integer(L, 3, "times", 0, INT_MAX, 1), removed = 0;
    double tolerance = bind_tolerance_options(L, 4);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_remove_knot(curve, u, times, tolerance, &removed, &error);
    lua_pushinteger(L, removed);
    return bind_finish_curve(L, *result, &error) + 1;
}

static int hodograph(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int order = bind_optional_integer(L, 2, "the order", 0, BAT_MAX_DEGREE, 1);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_hodograph(curve, order, &error);
    return bind_finish_curve(L, *result, &error);
}

static int subdivide(lua_State *L) {
    const bat_array *points = bind_points(L, 1, "point");
    bat_polygon_rules rules = {
        .scheme =
            bind_choice(L, 2, "scheme", BIND_NAMES("chaikin", "lane-riesenfeld", "four-point"))};
    bind_options(L, 3, BIND_NAMES("levels", "closed", "degree"));
    rules.levels = bind_option_integer(L, 3, "levels", 0, 64, 1);
    rules.closed = bind_option_boolean(L, 3, "closed", false);
    rules.degree = bind_option_integer(L, 3, "degree", 1, BAT_MAX_DEGREE, 3);
    if (rules.scheme != BAT_POLYGON_LANE_RIESENFELD && !lua_isnil(L, bind_option(L, 3, "degree")))
        bind_fail(L, "the option 'degree' needs the scheme \"lane-riesenfeld\"");
    bat_error error;
    bat_array *result = bind_new_array(L);
    bool ok =
        bat_polygon_subdivide(points->data, points->count, points->width, &rules, result, &error);
    return bind_finish_array(L, result, ok, &error);
}

static int join(lua_State *L) {
    size_t count;
    const bat_curve **curves = bind_curves(L, 1, "the curves", &count);
    bind_options(L, 2, BIND_NAMES("closed", "tolerance"));
    bool closed = bind_option_boolean(L, 2, "closed", false);
    double tolerance = bind_option_tolerance(L, 2);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_join(curves, count, closed, tolerance, &error);
    return bind_finish_curve(L, *result, &error);
}

void bind_open_edit(lua_State *L) {
    static const bind_function functions[] = {{"join", join, 2}, {"subdivide", subdivide, 3}, {0}};
    static const bind_function methods[] = {
        {"elevate", elevate, 2},
        {"reduce", reduce, 2},
        {"remove_knot", remove_knot, 4},
        {"hodograph", hodograph, 2},
        {0},
    };
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_curve_type, methods);
}
