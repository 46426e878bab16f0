// `bt.mesh`: reading vertices, faces and creases from Lua.
#ifndef BAT_BIND_MESH_CREATE_H
#define BAT_BIND_MESH_CREATE_H

#include <lua.h>

/// Takes the vertices, the faces and the options.
int bind_create_mesh(lua_State *L);

#endif
