// Passing meshes between Lua and C.
#ifndef BAT_BIND_MESH_MESH_OBJECT_H
#define BAT_BIND_MESH_MESH_OBJECT_H

#include "bind/object.h"

#include <batten/mesh.h>

extern const bind_type bind_mesh_type;

const bat_mesh *bind_mesh(lua_State *L, int index, const char *what);

/// The mesh whose method is running.
const bat_mesh *bind_mesh_self(lua_State *L);

/// Pushes an empty mesh. Read the arguments first, then:
///     bat_mesh **result = bind_new_mesh(L);
///     *result = bat_mesh_...(..., &error);
///     return bind_finish_mesh(L, *result, &error);
bat_mesh **bind_new_mesh(lua_State *L);

/// Raises the kernel's error for NULL, or accounts for the memory and returns 1.
int bind_finish_mesh(lua_State *L, const bat_mesh *mesh, const bat_error *error);

#endif
