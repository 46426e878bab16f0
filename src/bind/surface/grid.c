#include "bind/surface/grid.h"

#include "base/error.h"
#include "bind/args.h"
#include "bind/array.h"
#include "bind/surface/surface_object.h"

// Pushes row `i`, from 0, of the grid at `index`, packed.
static const bat_array *push_row(lua_State *L, int index, size_t i, bool of_points) {
    const char *what =
        lua_pushfstring(L, of_points ? "row %I, point" : "row %I, weight", (lua_Integer)i + 1);
    int row = lua_gettop(L) + 1;
    if (lua_geti(L, index, (lua_Integer)i + 1) != LUA_TTABLE &&
        !bind_test(L, row, &bind_array_type))
        bind_fail_type(L, row, lua_pushfstring(L, "row %I", (lua_Integer)i + 1), "a list");
    const bat_array *items = of_points ? bind_points(L, row, what) : bind_numbers(L, row, what);
    if (items->count == 0)
        bind_fail(L, "row %zu is empty", i + 1);
    if (of_points && items->width == 1)
        bind_fail(L, "a grid is a list of rows of points, but row %zu holds numbers", i + 1);
    lua_remove(L, -2);
    return items;
}

static bind_grid read_grid(lua_State *L, int index, bool of_points) {
    index = lua_absindex(L, index);
    int width = of_points ? 3 : 1;
    bind_grid grid = {{bind_list_length(L, index, of_points ? "the grid" : "the weights")}, NULL};
    double *entries = NULL;
    if (grid.count[BAT_U] == 0)
        bind_fail(L, "the %s no rows", of_points ? "grid has" : "weights have");
    for (size_t i = 0; i < grid.count[BAT_U]; i++, lua_pop(L, 1)) {
        const bat_array *row = push_row(L, index, i, of_points);
        if (i == 0) {
            bat_error error;
            grid.count[BAT_V] = row->count;
            bind_check(L, bat_check_count((double)grid.count[BAT_U] * (double)row->count, &error),
                       &error);
            grid.entries = entries =
                bind_buffer(L, grid.count[BAT_U] * row->count, width * sizeof(double));
            lua_insert(L, -2);
        }
        if (row->count != grid.count[BAT_V])
            bind_fail(L, "row 1 has %zu %s, but row %zu has %zu", grid.count[BAT_V],
                      of_points ? "points" : "weights", i + 1, row->count);
        for (size_t j = 0; j < row->count; j++)
            for (int axis = 0; axis < width; axis++)
                *entries++ = axis < row->width ? row->data[j * row->width + axis] : 0;
    }
    return grid;
}

bind_grid bind_point_grid(lua_State *L, int index) {
    return read_grid(L, index, true);
}

const double *bind_weight_grid(lua_State *L, int options, const bind_grid *points) {
    int index = bind_option(L, options, "weights");
    if (lua_isnil(L, index))
        return NULL;
    bind_grid weights = read_grid(L, index, false);
    if (weights.count[BAT_U] != points->count[BAT_U] ||
        weights.count[BAT_V] != points->count[BAT_V])
        bind_fail(L, "%zu by %zu points need as many weights, got %zu by %zu", points->count[BAT_U],
                  points->count[BAT_V], weights.count[BAT_U], weights.count[BAT_V]);
    return weights.entries;
}

void bind_push_grid(lua_State *L, const bat_surface *surface, const double *entries, int width) {
    size_t rows = bat_surface_count(surface, BAT_U), columns = bat_surface_count(surface, BAT_V);
    lua_createtable(L, (int)rows, 0);
    for (size_t i = 0; i < rows; i++) {
        bind_push_array(L, entries + i * columns * width, columns, width);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

int bind_option_along(lua_State *L, int options, const char *name, bat_direction direction) {
    int index = bind_option(L, options, name);
    if (lua_istable(L, index)) {
        size_t count = bind_list_length(L, index, name);
        if (count != 2)
            bind_fail(L, "%s must be a pair { along u, along v }, got a list of %zu", name, count);
        lua_geti(L, index, direction + 1);
        lua_replace(L, index);
    }
    return index;
}

bool bind_closed_along(lua_State *L, int options, bat_direction direction) {
    int index = bind_option_along(L, options, "closed", direction);
    bool closed = lua_type(L, index) == LUA_TSTRING
                      ? bind_direction(L, index) == direction
                      : !lua_isnil(L, index) && bind_boolean(L, index, "closed");
    lua_pop(L, 1);
    return closed;
}
