// Packed arrays, and lists of numbers or points read as such.
#ifndef BAT_BIND_ARRAY_H
#define BAT_BIND_ARRAY_H

#include "bind/object.h"

#include <batten/array.h>

extern const bind_type bind_array_type;

/// The points of a list or packed array, all of one dimension. A list is packed into a new array
/// that replaces it on the stack; the result lives while that slot is left alone. `what` names one
/// item, such as "point". An empty list has width 1.
const bat_array *bind_points(lua_State *L, int index, const char *what);

/// As above, for numbers.
const bat_array *bind_numbers(lua_State *L, int index, const char *what);

/// Pushes an empty array for a kernel function to fill in. Follow with bind_finish_array().
bat_array *bind_new_array(lua_State *L);

/// Raises the kernel's error unless `ok`, checks that the items are finite, and accounts for the
/// memory. Returns 1, for `return bind_finish_array(L, array, bat_...(..., array, &error),
/// &error)`.
int bind_finish_array(lua_State *L, const bat_array *array, bool ok, const bat_error *error);

/// Pushes an array of `count` items that are not cleared: the one at `into` if that is not nil,
/// which must then have this shape. An `into` of 0 always makes a new one.
bat_array *bind_result_array(lua_State *L, int into, size_t count, int width);

/// Pushes an array that holds a copy of `count` items.
void bind_push_array(lua_State *L, const double *items, size_t count, int width);

/// Pushes a plain list of numbers or vecs, for results that are short.
void bind_push_list(lua_State *L, const double *items, size_t count, int width);

/// Pushes a list of lists of `longest`, `longest` - 1, ..., 1 items.
void bind_push_levels(lua_State *L, const double *items, int longest, int width);

/// Adds `array` and `linspace` to the module on top of the stack.
void bind_open_array(lua_State *L);

#endif
