// Points, as scripts write them and as they get them back.
#ifndef BAT_BIND_VEC_H
#define BAT_BIND_VEC_H

#include "bind/object.h"

extern const bind_type bind_vec_type;

/// Reads a number, {x, y[, z]}, {x = , y = [, z = ]} or a vec, and returns its dimension. The
/// coordinates are finite, and those beyond the dimension are 0. `item`, unless 0, numbers `what`
/// in an error: "point 3".
int bind_point_item(lua_State *L, int index, const char *what, size_t item, double point[3]);

int bind_point(lua_State *L, int index, const char *what, double point[3]);

/// As above, and the point must have this dimension.
void bind_point_in(lua_State *L, int index, const char *what, int dimension, double point[3]);

/// Pushes a number for 1D and a vec otherwise, or raises an error if it is not finite.
void bind_push_point(lua_State *L, const double *point, int dimension);

/// Appends "1.5" or "(1.5, 2)", whatever the locale.
void bind_add_point_text(luaL_Buffer *text, const double *point, int dimension);

/// Adds `vec` to the module on top of the stack.
void bind_open_vec(lua_State *L);

#endif
