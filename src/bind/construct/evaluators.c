// Forward differences and subdivision, with their steps as data.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/construct/parts.h"
#include "bind/curve_object.h"
#include "bind/vec.h"

#include <batten/evaluators.h>
#include <batten/limits.h>

static int read_steps(lua_State *L) {
    return bind_integer(L, 2, "the number of steps", 1, BAT_MAX_POINTS - 1);
}

static const bat_array *push_table(lua_State *L, const bat_curve *curve, int steps, int rows) {
    bat_error error;
    bat_array *table = bind_new_array(L);
    bind_finish_array(L, table, bat_curve_difference_table(curve, steps, rows, table, &error),
                      &error);
    return table;
}

// Pushes a list of `count` entries, with a rational curve's weights in its field `weights`.
static void push_row(lua_State *L, const double *entries, int count, int width, int dimension) {
    lua_createtable(L, count, 0);
    for (int i = 0; i < count; i++) {
        bind_push_point(L, entries + (size_t)i * width, dimension);
        lua_rawseti(L, -2, i + 1);
    }
    if (width == dimension)
        return;
    lua_createtable(L, count, 0);
    for (int i = 0; i < count; i++) {
        lua_pushnumber(L, entries[i * width + dimension]);
        lua_rawseti(L, -2, i + 1);
    }
    lua_setfield(L, -2, "weights");
}

static int forward_differences(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int steps = read_steps(L), dimension = bat_curve_dimension(curve);
    const bat_array *start = push_table(L, curve, steps, 1);
    bat_array *points = bind_result_array(L, 0, steps + 1, dimension);
    bat_error error;
    bind_check(L, bat_curve_forward_differences(curve, steps, points->data, &error), &error);
    push_row(L, start->data + start->width, bat_curve_degree(curve), start->width, dimension);
    return 2;
}

static int difference_table(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int steps = read_steps(L), order = bat_curve_degree(curve) + 1;
    const bat_array *table = push_table(L, curve, steps, steps + 1);
    lua_createtable(L, steps + 1, 0);
    for (int i = 0; i <= steps; i++) {
        push_row(L, table->data + (size_t)i * order * table->width, order, table->width,
                 bat_curve_dimension(curve));
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

static int recursive_subdivision(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int levels = bind_optional_integer(L, 2, "levels", 0, 64, 1);
    bat_error error;
    bat_curve_list *list = bind_new_curve_list(L);
    bool ok = bat_curve_recursive_subdivision(curve, levels, list, &error);
    return bind_finish_curve_list(L, list, ok, &error);
}

static int adaptive_subdivision(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double flatness = bind_optional_number(L, 2, "the flatness", 1e-3);
    bat_error error;
    bat_curve_list *list = bind_new_curve_list(L);
    bool ok = bat_curve_adaptive_subdivision(curve, flatness, list, &error);
    return bind_finish_curve_list(L, list, ok, &error);
}

void bind_open_evaluators(lua_State *L) {
    static const bind_function methods[] = {
        {"forward_differences", forward_differences, 2},
        {"difference_table", difference_table, 2},
        {"recursive_subdivision", recursive_subdivision, 2},
        {"adaptive_subdivision", adaptive_subdivision, 2},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
}
