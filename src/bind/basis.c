// The table bt.basis.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/open.h"
#include "bind/suggest.h"

#include <batten/basis.h>
#include <batten/limits.h>

static int bernstein(lua_State *L) {
    int degree = bind_integer(L, 1, "the degree", 0, BAT_MAX_DEGREE);
    double u = bind_number(L, 2, "the parameter"), values[BAT_MAX_DEGREE + 1];
    int order = bind_optional_integer(L, 3, "the order", 0, BAT_MAX_DEGREE, 0);
    bat_error error;
    bind_check(L, bat_basis_bernstein(degree, u, order, values, &error), &error);
    bind_push_list(L, values, degree + 1, 1);
    return 1;
}

static int bspline(lua_State *L) {
    const bat_array *knots = bind_numbers(L, 1, "knot");
    int degree = bind_integer(L, 2, "the degree", 0, BAT_MAX_DEGREE);
    double u = bind_number(L, 3, "the parameter");
    int order = bind_optional_integer(L, 4, "the order", 0, BAT_MAX_DEGREE, 0);
    double *values = bind_buffer(L, knots->count, sizeof(double));
    bat_error error;
    bind_check(L, bat_basis_bspline(knots->data, knots->count, degree, u, order, values, &error),
               &error);
    bind_push_list(L, values, knots->count - degree - 1, 1);
    return 1;
}

void bind_open_basis(lua_State *L) {
    static const bind_function functions[] = {
        {"bernstein", bernstein, 3}, {"bspline", bspline, 4}, {0}};
    lua_newtable(L);
    bind_add_functions(L, functions);
    bind_guard_table(L, "function");
    lua_setfield(L, -2, "basis");
}
