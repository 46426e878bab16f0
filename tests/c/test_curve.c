// The core of the public API: curves, knots, bases and matrices, against exact values.
#include "test.h"

#include <batten/batten.h>

static const double POINTS[] = {0, 1, 2, 3, 5, 4, 7, 1, 6, -1, 6, -2};
static const double KNOTS[] = {0, 0, 0, 0, 1, 2, 3, 3, 3, 3};
static const bat_curve_spec SPEC = {
    .dimension = 2, .degree = 3, .count = 6, .points = POINTS, .knots = KNOTS, .knot_count = 10};

static int make(void **state) {
    *state = bat_curve_new(&SPEC, NULL);
    return *state == NULL;
}

static int release(void **state) {
    bat_curve_free(*state);
    return 0;
}

static void expect_values(const double *actual, const double *expected, size_t count) {
    for (size_t i = 0; i < count; i++)
        assert_near(actual[i], expected[i], 1e-14);
}

#define EXPECT(actual, ...)                                                                        \
    expect_values(actual, (double[]){__VA_ARGS__}, sizeof(double[]){__VA_ARGS__} / sizeof(double))

// Frees `changed`, which at `u` must be where the curve is at 1.5.
static void expect_middle(bat_curve *changed, double u) {
    double point[2];
    assert_non_null(changed);
    assert_true(bat_curve_at(changed, u, point, NULL));
    EXPECT(point, 5.875, 2.40625);
    bat_curve_free(changed);
}

static void a_curve_gives_back_what_made_it(void **state) {
    const bat_curve *curve = *state;
    double domain[2];
    bat_curve_domain(curve, domain, domain + 1);
    EXPECT(domain, 0, 3);
    assert_int_equal(bat_curve_degree(curve), 3);
    assert_int_equal(bat_curve_dimension(curve), 2);
    assert_int_equal(bat_curve_count(curve), 6);
    expect_values(bat_curve_points(curve), POINTS, 12);
    expect_values(bat_curve_knots(curve), KNOTS, 10);
    assert_null(bat_curve_weights(curve));
    assert_false(bat_curve_is_closed(curve) || bat_curve_is_periodic(curve));
    expect_middle(bat_curve_copy(curve, NULL), 1.5);
}

static void a_curve_is_evaluated(void **state) {
    double values[6];
    bat_array pyramid = {0};
    size_t first = 0;
    assert_true(bat_curve_derivatives(*state, 0, 2, values, NULL));
    EXPECT(values, 0, 1, 6, 6, -3, -9);
    assert_true(bat_curve_sample(*state, 3, values, NULL));
    EXPECT(values, 0, 1, 5.875, 2.40625, 6, -2);
    assert_true(bat_curve_at_many(*state, (double[]){3, 1.5}, 2, values, NULL));
    EXPECT(values, 6, -2, 5.875, 2.40625);
    assert_true(bat_curve_pyramid(*state, 1.5, &pyramid, &first, NULL));
    assert_int_equal(first, 1);
    assert_int_equal(pyramid.count, 10);
    EXPECT(pyramid.data + 18, 5.875, 2.40625);
    bat_array_free(&pyramid);
}

static void a_rational_arc_is_bounded_and_flattened(void **state) {
    (void)state;
    bat_curve *arc =
        bat_curve_bezier((double[]){3, -4, 25.0 / 3, 0, 3, 4}, (double[]){1, 0.6, 1}, 3, 2, NULL);
    double box[4];
    bat_array line = {0};
    assert_true(bat_curve_bounds(arc, box, box + 2, NULL));
    EXPECT(box, 3, -4, 5, 4);
    assert_true(bat_curve_flatten(arc, 1e-3, &line, NULL));
    assert_true(line.count > 2);
    for (const double *p = line.data; p < line.data + 2 * (line.count - 1); p += 2)
        assert_near(hypot(p[0] + p[2], p[1] + p[3]) / 2, 5, 1e-3);
    bat_array_free(&line);
    bat_curve_free(arc);
}

static void knot_operations_keep_the_shape(void **state) {
    const bat_curve *curve = *state;
    bat_curve *left = NULL, *right = NULL, *inserted = bat_curve_insert_knot(curve, 1.5, 1, NULL);
    bat_curve_list pieces = {0};
    EXPECT(bat_curve_points(inserted) + 4, 4.25, 3.75, 6, 2.5, 6.75, 0.5);
    expect_middle(inserted, 1.5);
    expect_middle(bat_curve_refine(curve, (double[]){2.5, 0.5, 1}, 3, NULL), 1.5);
    expect_middle(bat_curve_subdivide(curve, 2, NULL), 1.5);
    expect_middle(bat_curve_segment(curve, 1.25, 4, NULL), 1.5);
    expect_middle(bat_curve_reparametrize(curve, 10, 12, NULL), 11);
    assert_true(bat_curve_split(curve, 2.5, &left, &right, NULL));
    expect_middle(bat_curve_reverse(left, NULL), 1);
    EXPECT(bat_curve_knots(right), 2.5, 2.5, 2.5, 2.5, 3, 3, 3, 3);
    assert_true(bat_curve_beziers(curve, &pieces, NULL));
    assert_int_equal(pieces.count, 3);
    expect_middle(bat_curve_copy(pieces.items[1], NULL), 1.5);
    bat_curve_list_free(&pieces);
    bat_curve_free(left);
    bat_curve_free(right);
}

