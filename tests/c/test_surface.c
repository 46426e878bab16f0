// Surfaces through the public API, and each sampling kernel against de Boor's algorithm.
#include "test.h"

#include "base/simd.h"
#include "surface/sample.h"

#include <batten/batten.h>
#include <stdlib.h>
#include <string.h>

static const double ORIGIN[3] = {0, 0, 0}, UP[3] = {0, 0, 1}, PI = 3.14159265358979323846;

static bat_surface *unit_sphere(void) {
    bat_curve *profile = bat_curve_arc(ORIGIN, 2, 1, -PI / 2, PI / 2, NULL);
    bat_surface *sphere = bat_surface_revolve(profile, UP, ORIGIN, 2 * PI, NULL);
    bat_curve_free(profile);
    assert_non_null(sphere);
    return sphere;
}

// Overwrites `line`, which holds every coefficient along the direction, and gives the value.
static const double *de_boor(const bat_surface *surface, bat_direction direction, double t,
                             double (*line)[4]) {
    const double *knots = bat_surface_knots(surface, direction);
    size_t degree = bat_surface_degree(surface, direction), span = degree;
    while (span + 1 < bat_surface_count(surface, direction) && knots[span + 1] <= t)
        span++;
    for (size_t level = 1; level <= degree; level++) {
        for (size_t i = span; i >= span - degree + level; i--) {
            double share = (t - knots[i]) / (knots[i + degree + 1 - level] - knots[i]);
            for (int k = 0; k < 4; k++)
                line[i][k] = (1 - share) * line[i - 1][k] + share * line[i][k];
        }
    }
    return line[span];
}

enum { MOST = 48 };

static void expect_de_boor(const bat_surface *surface, double u, double v, const double *point) {
    const double *points = bat_surface_points(surface), *weights = bat_surface_weights(surface);
    double column[MOST][4], row[MOST][4];
    for (size_t i = 0, index = 0; i < bat_surface_count(surface, BAT_U); i++) {
        for (size_t j = 0; j < bat_surface_count(surface, BAT_V); j++, index++) {
            row[j][3] = weights ? weights[index] : 1;
            for (int k = 0; k < 3; k++)
                row[j][k] = row[j][3] * points[3 * index + k];
        }
        memcpy(column[i], de_boor(surface, BAT_V, v, row), sizeof column[i]);
    }
    const double *value = de_boor(surface, BAT_U, u, column);
    for (int k = 0; k < 3; k++)
        assert_near(point[k], value[k] / value[3], 1e-14);
}

static void expect_samples(const bat_surface *surface, bat_surface_kernels kernel, size_t rows,
                           size_t columns) {
    // cmocka guards the ends of this block.
    double *samples = test_malloc(rows * columns * 3 * sizeof(double));
    const double *point = samples;
    assert_true(bat_surface_sample_with(surface, kernel, rows, columns, samples, NULL));
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns; j++, point += 3)
            expect_de_boor(surface, (double)i / (double)(rows - 1),
                           (double)j / (double)(columns - 1), point);
    test_free(samples);
}

static void both_kernels_agree_with_de_boor(void **state) {
    (void)state;
    static const int DEGREES[] = {1, 2, 3, 4, 5, 7, 12, 40};
    static double points[MOST * MOST * 3], weights[MOST * MOST];
    bat_surface_kernels kernels[] = {
        {bat_sample_row_portable, bat_blend_rows_portable},
        {BAT_BEST_KERNEL(bat_sample_row), BAT_BEST_KERNEL(bat_blend_rows)}};
    uint64_t seed = 5;
    for (size_t i = 0; i < sizeof points / sizeof *points; i++) {
        points[i] = 2 * test_random(&seed) - 1;
        weights[i / 3] = 0.3 + 2 * test_random(&seed);
    }
    for (int trial = 0; trial < 32; trial++) {
        int p = DEGREES[(trial / 4 + 3) % 7], q = DEGREES[trial / 4];
        bat_surface_spec spec = {
            .along = {{.degree = p, .count = p + 3}, {.degree = q, .count = q + 7}},
            .points = points,
            .weights = trial / 2 % 2 ? weights : NULL};
        bat_surface *surface = bat_surface_new(&spec, NULL);
        expect_samples(surface, kernels[trial % 2], 7, 3);
        expect_samples(surface, kernels[trial % 2], 3, q == 3 ? 4100 : 50);
        if (q < 12)
            expect_samples(surface, kernels[trial % 2], 4 * ((size_t)p + 3), 219);
        bat_surface_free(surface);
    }
}

