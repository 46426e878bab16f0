// Polygon meshes in space: making one, reading it and measuring it.
//
// A mesh never changes, so any number of threads may read it at once. Every function that returns
// a mesh returns a new one, which the caller frees with bat_mesh_free().
//
// Indices count from 0. A corner is one use of a vertex by a face: face f has the corners from
// starts[f] up to starts[f + 1], counter-clockwise when seen from outside.
#ifndef BATTEN_MESH_H
#define BATTEN_MESH_H

#include <batten/error.h>
#include <batten/limits.h>
#include <batten/matrix.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/// A sharpness of this or more never wears off.
#define BAT_SHARP 10.0

typedef struct bat_mesh bat_mesh;

/// An edge that stays sharp for `sharpness` levels of subdivision. With `from` equal to `to`, a
/// vertex that stays in place for that long.
typedef struct bat_crease {
    uint32_t from, to;
    double sharpness;
} bat_crease;

/// What bat_mesh_new() makes. Fields that are not needed may be left zero.
typedef struct bat_mesh_spec {
    size_t vertex_count;
    const double *vertices; ///< Three doubles each.
    size_t face_count;
    const uint32_t *starts; ///< `face_count` + 1 offsets from 0, or NULL to follow `face_size`.
    int face_size;
    const uint32_t *corners; ///< The vertex at each corner.
    /// For each corner, the unit normal of the surface that the mesh stands for; or NULL.
    const double *normals;
    size_t crease_count;
    const bat_crease *creases;
} bat_mesh_spec;

/// Copies and checks `spec`. A face needs three corners or more, and a crease must be an edge or a
/// vertex. Of two creases in one place the later counts. The mesh need not be a manifold.
BAT_API bat_mesh *bat_mesh_new(const bat_mesh_spec *spec, bat_error *error);

BAT_API bat_mesh *bat_mesh_copy(const bat_mesh *mesh, bat_error *error);

/// Accepts NULL.
BAT_API void bat_mesh_free(bat_mesh *mesh);

/// The mesh's own arrays, which live as long as it does. `starts` is never NULL, and `face_size`
/// is 0 unless all faces have one size. Creases are sorted, with `from` <= `to`.
BAT_API bat_mesh_spec bat_mesh_data(const bat_mesh *mesh);

/// The corners of the smallest box that holds the vertices.
BAT_API void bat_mesh_bounds(const bat_mesh *mesh, double low[3], double high[3]);

/// Whether there are faces, and every edge lies between exactly two of them.
BAT_API bool bat_mesh_is_closed(const bat_mesh *mesh, bool *closed, bat_error *error);

/// Whether faces run along each edge that they share as often one way as the other.
BAT_API bool bat_mesh_is_oriented(const bat_mesh *mesh, bool *oriented, bat_error *error);

/// A face that is not flat counts as a fan of triangles about the mean of its vertices.
BAT_API double bat_mesh_area(const bat_mesh *mesh);

/// Negative if the faces look inwards. Fails unless they enclose a volume and are oriented.
BAT_API bool bat_mesh_volume(const bat_mesh *mesh, double *volume, bat_error *error);

/// The image under `matrix`. A mirror also reverses the faces, so that they still look outwards.
/// Fails if a projective map sends the mesh through infinity.
BAT_API bat_mesh *bat_mesh_transform(const bat_mesh *mesh, const bat_matrix *matrix,
                                     bat_error *error);

/// The same vertices with every face cut into triangles, in order. Faces need not be convex.
BAT_API bat_mesh *bat_mesh_triangulate(const bat_mesh *mesh, bat_error *error);

#endif
