// Meshes and subdivision through the public API.
#include "test.h"

#include <batten/subdivision.h>
#include <string.h>

static const double CUBE_VERTICES[] = {-1, -1, -1, 1, -1, -1, -1, 1, -1, 1, 1, -1,
                                       -1, -1, 1,  1, -1, 1,  -1, 1, 1,  1, 1, 1};
static const uint32_t CUBE_CORNERS[] = {0, 2, 3, 1, 4, 5, 7, 6, 0, 1, 5, 4,
                                        1, 3, 7, 5, 3, 2, 6, 7, 2, 0, 4, 6};
static const bat_mesh_spec CUBE = {.vertex_count = 8,
                                   .vertices = CUBE_VERTICES,
                                   .face_count = 6,
                                   .face_size = 4,
                                   .corners = CUBE_CORNERS};

// Checks that vertex 7, at first (1, 1, 1), has this value in each coordinate, and frees the mesh.
static void expect_corner(bat_mesh *mesh, double value) {
    assert_non_null(mesh);
    for (int axis = 0; axis < 3; axis++)
        assert_near(bat_mesh_data(mesh).vertices[21 + axis], value, 1e-15);
    bat_mesh_free(mesh);
}

static void a_cube_is_measured(void **state) {
    (void)state;
    bat_mesh *cube = bat_mesh_new(&CUBE, NULL);
    bool closed = false;
    double volume = 0;
    assert_true(bat_mesh_is_closed(cube, &closed, NULL) && closed);
    assert_true(bat_mesh_volume(cube, &volume, NULL));
    assert_near(volume, 8, 1e-14);
    assert_near(bat_mesh_area(cube), 24, 1e-14);
    bat_mesh_free(cube);
}

static void a_corner_moves_unless_it_is_pinned(void **state) {
    (void)state;
    bat_mesh_rules rules = {.scheme = BAT_MESH_CATMULL_CLARK};
    bat_mesh_spec spec = CUBE;
    spec.crease_count = 1;
    spec.creases = (bat_crease[]){{7, 7, BAT_SHARP}};
    bat_mesh *cube = bat_mesh_new(&CUBE, NULL), *pinned = bat_mesh_new(&spec, NULL);
    expect_corner(bat_mesh_subdivide(cube, rules, 1, NULL), 5.0 / 9);
    expect_corner(bat_mesh_limit(cube, rules, NULL), 0.5);
    expect_corner(bat_mesh_subdivide(pinned, rules, 3, NULL), 1);
    bat_mesh_free(cube);
    bat_mesh_free(pinned);
}

static void each_scheme_makes_its_own_faces(void **state) {
    (void)state;
    bat_mesh *cube = bat_mesh_new(&CUBE, NULL), *triangles = bat_mesh_triangulate(cube, NULL);
    const size_t faces[] = {
        [BAT_MESH_CATMULL_CLARK] = 24, [BAT_MESH_LOOP] = 48, [BAT_MESH_DOO_SABIN] = 26};
    for (bat_mesh_scheme scheme = 0; scheme <= BAT_MESH_DOO_SABIN; scheme++) {
        bat_mesh *finer = bat_mesh_subdivide(scheme == BAT_MESH_LOOP ? triangles : cube,
                                             (bat_mesh_rules){.scheme = scheme}, 1, NULL);
        assert_int_equal(bat_mesh_data(finer).face_count, faces[scheme]);
        assert_int_equal(bat_mesh_usual_rules(finer).scheme, scheme);
        bat_mesh_free(finer);
    }
    bat_mesh_free(cube);
    bat_mesh_free(triangles);
}

static void bad_input_is_refused(void **state) {
    (void)state;
    bat_error error;
    bat_mesh_spec spec = CUBE;
    spec.vertex_count = 7;
    assert_null(bat_mesh_new(&spec, &error));
    assert_int_equal(error.status, BAT_INVALID);
    bat_mesh *cube = bat_mesh_new(&CUBE, NULL);
    assert_null(bat_mesh_subdivide(cube, (bat_mesh_rules){.scheme = BAT_MESH_LOOP}, 1, &error));
    assert_non_null(strstr(error.message, "needs triangles"));
    assert_null(bat_mesh_subdivide(cube, (bat_mesh_rules){0}, 12, &error));
    assert_int_equal(error.status, BAT_LIMIT);
    bat_mesh_free(cube);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cube_is_measured),
        cmocka_unit_test(a_corner_moves_unless_it_is_pinned),
        cmocka_unit_test(each_scheme_makes_its_own_faces),
        cmocka_unit_test(bad_input_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
