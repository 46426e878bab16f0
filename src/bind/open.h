// The parts of the Lua module. Each adds its names to the module table on top of the stack.
#ifndef BAT_BIND_OPEN_H
#define BAT_BIND_OPEN_H

#include <lua.h>

void bind_open_basis(lua_State *L);
void bind_open_curve(lua_State *L);
void bind_open_knots(lua_State *L);
void bind_open_controls(lua_State *L);
void bind_open_transform(lua_State *L);
void bind_open_construct(lua_State *L);
void bind_open_query(lua_State *L);
void bind_open_mesh(lua_State *L);
void bind_open_surface(lua_State *L);
void bind_open_format(lua_State *L);
void bind_open_render(lua_State *L);
void bind_open_scene(lua_State *L);
void bind_open_design(lua_State *L);

#endif
