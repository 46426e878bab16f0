#include "bind/vec.h"

#include "base/vector.h"
#include "bind/args.h"

#include <stdio.h>

typedef struct vec {
    double at[3];
    int dimension;
} vec;

static const char *const AXES[] = {"x", "y", "z"};

static const char *numbered(lua_State *L, const char *what, size_t item) {
    return item ? lua_pushfstring(L, "%s %I", what, (lua_Integer)item) : what;
}

static int read_coordinates(lua_State *L, int index, const char *what, size_t item, double *point) {
    bool named = lua_geti(L, index, 1) == LUA_TNIL;
    int dimension = 0;
    for (; dimension < 4; dimension++) {
        lua_pop(L, 1);
        if (named && dimension == 3)
            return dimension;
        int type =
            named ? lua_getfield(L, index, AXES[dimension]) : lua_geti(L, index, dimension + 1);
        if (type == LUA_TNIL)
            break;
        if (dimension == 3)
            bind_fail(L, "%s has more than 3 coordinates", numbered(L, what, item));
        if (type != LUA_TNUMBER) {
            int value = lua_gettop(L);
            bind_fail_type(
                L, value,
                lua_pushfstring(L, "the %s of %s", AXES[dimension], numbered(L, what, item)),
                "a number");
        }
        point[dimension] = lua_tonumber(L, -1);
    }
    lua_pop(L, 1);
    // A nil in the middle, usually a misspelt variable, must not pass for a lower dimension.
    if (dimension < 2) {
        bool gap = (named ? lua_getfield(L, index, AXES[dimension + 1])
                          : lua_geti(L, index, dimension + 2)) != LUA_TNIL;
        lua_pop(L, 1);
        if (gap || dimension == 0)
            bind_fail(L, "%s has no %s coordinate", numbered(L, what, item), AXES[dimension]);
    }
    return dimension;
}

int bind_point_item(lua_State *L, int index, const char *what, size_t item, double point[3]) {
    int dimension = 1, type = lua_type(L, index);
    const vec *given = type == LUA_TUSERDATA ? bind_test(L, index, &bind_vec_type) : NULL;
    if (given) {
        bat_copy(given->at, 3, point);
        return given->dimension;
    }
    index = lua_absindex(L, index);
    point[0] = point[1] = point[2] = 0;
    if (type == LUA_TNUMBER)
        point[0] = lua_tonumber(L, index);
    else if (type == LUA_TTABLE)
        dimension = read_coordinates(L, index, what, item, point);
    else
        bind_fail_type(L, index, numbered(L, what, item), "a number or a point such as {x, y}");
    for (int axis = 0; axis < dimension; axis++)
        if (!isfinite(point[axis]))
            bind_fail(L, "%s is not finite (%s)", numbered(L, what, item),
                      isnan(point[axis]) ? "NaN" : "infinity");
    return dimension;
}

int bind_point(lua_State *L, int index, const char *what, double point[3]) {
    return bind_point_item(L, index, what, 0, point);
}

void bind_point_in(lua_State *L, int index, const char *what, int dimension, double point[3]) {
    int given = bind_point(L, index, what, point);
    if (given != dimension)
        bind_fail(L, "%s must be %dD, but is %dD", what, dimension, given);
}

void bind_push_point(lua_State *L, const double *point, int dimension) {
    if (dimension == 1) {
        bind_push_number(L, point[0]);
        return;
    }
    // Copied first: making the userdata may run a finaliser that frees what `point` lies in.
    vec value = {.dimension = dimension};
    for (int axis = 0; axis < dimension; axis++) {
        if (!isfinite(point[axis]))
            bind_fail(L, "the result is too large for a number");
        value.at[axis] = point[axis];
    }
    *(vec *)bind_new(L, &bind_vec_type) = value;
}

void bind_add_point_text(luaL_Buffer *text, const double *point, int dimension) {
    for (int axis = 0; axis < dimension; axis++) {
        char number[40];
        snprintf(number, sizeof number, "%.14g", point[axis] + 0.0);
        char *comma = strchr(number, ',');
        if (comma)
            *comma = '.';
        luaL_addstring(text, axis > 0 ? ", " : dimension > 1 ? "(" : "");
        luaL_addstring(text, number);
    }
    luaL_addstring(text, dimension > 1 ? ")" : "");
}

static vec operand(lua_State *L, int index) {
    vec value;
    value.dimension = bind_point(L, index, "the vector", value.at);
    return value;
}

static vec second_operand(lua_State *L, const vec *first) {
    vec second = operand(L, 2);
    if (second.dimension != first->dimension)
        bind_fail(L, "cannot combine %dD and %dD vectors", first->dimension, second.dimension);
    return second;
}

static int give(lua_State *L, const vec *value) {
    bind_push_point(L, value->at, value->dimension);
    return 1;
}

static int vec_new(lua_State *L) {
    vec value = {.dimension = lua_isnil(L, 3) ? 2 : 3};
    if (lua_type(L, 1) != LUA_TNUMBER)
        value = operand(L, 1);
    else
        for (int axis = 0; axis < value.dimension; axis++)
            value.at[axis] = bind_number(L, axis + 1, AXES[axis]);
    return give(L, &value);
}

