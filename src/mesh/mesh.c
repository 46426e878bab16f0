#include "mesh/mesh.h"

#include "base/box.h"
#include "base/vector.h"
#include "mesh/creases.h"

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

static double start_of(const bat_mesh_spec *spec, size_t face) {
    return spec->starts ? spec->starts[face] : (double)face * spec->face_size;
}

static bool check_faces(const bat_mesh_spec *spec, bat_error *error) {
    if (start_of(spec, 0) != 0)
        return BAT_FAIL(error, BAT_INVALID, "the first face must start at corner 0");
    for (size_t face = 0; face < spec->face_count; face++) {
        double size = start_of(spec, face + 1) - start_of(spec, face);
        if (size < 3)
            return BAT_FAIL(error, BAT_INVALID, "face %zu needs at least 3 vertices, got %.0f",
                            face + 1, size);
    }
    for (size_t face = 0, corner = 0; face < spec->face_count; face++)
        for (size_t end = (size_t)start_of(spec, face + 1); corner < end; corner++)
            if (spec->corners[corner] >= spec->vertex_count)
                return BAT_FAIL(error, BAT_INVALID,
                                "face %zu uses vertex %zu, but there are only %zu", face + 1,
                                (size_t)spec->corners[corner] + 1, spec->vertex_count);
    return true;
}

static bool copy_normals(bat_mesh *mesh, const double *normals, bat_error *error) {
    if (!bat_check_values(normals, mesh->corner_count, 3, "normal", error))
        return false;
    mesh->normals = bat_alloc(mesh->corner_count, 3 * sizeof(double), error);
    if (mesh->normals)
        bat_copy(normals, 3 * mesh->corner_count, mesh->normals);
    return mesh->normals != NULL;
}

bat_mesh *bat_mesh_new(const bat_mesh_spec *spec, bat_error *error) {
    double corner_count = start_of(spec, spec->face_count);
    if (!bat_mesh_check_size((double)spec->vertex_count, corner_count, error) ||
        !bat_check_values(spec->vertices, spec->vertex_count, 3, "vertex", error) ||
        !check_faces(spec, error))
        return NULL;
    BAT_MESH(mesh) =
        bat_mesh_alloc(spec->vertex_count, spec->face_count, (size_t)corner_count, error);
    if (!mesh)
        return NULL;
    if (mesh->vertex_count > 0)
        bat_copy(spec->vertices, 3 * mesh->vertex_count, mesh->vertices);
    if (mesh->corner_count > 0)
        memcpy(mesh->corners, spec->corners, mesh->corner_count * sizeof(uint32_t));
    for (size_t face = 0; face <= mesh->face_count; face++)
        mesh->starts[face] = (uint32_t)start_of(spec, face);
    bat_mesh_find_face_size(mesh);
    if ((spec->normals && !copy_normals(mesh, spec->normals, error)) ||
        !bat_mesh_set_creases(mesh, spec->creases, spec->crease_count, error))
        return NULL;
    return bat_mesh_take(&mesh);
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

bat_mesh *bat_mesh_copy(const bat_mesh *mesh, bat_error *error) {
    bat_mesh_spec spec = bat_mesh_data(mesh);
    bat_mesh *copy = bat_mesh_new(&spec, error);
    if (copy) {
        copy->subdivided = mesh->subdivided;
        copy->rules = mesh->rules;
    }
    return copy;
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
