// Grids, and options that have a value for each direction.
#ifndef BAT_BIND_SURFACE_GRID_H
#define BAT_BIND_SURFACE_GRID_H

#include "bind/function.h"

#include <batten/surface.h>

/// Entries row by row. They live while the value that reading the grid pushes stays on the stack.
typedef struct bind_grid {
    size_t count[2];
    const double *entries;
} bind_grid;

/// A list of equally long rows of points, made 3D.
bind_grid bind_point_grid(lua_State *L, int index);

/// The option `weights`, which must have the shape of `points`; NULL if it is absent.
const double *bind_weight_grid(lua_State *L, int options, const bind_grid *points);

/// Pushes a list of packed rows.
void bind_push_grid(lua_State *L, const bat_surface *surface, const double *entries, int width);

/// Pushes one direction's value of an option that is `{ for u, for v }` or one value for both,
/// and returns its stack index.
int bind_option_along(lua_State *L, int options, const char *name, bat_direction direction);

/// The option `closed`: a boolean, a pair of them, "u" or "v".
bool bind_closed_along(lua_State *L, int options, bat_direction direction);

#endif
