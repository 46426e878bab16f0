#include "base/matrix.h"
#include "base/vector.h"
#include "mesh/mesh.h"

// The rows of the map's derivative where it gives `image`, up to a factor: the weight there.
static void derivative_at(const bat_matrix *matrix, const double *image, double rows[3][3]) {
    double largest = 0;
    for (int i = 0; i < 3; i++) {
        bat_add_scaled(matrix->rows[i], matrix->rows[3], -image[i], 3, rows[i]);
        largest = bat_max(largest, bat_norm(rows[i], 3));
    }
    for (int i = 0; i < 3 && largest > 0; i++)
        bat_scale(rows[i], 1 / largest, 3, rows[i]);
}

static bool mirrors(const bat_matrix *matrix, const double *point) {
    double image[3], rows[3][3], cross[3];
    double weight = bat_matrix_apply(matrix, point, image);
    derivative_at(matrix, image, rows);
    bat_cross3(rows[0], rows[1], cross);
    return bat_dot(cross, rows[2], 3) * copysign(1, weight) < 0;
}

// Normals go by the cofactors of the derivative.
static void map_normals(bat_mesh *mesh, const bat_matrix *matrix, double sign) {
    for (size_t corner = 0; corner < mesh->corner_count; corner++) {
        double *normal = mesh->normals + 3 * corner, rows[3][3], mapped[3];
        derivative_at(matrix, bat_mesh_corner_point(mesh, corner), rows);
        for (int i = 0; i < 3; i++) {
            double cofactors[3];
            bat_cross3(rows[(i + 1) % 3], rows[(i + 2) % 3], cofactors);
            mapped[i] = sign * bat_dot(cofactors, normal, 3);
        }
        bat_normalize(mapped, 3, normal);
    }
}

static void reverse_faces(bat_mesh *mesh) {
    for (size_t face = 0; face < mesh->face_count; face++)
        for (size_t a = mesh->starts[face] + 1, b = mesh->starts[face + 1] - 1; a < b; a++, b--) {
            uint32_t vertex = mesh->corners[a];
            mesh->corners[a] = mesh->corners[b];
            mesh->corners[b] = vertex;
            if (mesh->normals) {
                double normal[3];
                bat_copy(mesh->normals + 3 * a, 3, normal);
                bat_copy(mesh->normals + 3 * b, 3, mesh->normals + 3 * a);
                bat_copy(normal, 3, mesh->normals + 3 * b);
            }
        }
}

bat_mesh *bat_mesh_transform(const bat_mesh *mesh, const bat_matrix *matrix, bat_error *error) {
    BAT_MESH(image) = bat_matrix_check(matrix, 3, error) ? bat_mesh_copy(mesh, error) : NULL;
    if (!image)
        return NULL;
    size_t ahead = 0, behind = 0;
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        double weight = bat_matrix_apply(matrix, mesh->vertices + 3 * i, image->vertices + 3 * i);
        ahead += weight > 0;
        behind += weight < 0;
    }
    if (ahead != mesh->vertex_count && behind != mesh->vertex_count)
        return BAT_FAIL_NULL(error, BAT_INVALID, "the matrix sends part of the mesh to infinity");
    if (!bat_check_values(image->vertices, image->vertex_count, 3, "vertex", error))
        return NULL;
    bool mirrored = mesh->vertex_count > 0 && mirrors(matrix, mesh->vertices);
    if (image->normals)
        map_normals(image, matrix, mirrored ? -1 : 1);
    if (mirrored)
        reverse_faces(image);
    return bat_mesh_take(&image);
}