static void a_sphere_is_measured(void **state) {
    (void)state;
    bat_surface *sphere = unit_sphere();
    double area = 0, u = 0, v = 0, distance = 0;
    bat_surface_joint seam;
    assert_true(bat_surface_area(sphere, &area, NULL));
    assert_near(area, 4 * PI, 1e-13);
    assert_true(bat_surface_nearest(sphere, (double[]){0, 3, 0}, &u, &v, &distance, NULL));
    assert_near(u, 0.25, 1e-14);
    assert_near(v, 0.5, 1e-14);
    assert_near(distance, 2, 1e-14);
    assert_true(bat_surface_continuity(sphere, sphere, 0, &seam, NULL));
    assert_int_equal(seam.geometric, 2);
    bat_surface_free(sphere);
}

// The lower half is inside out, so its faces and normals must be turned.
static void corners_know_their_place_and_normal(void **state) {
    (void)state;
    bat_surface *sphere = unit_sphere(), *south = NULL, *north = NULL;
    assert_true(bat_surface_split(sphere, BAT_V, 0.3, &south, &north, NULL));
    bat_surface *turned = bat_surface_transpose(south, NULL);
    const bat_surface *halves[] = {turned, north};
    bat_array places;
    bat_mesh *mesh = bat_tessellate(halves, 2, NULL, &places, NULL);
    bat_mesh_spec data = bat_mesh_data(mesh);
    assert_int_equal(places.count, 3 * data.face_count);
    for (size_t corner = 0; corner < places.count; corner++) {
        const double *place = places.data + 3 * corner;
        double point[3];
        assert_true(bat_surface_at(halves[(size_t)place[0]], place[1], place[2], point, NULL));
        for (int k = 0; k < 3; k++) {
            assert_near(data.vertices[3 * data.corners[corner] + k], point[k], 1e-6);
            assert_near(data.normals[3 * corner + k], point[k], 1e-12);
        }
    }
    bat_array_free(&places);
    bat_mesh_free(mesh);
    bat_surface_free(turned);
    bat_surface_free(south);
    bat_surface_free(north);
    bat_surface_free(sphere);
}

static void each_side_of_a_crease_keeps_its_normal(void **state) {
    (void)state;
    bat_curve *corner = bat_curve_polyline((double[]){0, 0, 1, 0, 1, 1}, 3, 2, false, NULL);
    bat_surface *walls = bat_surface_extrude(corner, UP, NULL);
    bat_tessellation_spec spec = {.divisions = {2, 1}};
    bat_mesh *mesh = bat_tessellate((const bat_surface *[]){walls}, 1, &spec, NULL, NULL);
    bat_mesh_spec data = bat_mesh_data(mesh);
    assert_int_equal(data.vertex_count, 6);
    for (size_t k = 0; k < 8; k++)
        assert_near(data.normals[3 * k] - 2 * data.normals[3 * k + 1], k < 4 ? 2 : 1, 1e-15);
    bat_mesh_free(mesh);
    bat_surface_free(walls);
    bat_curve_free(corner);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_kernels_agree_with_de_boor),
        cmocka_unit_test(a_sphere_is_measured),
        cmocka_unit_test(corners_know_their_place_and_normal),
        cmocka_unit_test(each_side_of_a_crease_keeps_its_normal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
