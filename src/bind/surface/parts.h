// The parts of the surface bindings.
#ifndef BAT_BIND_SURFACE_PARTS_H
#define BAT_BIND_SURFACE_PARTS_H

#include <lua.h>

/// These add their functions to `bt.surface`, on top of the stack, and their methods to the type.
void bind_open_surface_nets(lua_State *L);
void bind_open_surface_evaluate(lua_State *L);
void bind_open_surface_edit(lua_State *L);
void bind_open_surface_construct(lua_State *L);
void bind_open_surface_measure(lua_State *L);

/// Adds `tessellate` to the module on top of the stack.
void bind_open_tessellate(lua_State *L);

#endif
