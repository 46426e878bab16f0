// The methods that move a curve's control points.
#include "bind/args.h"
#include "bind/curve_object.h"
#include "bind/matrix.h"
#include "bind/open.h"
#include "bind/vec.h"

#include <limits.h>

static int apply(lua_State *L, bind_matrix_reader *read) {
    const bat_curve *curve = bind_curve_self(L);
    bat_matrix matrix = read(L, bat_curve_dimension(curve));
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_transform(curve, &matrix, &error);
    return bind_finish_curve(L, *result, &error);
}

static int translate(lua_State *L) {
    return apply(L, bind_translation);
}

static int rotate(lua_State *L) {
    return apply(L, bind_rotation);
}

static int scale(lua_State *L) {
    return apply(L, bind_scaling);
}

static int transform(lua_State *L) {
    return apply(L, bind_matrix);
}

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

void bind_open_transform(lua_State *L) {
    static const bind_function methods[] = {
        {"translate", translate, 3},
        {"rotate", rotate, 3},
        {"scale", scale, 3},
        {"transform", transform, 3},
        {"with_point", with_point, 3},
        {"with_weight", with_weight, 3},
        {"with_dimension", with_dimension, 2},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
}
