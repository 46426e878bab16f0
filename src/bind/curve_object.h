// Passing curves between Lua and C.
#ifndef BAT_BIND_CURVE_OBJECT_H
#define BAT_BIND_CURVE_OBJECT_H

#include "bind/object.h"

#include <batten/curve.h>

extern const bind_type bind_curve_type;

const bat_curve *bind_curve(lua_State *L, int index, const char *what);

/// The curve whose method is running.
const bat_curve *bind_curve_self(lua_State *L);

/// The curves of a list. The pointers, and the curves, live while the two values that it pushes
/// stay on the stack.
const bat_curve **bind_curves(lua_State *L, int index, const char *what, size_t *count);

/// Pushes an empty curve. Read the arguments first, then:
///     bat_curve **result = bind_new_curve(L);
///     *result = bat_curve_...(..., &error);
///     return bind_finish_curve(L, *result, &error);
bat_curve **bind_new_curve(lua_State *L);

/// Raises the kernel's error for NULL, or accounts for the memory and returns 1.
int bind_finish_curve(lua_State *L, const bat_curve *curve, const bat_error *error);

/// Pushes an owner for a list that a kernel function is about to fill in.
bat_curve_list *bind_new_curve_list(lua_State *L);

/// Raises the kernel's error unless `ok`, or pushes the curves as a Lua list and returns 1.
int bind_finish_curve_list(lua_State *L, bat_curve_list *list, bool ok, const bat_error *error);

#endif
