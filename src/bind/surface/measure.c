// Area, nearest point and continuity.
#include "bind/args.h"
#include "bind/surface/parts.h"
#include "bind/surface/surface_object.h"
#include "bind/vec.h"

#include <batten/surface_measure.h>
#include <limits.h>
#include <math.h>

static int area(lua_State *L) {
    double result;
    bat_error error;
    bind_check(L, bat_surface_area(bind_surface_self(L), &result, &error), &error);
    bind_push_number(L, result);
    return 1;
}

static int nearest(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    double point[3], found[3];
    if (bind_point(L, 2, "the point", point) == 1)
        bind_fail_type(L, 2, "the point", "2D or 3D");
    bat_error error;
    bind_check(L, bat_surface_nearest(surface, point, &found[0], &found[1], &found[2], &error),
               &error);
    for (int k = 0; k < 3; k++)
        bind_push_number(L, found[k]);
    return 3;
}

static void set_order(lua_State *L, const char *name, int order) {
    if (order == INT_MAX)
        lua_pushnumber(L, HUGE_VAL);
    else
        lua_pushinteger(L, order);
    lua_setfield(L, -2, name);
}

int bind_surface_continuity(lua_State *L) {
    const bat_surface *a = bind_surface(L, 1, "the first surface");
    const bat_surface *b = bind_surface(L, 2, "the second surface");
    bind_options(L, 3, BIND_NAMES("tolerance"));
    bat_surface_joint joint;
    bat_error error;
    bind_check(L, bat_surface_continuity(a, b, bind_option_tolerance(L, 3), &joint, &error),
               &error);
    lua_newtable(L);
    set_order(L, "parametric", joint.parametric);
    set_order(L, "geometric", joint.geometric);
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

void bind_open_surface_measure(lua_State *L) {
    static const bind_function functions[] = {{"continuity", bind_surface_continuity, 3}, {0}};
    static const bind_function methods[] = {{"area", area, 1}, {"nearest", nearest, 2}, {0}};
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_surface_type, methods);
}
