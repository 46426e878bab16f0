// One run of one of NLopt's algorithms over the unit box. lua/batten/minimize.lua chains them.
#include "bind/args.h"
#include "bind/design/design.h"
#include "bind/library.h"

#ifdef BAT_SONAME_NLOPT
#include "system/lazy.h"

#include <math.h>
#include <nlopt.h>
#include <stdint.h>

#define NLOPT_FUNCTIONS(X)                                                                         \
    X(nlopt_create)                                                                                \
    X(nlopt_destroy)                                                                               \
    X(nlopt_optimize)                                                                              \
    X(nlopt_force_stop)                                                                            \
    X(nlopt_set_min_objective)                                                                     \
    X(nlopt_add_inequality_constraint)                                                             \
    X(nlopt_add_equality_constraint)                                                               \
    X(nlopt_set_lower_bounds1)                                                                     \
    X(nlopt_set_upper_bounds1)                                                                     \
    X(nlopt_set_initial_step1)                                                                     \
    X(nlopt_set_xtol_abs1)                                                                         \
    X(nlopt_set_maxeval)
BAT_LAZY_TABLE(nlopt_api, NLOPT_FUNCTIONS);
static BAT_LAZY_LIBRARY(nlopt, nlopt_api, BAT_SONAME_NLOPT, NLOPT_FUNCTIONS);

enum { FUNCTION = 1, START = 2, SETTINGS = 3, MAX_ROWS = 100000 };

typedef struct search {
    lua_State *L;
    nlopt_opt optimiser;
    bool failed; ///< The error is then on top of the stack.
    bool ended;
    // The evaluation in hand.
    int row, size;
    const double *x;
    double *gradient;
} search;

// The objective is row 1, and the constraints follow.
typedef struct row {
    search *owner;
    int number;
} row;

// Takes the function and the search. Protected, as an error must not jump through NLopt.
static int call_function(lua_State *L) {
    const search *state = lua_touserdata(L, 2);
    lua_pop(L, 1);
    lua_createtable(L, state->size, 0);
    for (int i = 0; i < state->size; i++) {
        lua_pushnumber(L, state->x[i]);
        lua_rawseti(L, -2, i + 1);
    }
    lua_pushinteger(L, state->row);
    lua_pushboolean(L, state->gradient != NULL);
    lua_call(L, 3, 2);
    for (int i = 0; state->gradient && lua_istable(L, 2) && i < state->size; i++) {
        lua_rawgeti(L, 2, i + 1);
        state->gradient[i] = lua_tonumber(L, -1);
        lua_pop(L, 1);
    }
    lua_pop(L, 1);
    return 1;
}

static double evaluate(unsigned size, const double *x, double *gradient, void *context) {
    const row *wanted = context;
    search *state = wanted->owner;
    lua_State *L = state->L;
    for (unsigned i = 0; i < size; i++) {
        state->ended = state->ended || !isfinite(x[i]);
        if (gradient)
            gradient[i] = 0;
    }
    double value = 0;
    if (!state->ended) {
        state->row = wanted->number;
        state->x = x;
        state->gradient = gradient;
        lua_pushcfunction(L, call_function);
        lua_pushvalue(L, FUNCTION);
        lua_pushlightuserdata(L, state);
        state->failed = lua_pcall(L, 2, 1, 0) != LUA_OK;
        state->ended = state->failed || lua_isnil(L, -1);
        value = state->ended ? 0 : lua_tonumber(L, -1);
        lua_pop(L, state->failed ? 0 : 1);
    }
    if (state->ended)
        nlopt.nlopt_force_stop(state->optimiser);
    return value;
}

// minimize(fn, start, {algorithm, step, tolerance, evaluations, inequalities, equalities}) says
// whether the search came to rest. `fn(x, row, wants_gradient)` gives the row's value and its
// gradient, or nil to end the search; it keeps the best point itself.
static int minimize(lua_State *L) {
    static const nlopt_algorithm algorithms[] = {
        NLOPT_GN_DIRECT, NLOPT_LN_BOBYQA, NLOPT_LN_NELDERMEAD, NLOPT_LD_SLSQP, NLOPT_LN_COBYLA};
    bat_error error;
    bind_check(L, nlopt_load(&error), &error);
    int choice = bind_option_choice(
        L, SETTINGS, "algorithm", BIND_NAMES("direct", "bobyqa", "simplex", "slsqp", "cobyla"), 0);
    int inequalities = bind_option_integer(L, SETTINGS, "inequalities", 0, MAX_ROWS, 0);
    int count = 1 + inequalities + bind_option_integer(L, SETTINGS, "equalities", 0, MAX_ROWS, 0);
    int evaluations = bind_option_integer(L, SETTINGS, "evaluations", 1, INT32_MAX, 1);
    double step = bind_option_number(L, SETTINGS, "step", 0.1), value = 0;
    double tolerance = bind_option_number(L, SETTINGS, "tolerance", 0);
    search state = {.L = L, .size = (int)bind_list_length(L, START, "the start")};
    row *rows = bind_buffer(L, count, sizeof *rows);
    double *x = bind_buffer(L, state.size, sizeof *x);
    for (int i = 0; i < state.size; i++) {
        lua_rawgeti(L, START, i + 1);
        x[i] = lua_tonumber(L, -1);
        lua_pop(L, 1);
    }

    nlopt_opt optimiser = state.optimiser = nlopt.nlopt_create(algorithms[choice], state.size);
    bool ready = optimiser && nlopt.nlopt_set_lower_bounds1(optimiser, 0) > 0 &&
                 nlopt.nlopt_set_upper_bounds1(optimiser, 1) > 0 &&
                 nlopt.nlopt_set_initial_step1(optimiser, step) > 0 &&
                 nlopt.nlopt_set_xtol_abs1(optimiser, tolerance) > 0 &&
                 nlopt.nlopt_set_maxeval(optimiser, evaluations) > 0;
    for (int i = 0; ready && i < count; i++) {
        rows[i] = (row){&state, i + 1};
        if (i == 0)
            ready = nlopt.nlopt_set_min_objective(optimiser, evaluate, rows) > 0;
        else if (i <= inequalities)
            ready = nlopt.nlopt_add_inequality_constraint(optimiser, evaluate, rows + i, 0) > 0;
        else
            ready = nlopt.nlopt_add_equality_constraint(optimiser, evaluate, rows + i, 0) > 0;
    }
    nlopt_result result = ready ? nlopt.nlopt_optimize(optimiser, x, &value) : NLOPT_OUT_OF_MEMORY;
    nlopt.nlopt_destroy(optimiser);
    if (state.failed)
        return lua_error(L);
    if (result == NLOPT_OUT_OF_MEMORY)
        bind_fail(L, "out of memory");
    lua_pushboolean(L, result == NLOPT_ROUNDOFF_LIMITED ||
                           (result >= NLOPT_SUCCESS && result <= NLOPT_XTOL_REACHED));
    return 1;
}
#else
static int minimize(lua_State *L) {
    bind_fail(L, "this build has no NLopt; install libnlopt-dev and build batten again");
}
#endif

void bind_open_search(lua_State *L) {
    static const bind_function functions[] = {{"minimize", minimize, 3}, {0}};
    bind_add_native(L, functions);
}
