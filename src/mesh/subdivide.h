// What subdivision and its limit share.
#ifndef BAT_MESH_SUBDIVIDE_H
#define BAT_MESH_SUBDIVIDE_H

#include "mesh/mesh.h"

/// Checks that the rules exist and suit the faces and creases.
bool bat_mesh_check_rules(const bat_mesh *mesh, bat_mesh_rules rules, bat_error *error);

#endif
