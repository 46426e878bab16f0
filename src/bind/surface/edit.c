// The methods that give a surface with other knots, degrees or control points.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/surface/parts.h"
#include "bind/surface/surface_object.h"
#include "bind/vec.h"

#include <batten/limits.h>
#include <batten/surface_knots.h>
#include <limits.h>

static int insert_knot(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_direction direction = bind_direction(L, 2);
    double t = bind_number(L, 3, "the knot");
    int times = bind_optional_integer(L, 4, "times", 0, INT_MAX, 1);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_insert_knot(surface, direction, t, times, &error);
    return bind_finish_surface(L, *result, &error);
}

static int refine(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_direction direction = bind_direction(L, 2);
    const bat_array *knots = bind_numbers(L, 3, "knot");
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_refine(surface, direction, knots->data, knots->count, &error);
    return bind_finish_surface(L, *result, &error);
}

static int subdivide(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    int levels = bind_optional_integer(L, 2, "levels", 0, 64, 1);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_subdivide(surface, levels, &error);
    return bind_finish_surface(L, *result, &error);
}

static int segment(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_direction direction = bind_direction(L, 2);
    double start = bind_number(L, 3, "the start"), end = bind_number(L, 4, "the end");
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_segment(surface, direction, start, end, &error);
    return bind_finish_surface(L, *result, &error);
}

static int split(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_direction direction = bind_direction(L, 2);
    double t = bind_number(L, 3, "the parameter");
    bat_error error;
    bat_surface **before = bind_new_surface(L), **after = bind_new_surface(L);
    bind_check(L, bat_surface_split(surface, direction, t, before, after, &error), &error);
    return bind_finish_surface(L, *before, &error) + bind_finish_surface(L, *after, &error);
}

static int elevate(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_direction direction = bind_direction(L, 2);
    int by = bind_optional_integer(L, 3, "the number of degrees", 0, BAT_MAX_DEGREE, 1);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_elevate(surface, direction, by, &error);
    return bind_finish_surface(L, *result, &error);
}

static int beziers(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_error error;
    bat_surface_list *list = bind_new_surface_list(L);
    return bind_finish_surface_list(L, list, bat_surface_beziers(surface, list, &error), &error);
}

static int reverse(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_direction direction = bind_direction(L, 2);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_reverse(surface, direction, &error);
    return bind_finish_surface(L, *result, &error);
}

static int transpose(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_transpose(surface, &error);
    return bind_finish_surface(L, *result, &error);
}

static int with_point(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    size_t i = bind_integer(L, 2, "i", 1, INT_MAX), j = bind_integer(L, 3, "j", 1, INT_MAX);
    double point[3];
    bind_point_in(L, 4, "the point", 3, point);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_with_point(surface, i - 1, j - 1, point, &error);
    return bind_finish_surface(L, *result, &error);
}

static int with_weight(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    size_t i = bind_integer(L, 2, "i", 1, INT_MAX), j = bind_integer(L, 3, "j", 1, INT_MAX);
    double weight = bind_positive(L, 4, "the weight");
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_with_weight(surface, i - 1, j - 1, weight, &error);
    return bind_finish_surface(L, *result, &error);
}

void bind_open_surface_edit(lua_State *L) {
    static const bind_function methods[] = {
        {"insert_knot", insert_knot, 4},
        {"refine", refine, 3},
        {"subdivide", subdivide, 2},
        {"segment", segment, 4},
        {"split", split, 3},
        {"elevate", elevate, 3},
        {"beziers", beziers, 1},
        {"reverse", reverse, 2},
        {"transpose", transpose, 1},
        {"with_point", with_point, 4},
        {"with_weight", with_weight, 4},
        {0},
    };
    bind_add_methods(L, &bind_surface_type, methods);
}