static void bases_have_their_exact_values(void **state) {
    (void)state;
    double values[16];
    assert_true(bat_basis_bernstein(3, 0.5, 1, values, NULL));
    EXPECT(values, -0.75, -0.75, 0.75, 0.75);
    assert_true(bat_basis_bspline(KNOTS, 10, 3, 1.5, 0, values, NULL));
    EXPECT(values, 0, 1.0 / 32, 15.0 / 32, 15.0 / 32, 1.0 / 32, 0);
    assert_true(bat_basis_lagrange((double[]){0, 1, 2}, 3, 0.5, 0, values, NULL));
    EXPECT(values, 0.375, 0.75, -0.125);
    assert_true(bat_basis_truncated_powers((double[]){0, 1, 3}, 3, 2, 2, 0, values, NULL));
    EXPECT(values, 4, 1, 0);
    assert_true(bat_basis_divided_differences((double[]){0, 1, 3}, (double[]){0, 1, 9}, 3, 1,
                                              values, NULL));
    EXPECT(values, 0, 1, 9, 1, 4, 1);
    assert_true(bat_basis_binomials(4, values, NULL));
    EXPECT(values, 1, 4, 6, 4, 1);
    assert_true(bat_basis_power_matrix(2, values, NULL));
    EXPECT(values, 1, 0, 0, -2, 2, 0, 1, -2, 1);
    assert_true(bat_basis_cubic_matrix(BAT_CUBIC_HERMITE, BAT_CUBIC_POWER, 0, values, NULL));
    EXPECT(values, 2, -2, 1, 1, -3, 3, -2, -1, 0, 0, 1, 0, 1, 0, 0, 0);
}

static void expect_image(const bat_curve *curve, bat_matrix matrix, double x, double y) {
    bat_curve *lifted = bat_curve_with_dimension(curve, matrix.dimension, NULL);
    bat_curve *image = bat_curve_transform(lifted, &matrix, NULL);
    double point[3];
    assert_true(bat_curve_at(image, 3, point, NULL));
    EXPECT(point, x, y);
    bat_curve_free(image);
    bat_curve_free(lifted);
}

static void matrices_move_the_end_of_a_curve(void **state) {
    const double center[3] = {1, 1, 0};
    bat_matrix matrix = bat_matrix_identity(2);
    expect_image(*state, matrix, 6, -2);
    matrix.rows[2][0] = 0.5;
    expect_image(*state, matrix, 1.5, -0.5);
    expect_image(*state, bat_matrix_translation(2, center), 7, -1);
    expect_image(*state, bat_matrix_scaling(2, (double[]){2, -1}, center), 11, 4);
    expect_image(*state, bat_matrix_rotation_2d(M_PI / 2, center), 4, 6);
    assert_true(bat_matrix_rotation_3d(M_PI, (double[]){2, 2, 0}, center, &matrix, NULL));
    expect_image(*state, matrix, -2, 6);
    assert_false(bat_matrix_rotation_3d(1, (double[3]){0}, center, &matrix, NULL));
}

static void bad_input_is_refused(void **state) {
    bat_error error;
    bat_curve_spec spec = SPEC;
    double point[2];
    spec.knot_count = 9;
    assert_null(bat_curve_new(&spec, &error));
    assert_int_equal(error.status, BAT_INVALID);
    assert_string_equal(error.message, "6 points of degree 3 need 10 knots, got 9");
    spec.degree = BAT_MAX_DEGREE + 1;
    assert_null(bat_curve_new(&spec, &error));
    assert_int_equal(error.status, BAT_LIMIT);
    assert_false(bat_curve_at(*state, 3.1, point, NULL));
    assert_false(bat_curve_at(*state, NAN, point, NULL));
    assert_null(bat_curve_insert_knot(*state, 1, 4, NULL));
    assert_null(bat_curve_with_point(*state, 6, POINTS, NULL));
    assert_null(bat_curve_with_point(*state, 0, (double[]){INFINITY, 0}, NULL));
    assert_null(bat_curve_with_weight(*state, 0, 0, NULL));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_curve_gives_back_what_made_it),
        cmocka_unit_test(a_curve_is_evaluated),
        cmocka_unit_test(a_rational_arc_is_bounded_and_flattened),
        cmocka_unit_test(knot_operations_keep_the_shape),
        cmocka_unit_test(bases_have_their_exact_values),
        cmocka_unit_test(matrices_move_the_end_of_a_curve),
        cmocka_unit_test(bad_input_is_refused),
    };
    return cmocka_run_group_tests(tests, make, release);
}
