// Measures, searches and offsets through the public API, and each build of their kernels.
#include "test.h"

#include "curve/query/intersect/cubics.h"
#include "curve/query/length_table.h"

#include <batten/batten.h>

static bat_curve *circle(double x, double radius) {
    bat_curve *curve = bat_curve_circle((double[]){x, 0}, 2, radius, NULL);
    assert_non_null(curve);
    return curve;
}

static void a_circle_is_measured_and_searched(void **state) {
    (void)state;
    bat_curve *curve = circle(0, 2);
    double value, u;
    assert_true(bat_curve_length(curve, &value, NULL));
    assert_near(value, 4 * M_PI, 1e-12);
    assert_true(bat_curve_nearest(curve, (double[]){0, 5}, &u, &value, NULL));
    assert_near(u, 0.25, 1e-15);
    assert_near(value, 3, 1e-15);
    bool inside;
    assert_true(bat_curve_contains(curve, (double[]){1, 1}, BAT_FILL_EVEN_ODD, &inside, NULL));
    assert_true(inside);
    bat_array params;
    assert_true(bat_curve_solve(curve, 0, -2, &params, NULL));
    assert_int_equal(params.count, 1);
    assert_near(params.data[0], 0.5, 0);
    bat_array_free(&params);
    bat_curve_free(curve);
}

static void circles_touch_and_overlap(void **state) {
    (void)state;
    bat_curve *first = circle(0, 1), *second = circle(3, 2);
    bat_intersections found;
    assert_true(bat_curve_intersect(first, second, 0, &found, NULL));
    assert_int_equal(found.hit_count, 1);
    assert_near(found.hits[0].v, 0.5, 0);
    assert_near(found.hits[0].point[0], 1, 1e-15);
    bat_intersections_free(&found);
    assert_true(bat_curve_intersect(first, first, 0, &found, NULL));
    assert_int_equal(found.hit_count, 0);
    assert_int_equal(found.overlap_count, 1);
    bat_intersections_free(&found);
    bat_curve_free(first);
    bat_curve_free(second);
}

static void an_offset_takes_default_options(void **state) {
    (void)state;
    bat_curve *curve = circle(0, 2);
    bat_curve_list offsets, arcs;
    double area;
    assert_true(bat_curve_offset(curve, 1, NULL, &offsets, NULL));
    assert_int_equal(offsets.count, 1);
    assert_true(bat_curve_area(offsets.items[0], &area, NULL));
    assert_near(area, M_PI, 1e-14);
    assert_true(bat_curve_arcs(offsets.items[0], 0, &arcs, NULL));
    assert_int_equal(arcs.count, 4);
    bat_curve_list_free(&offsets);
    bat_curve_list_free(&arcs);
    bat_curve_free(curve);
}

static void what_lua_cannot_pass_is_refused(void **state) {
    (void)state;
    bat_curve *curve = circle(0, 1);
    bat_error error;
    bat_curve_list list;
    bat_intersections found;
    bat_array params;
    double u, distance;
    bool inside;
    assert_false(bat_curve_nearest(curve, (double[]){NAN, 0}, &u, &distance, &error));
    assert_false(bat_curve_solve(curve, -1, 0, &params, &error));
    assert_false(bat_curve_solve(curve, 0, NAN, &params, &error));
    assert_false(bat_curve_contains(curve, (double[]){0, 0}, 7, &inside, &error));
    assert_false(bat_curve_intersect(curve, curve, NAN, &found, &error));
    assert_false(bat_curve_arcs(curve, -1, &list, &error));
    assert_false(bat_curve_offset(curve, NAN, NULL, &list, &error));
    assert_false(bat_curve_offset(curve, 1, &(bat_offset_options){.join = 7}, &list, &error));
    assert_int_equal(error.status, BAT_INVALID);
    assert_int_equal(list.count, 0);
    bat_curve_free(curve);
}

static void random_cubic(uint64_t *seed, double points[8]) {
    for (int i = 0; i < 8; i++)
        points[i] = test_random(seed) - 0.5;
}

// Raising the degree takes a curve off the kernels' path.
static bat_curve *as_quartic(const double points[8]) {
    BAT_CURVE(cubic) = bat_curve_bezier(points, NULL, 4, 2, NULL);
    return bat_curve_elevate(cubic, 1, NULL);
}

static void check_crossings(bat_cross_cubics_kernel *kernel) {
    uint64_t seed = 1;
    int total = 0;
    for (int round = 0; round < 500; round++) {
        double a[8], b[8];
        random_cubic(&seed, a);
        random_cubic(&seed, b);
        BAT_CURVE(first) = as_quartic(a);
        BAT_CURVE(second) = as_quartic(b);
        BAT_AUTO(bat_intersections_free) bat_intersections found = {0};
        assert_true(bat_curve_intersect(first, second, 0, &found, NULL));
        bat_crossing crossings[BAT_CUBIC_CROSSINGS];
        int count = kernel(a, b, 1e-14, crossings);
        assert_true(count < 0 || (size_t)count == found.hit_count);
        for (int i = 0; i < count; i++, total++) {
            double least = 1;
            for (size_t j = 0; j < found.hit_count; j++)
                least = fmin(least, hypot(found.hits[j].u - crossings[i].s,
                                          found.hits[j].v - crossings[i].t));
            assert_near(least, 0, 1e-12);
        }
    }
    assert_true(total > 300);
}

static void check_lengths(bat_cubic_steps_kernel *kernel) {
    uint64_t seed = 2;
    for (int round = 0; round < 500; round++) {
        double points[8], expected, length = 0;
        random_cubic(&seed, points);
        BAT_CURVE(cubic) = bat_curve_bezier(points, NULL, 4, 2, NULL);
        BAT_CURVE(quartic) = as_quartic(points);
        assert_true(bat_curve_length(quartic, &expected, NULL));
        bat_length_step steps[BAT_CUBIC_STEPS];
        size_t count = kernel(cubic, 1, &(size_t){3}, steps, BAT_CUBIC_STEPS);
        for (size_t i = 0; i < count; i++)
            length += steps[i].length;
        assert_near(length / expected, 1, 1e-12);
    }
}

static void each_kernel_agrees_with_the_general_path(void **state) {
    (void)state;
    check_crossings(bat_cross_cubics_portable);
    check_crossings(BAT_BEST_KERNEL(bat_cross_cubics));
    check_lengths(bat_cubic_steps_portable);
    check_lengths(BAT_BEST_KERNEL(bat_cubic_steps));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_circle_is_measured_and_searched),
        cmocka_unit_test(circles_touch_and_overlap),
        cmocka_unit_test(an_offset_takes_default_options),
        cmocka_unit_test(what_lua_cannot_pass_is_refused),
        cmocka_unit_test(each_kernel_agrees_with_the_general_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
