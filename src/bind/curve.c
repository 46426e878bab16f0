// Making curves from control points, and reading and evaluating them.
#include "base/vector.h"
#include "bind/args.h"
#include "bind/array.h"
#include "bind/construct/params.h"
#include "bind/curve_object.h"
#include "bind/open.h"
#include "bind/vec.h"

#include <batten/evaluators.h>
#include <batten/limits.h>

static const double *read_weights(lua_State *L, int options, size_t count) {
    int index = bind_option(L, options, "weights");
    if (lua_isnil(L, index))
        return NULL;
    const bat_array *weights = bind_numbers(L, index, "weight");
    if (weights->count != count)
        bind_fail(L, "%zu points need %zu weights, got %zu", count, count, weights->count);
    return weights->data;
}

static int new_bezier(lua_State *L) {
    const bat_array *points = bind_points(L, 1, "point");
    bind_options(L, 2, BIND_NAMES("weights"));
    const double *weights = read_weights(L, 2, points->count);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_bezier(points->data, weights, points->count, points->width, &error);
    return bind_finish_curve(L, *result, &error);
}

static int new_bspline(lua_State *L) {
    const bat_array *points = bind_points(L, 1, "point");
    bind_options(L, 2, BIND_NAMES("degree", "knots", "weights", "closed"));
    bat_curve_spec spec = {
        .dimension = points->width, .count = points->count, .points = points->data};
    spec.degree = bind_option_integer(L, 2, "degree", 0, BAT_MAX_DEGREE, 3);
    spec.closed = bind_option_boolean(L, 2, "closed", false);
    spec.weights = read_weights(L, 2, points->count);
    bind_knots(L, bind_option(L, 2, "knots"), &spec.spacing, &spec.knots, &spec.knot_count);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_new(&spec, &error);
    return bind_finish_curve(L, *result, &error);
}

static int push_polyline(lua_State *L, const double *points, size_t count, int dimension,
                         bool closed) {
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_polyline(points, count, dimension, closed, &error);
    return bind_finish_curve(L, *result, &error);
}

static int new_polyline(lua_State *L) {
    const bat_array *points = bind_points(L, 1, "point");
    bind_options(L, 2, BIND_NAMES("closed"));
    bool closed = bind_option_boolean(L, 2, "closed", false);
    return push_polyline(L, points->data, points->count, points->width, closed);
}

static int new_line(lua_State *L) {
    double ends[6];
    int dimension = bind_point(L, 1, "the start", ends);
    bind_point_in(L, 2, "the end", dimension, ends + dimension);
    return push_polyline(L, ends, 2, dimension, false);
}

static int degree(lua_State *L) {
    lua_pushinteger(L, bat_curve_degree(bind_curve_self(L)));
    return 1;
}

static int dimension(lua_State *L) {
    lua_pushinteger(L, bat_curve_dimension(bind_curve_self(L)));
    return 1;
}

static int points(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    bind_push_array(L, bat_curve_points(curve), bat_curve_count(curve), bat_curve_dimension(curve));
    return 1;
}

static int weights(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    if (bat_curve_weights(curve))
        bind_push_array(L, bat_curve_weights(curve), bat_curve_count(curve), 1);
    else
        lua_pushnil(L);
    return 1;
}

static int knots(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    bind_push_array(L, bat_curve_knots(curve), bat_curve_count(curve) + bat_curve_degree(curve) + 1,
                    1);
    return 1;
}

static int domain(lua_State *L) {
    double start, end;
    bat_curve_domain(bind_curve_self(L), &start, &end);
    lua_pushnumber(L, start);
    lua_pushnumber(L, end);
    return 2;
}

static int is_closed(lua_State *L) {
    lua_pushboolean(L, bat_curve_is_closed(bind_curve_self(L)));
    return 1;
}

static int is_periodic(lua_State *L) {
    lua_pushboolean(L, bat_curve_is_periodic(bind_curve_self(L)));
    return 1;
}

