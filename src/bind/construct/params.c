#include "bind/construct/params.h"

#include "bind/args.h"
#include "bind/array.h"

void bind_params(lua_State *L, int index, bat_samples *samples) {
    if (lua_type(L, index) == LUA_TSTRING) {
        samples->spacing =
            bind_choice(L, index, "params", BIND_NAMES("uniform", "chord", "centripetal"));
    } else if (!lua_isnil(L, index)) {
        const bat_array *given = bind_numbers(L, index, "parameter");
        if (given->count == 0)
            bind_fail(L, "the list of parameters is empty");
        samples->params = given->data;
        samples->param_count = given->count;
    }
}

void bind_knots(lua_State *L, int index, bat_knot_spacing *spacing, const double **knots,
                size_t *count) {
    if (lua_type(L, index) == LUA_TSTRING) {
        *spacing = bind_choice(L, index, "knots", BIND_NAMES("clamped", "uniform"));
    } else if (!lua_isnil(L, index)) {
        const bat_array *given = bind_numbers(L, index, "knot");
        *knots = given->data;
        *count = given->count;
    }
}
