// Every build of the curve kernels, against de Boor's algorithm as the textbook gives it.
#include "test.h"

#include "base/scan.h"
#include "curve/oslo.h"
#include "curve/refine.h"
#include "curve/span_table.h"

#include <string.h>

enum { COUNT = 60, SAMPLES = 1501, ADDED = 90, MOST_ORDER = BAT_MAX_TABLE_DEGREE + 1 };
enum { EVEN, CLUSTERED, REPEATED, UNCLAMPED, KNOT_STYLES };

static double next_gap(int style, int degree, int index, uint64_t *seed) {
    if (style != UNCLAMPED && (index <= degree || index > COUNT))
        return 0;
    if (style == REPEATED && degree > 1 && index > degree + 1 && index % 3 == 0)
        return 0;
    return style == CLUSTERED ? pow(1e-6, test_random(seed)) : 0.5 + test_random(seed);
}

static bat_curve *random_curve(int degree, int dimension, bool rational, int style,
                               uint64_t *seed) {
    double points[3 * COUNT], weights[COUNT], knots[COUNT + MOST_ORDER] = {-3};
    for (int i = 0; i < 3 * COUNT; i++) {
        points[i] = 2 * test_random(seed) - 1;
        weights[i / 3] = 1 + test_random(seed);
    }
    for (int i = 1; i <= COUNT + degree; i++)
        knots[i] = knots[i - 1] + next_gap(style, degree, i, seed) + (i == COUNT ? 0.5 : 0);
    bat_curve *curve = bat_curve_new(&(bat_curve_spec){.dimension = dimension,
                                                       .degree = degree,
                                                       .count = COUNT,
                                                       .points = points,
                                                       .weights = rational ? weights : NULL,
                                                       .knots = knots,
                                                       .knot_count = COUNT + degree + 1},
                                     NULL);
    assert_non_null(curve);
    return curve;
}

static double de_boor(const bat_spline *spline, size_t axis, double u) {
    size_t degree = spline->degree, span = degree;
    const double *knots = spline->knots;
    while (knots[span + 1] <= u && knots[span + 1] < bat_spline_end(spline))
        span++;
    long double level[MOST_ORDER];
    for (size_t i = 0; i <= degree; i++)
        level[i] = bat_spline_coef(spline, span - degree + i)[axis];
    for (size_t step = 1; step <= degree; step++) {
        for (size_t i = degree; i >= step; i--) {
            long double low = knots[span - degree + i];
            long double t = (u - low) / (knots[span + i + 1 - step] - low);
            level[i] = (1 - t) * level[i - 1] + t * level[i];
        }
    }
    return (double)level[degree];
}

static double between_ends(const bat_spline *spline, double share) {
    double start = bat_spline_start(spline), end = bat_spline_end(spline);
    return fmin(start + share * (end - start), end);
}

// Stretches that rise, fall, jump about and hit the knots.
static void mixed_params(const bat_spline *spline, double *params, uint64_t *seed) {
    for (int i = 0; i < SAMPLES; i++) {
        double share = i < 900 ? i / 899.0 : i < 1200 ? (1200 - i) / 3000.0 : test_random(seed);
        params[i] = between_ends(spline, share);
    }
    memcpy(params + 1300, spline->knots + spline->degree,
           (COUNT - spline->degree + 1) * sizeof *params);
}

static void expect_samples(const bat_curve *curve, bat_sample_kernel *kernel, uint64_t *seed) {
    static double params[SAMPLES], points[3 * SAMPLES + 1];
    const bat_span_table *table = bat_curve_span_table(curve, NULL);
    size_t dimension = curve->dimension;
    assert_true(table->accurate);
    mixed_params(&curve->spline, params, seed);
    points[SAMPLES * dimension] = 7;
    assert_int_equal(kernel(table, params, SAMPLES, points), SAMPLES);
    assert_near(points[SAMPLES * dimension], 7, 0);
    for (size_t i = 0; i < SAMPLES; i++) {
        double weight = curve->weights ? de_boor(&curve->spline, dimension, params[i]) : 1;
        for (size_t axis = 0; axis < dimension; axis++)
            assert_near(points[i * dimension + axis],
                        de_boor(&curve->spline, axis, params[i]) / weight, 1e-13);
    }
    const double outside[] = {NAN, nextafter(table->end, INFINITY), table->start - 1};
    for (int i = 0; i < 3; i++) {
        size_t at = (size_t)(test_random(seed) * SAMPLES);
        mixed_params(&curve->spline, params, seed);
        params[at] = outside[i];
        assert_int_equal(kernel(table, params, SAMPLES, points), at);
    }
}

