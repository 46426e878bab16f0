#include "cli/host.h"

#include "bind/library.h"
#include "bind/module.h"

#include <lualib.h>
#include <stdio.h>

static int open_all(lua_State *L) {
    const char *module = lua_touserdata(L, 1), *name = lua_touserdata(L, 2);
    luaL_openlibs(L);
    luaL_requiref(L, "batten", luaopen_batten, 0);
    cli_open_guard(L);
    cli_open_system(L);
    cli_open_worker(L);
    cli_open_editor(L);
    cli_open_http(L);
    bind_require(L, module);
    lua_getfield(L, -1, name);
    return 1;
}

bool cli_call(lua_State *L, int arguments) {
    if (lua_pcall(L, arguments, 1, 0) == LUA_OK)
        return true;
    fprintf(stderr, "batten: %s\n", lua_isstring(L, -1) ? lua_tostring(L, -1) : "failed");
    return false;
}

lua_State *cli_new_state(const char *module, const char *name) {
    lua_State *L = luaL_newstate();
    if (!L)
        return NULL;
    // Nothing made here is garbage.
    lua_gc(L, LUA_GCSTOP);
    lua_pushcfunction(L, open_all);
    lua_pushlightuserdata(L, (void *)module);
    lua_pushlightuserdata(L, (void *)name);
    if (!cli_call(L, 2)) {
        lua_close(L);
        return NULL;
    }
    lua_gc(L, LUA_GCRESTART);
    return L;
}
