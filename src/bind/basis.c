// The table bt.basis.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/open.h"
#include "bind/suggest.h"

#include <batten/basis.h>
#include <batten/limits.h>

enum { MOST_NODES = BAT_MAX_DEGREE + 2 };

static int bernstein(lua_State *L) {
    int degree = bind_integer(L, 1, "the degree", 0, BAT_MAX_DEGREE);
    double u = bind_number(L, 2, "the parameter"), values[BAT_MAX_DEGREE + 1];
    int order = bind_optional_integer(L, 3, "the order", 0, BAT_MAX_DEGREE, 0);
    bat_error error;
    bind_check(L, bat_basis_bernstein(degree, u, order, values, &error), &error);
    bind_push_list(L, values, degree + 1, 1);
    return 1;
}

typedef bool knot_basis(const double *knots, size_t count, int degree, double u, int order,
                        double *values, bat_error *error);

static int on_knots(lua_State *L, knot_basis *basis) {
    const bat_array *knots = bind_numbers(L, 1, "knot");
    int degree = bind_integer(L, 2, "the degree", 0, BAT_MAX_DEGREE);
    double u = bind_number(L, 3, "the parameter");
    int order = bind_optional_integer(L, 4, "the order", 0, BAT_MAX_DEGREE, 0);
    double *values = bind_buffer(L, knots->count, sizeof(double));
    bat_error error;
    bind_check(L, basis(knots->data, knots->count, degree, u, order, values, &error), &error);
    bind_push_list(L, values, knots->count - (basis == bat_basis_bspline ? degree + 1 : 0), 1);
    return 1;
}

static int bspline(lua_State *L) {
    return on_knots(L, bat_basis_bspline);
}

static int truncated_powers(lua_State *L) {
    return on_knots(L, bat_basis_truncated_powers);
}

static int lagrange(lua_State *L) {
    const bat_array *nodes = bind_numbers(L, 1, "node");
    double u = bind_number(L, 2, "the parameter"), values[MOST_NODES];
    int order = bind_optional_integer(L, 3, "the order", 0, BAT_MAX_DEGREE, 0);
    bat_error error;
    bind_check(L, bat_basis_lagrange(nodes->data, nodes->count, u, order, values, &error), &error);
    bind_push_list(L, values, nodes->count, 1);
    return 1;
}

static int divided_differences(lua_State *L) {
    const bat_array *nodes = bind_numbers(L, 1, "node"), *values = bind_points(L, 2, "value");
    size_t count = nodes->count, room = count < MOST_NODES ? count : MOST_NODES;
    if (values->count != count)
        bind_fail(L, "%zu nodes need %zu values, got %zu", count, count, values->count);
    double *table = bind_buffer(L, room * (room + 1) / 2, values->width * sizeof(double));
    bat_error error;
    bind_check(L,
               bat_basis_divided_differences(nodes->data, values->data, count, values->width, table,
                                             &error),
               &error);
    bind_push_levels(L, table, (int)count, values->width);
    return 1;
}

static int binomials(lua_State *L) {
    int n = bind_integer(L, 1, "the row", 0, BAT_MAX_DEGREE);
    double row[BAT_MAX_DEGREE + 1];
    bat_error error;
    bind_check(L, bat_basis_binomials(n, row, &error), &error);
    bind_push_list(L, row, n + 1, 1);
    // Integers print as a table of them should.
    for (int i = 0; i <= n; i++) {
        if (row[i] < 0x1p53) {
            lua_pushinteger(L, (lua_Integer)row[i]);
            lua_rawseti(L, -2, i + 1);
        }
    }
    return 1;
}

static int push_square(lua_State *L, const double *rows, int size) {
    lua_createtable(L, size, 0);
    for (int i = 0; i < size; i++) {
        bind_push_list(L, rows + (size_t)i * size, size, 1);
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

static int power_matrix(lua_State *L) {
    int degree = bind_integer(L, 1, "the degree", 0, BAT_MAX_DEGREE);
    double *rows = bind_buffer(L, degree + 1, (degree + 1) * sizeof(double));
    bat_error error;
    bind_check(L, bat_basis_power_matrix(degree, rows, &error), &error);
    return push_square(L, rows, degree + 1);
}

static bat_cubic_form form_of(int choice) {
    return choice > BAT_CUBIC_CARDINAL ? BAT_CUBIC_CARDINAL : choice;
}

static int matrix(lua_State *L) {
    static const char *const names[] = {"power",    "bezier",      "hermite", "bspline",
                                        "cardinal", "catmull-rom", NULL};
    int from = bind_choice(L, 1, "form", names);
    bind_options(L, 2, BIND_NAMES("to", "tension"));
    int to = bind_option_choice(L, 2, "to", names, BAT_CUBIC_POWER);
    double tension = bind_option_number(L, 2, "tension", 0), rows[16];
    if (tension != 0 && from != BAT_CUBIC_CARDINAL && to != BAT_CUBIC_CARDINAL)
        bind_fail(L, "the option 'tension' needs the form \"cardinal\"");
    if (tension != 0 && (from > BAT_CUBIC_CARDINAL || to > BAT_CUBIC_CARDINAL))
        bind_fail(L, "\"catmull-rom\" has the tension 0; convert by way of \"bezier\"");
    bat_error error;
    bind_check(L, bat_basis_cubic_matrix(form_of(from), form_of(to), tension, rows, &error),
               &error);
    return push_square(L, rows, 4);
}

void bind_open_basis(lua_State *L) {
    static const bind_function functions[] = {
        {"bernstein", bernstein, 3},
        {"bspline", bspline, 4},
        {"lagrange", lagrange, 3},
        {"truncated_powers", truncated_powers, 4},
        {"divided_differences", divided_differences, 2},
        {"binomials", binomials, 1},
        {"power_matrix", power_matrix, 1},
        {"matrix", matrix, 2},
        {0},
    };
    lua_newtable(L);
    bind_add_functions(L, functions);
    bind_guard_table(L, "function");
    lua_setfield(L, -2, "basis");
}
