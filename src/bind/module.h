// The entry point of `require "batten"`.
#ifndef BAT_BIND_MODULE_H
#define BAT_BIND_MODULE_H

#include <lua.h>

__attribute__((visibility("default"))) int luaopen_batten(lua_State *L);

#endif
