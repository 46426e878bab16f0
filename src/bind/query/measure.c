// Directions, bending, length, area and hull.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/query/parts.h"
#include "bind/vec.h"

#include <batten/limits.h>
#include <batten/measure.h>

typedef bool measure_at(const bat_curve *curve, double u, double *result, bat_error *error);
typedef bool measure_list(const bat_curve *curve, bat_array *result, bat_error *error);

static int push_vector(lua_State *L, measure_at *measure) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter"), vector[3];
    bat_error error;
    bind_check(L, measure(curve, u, vector, &error), &error);
    bind_push_point(L, vector, bat_curve_dimension(curve));
    return 1;
}

static int push_number(lua_State *L, measure_at *measure, const char *argument) {
    const bat_curve *curve = bind_curve_self(L);
    double given = bind_number(L, 2, argument), value;
    bat_error error;
    bind_check(L, measure(curve, given, &value, &error), &error);
    bind_push_number(L, value);
    return 1;
}

static int push_list(lua_State *L, measure_list *measure) {
    const bat_curve *curve = bind_curve_self(L);
    bat_error error;
    bat_array *items = bind_new_array(L);
    bind_finish_array(L, items, measure(curve, items, &error), &error);
    bind_push_list(L, items->data, items->count, items->width);
    return 1;
}

static int tangent(lua_State *L) {
    return push_vector(L, bat_curve_tangent);
}

static int normal(lua_State *L) {
    return push_vector(L, bat_curve_normal);
}

static int curvature(lua_State *L) {
    return push_number(L, bat_curve_curvature, "the parameter");
}

static int torsion(lua_State *L) {
    return push_number(L, bat_curve_torsion, "the parameter");
}

static int frame(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter");
    int dimension = bat_curve_dimension(curve);
    bind_options(L, 3, BIND_NAMES("method"));
    int method = bind_option_choice(L, 3, "method", BIND_NAMES("frenet", "rotation-minimizing"),
                                    BAT_FRAME_FRENET);
    bat_frame result;
    bat_error error;
    bind_check(L, bat_curve_frames(curve, method, &u, 1, &result, &error), &error);
    bind_push_point(L, result.tangent, dimension);
    bind_push_point(L, result.normal, dimension);
    if (dimension == 3)
        bind_push_point(L, result.binormal, dimension);
    return dimension;
}

static int osculating_circle(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter"), center[3], radius;
    bat_error error;
    bind_check(L, bat_curve_osculating_circle(curve, u, center, &radius, &error), &error);
    bind_push_point(L, center, bat_curve_dimension(curve));
    bind_push_number(L, radius);
    return 2;
}

static int inflections(lua_State *L) {
    return push_list(L, bat_curve_inflections);
}

static int hull(lua_State *L) {
    return push_list(L, bat_curve_hull);
}

static int area(lua_State *L) {
    double value;
    bat_error error;
    bind_check(L, bat_curve_area(bind_curve_self(L), &value, &error), &error);
    bind_push_number(L, value);
    return 1;
}

static int length(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double start, end, value;
    bat_curve_domain(curve, &start, &end);
    start = bind_optional_number(L, 2, "the start", start);
    end = bind_optional_number(L, 3, "the end", end);
    bat_error error;
    bool whole = lua_isnil(L, 2) && lua_isnil(L, 3);
    bind_check(L,
               whole ? bat_curve_length(curve, &value, &error)
                     : bat_curve_length_between(curve, start, end, &value, &error),
               &error);
    bind_push_number(L, value);
    return 1;
}

static int param_at_length(lua_State *L) {
    return push_number(L, bat_curve_param_at_length, "the length");
}

static int sample_by_length(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int count = bind_integer(L, 2, "the number of samples", 2, BAT_MAX_POINTS);
    bat_array *points = bind_result_array(L, 0, count, bat_curve_dimension(curve));
    bat_error error;
    bind_check(L, bat_curve_sample_by_length(curve, count, points->data, &error), &error);
    return 1;
}

static int params_by_length(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int count = bind_integer(L, 2, "the number of samples", 2, BAT_MAX_POINTS);
    bat_array *params = bind_result_array(L, 0, count, 1);
    bat_error error;
    bind_check(L, bat_curve_params_by_length(curve, count, params->data, &error), &error);
    return 1;
}

void bind_open_measure(lua_State *L) {
    static const bind_function methods[] = {
        {"tangent", tangent, 2},
        {"normal", normal, 2},
        {"curvature", curvature, 2},
        {"torsion", torsion, 2},
        {"frame", frame, 3},
        {"osculating_circle", osculating_circle, 2},
        {"inflections", inflections, 1},
        {"hull", hull, 1},
        {"area", area, 1},
        {"length", length, 3},
        {"param_at_length", param_at_length, 2},
        {"sample_by_length", sample_by_length, 2},
        {"params_by_length", params_by_length, 2},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
}
