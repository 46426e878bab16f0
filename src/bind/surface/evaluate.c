// The methods that evaluate a surface.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/surface/parts.h"
#include "bind/surface/surface_object.h"
#include "bind/vec.h"

#include <batten/limits.h>

static int vector_at(lua_State *L,
                     bool evaluate(const bat_surface *, double, double, double[3], bat_error *)) {
    const bat_surface *surface = bind_surface_self(L);
    double u = bind_number(L, 2, "u"), v = bind_number(L, 3, "v"), vector[3];
    bat_error error;
    bind_check(L, evaluate(surface, u, v, vector, &error), &error);
    bind_push_point(L, vector, 3);
    return 1;
}

static int at(lua_State *L) {
    return vector_at(L, bat_surface_at);
}

static int normal(lua_State *L) {
    return vector_at(L, bat_surface_normal);
}

static int derivative(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    double u = bind_number(L, 2, "u"), v = bind_number(L, 3, "v"), vector[3];
    int u_order = bind_integer(L, 4, "the order in u", 0, BAT_MAX_DEGREE);
    int v_order = bind_optional_integer(L, 5, "the order in v", 0, BAT_MAX_DEGREE, 0);
    bat_error error;
    bind_check(L, bat_surface_derivative(surface, u, v, u_order, v_order, vector, &error), &error);
    bind_push_point(L, vector, 3);
    return 1;
}

static int curvature(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    double u = bind_number(L, 2, "u"), v = bind_number(L, 3, "v"), gaussian, mean;
    bat_error error;
    bind_check(L, bat_surface_curvature(surface, u, v, &gaussian, &mean, &error), &error);
    lua_pushnumber(L, gaussian);
    lua_pushnumber(L, mean);
    return 2;
}

static int sample(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    size_t u_count = bind_integer(L, 2, "the number of samples along u", 2, BAT_MAX_POINTS);
    size_t v_count = bind_integer(L, 3, "the number of samples along v", 2, BAT_MAX_POINTS);
    bat_array *result = bind_result_array(L, 4, u_count * v_count, 3);
    bat_error error;
    bind_check(L, bat_surface_sample(surface, u_count, v_count, result->data, &error), &error);
    return 1;
}

static int isocurve(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    bat_direction fixed = bind_direction(L, 2);
    double t = bind_number(L, 3, "the parameter");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_surface_isocurve(surface, fixed, t, &error);
    return bind_finish_curve(L, *result, &error);
}

void bind_open_surface_evaluate(lua_State *L) {
    static const bind_function methods[] = {
        {"at", at, 3},
        {"normal", normal, 3},
        {"derivative", derivative, 5},
        {"curvature", curvature, 3},
        {"sample", sample, 4},
        {"isocurve", isocurve, 3},
        {0},
    };
    bind_add_methods(L, &bind_surface_type, methods);
}
