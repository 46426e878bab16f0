// The faces, edges and creases of the next level of Catmull-Clark or Loop.
#ifndef BAT_MESH_SPLIT_H
#define BAT_MESH_SPLIT_H

#include "mesh/level.h"

/// The next level's mesh, with no creases and with vertices that are yet to be placed.
bat_mesh *bat_split_faces(const bat_level *level, bat_mesh_scheme scheme, bat_error *error);

/// Makes `next` the level of that mesh. Free it after a failure too.
bool bat_split_edges(const bat_level *level, bat_mesh_scheme scheme, const bat_mesh *finer,
                     bat_level *next, bat_error *error);

/// Gives that mesh what is left of the creases.
bool bat_split_creases(const bat_level *level, bat_mesh *finer, bat_error *error);

#endif
