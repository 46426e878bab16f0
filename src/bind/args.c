#include "bind/args.h"

#include "base/error.h"
#include "bind/suggest.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

double bind_number(lua_State *L, int index, const char *what) {
    if (lua_type(L, index) != LUA_TNUMBER)
        bind_fail_type(L, index, what, "a number");
    double value = lua_tonumber(L, index);
    if (!isfinite(value))
        bind_fail(L, "%s must be finite, got %s", what, isnan(value) ? "NaN" : "infinity");
    return value;
}

double bind_positive(lua_State *L, int index, const char *what) {
    double value = bind_number(L, index, what);
    if (value <= 0)
        bind_fail(L, "%s must be positive, got %g", what, value);
    return value;
}

int bind_integer(lua_State *L, int index, const char *what, int least, int most) {
    double value = bind_number(L, index, what);
    if (value != floor(value))
        bind_fail(L, "%s must be a whole number, got %.15g", what, value);
    if (value < least)
        bind_fail(L, "%s must be at least %d, got %.15g", what, least, value);
    if (value > most)
        bind_fail(L, "%s is %.15g, above the limit of %d", what, value, most);
    return (int)value;
}

bool bind_boolean(lua_State *L, int index, const char *what) {
    if (!lua_isboolean(L, index))
        bind_fail_type(L, index, what, "true or false");
    return lua_toboolean(L, index);
}

const char *bind_string(lua_State *L, int index, const char *what) {
    if (lua_type(L, index) != LUA_TSTRING)
        bind_fail_type(L, index, what, "text");
    size_t length;
    const char *text = lua_tolstring(L, index, &length);
    if (strlen(text) != length)
        bind_fail(L, "%s must not hold a zero byte", what);
    return text;
}

static int known_position(lua_State *L, const char *what, const char *name,
                          const char *const *names) {
    for (int i = 0; names[i]; i++)
        if (strcmp(name, names[i]) == 0)
            return i;
    lua_newtable(L);
    for (; *names; names++) {
        lua_pushboolean(L, true);
        lua_setfield(L, -2, *names);
    }
    bind_fail(L, "%s", bind_push_unknown(L, what, name, -1));
}

static void fail_with_names(lua_State *L, int index, const char *what, const char *kind,
                            const char *const *names) {
    index = lua_absindex(L, index);
    if (lua_isnone(L, index))
        lua_settop(L, index);
    lua_pushfstring(L, "%s (", kind);
    for (; *names; names++) {
        lua_pushfstring(L, "%s%s", *names, names[1] ? ", " : ")");
        lua_concat(L, 2);
    }
    bind_fail_type(L, index, what, lua_tostring(L, -1));
}

int bind_choice(lua_State *L, int index, const char *what, const char *const *names) {
    if (lua_type(L, index) != LUA_TSTRING)
        fail_with_names(L, index, what, "a name", names);
    return known_position(L, what, bind_string(L, index, what), names);
}

double bind_optional_number(lua_State *L, int index, const char *what, double fallback) {
    return lua_isnoneornil(L, index) ? fallback : bind_number(L, index, what);
}

int bind_optional_integer(lua_State *L, int index, const char *what, int least, int most,
                          int fallback) {
    return lua_isnoneornil(L, index) ? fallback : bind_integer(L, index, what, least, most);
}

double bind_tolerance(lua_State *L, int index) {
    return lua_isnoneornil(L, index) ? 0 : bind_positive(L, index, "the tolerance");
}

void bind_options(lua_State *L, int index, const char *const *names) {
    if (lua_isnoneornil(L, index))
        return;
    if (!lua_istable(L, index))
        fail_with_names(L, index, "the options", "a table", names);
    index = lua_absindex(L, index);
    for (lua_pushnil(L); lua_next(L, index); lua_pop(L, 1)) {
        if (lua_type(L, -2) != LUA_TSTRING)
            bind_fail(L, "options need names, as in { %s = ... }", names[0]);
        known_position(L, "option", lua_tostring(L, -2), names);
    }
}

int bind_option(lua_State *L, int options, const char *name) {
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    if (lua_istable(L, options))
        lua_getfield(L, options, name);
    else
        lua_pushnil(L);
    return lua_gettop(L);
}

double bind_option_number(lua_State *L, int options, const char *name, double fallback) {
    double value = bind_optional_number(L, bind_option(L, options, name), name, fallback);
    lua_pop(L, 1);
    return value;
}

int bind_option_integer(lua_State *L, int options, const char *name, int least, int most,
                        int fallback) {
    int value =
        bind_optional_integer(L, bind_option(L, options, name), name, least, most, fallback);
    lua_pop(L, 1);
    return value;
}

bool bind_option_boolean(lua_State *L, int options, const char *name, bool fallback) {
    int index = bind_option(L, options, name);
    bool value = lua_isnil(L, index) ? fallback : bind_boolean(L, index, name);
    lua_pop(L, 1);
    return value;
}

int bind_option_choice(lua_State *L, int options, const char *name, const char *const *names,
                       int fallback) {
    int index = bind_option(L, options, name);
    int value = lua_isnil(L, index) ? fallback : bind_choice(L, index, name, names);
    lua_pop(L, 1);
    return value;
}

double bind_option_tolerance(lua_State *L, int options) {
    double tolerance = bind_tolerance(L, bind_option(L, options, "tolerance"));
    lua_pop(L, 1);
    return tolerance;
}

double bind_tolerance_options(lua_State *L, int options) {
    bind_options(L, options, BIND_NAMES("tolerance"));
    return bind_option_tolerance(L, options);
}

size_t bind_list_length(lua_State *L, int index, const char *what) {
    if (!lua_istable(L, index))
        bind_fail_type(L, index, what, "a list");
    lua_len(L, index);
    int length = bind_integer(L, -1, "the length of a list", 0, BAT_MAX_POINTS);
    lua_pop(L, 1);
    return length;
}

void *bind_buffer(lua_State *L, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2)
        bind_fail(L, "out of memory");
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    return lua_newuserdatauv(L, bytes, 0);
}

void bind_push_number(lua_State *L, double value) {
    if (!isfinite(value))
        bind_fail(L, "the result is too large for a number");
    lua_pushnumber(L, value);
}
