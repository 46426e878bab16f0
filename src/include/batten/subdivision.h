// Subdivision surfaces.
//
// Catmull-Clark and Loop treat boundaries as cubic B-splines, and creases by DeRose's rules. An
// edge between more than two faces is sharp, and a vertex where separate fans of faces touch stays
// in place. Doo-Sabin treats boundaries as quadratic B-splines; it needs an oriented mesh with no
// creases and at most two faces on an edge.
#ifndef BATTEN_SUBDIVISION_H
#define BATTEN_SUBDIVISION_H

#include <batten/mesh.h>

typedef enum bat_mesh_scheme {
    BAT_MESH_CATMULL_CLARK,
    BAT_MESH_LOOP, ///< For triangles only.
    BAT_MESH_DOO_SABIN,
} bat_mesh_scheme;

typedef struct bat_mesh_rules {
    bat_mesh_scheme scheme;
    /// Lets a vertex of just one face move with the boundary, as it always does in Doo-Sabin.
    bool smooth_corners;
} bat_mesh_rules;

/// Subdivides `levels` times. Under Catmull-Clark and Loop the old vertices keep their numbers,
/// and creases carry over with the sharpness that they have left. Fails before it allocates the
/// first level if the last would pass BAT_MAX_CORNERS.
BAT_API bat_mesh *bat_mesh_subdivide(const bat_mesh *mesh, bat_mesh_rules rules, int levels,
                                     bat_error *error);

/// The same faces, with each vertex at the point of the limit surface that it tends to.
BAT_API bat_mesh *bat_mesh_limit(const bat_mesh *mesh, bat_mesh_rules rules, bat_error *error);

/// The rules that made the mesh; otherwise Loop for triangles and Catmull-Clark for the rest.
BAT_API bat_mesh_rules bat_mesh_usual_rules(const bat_mesh *mesh);

#endif
