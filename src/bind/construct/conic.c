// Circles, arcs, ellipses and conics.
#include "bind/args.h"
#include "bind/construct/parts.h"
#include "bind/curve_object.h"
#include "bind/vec.h"

#include <batten/conic.h>

static int circle(lua_State *L) {
    double center[3];
    int dimension = bind_point(L, 1, "the centre", center);
    double radius = bind_positive(L, 2, "the radius");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_circle(center, dimension, radius, &error);
    return bind_finish_curve(L, *result, &error);
}

static int ellipse(lua_State *L) {
    double center[3];
    int dimension = bind_point(L, 1, "the centre", center);
    double x_radius = bind_positive(L, 2, "the radius along x");
    double y_radius = bind_positive(L, 3, "the radius along y");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_ellipse(center, dimension, x_radius, y_radius, &error);
    return bind_finish_curve(L, *result, &error);
}

static int arc(lua_State *L) {
    double center[3];
    int dimension = bind_point(L, 1, "the centre", center);
    double radius = bind_positive(L, 2, "the radius");
    double from = bind_number(L, 3, "the first angle"), to = bind_number(L, 4, "the last angle");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_arc(center, dimension, radius, from, to, &error);
    return bind_finish_curve(L, *result, &error);
}

static int conic(lua_State *L) {
    double points[9];
    int dimension = bind_point(L, 1, "the start", points);
    bind_point_in(L, 2, "the corner", dimension, points + dimension);
    bind_point_in(L, 3, "the end", dimension, points + 2 * (size_t)dimension);
    double weight = bind_number(L, 4, "the weight");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_conic(points, dimension, weight, &error);
    return bind_finish_curve(L, *result, &error);
}

void bind_open_conic(lua_State *L) {
    static const bind_function functions[] = {
        {"circle", circle, 2}, {"ellipse", ellipse, 3}, {"arc", arc, 4}, {"conic", conic, 4}, {0}};
    bind_add_functions(L, functions);
}
