// The methods that change a curve's control points directly.
#include "bind/args.h"
#include "bind/curve_object.h"
#include "bind/open.h"
#include "bind/vec.h"

#include <limits.h>

static int with_point(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    size_t index = bind_integer(L, 2, "the index", 1, INT_MAX);
    double point[3];
    bind_point_in(L, 3, "the point", bat_curve_dimension(curve), point);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_with_point(curve, index - 1, point, &error);
    return bind_finish_curve(L, *result, &error);
}

static int with_weight(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    size_t index = bind_integer(L, 2, "the index", 1, INT_MAX);
    double weight = bind_positive(L, 3, "the weight");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_with_weight(curve, index - 1, weight, &error);
    return bind_finish_curve(L, *result, &error);
}

static int with_dimension(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int dimension = bind_integer(L, 2, "the dimension", 1, 3);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_with_dimension(curve, dimension, &error);
    return bind_finish_curve(L, *result, &error);
}

void bind_open_controls(lua_State *L) {
    static const bind_function methods[] = {
        {"with_point", with_point, 3},
        {"with_weight", with_weight, 3},
        {"with_dimension", with_dimension, 2},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
}
