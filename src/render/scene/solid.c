#include "render/scene/solid.h"

#include "base/sets.h"
#include "base/vector.h"
#include "mesh/creases.h"
#include "mesh/triangulate.h"

#include <stdlib.h>

static double *normal_at(const bat_solid *solid, size_t corner) {
    return solid->triangles->normals + 3 * corner;
}

bool bat_check_triangles(size_t count, bat_error *error) {
    enum { MOST = 10000000 };
    return count <= MOST ||
           BAT_FAIL(error, BAT_LIMIT, "%zu triangles are above a scene's limit of %d", count, MOST);
}

static bool cut_into_triangles(bat_solid *solid, const bat_mesh *mesh, bat_error *error) {
    size_t count = bat_mesh_triangle_count(mesh);
    if (!bat_check_triangles(count, error))
        return false;
    bat_mesh *triangles = bat_mesh_alloc(mesh->vertex_count, count, 3 * count, error);
    solid->triangles = triangles;
    solid->sources = triangles ? bat_alloc(3 * count, sizeof(uint32_t), error) : NULL;
    if (!solid->sources || !bat_mesh_triangle_corners(mesh, solid->sources, error))
        return false;
    bat_mesh_set_face_size(triangles, 3);
    bat_copy(mesh->vertices, 3 * mesh->vertex_count, triangles->vertices);
    for (size_t corner = 0; corner < 3 * count; corner++)
        triangles->corners[corner] = mesh->corners[solid->sources[corner]];
    triangles->normals = bat_alloc(3 * count, 3 * sizeof(double), error);
    return triangles->normals != NULL;
}

// Gives each corner the mesh's own normal or else its face's, and marks the edges of the faces.
static void read_faces(bat_solid *solid, const bat_mesh *mesh, bool own_normals) {
    uint32_t corner = 0;
    for (size_t face = 0; face < mesh->face_count; face++) {
        double normal[3];
        bat_mesh_face_normal(mesh, face, normal);
        bat_normalize(normal, 3, normal);
        uint32_t end = corner + 3 * (mesh->starts[face + 1] - mesh->starts[face] - 2);
        for (; corner < end; corner++) {
            uint32_t source = solid->sources[corner];
            if (!own_normals ||
                !bat_normalize(mesh->normals + 3 * (size_t)source, 3, normal_at(solid, corner)))
                bat_copy(normal, 3, normal_at(solid, corner));
            if (solid->sources[bat_triangle_next(corner)] == bat_mesh_next(mesh, face, source))
                solid->edge_flags[solid->edges.of_corner[corner]] |= BAT_EDGE_OF_FACE;
        }
    }
}

// At the tip of a cone the normals differ too, so a crease needs it at both ends.
static bool is_bent(const bat_solid *solid, const bat_edge *edge, double cosine) {
    double sign = edge->forward_count == 1 ? 1 : -1;
    for (int end = 0; end < 2; end++) {
        const double *a = normal_at(solid, bat_solid_edge_corner(solid, edge, 0, end));
        const double *b = normal_at(solid, bat_solid_edge_corner(solid, edge, 1, end));
        if (sign * bat_dot(a, b, 3) >= cosine || bat_dot(a, a, 3) * bat_dot(b, b, 3) == 0)
            return false;
    }
    return true;
}

static void classify_edges(bat_solid *solid, const bat_solid_spec *spec) {
    // The margin keeps rounding from deciding for a regular shape with just this angle.
    double cosine = cos(bat_min(spec->crease_angle, BAT_PI)) - 1e-9;
    for (size_t i = 0; i < solid->edges.count; i++) {
        const bat_edge *edge = &solid->edges.items[i];
        const bat_crease *given = bat_mesh_find_crease(spec->mesh, edge->ends[0], edge->ends[1]);
        if (edge->face_count == 1)
            solid->edge_flags[i] |= BAT_EDGE_BOUNDARY;
        else if (edge->face_count > 2 || (given && given->sharpness > 0) ||
                 is_bent(solid, edge, cosine))
            solid->edge_flags[i] |= BAT_EDGE_CREASE;
    }
}

static double corner_angle(const bat_mesh *triangles, uint32_t corner) {
    uint32_t next = bat_triangle_next(corner);
    const double *point = bat_mesh_corner_point(triangles, corner);
    double a[3], b[3], cross[3];
    bat_subtract(bat_mesh_corner_point(triangles, next), point, 3, a);
    bat_subtract(bat_mesh_corner_point(triangles, bat_triangle_next(next)), point, 3, b);
    bat_cross3(a, b, cross);
    return atan2(bat_norm(cross, 3), bat_dot(a, b, 3));
}

// Corners at one vertex with no crease between them share the mean of their normals, by angle.
static bool smooth_normals(bat_solid *solid, bat_error *error) {
    uint32_t count = (uint32_t)solid->triangles->corner_count;
    BAT_AUTO(bat_release) uint32_t *groups = bat_alloc(count, sizeof *groups, error);
    if (!groups)
        return false;
    bat_sets_start(groups, count);
    for (size_t i = 0; i < solid->edges.count; i++) {
        const bat_edge *edge = &solid->edges.items[i];
        if (solid->edge_flags[i] & (BAT_EDGE_BOUNDARY | BAT_EDGE_CREASE) || edge->forward_count > 1)
            continue;
        for (int end = 0; end < 2; end++)
            bat_sets_join(groups, bat_solid_edge_corner(solid, edge, 0, end),
                          bat_solid_edge_corner(solid, edge, 1, end));
    }
    for (uint32_t corner = 0; corner < count; corner++) {
        double *own = normal_at(solid, corner);
        double *sum = normal_at(solid, bat_sets_find(groups, corner));
        bat_scale(own, corner_angle(solid->triangles, corner), 3, own);
        if (sum != own)
            bat_add_scaled(sum, own, 1, 3, sum);
    }
    for (uint32_t corner = 0; corner < count; corner++) {
        uint32_t first = bat_sets_find(groups, corner);
        if (first == corner)
            bat_normalize(normal_at(solid, corner), 3, normal_at(solid, corner));
        else
            bat_copy(normal_at(solid, first), 3, normal_at(solid, corner));
    }
    return true;
}

bool bat_solid_init(bat_solid *solid, const bat_solid_spec *spec, bat_error *error) {
    *solid = (bat_solid){
        .flat = spec->flat, .translucent = spec->translucent, .deviation = spec->deviation};
    if (!cut_into_triangles(solid, spec->mesh, error) ||
        !bat_mesh_edges(solid->triangles, &solid->edges, error))
        return false;
    solid->edge_flags = bat_alloc_zeroed(solid->edges.count, 1, error);
    if (!solid->edge_flags)
        return false;
    bool own_normals = spec->mesh->normals != NULL;
    read_faces(solid, spec->mesh, own_normals);
    classify_edges(solid, spec);
    if (own_normals && spec->flat)
        read_faces(solid, spec->mesh, false);
    return own_normals || spec->flat || smooth_normals(solid, error);
}

void bat_solid_free(bat_solid *solid) {
    bat_mesh_free(solid->triangles);
    bat_edges_free(&solid->edges);
    free(solid->sources);
    free(solid->edge_flags);
    free(solid->values);
    *solid = (bat_solid){0};
}
