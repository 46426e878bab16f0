// A mesh made ready for drawing, from whatever side: triangles, normals and kinds of edges.
#ifndef BAT_RENDER_SCENE_SOLID_H
#define BAT_RENDER_SCENE_SOLID_H

#include "mesh/edges.h"

#include <batten/surface.h>

/// Checks the triangles of one solid, or of a whole scene, against the limit.
bool bat_check_triangles(size_t count, bat_error *error);

typedef enum bat_edge_flag {
    BAT_EDGE_OF_FACE = 1, ///< An edge of the mesh, not a cut through one of its faces.
    BAT_EDGE_BOUNDARY = 2,
    BAT_EDGE_CREASE = 4,
} bat_edge_flag;

typedef struct bat_solid_spec {
    const bat_mesh *mesh;
    bool flat;           ///< Each face is lit by its own normal.
    bool translucent;    ///< It veils other things, and hides only itself.
    double crease_angle; ///< Faces, or the mesh's own normals, that differ by more make a crease.
    double deviation;    ///< How far the mesh may be from the surface that it stands for.
} bat_solid_spec;

typedef struct bat_solid {
    bat_mesh *triangles; ///< With a normal at each corner.
    uint32_t *sources;   ///< The corner of the given mesh that each corner came from.
    bat_edges edges;
    uint8_t *edge_flags;
    double *values; ///< A number for each corner to colour by, or NULL.
    bool flat, translucent;
    double deviation;
} bat_solid;

/// Free the solid after a failure too.
bool bat_solid_init(bat_solid *solid, const bat_solid_spec *spec, bat_error *error);
void bat_solid_free(bat_solid *solid);

/// Sets the values from one for each vertex.
bool bat_solid_set_values(bat_solid *solid, const double *values, bat_error *error);

/// Sets the values to the Gaussian or mean curvature, estimated from how the normals turn.
bool bat_solid_estimate_curvature(bat_solid *solid, bool gaussian, bat_error *error);

/// Replaces the estimates by the surfaces' own curvature, where that is finite. `places` came with
/// the given mesh from bat_tessellate().
void bat_solid_settle_curvature(bat_solid *solid, const bat_surface *const *surfaces,
                                const double *places, bool gaussian);

/// The values below which, and above which, lies `share` of the area.
bool bat_solid_value_range(const bat_solid *solid, double share, double range[2], bat_error *error);

static inline uint32_t bat_triangle_next(uint32_t corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
}

/// The corner at end `end` of `edge`, in the first or second triangle along it.
static inline uint32_t bat_solid_edge_corner(const bat_solid *solid, const bat_edge *edge,
                                             int triangle, int end) {
    uint32_t corner = edge->corners[triangle];
    return solid->triangles->corners[corner] == edge->ends[end] ? corner
                                                                : bat_triangle_next(corner);
}

#endif
