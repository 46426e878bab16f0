// The sorted list of a mesh's creases.
#ifndef BAT_MESH_CREASES_H
#define BAT_MESH_CREASES_H

#include "mesh/mesh.h"

/// Checks `creases` against the faces, and stores them in a mesh that has none yet.
bool bat_mesh_set_creases(bat_mesh *mesh, const bat_crease *creases, size_t count,
                          bat_error *error);

/// Puts in order creases that are valid and distinct, each with `from` <= `to`.
void bat_mesh_sort_creases(bat_mesh *mesh);

/// The crease between two vertices, in either order, or NULL.
const bat_crease *bat_mesh_find_crease(const bat_mesh *mesh, uint32_t a, uint32_t b);

#endif
