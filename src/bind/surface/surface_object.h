// Passing surfaces between Lua and C, in the same way as curves; see bind/curve_object.h.
#ifndef BAT_BIND_SURFACE_SURFACE_OBJECT_H
#define BAT_BIND_SURFACE_SURFACE_OBJECT_H

#include "bind/object.h"

#include <batten/surface.h>

extern const bind_type bind_surface_type;

const bat_surface *bind_surface(lua_State *L, int index, const char *what);

/// The surface whose method is running.
const bat_surface *bind_surface_self(lua_State *L);

/// The surfaces of a list, or one surface. The pointers, and the surfaces, live while the two
/// values that it pushes stay on the stack.
const bat_surface **bind_surfaces(lua_State *L, int index, const char *what, size_t *count);

/// Reads "u" or "v".
bat_direction bind_direction(lua_State *L, int index);

/// Pushes an empty surface, to be filled in and then passed to bind_finish_surface().
bat_surface **bind_new_surface(lua_State *L);

/// Raises the kernel's error for NULL, or accounts for the memory and returns 1.
int bind_finish_surface(lua_State *L, const bat_surface *surface, const bat_error *error);

/// Pushes an owner for a list that a kernel function is about to fill in.
bat_surface_list *bind_new_surface_list(lua_State *L);

/// Raises the kernel's error unless `ok`, or pushes the surfaces as a Lua list and returns 1.
int bind_finish_surface_list(lua_State *L, bat_surface_list *list, bool ok, const bat_error *error);

#endif
