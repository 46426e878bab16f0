// The parts of bind_open_construct(). Each adds its names to the module table on top of the stack.
#ifndef BAT_BIND_CONSTRUCT_PARTS_H
#define BAT_BIND_CONSTRUCT_PARTS_H

#include <lua.h>

void bind_open_approximate(lua_State *L);
void bind_open_conic(lua_State *L);
void bind_open_continuity(lua_State *L);
void bind_open_edit(lua_State *L);
void bind_open_evaluators(lua_State *L);
void bind_open_interpolate(lua_State *L);

#endif
