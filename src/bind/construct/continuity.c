// Reporting and enforcing continuity.
#include "bind/args.h"
#include "bind/construct/parts.h"
#include "bind/curve_object.h"
#include "bind/surface/surface_object.h"

#include <batten/continuity.h>
#include <batten/surface_measure.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void set_order(lua_State *L, const char *name, int order) {
    if (order == BAT_SMOOTH)
        lua_pushnumber(L, HUGE_VAL);
    else
        lua_pushinteger(L, order);
    lua_setfield(L, -2, name);
}

static int push_continuity(lua_State *L, bat_continuity orders) {
    lua_createtable(L, 0, 2);
    set_order(L, "parametric", orders.parametric);
    set_order(L, "geometric", orders.geometric);
    return 1;
}

static int within(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    double u = bind_number(L, 2, "the parameter"), tolerance = bind_tolerance_options(L, 3);
    bat_continuity orders;
    bat_error error;
    bind_check(L, bat_curve_continuity(curve, u, tolerance, &orders, &error), &error);
    return push_continuity(L, orders);
}

static int between_surfaces(lua_State *L) {
    const bat_surface *a = bind_surface(L, 1, "the first surface");
    const bat_surface *b = bind_surface(L, 2, "the second surface");
    double tolerance = bind_tolerance_options(L, 3);
    bat_surface_joint joint;
    bat_error error;
    bind_check(L, bat_surface_continuity(a, b, tolerance, &joint, &error), &error);
    push_continuity(L, (bat_continuity){joint.parametric, joint.geometric});
    bind_push_number(L, joint.gap);
    lua_setfield(L, -2, "gap");
    if (joint.geometric >= 0) {
        bind_push_number(L, joint.angle);
        lua_setfield(L, -2, "angle");
    }
    lua_newtable(L);
    for (int k = 0; k < 2; k++) {
        lua_pushfstring(L, "%c%d", "uv"[joint.edges[k].fixed], (int)joint.edges[k].at_end);
        lua_rawseti(L, -2, k + 1);
    }
    lua_setfield(L, -2, "edges");
    return 1;
}

static int between(lua_State *L) {
    if (bind_test(L, 1, &bind_surface_type))
        return between_surfaces(L);
    const bat_curve *before = bind_curve(L, 1, "the first curve");
    const bat_curve *after = bind_curve(L, 2, "the second curve");
    double tolerance = bind_tolerance_options(L, 3);
    bat_continuity orders;
    bat_error error;
    bind_check(L, bat_curve_continuity_between(before, after, tolerance, &orders, &error), &error);
    return push_continuity(L, orders);
}

static int connect_curves(lua_State *L) {
    const bat_curve *before = bind_curve(L, 1, "the first curve");
    const bat_curve *after = bind_curve(L, 2, "the second curve");
    const char *name = bind_string(L, 3, "the continuity");
    size_t digits = name[0] == 'C' || name[0] == 'G' ? strspn(name + 1, "0123456789") : 0;
    if (digits == 0 || digits > 3 || name[1 + digits] != '\0')
        bind_fail_type(L, 3, "the continuity", "\"C0\", \"C1\", \"C2\", ..., \"G1\" or \"G2\"");
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    *result =
        bat_curve_connect(before, after, (int)strtol(name + 1, NULL, 10), name[0] == 'G', &error);
    return bind_finish_curve(L, *result, &error);
}

void bind_open_continuity(lua_State *L) {
    static const bind_function functions[] = {
        {"continuity", between, 3}, {"connect", connect_curves, 3}, {0}};
    static const bind_function methods[] = {{"continuity", within, 3}, {0}};
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_curve_type, methods);
}
