// Making surfaces from control nets, and reading the nets back.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/construct/params.h"
#include "bind/surface/grid.h"
#include "bind/surface/parts.h"
#include "bind/surface/surface_object.h"

#include <batten/limits.h>

static int new_bezier(lua_State *L) {
    bind_grid grid = bind_point_grid(L, 1);
    bind_options(L, 2, BIND_NAMES("weights"));
    const double *weights = bind_weight_grid(L, 2, &grid);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result =
        bat_surface_bezier(grid.entries, weights, grid.count[BAT_U], grid.count[BAT_V], &error);
    return bind_finish_surface(L, *result, &error);
}

static bat_surface_direction_spec read_direction(lua_State *L, int options, bat_direction direction,
                                                 size_t count) {
    bat_surface_direction_spec spec = {.count = count,
                                       .closed = bind_closed_along(L, options, direction)};
    spec.degree = bind_optional_integer(L, bind_option_along(L, options, "degree", direction),
                                        "degree", 0, BAT_MAX_DEGREE, 3);
    bind_knots(L, bind_option_along(L, options, "knots", direction), &spec.spacing, &spec.knots,
               &spec.knot_count);
    return spec;
}

static int new_bspline(lua_State *L) {
    bind_grid grid = bind_point_grid(L, 1);
    bind_options(L, 2, BIND_NAMES("degree", "knots", "weights", "closed"));
    bat_surface_spec spec = {.points = grid.entries, .weights = bind_weight_grid(L, 2, &grid)};
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        spec.along[d] = read_direction(L, 2, d, grid.count[d]);
    bat_error error;
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_new(&spec, &error);
    return bind_finish_surface(L, *result, &error);
}

typedef void direction_reader(lua_State *L, const bat_surface *surface, bat_direction direction);

// Answers for the direction that the caller names, or else for both.
static int by_direction(lua_State *L, direction_reader *push) {
    const bat_surface *surface = bind_surface_self(L);
    if (lua_isnil(L, 2)) {
        push(L, surface, BAT_U);
        push(L, surface, BAT_V);
    } else {
        push(L, surface, bind_direction(L, 2));
    }
    return lua_gettop(L) - 2;
}

static void push_degree(lua_State *L, const bat_surface *surface, bat_direction direction) {
    lua_pushinteger(L, bat_surface_degree(surface, direction));
}

static void push_knots(lua_State *L, const bat_surface *surface, bat_direction direction) {
    size_t count =
        bat_surface_count(surface, direction) + bat_surface_degree(surface, direction) + 1;
    bind_push_array(L, bat_surface_knots(surface, direction), count, 1);
}

static void push_domain(lua_State *L, const bat_surface *surface, bat_direction direction) {
    double start, end;
    bat_surface_domain(surface, direction, &start, &end);
    lua_pushnumber(L, start);
    lua_pushnumber(L, end);
}

static void push_periodic(lua_State *L, const bat_surface *surface, bat_direction direction) {
    lua_pushboolean(L, bat_surface_is_periodic(surface, direction));
}

static int degree(lua_State *L) {
    return by_direction(L, push_degree);
}

static int knots(lua_State *L) {
    return by_direction(L, push_knots);
}

static int domain(lua_State *L) {
    return by_direction(L, push_domain);
}

static int is_periodic(lua_State *L) {
    return by_direction(L, push_periodic);
}

static int points(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bind_push_grid(L, surface, bat_surface_points(surface), 3);
    return 1;
}

static int weights(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    if (bat_surface_weights(surface))
        bind_push_grid(L, surface, bat_surface_weights(surface), 1);
    else
        lua_pushnil(L);
    return 1;
}

void bind_open_surface_nets(lua_State *L) {
    static const bind_function functions[] = {
        {"bezier", new_bezier, 2}, {"bspline", new_bspline, 2}, {0}};
    static const bind_function methods[] = {
        {"degree", degree, 2},
        {"knots", knots, 2},
        {"domain", domain, 2},
        {"is_periodic", is_periodic, 2},
        {"points", points, 1},
        {"weights", weights, 1},
        {0},
    };
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_surface_type, methods);
}