static void expect_same_shape(const bat_curve *curve, bat_oslo_kernel *kernel, uint64_t *seed) {
    const bat_spline *spline = &curve->spline;
    double added[ADDED];
    for (int i = 0; i < ADDED; i++)
        added[i] = i % 9 == 1 ? added[i - 1] : between_ends(spline, test_random(seed));
    bat_spline refined;
    assert_true(bat_spline_refine(spline, added, ADDED, &refined, NULL));
    memset(refined.coefs, 0, refined.count * refined.width * sizeof(double));
    bat_oslo(spline, kernel, &refined);
    for (size_t span = refined.degree; span < refined.count; span++) {
        double u = (refined.knots[span] + refined.knots[span + 1]) / 2;
        for (size_t axis = 0; axis < spline->width; axis++)
            assert_near(de_boor(&refined, axis, u), de_boor(spline, axis, u), 1e-14);
    }
    bat_spline_free(&refined);
}

static void each_kernel_agrees_with_de_boor(void **state) {
    (void)state;
    uint64_t seed = 8;
    for (int degree = 1; degree <= BAT_MAX_TABLE_DEGREE; degree++) {
        for (int form = 0; form < 6 * KNOT_STYLES; form++) {
            bat_curve *curve = random_curve(degree, form % 3 + 1, form / 3 % 2, form / 6, &seed);
            expect_samples(curve, bat_sample_portable, &seed);
            expect_samples(curve, BAT_BEST_KERNEL(bat_sample), &seed);
            expect_same_shape(curve, NULL, &seed);
            expect_same_shape(curve, bat_oslo_fours_portable, &seed);
            expect_same_shape(curve, BAT_BEST_KERNEL(bat_oslo_fours), &seed);
            bat_curve_free(curve);
        }
    }
}

static void values_may_overwrite_their_parameters(void **state) {
    (void)state;
    static double params[SAMPLES], values[SAMPLES];
    uint64_t seed = 9;
    bat_curve *curve = random_curve(3, 1, false, EVEN, &seed);
    mixed_params(&curve->spline, params, &seed);
    assert_true(bat_curve_at_many(curve, params, SAMPLES, values, NULL));
    assert_true(bat_curve_at_many(curve, params, SAMPLES, params, NULL));
    assert_memory_equal(params, values, sizeof values);
    bat_curve_free(curve);
}

static void expect_scans(bat_find_large_kernel *find_large, bat_find_close_kernel *find_close,
                         bat_find_box_kernel *find_box) {
    double values[COUNT];
    for (int odd = 1; odd < COUNT; odd++) {
        for (int i = 0; i < COUNT; i++)
            values[i] = i;
        assert_int_equal(find_large(values, odd, COUNT), odd);
        assert_int_equal(find_close(values, 1, odd, 0.5), odd);
        const double faults[] = {NAN, -INFINITY, -1001};
        for (int i = 0; i < 3; i++) {
            values[odd] = faults[i];
            assert_int_equal(find_large(values, COUNT, 1000), odd);
            assert_int_equal(find_close(values, 1, COUNT, 0), odd);
        }
        for (int dimension = 1; dimension <= 3; dimension++) {
            values[odd] = -5;
            double low[3], high[3];
            find_box(values, COUNT / dimension, dimension, low, high);
            assert_near(low[odd % dimension], -5, 0);
            values[odd] = 99;
            find_box(values, odd / dimension + 1, dimension, low, high);
            assert_near(high[odd % dimension], 99, 0);
            assert_near(low[0], 0, 0);
        }
    }
}

static void scans_find_a_value_wherever_it_is(void **state) {
    (void)state;
    expect_scans(bat_find_large_portable, bat_find_close_portable, bat_find_box_portable);
    expect_scans(BAT_BEST_KERNEL(bat_find_large), BAT_BEST_KERNEL(bat_find_close),
                 BAT_BEST_KERNEL(bat_find_box));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kernel_agrees_with_de_boor),
        cmocka_unit_test(scans_find_a_value_wherever_it_is),
        cmocka_unit_test(values_may_overwrite_their_parameters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
