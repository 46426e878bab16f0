// The edges of a mesh, found from its faces.
#ifndef BAT_MESH_EDGES_H
#define BAT_MESH_EDGES_H

#include "mesh/mesh.h"

/// Stands for no vertex, edge, corner or face.
#define BAT_NO_INDEX UINT32_MAX

/// Each corner stands for the side of its face that leads from it to the next corner.
typedef struct bat_edge {
    uint32_t ends[2];    ///< In the direction of its first corner.
    uint32_t corners[2]; ///< The first two along it; on a boundary the second is BAT_NO_INDEX.
    uint32_t face_count;
    uint32_t forward_count; ///< Of those faces, the ones that run from ends[0] to ends[1].
} bat_edge;

/// Edges are numbered in the order in which the faces first use them.
typedef struct bat_edges {
    size_t count;
    bat_edge *items;
    uint32_t *of_corner;
} bat_edges;

#define BAT_EDGES(name) BAT_AUTO(bat_edges_free) bat_edges name = {0}

/// Takes time in proportion to the corners, whatever the valences.
bool bat_mesh_edges(const bat_mesh *mesh, bat_edges *edges, bat_error *error);

void bat_edges_free(bat_edges *edges);

#endif
