// A spline for a Lua function.
#include "base/error.h"
#include "base/vector.h"
#include "bind/args.h"
#include "bind/construct/parts.h"
#include "bind/curve_object.h"
#include "bind/vec.h"

#include <batten/fit.h>

typedef struct caller {
    lua_State *L;
    int dimension; // 0 until the first point
    double point[3];
    bool raised; // the error is on top of the stack
} caller;

// Takes the caller, the script's function and a parameter.
static int call_function(lua_State *L) {
    caller *state = lua_touserdata(L, 1);
    double u = lua_tonumber(L, 3);
    lua_call(L, 1, 1);
    // Formatting the parameter for each call would cost more than most functions do.
    bool finite = lua_type(L, 2) != LUA_TNUMBER || isfinite(lua_tonumber(L, 2));
    if (!finite || lua_isnil(L, 2))
        bind_fail(L, "the function gives %s at %.15g", finite ? "nothing" : "no finite number", u);
    int dimension = bind_point(L, 2, "the function's result", state->point);
    if (state->dimension != 0 && dimension != state->dimension)
        bind_fail(L, "the function gives a %dD point at its start, but a %dD point at %.15g",
                  state->dimension, dimension, u);
    state->dimension = dimension;
    return 0;
}

enum { FUNCTION = 1, CALL = 5 };

// An error must not jump out through the kernel, which holds memory.
static bool point_at(double u, double *point, void *context, bat_error *error) {
    caller *state = context;
    lua_State *L = state->L;
    lua_pushvalue(L, CALL);
    lua_pushlightuserdata(L, state);
    lua_pushvalue(L, FUNCTION);
    lua_pushnumber(L, u);
    state->raised = lua_pcall(L, 3, 0, 0) != LUA_OK;
    if (state->raised)
        return BAT_FAIL(error, BAT_INVALID, "the function failed");
    bat_copy(state->point, state->dimension, point);
    return true;
}

static int approximate(lua_State *L) {
    // With this function's upvalue, errors in the call carry its name.
    lua_pushvalue(L, lua_upvalueindex(1));
    lua_pushcclosure(L, call_function, 1);
    if (!lua_isfunction(L, FUNCTION))
        bind_fail_type(L, FUNCTION, "the first argument", "a function");
    caller state = {.L = L};
    bat_function function = {.at = point_at, .context = &state};
    function.start = bind_number(L, 2, "the start");
    function.end = bind_number(L, 3, "the end");
    bind_options(L, 4, BIND_NAMES("tolerance", "degree"));
    double tolerance = bind_option_tolerance(L, 4), first[3];
    int degree = bind_option_integer(L, 4, "degree", 1, BAT_MAX_DEGREE, 3);
    bat_error error;
    bat_curve **result = bind_new_curve(L);
    if (point_at(function.start, first, &state, &error)) {
        function.dimension = state.dimension;
        *result = bat_curve_approximate(&function, degree, tolerance, &error);
    }
    return state.raised ? lua_error(L) : bind_finish_curve(L, *result, &error);
}

void bind_open_approximate(lua_State *L) {
    static const bind_function functions[] = {{"approximate", approximate, 4}, {0}};
    bind_add_functions(L, functions);
}
