// Turning surfaces into one welded mesh.
#ifndef BATTEN_TESSELLATE_H
#define BATTEN_TESSELLATE_H

#include <batten/mesh.h>
#include <batten/surface.h>

/// Fields left zero take their defaults.
typedef struct bat_tessellation_spec {
    /// How far the triangles may be from the surfaces; 1e-3 of their size by default.
    double tolerance;
    /// Instead of a tolerance: quads, this many along u and v, evenly spaced in the parameters.
    size_t divisions[2];
    /// Edges of surfaces that lie this close become one; at most 1e-7 of their size by default.
    double weld;
} bat_tessellation_spec;

/// One mesh with no cracks where surfaces meet along their edges, whatever their knots and
/// parameters. Its normals are those of the surfaces. Surfaces that are joined face the way the
/// first of them does, but a closed shell that faces inwards is turned unless it is a cavity in
/// another. `spec` may be NULL.
///
/// `places`, unless NULL, receives three numbers for each corner of the mesh: the index of the
/// surface that it lies on, u and v.
BAT_API bat_mesh *bat_tessellate(const bat_surface *const *surfaces, size_t count,
                                 const bat_tessellation_spec *spec, bat_array *places,
                                 bat_error *error);

#endif
