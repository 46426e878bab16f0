// Meshes from a caller's arrays.
#include "base/vector.h"
#include "mesh/creases.h"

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

bat_mesh *bat_mesh_copy(const bat_mesh *mesh, bat_error *error) {
    bat_mesh_spec spec = bat_mesh_data(mesh);
    bat_mesh *copy = bat_mesh_new(&spec, error);
    if (copy) {
        copy->subdivided = mesh->subdivided;
        copy->rules = mesh->rules;
    }
    return copy;
}
