// The inside of a mesh, for the kernel's own use.
#ifndef BAT_MESH_MESH_H
#define BAT_MESH_MESH_H

#include "base/memory.h"

#include <batten/mesh.h>
#include <batten/subdivision.h>

/// The fields mean what they do in bat_mesh_spec. Each array is a block of its own.
struct bat_mesh {
    size_t vertex_count, face_count, corner_count, crease_count;
    int face_size;
    double *vertices;
    uint32_t *starts;
    uint32_t *corners;
    double *normals;
    bat_crease *creases;
    bool subdivided;
    bat_mesh_rules rules; ///< Those that made it, if it is `subdivided`.
};

/// Checks counts against the limits. They are doubles, so a product cannot overflow.
bool bat_mesh_check_size(double vertex_count, double corner_count, bat_error *error);

/// A mesh whose vertices, starts and corners the caller must fill in, with valid values.
bat_mesh *bat_mesh_alloc(size_t vertex_count, size_t face_count, size_t corner_count,
                         bat_error *error);

/// Fills in the starts of a mesh whose faces all have `face_size` corners.
void bat_mesh_set_face_size(bat_mesh *mesh, int face_size);

/// Sets `face_size` from starts that are filled in.
void bat_mesh_find_face_size(bat_mesh *mesh);

/// Roughly the bytes that the mesh holds.
size_t bat_mesh_bytes(const bat_mesh *mesh);

/// A mesh that is freed when it leaves scope: `BAT_MESH(finer) = bat_mesh_subdivide(...);`.
#define BAT_MESH(name) BAT_AUTO(bat_mesh_release) bat_mesh *name
void bat_mesh_release(bat_mesh **mesh);

/// Moves the mesh out of a BAT_MESH variable.
bat_mesh *bat_mesh_take(bat_mesh **mesh);

static inline const double *bat_mesh_corner_point(const bat_mesh *mesh, size_t corner) {
    return mesh->vertices + 3 * (size_t)mesh->corners[corner];
}

/// The corner after `corner` in `face`.
static inline uint32_t bat_mesh_next(const bat_mesh *mesh, size_t face, uint32_t corner) {
    return corner + 1 == mesh->starts[face + 1] ? mesh->starts[face] : corner + 1;
}

static inline uint32_t bat_mesh_previous(const bat_mesh *mesh, size_t face, uint32_t corner) {
    return (corner == mesh->starts[face] ? mesh->starts[face + 1] : corner) - 1;
}

/// The face's normal, with twice its area as length (Newell).
void bat_mesh_face_normal(const bat_mesh *mesh, size_t face, double normal[3]);

/// The mean of the face's vertices.
void bat_mesh_face_center(const bat_mesh *mesh, size_t face, double center[3]);

#endif
