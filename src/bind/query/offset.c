// Offsets, and lines and arcs.
#include "bind/args.h"
#include "bind/curve_object.h"
#include "bind/query/parts.h"

#include <batten/offset.h>
#include <math.h>

static int offsets(lua_State *L) {
    bind_curve_self(L);
    double distance = bind_number(L, 2, "the distance");
    bind_options(L, 3, BIND_NAMES("tolerance", "join", "miter_limit", "keep_loops"));
    bat_offset_options options = {.tolerance = bind_option_tolerance(L, 3)};
    options.join =
        bind_option_choice(L, 3, "join", BIND_NAMES("round", "miter", "bevel"), BAT_JOIN_ROUND);
    if (!lua_isnil(L, bind_option(L, 3, "miter_limit")))
        options.miter_limit = bind_positive(L, lua_gettop(L), "the miter limit");
    options.keep_loops = bind_option_boolean(L, 3, "keep_loops", false);
    bat_error error;
    bat_curve_list *list = bind_new_curve_list(L);
    return bind_finish_curve_list(
        L, list, bat_curve_offset(bind_curve_self(L), distance, &options, list, &error), &error);
}

static int offset(lua_State *L) {
    offsets(L);
    int list = lua_gettop(L), count = (int)lua_rawlen(L, list);
    if (count == 0)
        bind_fail(L, "nothing is left: no point on that side is %g from the curve",
                  fabs(lua_tonumber(L, 2)));
    if (!lua_checkstack(L, count))
        bind_fail(L, "the offset has %d parts; offsets gives them as a list", count);
    for (int i = 1; i <= count; i++)
        lua_rawgeti(L, list, i);
    return count;
}

static int arcs(lua_State *L) {
    bind_curve_self(L);
    double tolerance = bind_tolerance(L, 2);
    bat_error error;
    bat_curve_list *list = bind_new_curve_list(L);
    return bind_finish_curve_list(
        L, list, bat_curve_arcs(bind_curve_self(L), tolerance, list, &error), &error);
}

void bind_open_offset(lua_State *L) {
    static const bind_function methods[] = {
        {"offset", offset, 3},
        {"offsets", offsets, 3},
        {"arcs", arcs, 2},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
}