static int add_times(lua_State *L, double factor) {
    vec a = operand(L, 1), b = second_operand(L, &a);
    bat_add_scaled(a.at, b.at, factor, 3, a.at);
    return give(L, &a);
}

static int vec_add(lua_State *L) {
    return add_times(L, 1);
}

static int vec_subtract(lua_State *L) {
    return add_times(L, -1);
}

static int vec_multiply(lua_State *L) {
    int factor = lua_type(L, 1) == LUA_TNUMBER ? 1 : 2;
    vec value = operand(L, 3 - factor);
    bat_scale(value.at, bind_number(L, factor, "the factor of a vec"), 3, value.at);
    return give(L, &value);
}

static int vec_divide(lua_State *L) {
    vec value = operand(L, 1);
    double divisor = bind_number(L, 2, "the divisor of a vec");
    if (divisor == 0)
        bind_fail(L, "cannot divide a vec by zero");
    for (int axis = 0; axis < 3; axis++)
        value.at[axis] /= divisor;
    return give(L, &value);
}

static int vec_negate(lua_State *L) {
    vec value = operand(L, 1);
    bat_scale(value.at, -1, 3, value.at);
    return give(L, &value);
}

static int vec_equal(lua_State *L) {
    const vec *a = bind_test(L, 1, &bind_vec_type), *b = bind_test(L, 2, &bind_vec_type);
    lua_pushboolean(L,
                    a && b && a->dimension == b->dimension && bat_distance(a->at, b->at, 3) == 0);
    return 1;
}

static int vec_dimension(lua_State *L) {
    lua_pushinteger(L, operand(L, 1).dimension);
    return 1;
}

static int vec_text(lua_State *L) {
    vec value = operand(L, 1);
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    bind_add_point_text(&text, value.at, value.dimension);
    luaL_pushresult(&text);
    return 1;
}

static int vec_concat(lua_State *L) {
    for (int i = 1; i <= 2; i++)
        luaL_tolstring(L, i, NULL);
    lua_concat(L, 2);
    return 1;
}

static int vec_index(lua_State *L) {
    const vec *value = bind_object(L, 1, &bind_vec_type, "self");
    lua_Integer axis = -1;
    if (lua_type(L, 2) == LUA_TSTRING) {
        const char *name = lua_tostring(L, 2);
        if (name[0] < 'x' || name[0] > 'z' || name[1] != '\0') {
            bind_push_methods(L, &bind_vec_type);
            lua_getfield(L, -1, name);
            return 1;
        }
        axis = name[0] - 'x';
    } else if (lua_tointeger(L, 2) > 0) {
        axis = lua_tointeger(L, 2) - 1;
    }
    if (axis < 0 || axis >= value->dimension)
        return 0;
    lua_pushnumber(L, value->at[axis]);
    return 1;
}

static int vec_dot(lua_State *L) {
    vec a = operand(L, 1), b = second_operand(L, &a);
    bind_push_number(L, bat_dot(a.at, b.at, 3));
    return 1;
}

static int vec_cross(lua_State *L) {
    vec a = operand(L, 1), b = second_operand(L, &a);
    bat_cross3(a.at, b.at, a.at);
    if (a.dimension == 3)
        return give(L, &a);
    bind_push_number(L, a.at[2]);
    return 1;
}

static int vec_length(lua_State *L) {
    vec value = operand(L, 1);
    bind_push_number(L, bat_norm(value.at, 3));
    return 1;
}

static int vec_unit(lua_State *L) {
    vec value = operand(L, 1);
    if (!bat_normalize(value.at, 3, value.at))
        bind_fail(L, "the zero vector has no direction");
    return give(L, &value);
}

static int vec_lerp(lua_State *L) {
    vec a = operand(L, 1), b = second_operand(L, &a);
    bat_lerp(a.at, b.at, bind_number(L, 3, "t"), 3, a.at);
    return give(L, &a);
}

static int vec_unpack(lua_State *L) {
    vec value = operand(L, 1);
    for (int axis = 0; axis < value.dimension; axis++)
        lua_pushnumber(L, value.at[axis]);
    return value.dimension;
}

static const bind_function METAMETHODS[] = {
    {"__add", vec_add, 2},
    {"__sub", vec_subtract, 2},
    {"__mul", vec_multiply, 2},
    {"__div", vec_divide, 2},
    {"__unm", vec_negate, 1},
    {"__eq", vec_equal, 2},
    {"__len", vec_dimension, 1},
    {"__tostring", vec_text, 1},
    {"__concat", vec_concat, 2},
    {"__index", vec_index, 2},
    {0},
};

const bind_type bind_vec_type = {"vec", sizeof(vec), NULL, METAMETHODS};

void bind_open_vec(lua_State *L) {
    static const bind_function methods[] = {
        {"dot", vec_dot, 2},
        {"cross", vec_cross, 2},
        {"length", vec_length, 1},
        {"unit", vec_unit, 1},
        {"lerp", vec_lerp, 3},
        {"unpack", vec_unpack, 1},
        {0},
    };
    static const bind_function functions[] = {{"vec", vec_new, 3}, {0}};
    bind_add_methods(L, &bind_vec_type, methods);
    bind_add_functions(L, functions);
}
