// The scene's vector output against a depth buffer, which knows nothing of fragments or trees.
#include "test.h"

#include "base/vector.h"
#include "render/scene/line_art.h"
#include "render/scene/shade.h"

#include <stdlib.h>

enum { PIXELS = 240, BANDS = 12, MOST_SOLIDS = 3 };
static const double REACH = 3.4, TOLERANCE = 1e-5;

typedef void shape(double u, double v, double point[3]);

static void torus(double u, double v, double point[3]) {
    double radius = 2 + 0.8 * cos(2 * BAT_PI * v);
    point[0] = radius * cos(2 * BAT_PI * u);
    point[1] = radius * sin(2 * BAT_PI * u);
    point[2] = 0.8 * sin(2 * BAT_PI * v);
}

static void lumpy_ring(double u, double v, double point[3]) {
    double girth = 0.7 + 0.3 * sin(6 * BAT_PI * u), radius = 2 + girth * cos(2 * BAT_PI * v);
    point[0] = radius * cos(2 * BAT_PI * u);
    point[1] = radius * sin(2 * BAT_PI * u);
    point[2] = girth * sin(2 * BAT_PI * v) + 0.4 * cos(4 * BAT_PI * u);
}

static void saddle(double u, double v, double point[3]) {
    bat_copy((double[]){3 * u - 1.5, 3 * v - 1.5, 3 * (u - 0.5) * (v - 0.5)}, 3, point);
}

static void wave(double u, double v, double point[3]) {
    bat_copy((double[]){3.4 * u - 1.7, 2 * v - 1.1, 0.7 * sin(7 * u) + 0.2 * v}, 3, point);
}

// A figure of eight, which passes through itself.
static void ribbon(double u, double v, double point[3]) {
    bat_copy((double[]){2 * sin(2 * BAT_PI * u), sin(4 * BAT_PI * u), 2 * v - 1 + u}, 3, point);
}

static bat_mesh *grid(shape *place, uint32_t steps, bool closed) {
    uint32_t side = steps + !closed;
    size_t count = (size_t)side * side, filled = 0;
    double *vertices = malloc(3 * count * sizeof *vertices);
    uint32_t *corners = malloc(4 * count * sizeof *corners);
    for (uint32_t k = 0; k < count; k++) {
        uint32_t i = k / side, j = k % side;
        place((double)i / steps, (double)j / steps, vertices + 3 * (size_t)k);
        for (uint32_t c = 0; c < 4 && i < steps && j < steps; c++)
            corners[filled++] = (i + (c == 1 || c == 2)) % side * side + (j + c / 2) % side;
    }
    bat_mesh *mesh = bat_mesh_new(&(bat_mesh_spec){.vertex_count = count,
                                                   .vertices = vertices,
                                                   .face_count = filled / 4,
                                                   .face_size = 4,
                                                   .corners = corners},
                                  NULL);
    free(vertices);
    free(corners);
    assert_non_null(mesh);
    return mesh;
}

typedef struct stage {
    bat_solid solids[MOST_SOLIDS];
    size_t count;
    double tolerance;
    bat_scene scene;
} stage;

// Each solid is coloured by its height.
static void add_solid(stage *set, shape *place, uint32_t steps, bool closed) {
    BAT_MESH(mesh) = grid(place, steps, closed);
    bat_solid *solid = &set->solids[set->count++];
    assert_true(bat_solid_init(solid, &(bat_solid_spec){.mesh = mesh, .crease_angle = 1}, NULL));
    BAT_AUTO(bat_release) double *heights = malloc(mesh->vertex_count * sizeof *heights);
    for (size_t i = 0; i < mesh->vertex_count; i++)
        heights[i] = mesh->vertices[3 * i + 2];
    assert_true(bat_solid_set_values(solid, heights, NULL));
}

static void look(stage *set, double azimuth, double elevation, double nearness) {
    double c = cos(azimuth), s = sin(azimuth), up = sin(elevation), out = cos(elevation);
    bat_camera camera = {.axes = {{-s, c, 0}, {-c * up, -s * up, out}, {c * out, s * out, up}},
                         .nearness = nearness};
    const bat_solid *solids[] = {&set->solids[0], &set->solids[1], &set->solids[2]};
    bat_scene_free(&set->scene);
    assert_true(bat_scene_init(&set->scene, &camera, solids, set->count,
                               fmax(set->tolerance, TOLERANCE), NULL));
}

static void clear(stage *set) {
    bat_scene_free(&set->scene);
    for (size_t i = 0; i < set->count; i++)
        bat_solid_free(&set->solids[i]);
}

// Pixels are sampled off their centres, so that no line of symmetry runs through the samples.
static const double OFFSETS[2] = {0.4871, 0.2213};

