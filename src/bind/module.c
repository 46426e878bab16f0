#include "bind/module.h"

#include "bind/array.h"
#include "bind/library.h"
#include "bind/open.h"
#include "bind/suggest.h"
#include "bind/vec.h"

// Only a sealed metatable names a type, so a script's own class called "curve" stays a table.
static int type_name(lua_State *L) {
    if (luaL_getmetafield(L, 1, "__metatable") != LUA_TSTRING ||
        luaL_getmetafield(L, 1, "__name") != LUA_TSTRING)
        lua_pushstring(L, luaL_typename(L, 1));
    return 1;
}

int luaopen_batten(lua_State *L) {
    static const bind_function functions[] = {{"type", type_name, 1}, {0}};
    luaL_checkversion(L);
    lua_newtable(L);
    bind_add_functions(L, functions);
    lua_pushliteral(L, BAT_VERSION);
    lua_setfield(L, -2, "version");
    bind_open_library(L);
    bind_open_vec(L);
    bind_open_array(L);
    bind_open_basis(L);
    bind_open_curve(L);
    bind_open_knots(L);
    bind_open_controls(L);
    bind_open_transform(L);
    bind_open_construct(L);
    bind_open_query(L);
    bind_open_mesh(L);
    bind_open_surface(L);
    bind_open_format(L);
    bind_open_render(L);
    bind_open_scene(L);
    bind_open_design(L);
    bind_guard_table(L, "function");
    return 1;
}
