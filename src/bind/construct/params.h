// The option `params` of curves and surfaces through given points.
#ifndef BAT_BIND_CONSTRUCT_PARAMS_H
#define BAT_BIND_CONSTRUCT_PARAMS_H

#include <batten/interpolate.h>
#include <lua.h>

/// Sets the spacing of `samples` from a name, or their parameters from a list. Nil changes nothing.
void bind_params(lua_State *L, int index, bat_samples *samples);

#endif
