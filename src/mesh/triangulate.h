// Cutting faces into triangles.
#ifndef BAT_MESH_TRIANGULATE_H
#define BAT_MESH_TRIANGULATE_H

#include "mesh/mesh.h"

static inline size_t bat_mesh_triangle_count(const bat_mesh *mesh) {
    return mesh->corner_count - 2 * mesh->face_count;
}

/// Writes three corners for each triangle; a face of n corners gives n - 2, in order.
bool bat_mesh_triangle_corners(const bat_mesh *mesh, uint32_t *corners, bat_error *error);

#endif