static double sample_of(int index, int axis) {
    return REACH * (2 * (index + OFFSETS[axis]) / PIXELS - 1);
}

static int first_from(double coordinate, int axis) {
    return (int)bat_clamp(ceil((coordinate / REACH + 1) * PIXELS / 2 - OFFSETS[axis]), 0, PIXELS);
}

// A pixel holds 0, or 1 + BANDS * solid + band.
typedef struct picture {
    int shown[PIXELS][PIXELS];
    double depth[PIXELS][PIXELS];
} picture;

static void rasterize(const stage *set, int solid, size_t first, picture *image) {
    double corners[3][3], low[2] = {INFINITY, INFINITY}, high[2] = {-INFINITY, -INFINITY};
    const bat_camera *camera = &set->scene.camera;
    for (int i = 0; i < 3; i++) {
        const double *point = bat_mesh_corner_point(set->solids[solid].triangles, first + i);
        double weight = 1 - camera->nearness * bat_dot(point, camera->axes[2], 3);
        for (int axis = 0; axis < 3; axis++)
            corners[i][axis] = bat_dot(point, camera->axes[axis], 3) / weight;
        for (int axis = 0; axis < 2; axis++) {
            low[axis] = fmin(low[axis], corners[i][axis]);
            high[axis] = fmax(high[axis], corners[i][axis]);
        }
    }
    double area = bat_screen_turn(corners[0], corners[1], corners[2]);
    for (int row = first_from(low[1], 1); row < first_from(high[1], 1); row++)
        for (int column = first_from(low[0], 0); column < first_from(high[0], 0); column++) {
            double point[2] = {sample_of(column, 0), sample_of(row, 1)}, depth = 0, height = 0,
                   least = 1;
            for (int i = 0; i < 3; i++) {
                double share =
                    bat_screen_turn(corners[(i + 1) % 3], corners[(i + 2) % 3], point) / area;
                least = fmin(least, share);
                depth += share * corners[i][2];
                height += share * set->solids[solid].values[first + i];
            }
            if (least < 0 || (image->shown[row][column] && depth <= image->depth[row][column]))
                continue;
            image->depth[row][column] = depth;
            image->shown[row][column] =
                1 + BANDS * solid + (int)bat_clamp((height + 1) * BANDS / 2, 0, BANDS - 1);
        }
}

// Fills by the nonzero rule.
static void fill(const bat_curve_list *rings, int paint, picture *image) {
    int(*windings)[PIXELS + 1] = calloc(PIXELS, sizeof *windings);
    for (size_t ring = 0; ring < rings->count; ring++) {
        const double *a = bat_curve_points(rings->items[ring]);
        for (size_t i = 1; i < bat_curve_count(rings->items[ring]); i++, a += 2) {
            const double *b = a + 2;
            int end = first_from(fmax(a[1], b[1]), 1);
            for (int row = first_from(fmin(a[1], b[1]), 1); row < end; row++) {
                double x = a[0] + (b[0] - a[0]) * (sample_of(row, 1) - a[1]) / (b[1] - a[1]);
                windings[row][first_from(x, 0)] += b[1] < a[1] ? 1 : -1;
            }
        }
    }
    for (int row = 0; row < PIXELS; row++)
        for (int column = 0, winding = 0; column < PIXELS; column++)
            if ((winding += windings[row][column]) != 0)
                image->shown[row][column] = paint;
    free(windings);
}

// Only a pixel within the tolerance of a border may differ.
static void compare_with_depth_buffer(const stage *set) {
    picture *expected = calloc(1, sizeof *expected), *drawn = calloc(1, sizeof *drawn);
    for (int solid = 0; solid < (int)set->count; solid++) {
        for (size_t first = 0; first < set->solids[solid].triangles->corner_count; first += 3)
            rasterize(set, solid, first, expected);
        bat_bands bands = {0};
        bat_shading shading = {.band_count = BANDS, .range = {-1, 1}};
        assert_true(bat_scene_shade(&set->scene, solid, &shading, &bands, NULL));
        fill(&bands.base, -1, drawn);
        for (int band = 0; band < BANDS; band++)
            fill(&bands.rings[band], 1 + BANDS * solid + band, drawn);
        bat_bands_free(&bands);
    }
    int covered = 0, wrong = 0;
    for (int row = 0; row < PIXELS; row++)
        for (int column = 0; column < PIXELS; column++) {
            covered += expected->shown[row][column] != 0;
            wrong += expected->shown[row][column] != drawn->shown[row][column];
        }
    free(expected);
    free(drawn);
    assert_in_range(covered, PIXELS * PIXELS / 40, PIXELS * PIXELS);
    assert_in_range(wrong, 0, 4);
}

