// The options `params` and `knots`, which curves and surfaces share.
#ifndef BAT_BIND_CONSTRUCT_PARAMS_H
#define BAT_BIND_CONSTRUCT_PARAMS_H

#include <batten/interpolate.h>
#include <lua.h>

/// Sets the spacing of `samples` from a name, or their parameters from a list. Nil changes nothing.
void bind_params(lua_State *L, int index, bat_samples *samples);

/// The same, for knots.
void bind_knots(lua_State *L, int index, bat_knot_spacing *spacing, const double **knots,
                size_t *count);

#endif
