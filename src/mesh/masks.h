// Where Catmull-Clark and Loop put the points of the next level, and of the limit.
#ifndef BAT_MESH_MASKS_H
#define BAT_MESH_MASKS_H

#include "mesh/level.h"

/// Writes the vertices of the next level.
bool bat_level_next_points(const bat_level *level, bat_mesh_scheme scheme, double *points,
                           bat_error *error);

/// Writes the limit of each vertex. It is only an estimate where `unsettled` comes out true: at
/// features that have yet to wear off, and where a crease ends in a smooth surface.
bool bat_level_limit_points(const bat_level *level, bat_mesh_scheme scheme, double *points,
                            bool *unsettled, bat_error *error);

#endif
