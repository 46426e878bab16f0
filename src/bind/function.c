#include "bind/function.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { SPARE_STACK = 32 };

static int call(lua_State *L) {
    const bind_function *function = lua_touserdata(L, lua_upvalueindex(1));
    if (function->arguments != BIND_ANY_COUNT)
        lua_settop(L, function->arguments);
    luaL_checkstack(L, SPARE_STACK, NULL);
    return function->run(L);
}

void bind_add_functions(lua_State *L, const bind_function *functions) {
    for (; functions->name; functions++) {
        lua_pushlightuserdata(L, (void *)functions);
        lua_pushcclosure(L, call, 1);
        lua_setfield(L, -2, functions->name);
    }
}

void bind_push_where(lua_State *L) {
    lua_Debug frame;
    for (int level = 1; lua_getstack(L, level, &frame); level++) {
        lua_getinfo(L, "Sl", &frame);
        if (frame.currentline > 0 &&
            strncmp(frame.source, BIND_LIBRARY_CHUNK, strlen(BIND_LIBRARY_CHUNK)) != 0) {
            // A long path stays whole, so that an editor can follow it.
            lua_pushfstring(L,
                            "%s:%d: ", frame.source[0] == '@' ? frame.source + 1 : frame.short_src,
                            frame.currentline);
            return;
        }
    }
    lua_pushliteral(L, "");
}

void bind_fail(lua_State *L, const char *format, ...) {
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    const bind_function *function =
        lua_islightuserdata(L, lua_upvalueindex(1)) ? lua_touserdata(L, lua_upvalueindex(1)) : NULL;
    luaL_checkstack(L, 4, NULL);
    bind_push_where(L);
    if (function && function->name[0] != '_')
        lua_pushfstring(L, "%s: %s", function->name, message);
    else
        lua_pushstring(L, message);
    lua_concat(L, 2);
    lua_error(L);
    __builtin_unreachable();
}

void bind_fail_type(lua_State *L, int index, const char *what, const char *expected) {
    index = lua_absindex(L, index);
    const char *got = lua_isnoneornil(L, index) ? "nothing" : luaL_typename(L, index);
    if (lua_type(L, index) == LUA_TSTRING)
        got = lua_pushfstring(L, "the text \"%s\"", lua_tostring(L, index));
    else if (luaL_getmetafield(L, index, "__name") == LUA_TSTRING)
        got = lua_tostring(L, -1);
    bind_fail(L, "%s must be %s, got %.80s", what, expected, got);
}
