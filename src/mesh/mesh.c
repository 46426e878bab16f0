#include "mesh/mesh.h"

#include "base/box.h"
#include "base/vector.h"

#include <stdlib.h>

bool bat_mesh_check_size(double vertex_count, double corner_count, bat_error *error) {
    if (!(corner_count <= BAT_MAX_CORNERS))
        return BAT_FAIL(error, BAT_LIMIT, "%.15g face corners are above the limit of %d",
                        corner_count, BAT_MAX_CORNERS);
    return bat_check_count(vertex_count, error);
}

bat_mesh *bat_mesh_alloc(size_t vertex_count, size_t face_count, size_t corner_count,
                         bat_error *error) {
    if (!bat_mesh_check_size((double)vertex_count, (double)corner_count, error))
        return NULL;
    BAT_MESH(mesh) = bat_alloc_zeroed(1, sizeof *mesh, error);
    if (!mesh)
        return NULL;
    mesh->vertex_count = vertex_count;
    mesh->face_count = face_count;
    mesh->corner_count = corner_count;
    mesh->vertices = bat_alloc(vertex_count, 3 * sizeof(double), error);
    mesh->starts = mesh->vertices ? bat_alloc(face_count + 1, sizeof(uint32_t), error) : NULL;
    mesh->corners = mesh->starts ? bat_alloc(corner_count, sizeof(uint32_t), error) : NULL;
    return mesh->corners ? bat_mesh_take(&mesh) : NULL;
}

void bat_mesh_set_face_size(bat_mesh *mesh, int face_size) {
    mesh->face_size = face_size;
    for (size_t face = 0; face <= mesh->face_count; face++)
        mesh->starts[face] = (uint32_t)face * (uint32_t)face_size;
}

void bat_mesh_find_face_size(bat_mesh *mesh) {
    mesh->face_size = mesh->face_count > 0 ? (int)mesh->starts[1] : 0;
    for (size_t face = 1; face < mesh->face_count && mesh->face_size > 0; face++)
        if (mesh->starts[face + 1] - mesh->starts[face] != (uint32_t)mesh->face_size)
            mesh->face_size = 0;
}

bat_mesh_spec bat_mesh_data(const bat_mesh *mesh) {
    return (bat_mesh_spec){
        .vertex_count = mesh->vertex_count,
        .vertices = mesh->vertices,
        .face_count = mesh->face_count,
        .starts = mesh->starts,
        .face_size = mesh->face_size,
        .corners = mesh->corners,
        .normals = mesh->normals,
        .crease_count = mesh->crease_count,
        .creases = mesh->creases,
    };
}

void bat_mesh_free(bat_mesh *mesh) {
    if (!mesh)
        return;
    free(mesh->vertices);
    free(mesh->starts);
    free(mesh->corners);
    free(mesh->normals);
    free(mesh->creases);
    free(mesh);
}

void bat_mesh_release(bat_mesh **mesh) {
    bat_mesh_free(bat_mesh_take(mesh));
}

bat_mesh *bat_mesh_take(bat_mesh **mesh) {
    bat_mesh *taken = *mesh;
    *mesh = NULL;
    return taken;
}

size_t bat_mesh_bytes(const bat_mesh *mesh) {
    size_t points = mesh->vertex_count + (mesh->normals ? mesh->corner_count : 0);
    return sizeof *mesh + 3 * points * sizeof(double) +
           (mesh->face_count + mesh->corner_count) * sizeof(uint32_t) +
           mesh->crease_count * sizeof(bat_crease);
}

void bat_mesh_bounds(const bat_mesh *mesh, double low[3], double high[3]) {
    bat_box box = bat_box_of(mesh->vertices, mesh->vertex_count, 3);
    bat_copy(box.low, 3, low);
    bat_copy(box.high, 3, high);
}

void bat_mesh_face_normal(const bat_mesh *mesh, size_t face, double normal[3]) {
    const double *first = bat_mesh_corner_point(mesh, mesh->starts[face]);
    normal[0] = normal[1] = normal[2] = 0;
    for (size_t corner = mesh->starts[face] + 1; corner + 1 < mesh->starts[face + 1]; corner++) {
        double a[3], b[3];
        bat_subtract(bat_mesh_corner_point(mesh, corner), first, 3, a);
        bat_subtract(bat_mesh_corner_point(mesh, corner + 1), first, 3, b);
        bat_cross3(a, b, a);
        bat_add_scaled(normal, a, 1, 3, normal);
    }
}

void bat_mesh_face_center(const bat_mesh *mesh, size_t face, double center[3]) {
    double sum[3] = {0};
    for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
        bat_add_scaled(sum, bat_mesh_corner_point(mesh, corner), 1, 3, sum);
    bat_scale(sum, 1.0 / (mesh->starts[face + 1] - mesh->starts[face]), 3, center);
}
