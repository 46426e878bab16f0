// One level of Catmull-Clark or Loop subdivision: a mesh with its edges and sharp features.
//
// Only the first level searches for its edges. Each later one numbers them from its parent's.
#ifndef BAT_MESH_LEVEL_H
#define BAT_MESH_LEVEL_H

#include "mesh/mesh.h"

/// A sharp edge or vertex.
typedef struct bat_sharp {
    uint32_t index;
    bool given; ///< By a crease of the mesh; otherwise it follows from the faces.
    double sharpness;
} bat_sharp;

typedef struct bat_sharp_list {
    bat_sharp *items;
    size_t count;
} bat_sharp_list;

/// Edge e has the sides 2 e and 2 e + 1, one for each direction.
typedef struct bat_level {
    const bat_mesh *mesh;
    size_t edge_count;
    uint32_t *origins; ///< The vertex that each side starts from.
    uint32_t *sides;   ///< The side that leads on from each corner.
    bat_sharp_list sharp_edges, sharp_vertices;
} bat_level;

#define BAT_LEVEL(name) BAT_AUTO(bat_level_free) bat_level name = {0}

/// The level borrows `mesh`. Free it after a failure too.
bool bat_level_first(const bat_mesh *mesh, bat_mesh_rules rules, bat_level *level,
                     bat_error *error);

void bat_level_free(bat_level *level);

/// The sharpness that is left after one level.
static inline double bat_sharpness_after(double sharpness) {
    return sharpness >= BAT_SHARP ? BAT_SHARP : sharpness > 1 ? sharpness - 1 : 0;
}

/// The next level's vertices are the old ones, then a point for each edge, then under
/// Catmull-Clark one for each face.
static inline uint32_t bat_level_edge_point(const bat_level *level, uint32_t side) {
    return (uint32_t)level->mesh->vertex_count + side / 2;
}

#endif