// Square-on views, where facets are edge-on and edges coincide, then random ones.
static void compare_views(stage *set) {
    uint64_t seed = 5;
    for (int view = 0; view < 16; view++) {
        double azimuth = view < 4 ? view * BAT_PI / 4 : 7 * test_random(&seed);
        double elevation = view < 4 ? view % 2 * BAT_PI / 2 : 3 * test_random(&seed) - 1.5;
        look(set, azimuth, elevation, view >= 10 || view == 3 ? 0.1 : 0);
        compare_with_depth_buffer(set);
    }
    clear(set);
}

static void a_torus_hides_itself(void **state) {
    (void)state;
    stage set = {0};
    add_solid(&set, torus, 40, true);
    compare_views(&set);
}

static void two_patches_cross(void **state) {
    (void)state;
    stage set = {0};
    add_solid(&set, saddle, 14, false);
    add_solid(&set, wave, 25, false);
    compare_views(&set);
}

static void large_facets_cross_small_ones_and_a_ribbon_crosses_itself(void **state) {
    (void)state;
    stage set = {0};
    add_solid(&set, saddle, 1, false);
    add_solid(&set, torus, 48, true);
    add_solid(&set, ribbon, 31, false);
    compare_views(&set);
}

// Seen along its axis, the outline of a torus is two circles, and none of it is hidden.
static void the_outline_of_a_torus_is_two_circles(void **state) {
    (void)state;
    stage set = {0};
    add_solid(&set, torus, 200, true);
    look(&set, 0, BAT_PI / 2, 0);
    bat_seen_lines strokes = {0};
    assert_true(bat_scene_features(&set.scene, 0, BAT_SILHOUETTES, 0, &strokes, NULL));
    assert_int_equal(strokes.curves[BAT_HIDDEN].count, 0);
    assert_int_equal(strokes.curves[BAT_IN_SIGHT].count, 2);
    double radii = 0;
    for (int i = 0; i < 2; i++) {
        assert_true(bat_curve_is_closed(strokes.curves[BAT_IN_SIGHT].items[i]));
        radii += bat_norm(bat_curve_points(strokes.curves[BAT_IN_SIGHT].items[i]), 2);
    }
    assert_near(radii, 1.2 + 2.8, 1e-3);
    bat_seen_lines_free(&strokes);
    clear(&set);
}

static double distance_to_lines(const double point[2], const bat_curve_list *lines) {
    double least = INFINITY;
    for (size_t line = 0; line < lines->count; line++) {
        const double *a = bat_curve_points(lines->items[line]);
        for (size_t i = 1; i < bat_curve_count(lines->items[line]); i++, a += 2)
            least = fmin(least, bat_segment_distance(point, a, a + 2, 2));
    }
    return least;
}

// Wherever the body ends on the screen, a visible line must run, to within half of its usual width.
static void an_outline_has_no_gaps(void **state) {
    (void)state;
    uint64_t seed = 9;
    for (uint32_t steps = 12; steps < 200; steps *= 2) {
        stage set = {.tolerance = 1.3e-3};
        add_solid(&set, lumpy_ring, steps, true);
        for (int view = 0; view < 10; view++) {
            look(&set, 7 * test_random(&seed), 3 * test_random(&seed) - 1.5, view % 2 * 0.1);
            bat_bands bands = {0};
            bat_seen_lines lines = {0};
            bat_shading shading = {.band_count = 1, .range = {-1, 1}};
            assert_true(bat_scene_shade(&set.scene, 0, &shading, &bands, NULL));
            assert_true(bat_scene_features(&set.scene, 0, BAT_SILHOUETTES, 0, &lines, NULL));
            assert_in_range(bands.base.count, 1, 4);
            double worst = 0;
            for (size_t ring = 0; ring < bands.base.count; ring++) {
                double points[2 * 2000];
                assert_true(bat_curve_sample(bands.base.items[ring], 2000, points, NULL));
                for (size_t i = 0; i < 2000; i++)
                    worst =
                        fmax(worst, distance_to_lines(points + 2 * i, &lines.curves[BAT_IN_SIGHT]));
            }
            assert_near(worst, 0, 8 * set.tolerance);
            bat_bands_free(&bands);
            bat_seen_lines_free(&lines);
        }
        clear(&set);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_torus_hides_itself),
        cmocka_unit_test(two_patches_cross),
        cmocka_unit_test(large_facets_cross_small_ones_and_a_ribbon_crosses_itself),
        cmocka_unit_test(the_outline_of_a_torus_is_two_circles),
        cmocka_unit_test(an_outline_has_no_gaps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
