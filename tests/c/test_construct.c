// Interpolation, fitting, editing and continuity through the public API.
#include "test.h"

#include <batten/batten.h>

static const double VALUES[] = {0, 1, 0, 2, 1};
static const bat_samples SAMPLES = {.dimension = 1, .count = 5, .points = VALUES};

static double value_at(const bat_curve *curve, double u) {
    double value = NAN;
    assert_non_null(curve);
    assert_true(bat_curve_at(curve, u, &value, NULL));
    return value;
}

static void the_natural_spline_has_the_worked_slopes(void **state) {
    (void)state;
    static const double slopes[] = {101, -34, 35, 62, -115};
    bat_curve *curve = bat_curve_interpolate(&SAMPLES, NULL, NULL);
    bat_curve *hodograph = bat_curve_hodograph(curve, 1, NULL);
    for (int i = 0; i < 5; i++)
        assert_near(value_at(hodograph, i), slopes[i] / 56, 1e-14);
    bat_continuity orders;
    assert_true(bat_curve_continuity(curve, 2, 0, &orders, NULL));
    assert_int_equal(orders.parametric, 2);
    assert_true(bat_curve_continuity(curve, 2.5, 0, &orders, NULL));
    assert_int_equal(orders.parametric, BAT_SMOOTH);
    bat_curve_free(hodograph);
    bat_curve_free(curve);
}

static void a_tolerance_that_cannot_be_kept_has_its_status(void **state) {
    (void)state;
    bat_error error;
    bat_curve *curve = bat_curve_bezier(VALUES, NULL, 3, 1, NULL);
    assert_null(bat_curve_reduce(curve, 0.49, &error));
    assert_int_equal(error.status, BAT_TOLERANCE);
    assert_null(bat_curve_reduce(curve, 0.49, NULL));
    bat_curve *line = bat_curve_reduce(curve, 0.51, NULL);
    assert_near(value_at(line, 0.5), 0, 0);
    bat_curve_free(line);
    bat_curve_free(curve);
}

static bool exponential(double u, double *point, void *calls_left, bat_error *error) {
    if (--*(int *)calls_left < 0) {
        *error = (bat_error){BAT_IO, "no more calls"};
        return false;
    }
    *point = exp(u);
    return true;
}

static void a_function_is_approximated_or_its_error_passed_on(void **state) {
    (void)state;
    int calls_left = 5000;
    bat_function function = {exponential, &calls_left, 1, 0, 1};
    bat_error error;
    bat_curve *curve = bat_curve_approximate(&function, 3, 1e-9, &error);
    assert_near(value_at(curve, 0.3), exp(0.3), 1e-9);
    bat_curve_free(curve);
    calls_left = 600;
    assert_null(bat_curve_approximate(&function, 3, 1e-9, &error));
    assert_string_equal(error.message, "no more calls");
}

static void arguments_that_lua_cannot_give_are_refused(void **state) {
    (void)state;
    bat_curve *curve = bat_curve_bezier(VALUES, NULL, 5, 1, NULL);
    bat_interpolation how = bat_interpolation_defaults((bat_interpolation_method)99);
    bat_fitting fitting = bat_fitting_defaults();
    fitting.tolerance = NAN;
    bat_polygon_rules rules = {.scheme = BAT_POLYGON_LANE_RIESENFELD, .levels = 1};
    bat_array array;
    bat_curve_list list;
    double out[16];
    assert_null(bat_curve_interpolate(&SAMPLES, &how, NULL));
    assert_null(bat_curve_fit(&SAMPLES, 0, 3, NULL));
    assert_null(bat_curve_fit_within(&SAMPLES, &fitting, NULL));
    assert_null(bat_curve_hodograph(curve, -1, NULL));
    assert_null(bat_curve_remove_knot(curve, NAN, 1, 0, NULL, NULL));
    assert_null(bat_curve_connect(curve, curve, -1, false, NULL));
    assert_false(bat_curve_at_by(curve, (bat_evaluator)99, 0, out, NULL));
    assert_false(bat_curve_difference_table(curve, 2, 4, &array, NULL));
    assert_false(bat_curve_recursive_subdivision(curve, -1, &list, NULL));
    assert_false(bat_polygon_subdivide(VALUES, 5, 1, &rules, &array, NULL));
    assert_false(bat_basis_cubic_matrix((bat_cubic_form)99, BAT_CUBIC_POWER, 0, out, NULL));
    bat_curve_free(curve);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_natural_spline_has_the_worked_slopes),
        cmocka_unit_test(a_tolerance_that_cannot_be_kept_has_its_status),
        cmocka_unit_test(a_function_is_approximated_or_its_error_passed_on),
        cmocka_unit_test(arguments_that_lua_cannot_give_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
