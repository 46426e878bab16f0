// Whether a mesh is closed and oriented; its area and volume.
#include "base/vector.h"
#include "mesh/edges.h"

typedef bool edge_test(const bat_edge *edge);

static bool is_unpaired(const bat_edge *edge) {
    return edge->face_count != 2;
}

static bool is_unbalanced(const bat_edge *edge) {
    return 2 * edge->forward_count != edge->face_count;
}

static bool is_disputed(const bat_edge *edge) {
    return edge->face_count > 1 && is_unbalanced(edge);
}

// Leaves `found` with no faces if no edge passes. Edges from a vertex to itself do not count.
static bool find_edge(const bat_mesh *mesh, edge_test *test, bat_edge *found, bat_error *error) {
    BAT_EDGES(edges);
    *found = (bat_edge){0};
    if (!bat_mesh_edges(mesh, &edges, error))
        return false;
    for (size_t i = 0; i < edges.count && found->face_count == 0; i++)
        if (edges.items[i].ends[0] != edges.items[i].ends[1] && test(&edges.items[i]))
            *found = edges.items[i];
    return true;
}

bool bat_mesh_is_closed(const bat_mesh *mesh, bool *closed, bat_error *error) {
    bat_edge edge;
    bool ok = find_edge(mesh, is_unpaired, &edge, error);
    *closed = ok && edge.face_count == 0 && mesh->face_count > 0;
    return ok;
}

bool bat_mesh_is_oriented(const bat_mesh *mesh, bool *oriented, bat_error *error) {
    bat_edge edge;
    bool ok = find_edge(mesh, is_disputed, &edge, error);
    *oriented = ok && edge.face_count == 0;
    return ok;
}

static double face_area(const bat_mesh *mesh, size_t face) {
    double normal[3], center[3];
    bat_mesh_face_normal(mesh, face, normal);
    if (mesh->starts[face + 1] - mesh->starts[face] == 3)
        return bat_norm(normal, 3) / 2;
    bat_normalize(normal, 3, normal);
    bat_mesh_face_center(mesh, face, center);
    double sum = 0;
    for (uint32_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
        double a[3], b[3];
        bat_subtract(bat_mesh_corner_point(mesh, corner), center, 3, a);
        bat_subtract(bat_mesh_corner_point(mesh, bat_mesh_next(mesh, face, corner)), center, 3, b);
        bat_cross3(a, b, a);
        // In a face that is not convex, part of the fan lies outside and is taken off again.
        sum += copysign(bat_norm(a, 3), bat_dot(a, normal, 3));
    }
    return fabs(sum) / 2;
}

double bat_mesh_area(const bat_mesh *mesh) {
    long double area = 0;
    for (size_t face = 0; face < mesh->face_count; face++)
        area += face_area(mesh, face);
    return (double)area;
}

bool bat_mesh_volume(const bat_mesh *mesh, double *volume, bat_error *error) {
    bat_edge edge;
    if (!find_edge(mesh, is_unbalanced, &edge, error))
        return false;
    if (edge.face_count > 0)
        return BAT_FAIL(error, BAT_INVALID,
                        "the mesh %s at the edge between vertices %u and %u, so it has no volume",
                        edge.face_count % 2 ? "is open" : "has faces that look opposite ways",
                        edge.ends[0] + 1, edge.ends[1] + 1);
    // Cones from a point of the mesh, as those from a distant origin would cancel.
    long double sum = 0;
    for (size_t face = 0; face < mesh->face_count; face++) {
        double normal[3], height = 0;
        bat_mesh_face_normal(mesh, face, normal);
        for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
            double offset[3];
            bat_subtract(bat_mesh_corner_point(mesh, corner), bat_mesh_corner_point(mesh, 0), 3,
                         offset);
            height += bat_dot(offset, normal, 3);
        }
        sum += height / (mesh->starts[face + 1] - mesh->starts[face]);
    }
    *volume = (double)(sum / 6);
    return true;
}
