// The methods that change a curve's knots.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/open.h"

#include <batten/knots.h>
#include <limits.h>

static int insert_knot(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the knot");
    int times = bind_optional_integer(L, 3, "times", 0, INT_MAX, 1);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_insert_knot(curve, u, times, &error);
    return bind_finish_curve(L, *result, &error);
}

static int refine(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    const bat_array *knots = bind_numbers(L, 2, "knot");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_refine(curve, knots->data, knots->count, &error);
    return bind_finish_curve(L, *result, &error);
}

static int subdivide(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int levels = bind_optional_integer(L, 2, "levels", 0, 64, 1);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_subdivide(curve, levels, &error);
    return bind_finish_curve(L, *result, &error);
}

static int split(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter");
    bat_error error;
    bat_curve **left = bind_new_curve(L), **right = bind_new_curve(L);
    bind_check(L, bat_curve_split(curve, u, left, right, &error), &error);
    return bind_finish_curve(L, *left, &error) + bind_finish_curve(L, *right, &error);
}

static int on_range(lua_State *L,
                    bat_curve *operation(const bat_curve *, double, double, bat_error *)) {
    const bat_curve *curve = bind_curve_self(L);
    double start = bind_number(L, 2, "the start"), end = bind_number(L, 3, "the end");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = operation(curve, start, end, &error);
    return bind_finish_curve(L, *result, &error);
}

static int segment(lua_State *L) {
    return on_range(L, bat_curve_segment);
}

static int reparametrize(lua_State *L) {
    return on_range(L, bat_curve_reparametrize);
}

static int reverse(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_reverse(curve, &error);
    return bind_finish_curve(L, *result, &error);
}

static int beziers(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    bat_error error;
    bat_curve_list *list = bind_new_curve_list(L);
    return bind_finish_curve_list(L, list, bat_curve_beziers(curve, list, &error), &error);
}

void bind_open_knots(lua_State *L) {
    static const bind_function methods[] = {
        {"insert_knot", insert_knot, 3},
        {"refine", refine, 2},
        {"subdivide", subdivide, 2},
        {"split", split, 2},
        {"segment", segment, 3},
        {"reparametrize", reparametrize, 3},
        {"reverse", reverse, 1},
        {"beziers", beziers, 1},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
}
