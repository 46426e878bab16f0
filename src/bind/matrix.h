// The arguments of translate, rotate, scale and transform, for every kind of object.
#ifndef BAT_BIND_MATRIX_H
#define BAT_BIND_MATRIX_H

#include <batten/matrix.h>
#include <lua.h>

/// Reads the method's arguments, at stack indices 2 and 3, as a map of `dimension`.
typedef bat_matrix bind_matrix_reader(lua_State *L, int dimension);

bind_matrix_reader bind_translation, bind_rotation, bind_scaling, bind_matrix;

/// Reads "x", "y", "z", a direction, or { direction = , point = }. Nil is the z axis.
void bind_axis(lua_State *L, int index, double direction[3], double point[3]);

#endif
