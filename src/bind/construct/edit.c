// Changing a curve's degree, taking knots out, differentiating it and joining it to others.
#include "bind/args.h"
#include "bind/construct/parts.h"
#include "bind/curve_object.h"

#include <batten/edit.h>
#include <batten/limits.h>

static int elevate(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    int by = bind_optional_integer(L, 2, "the rise in degree", 0, BAT_MAX_DEGREE, 1);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_elevate(curve, by, &error);
    return bind_finish_curve(L, *result, &error);
}

static int join(lua_State *L) {
    size_t count;
    const bat_curve **curves = bind_curves(L, 1, "the curves", &count);
    bind_options(L, 2, BIND_NAMES("closed", "tolerance"));
    bool closed = bind_option_boolean(L, 2, "closed", false);
    double tolerance = bind_option_tolerance(L, 2);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result = bat_curve_join(curves, count, closed, tolerance, &error);
    return bind_finish_curve(L, *result, &error);
}

void bind_open_edit(lua_State *L) {
    static const bind_function functions[] = {{"join", join, 2}, {0}};
    static const bind_function methods[] = {
        {"elevate", elevate, 2},
        {0},
    };
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_curve_type, methods);
}
