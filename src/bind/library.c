#include "bind/library.h"

#include "bind/args.h"
#include "bind/suggest.h"

#include <string.h>

// Registry keys.
static const char MODULES = 0, ENVIRONMENT = 0;

static const bind_file *find_file(const char *path) {
    for (const bind_file *file = bind_files; file->path; file++)
        if (strcmp(file->path, path) == 0)
            return file;
    return NULL;
}

void bind_require(lua_State *L, const char *name) {
    lua_rawgetp(L, LUA_REGISTRYINDEX, &MODULES);
    int modules = lua_gettop(L);
    if (lua_getfield(L, modules, name) == LUA_TNIL) {
        const char *path = lua_pushfstring(L, "%s.lua", luaL_gsub(L, name, ".", "/"));
        const bind_file *file = find_file(path);
        if (!file)
            bind_fail(L, "the module %s is not part of this build", name);
        const char *chunk = lua_pushfstring(L, BIND_LIBRARY_CHUNK "/%s", strchr(path, '/') + 1);
        if (luaL_loadbufferx(L, file->text, file->size, chunk, "bt") != LUA_OK)
            lua_error(L);
        lua_rawgetp(L, LUA_REGISTRYINDEX, &ENVIRONMENT);
        lua_setupvalue(L, -2, 1);
        lua_call(L, 0, 1);
        lua_pushvalue(L, -1);
        lua_setfield(L, modules, name);
    }
    lua_replace(L, modules);
    lua_settop(L, modules);
}

void bind_add_native(lua_State *L, const bind_function *functions) {
    bind_require(L, "batten.native");
    bind_add_functions(L, functions);
    lua_pop(L, 1);
}

static int all_results(lua_State *L, int status, lua_KContext context) {
    (void)status;
    (void)context;
    return lua_gettop(L);
}

// A C function in front also keeps the script's line on the stack when it makes a tail call.
static int call_exported(lua_State *L) {
    bind_require(L, lua_tostring(L, lua_upvalueindex(1)));
    lua_getfield(L, -1, lua_tostring(L, lua_upvalueindex(2)));
    lua_insert(L, 1);
    lua_pop(L, 1);
    lua_callk(L, lua_gettop(L) - 1, LUA_MULTRET, 0, all_results);
    return lua_gettop(L);
}

void bind_export(lua_State *L, const char *module, const char *name) {
    lua_pushstring(L, module);
    lua_pushstring(L, name);
    lua_pushcclosure(L, call_exported, 2);
    lua_setfield(L, -2, name);
}

static int private_require(lua_State *L) {
    bind_require(L, bind_string(L, 1, "the module"));
    return 1;
}

static int where(lua_State *L) {
    bind_push_where(L);
    return 1;
}

static int unknown(lua_State *L) {
    luaL_checktype(L, 3, LUA_TTABLE);
    bind_push_unknown(L, luaL_checkstring(L, 1), luaL_checkstring(L, 2), 3);
    return 1;
}

static int file_text(lua_State *L) {
    const bind_file *file = find_file(bind_string(L, 1, "the path"));
    if (file)
        lua_pushlstring(L, file->text, file->size);
    return file != NULL;
}

static int file_paths(lua_State *L) {
    lua_newtable(L);
    for (int i = 0; bind_files[i].path; i++) {
        lua_pushstring(L, bind_files[i].path);
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

// The library sees the globals as they are now, whatever a script later calls `table` or `type`.
static void push_environment(lua_State *L) {
    lua_newtable(L);
    lua_pushglobaltable(L);
    for (lua_pushnil(L); lua_next(L, -2);) {
        lua_pushvalue(L, -2);
        lua_insert(L, -2);
        lua_rawset(L, -5);
    }
    lua_pop(L, 1);
    lua_pushcfunction(L, private_require);
    lua_setfield(L, -2, "require");
}

void bind_open_library(lua_State *L) {
    static const bind_function native[] = {
        {"where", where, 0},
        {"unknown", unknown, 3},
        {"file_text", file_text, 1},
        {"file_paths", file_paths, 0},
        {0},
    };
    push_environment(L);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &ENVIRONMENT);
    lua_newtable(L);
    lua_pushvalue(L, -2);
    lua_setfield(L, -2, "batten");
    lua_newtable(L);
    lua_setfield(L, -2, "batten.native");
    lua_rawsetp(L, LUA_REGISTRYINDEX, &MODULES);
    bind_add_native(L, native);
}