static bat_evaluator read_evaluator(lua_State *L, int options) {
    static const char *const names[] = {"de-boor",          "basis",        "horner",
                                        "bernstein-horner", "de-casteljau", NULL};
    bind_options(L, options, BIND_NAMES("method"));
    int choice = bind_option_choice(L, options, "method", names, BAT_EVALUATE_DE_BOOR);
    return choice > BAT_EVALUATE_BERNSTEIN_HORNER ? BAT_EVALUATE_DE_BOOR : choice;
}

static int at(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter"), point[3];
    bat_error error;
    bool ok = lua_isnil(L, 3) ? bat_curve_at(curve, u, point, &error)
                              : bat_curve_at_by(curve, read_evaluator(L, 3), u, point, &error);
    bind_check(L, ok, &error);
    bind_push_point(L, point, bat_curve_dimension(curve));
    return 1;
}

static int derivative(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter"), vectors[3 * (BAT_MAX_DEGREE + 1)];
    int order = bind_optional_integer(L, 3, "the order", 0, BAT_MAX_DEGREE, 1);
    bat_error error;
    bind_check(L, bat_curve_derivatives(curve, u, order, vectors, &error), &error);
    bind_push_point(L, vectors + (size_t)order * bat_curve_dimension(curve),
                    bat_curve_dimension(curve));
    return 1;
}

static int sample(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int count = bind_integer(L, 2, "the number of samples", 2, BAT_MAX_POINTS);
    bat_array *result = bind_result_array(L, 3, count, bat_curve_dimension(curve));
    bat_error error;
    bind_check(L, bat_curve_sample(curve, count, result->data, &error), &error);
    return 1;
}

static int at_many(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    const bat_array *params = bind_numbers(L, 2, "parameter");
    bat_array *result = bind_result_array(L, 3, params->count, bat_curve_dimension(curve));
    bat_error error;
    bind_check(L, bat_curve_at_many(curve, params->data, params->count, result->data, &error),
               &error);
    return 1;
}

static int pyramid(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter");
    bat_array *levels = bind_new_array(L), *ratios = bind_new_array(L);
    size_t first;
    bat_error error;
    bind_check(L,
               bat_curve_pyramid(curve, u, levels, &first, &error) &&
                   bat_curve_pyramid_ratios(curve, u, ratios, &error),
               &error);
    bind_push_levels(L, levels->data, bat_curve_degree(curve) + 1, levels->width);
    lua_pushinteger(L, (lua_Integer)first + 1);
    lua_setfield(L, -2, "first");
    bind_push_levels(L, ratios->data, bat_curve_degree(curve), 1);
    lua_setfield(L, -2, "ratios");
    return 1;
}

static int bounds(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double low[3], high[3];
    bat_error error;
    bind_check(L, bat_curve_bounds(curve, low, high, &error), &error);
    bind_push_point(L, low, bat_curve_dimension(curve));
    bind_push_point(L, high, bat_curve_dimension(curve));
    return 2;
}

static int flatten(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double tolerance = bind_tolerance(L, 2);
    bat_error error;
    bat_array *result = bind_new_array(L);
    return bind_finish_array(L, result, bat_curve_flatten(curve, tolerance, result, &error),
                             &error);
}

static int cubics(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double tolerance = bind_tolerance(L, 2);
    bat_error error;
    bat_curve_list *list = bind_new_curve_list(L);
    return bind_finish_curve_list(L, list, bat_curve_cubics(curve, tolerance, list, &error),
                                  &error);
}

void bind_open_curve(lua_State *L) {
    static const bind_function functions[] = {
        {"bezier", new_bezier, 2},
        {"bspline", new_bspline, 2},
        {"polyline", new_polyline, 2},
        {"line", new_line, 2},
        {0},
    };
    static const bind_function methods[] = {
        {"degree", degree, 1},
        {"dimension", dimension, 1},
        {"points", points, 1},
        {"weights", weights, 1},
        {"knots", knots, 1},
        {"domain", domain, 1},
        {"is_closed", is_closed, 1},
        {"is_periodic", is_periodic, 1},
        {"at", at, 3},
        {"derivative", derivative, 3},
        {"sample", sample, 3},
        {"at_many", at_many, 3},
        {"pyramid", pyramid, 2},
        {"bounds", bounds, 1},
        {"flatten", flatten, 2},
        {"cubics", cubics, 2},
        {0},
    };
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_curve_type, methods);
}
