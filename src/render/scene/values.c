// The numbers that a solid is coloured by.
#include "base/vector.h"
#include "render/scene/solid.h"

#include <stdlib.h>

bool bat_solid_set_values(bat_solid *solid, const double *values, bat_error *error) {
    const bat_mesh *mesh = solid->triangles;
    if (!solid->values)
        solid->values = bat_alloc(mesh->corner_count, sizeof(double), error);
    for (size_t corner = 0; solid->values && corner < mesh->corner_count; corner++)
        solid->values[corner] = values[mesh->corners[corner]];
    return solid->values != NULL;
}

static double triple_product(const double *a, const double *b, const double *c) {
    double cross[3];
    bat_cross3(a, b, cross);
    return bat_dot(cross, c, 3);
}

// Twice the integral of the curvature over a triangle, and twice its area. The normals at its
// corners give the shape operator, whose determinant and trace are wanted.
static void integrate_curvature(const bat_mesh *mesh, size_t triangle, bool gaussian,
                                double result[2]) {
    const double *normals = mesh->normals + 9 * triangle;
    double sides[2][3], turns[2][3], normal[3];
    for (size_t i = 0; i < 2; i++) {
        bat_subtract(bat_mesh_corner_point(mesh, 3 * triangle + i + 1),
                     bat_mesh_corner_point(mesh, 3 * triangle), 3, sides[i]);
        bat_subtract(normals + 3 * (i + 1), normals, 3, turns[i]);
    }
    bat_cross3(sides[0], sides[1], normal);
    result[1] = bat_norm(normal, 3);
    bat_normalize(normal, 3, normal);
    double trace =
        triple_product(turns[0], sides[1], normal) + triple_product(sides[0], turns[1], normal);
    result[0] = gaussian ? triple_product(turns[0], turns[1], normal) : -trace / 2;
}

bool bat_solid_estimate_curvature(bat_solid *solid, bool gaussian, bat_error *error) {
    const bat_mesh *mesh = solid->triangles;
    BAT_AUTO(bat_release)
    double *sums = bat_alloc_zeroed(mesh->vertex_count, 2 * sizeof(double), error);
    if (!sums)
        return false;
    for (size_t triangle = 0; triangle < mesh->face_count; triangle++) {
        double part[2];
        integrate_curvature(mesh, triangle, gaussian, part);
        for (size_t corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            double *sum = sums + 2 * (size_t)mesh->corners[corner];
            bat_add_scaled(sum, part, 1, 2, sum);
        }
    }
    for (size_t i = 0; i < mesh->vertex_count; i++)
        sums[i] = sums[2 * i + 1] > 0 ? sums[2 * i] / sums[2 * i + 1] : 0;
    return bat_solid_set_values(solid, sums, error);
}

// At a knot a surface answers from the right, so a triangle on the left asks from just inside
// itself.
static double own_param(const bat_solid *solid, const bat_surface *surface, const double *places,
                        size_t corner, bat_direction direction) {
    double own = places[3 * (size_t)solid->sources[corner] + 1 + direction], mean = 0, start, end;
    for (size_t i = corner - corner % 3; i < corner - corner % 3 + 3; i++)
        mean += places[3 * (size_t)solid->sources[i] + 1 + direction] / 3;
    bat_surface_domain(surface, direction, &start, &end);
    bool from_left = own == end && !bat_surface_is_periodic(surface, direction);
    return mean < own && !from_left ? own + 1e-9 * (mean - own) : own;
}

void bat_solid_settle_curvature(bat_solid *solid, const bat_surface *const *surfaces,
                                const double *places, bool gaussian) {
    for (size_t corner = 0; corner < solid->triangles->corner_count; corner++) {
        const bat_surface *surface = surfaces[(size_t)places[3 * (size_t)solid->sources[corner]]];
        double u = own_param(solid, surface, places, corner, BAT_U);
        double v = own_param(solid, surface, places, corner, BAT_V), values[2], normal[3];
        if (!bat_surface_curvature(surface, u, v, &values[1], &values[0], NULL) ||
            (!gaussian && !bat_surface_normal(surface, u, v, normal, NULL)))
            continue;
        // Welding may have turned the surface over.
        bool turned = !gaussian && bat_dot(normal, solid->triangles->normals + 3 * corner, 3) < 0;
        solid->values[corner] = turned ? -values[0] : values[gaussian];
    }
}

typedef struct weighted_value {
    double value, area;
} weighted_value;

static int compare_values(const void *left, const void *right) {
    const weighted_value *a = left, *b = right;
    return (a->value > b->value) - (a->value < b->value);
}

bool bat_solid_value_range(const bat_solid *solid, double share, double range[2],
                           bat_error *error) {
    size_t count = solid->triangles->corner_count;
    BAT_AUTO(bat_release) weighted_value *sorted = bat_alloc(count, sizeof *sorted, error);
    if (!sorted)
        return false;
    double total = 0;
    for (size_t corner = 0; corner < count; corner++) {
        double normal[3];
        bat_mesh_face_normal(solid->triangles, corner / 3, normal);
        sorted[corner] = (weighted_value){solid->values[corner], bat_norm(normal, 3)};
        total += sorted[corner].area;
    }
    qsort(sorted, count, sizeof *sorted, compare_values);
    for (int end = 0; end < 2; end++) {
        double passed = 0;
        range[end] = 0;
        for (size_t i = 0; i < count && passed <= share * total; i++) {
            weighted_value item = sorted[end ? count - 1 - i : i];
            range[end] = item.value;
            passed += item.area;
        }
    }
    return true;
}
