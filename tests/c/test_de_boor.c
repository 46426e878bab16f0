// Samples of every degree, and both builds of the length and crossing kernels, against plain de
// Boor in long doubles.
#include "test.h"

#include "base/simd.h"
#include "curve/query/intersect/cubics.h"
#include "curve/query/length_table.h"

#include <batten/batten.h>

enum { MOST = BAT_MAX_DEGREE + 5, PARAMS = 24 };

static void de_boor(const bat_curve *curve, long double u, long double point[4]) {
    const double *knots = bat_curve_knots(curve), *weights = bat_curve_weights(curve);
    size_t degree = bat_curve_degree(curve), width = bat_curve_dimension(curve), span = degree;
    long double line[MOST][4] = {{0}};
    while (span + 1 < bat_curve_count(curve) && knots[span + 1] <= u)
        span++;
    for (size_t i = span - degree; i <= span; i++) {
        line[i][3] = weights ? weights[i] : 1;
        for (size_t k = 0; k < width; k++)
            line[i][k] = line[i][3] * bat_curve_points(curve)[i * width + k];
    }
    for (size_t level = 1; level <= degree; level++) {
        for (size_t i = span; i >= span - degree + level; i--) {
            long double share = (u - knots[i]) / (knots[i + degree + 1 - level] - knots[i]);
            for (int k = 0; k < 4; k++)
                line[i][k] += (1 - share) * (line[i - 1][k] - line[i][k]);
        }
    }
    for (int k = 0; k < 4; k++)
        point[k] = line[span][k] / line[span][3];
}

// Within the unit box, on [0, 1] with uneven knots.
static bat_curve *random_curve(uint64_t *seed, int degree, int spans, int width, bool rational) {
    double points[MOST * 3], weights[MOST], knots[2 * MOST];
    int count = degree + spans;
    for (int i = 0; i < count * 3; i++) {
        points[i] = test_random(seed);
        weights[i / 3] = 0.3 + 2 * test_random(seed);
    }
    for (int i = 0; i <= count + degree; i++)
        knots[i] = i <= degree ? 0 : i >= count ? 1 : (i - degree - test_random(seed) / 2) / spans;
    bat_curve_spec spec = {.dimension = width,
                           .degree = degree,
                           .count = count,
                           .points = points,
                           .weights = rational ? weights : NULL,
                           .knots = knots,
                           .knot_count = count + degree + 1};
    bat_curve *curve = bat_curve_new(&spec, NULL);
    assert_non_null(curve);
    return curve;
}

static void expect_points(const bat_curve *curve, const double *params, const double *points) {
    int width = bat_curve_dimension(curve);
    for (int i = 0; i < PARAMS; i++) {
        long double expected[4];
        de_boor(curve, params[i], expected);
        for (int k = 0; k < width; k++)
            assert_near(points[i * width + k], (double)expected[k], 1e-13);
    }
}

static void samples_agree_at_every_degree(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int degree = 1; degree <= BAT_MAX_DEGREE; degree++) {
        for (int trial = 0; trial < (degree <= 24 ? 6 : 1); trial++) {
            int kind = degree + trial;
            bat_curve *curve = random_curve(&seed, degree, 4, 1 + kind % 3, kind % 2);
            double params[2 * PARAMS] = {0, 1}, points[2 * PARAMS * 3];
            for (int i = 2; i < PARAMS; i++)
                params[i] = i < 5 ? bat_curve_knots(curve)[degree + i - 1] : test_random(&seed);
            assert_true(bat_curve_at_many(curve, params, (size_t)2 * PARAMS, points, NULL));
            expect_points(curve, params, points);
            bat_curve_free(curve);
        }
    }
}

// Chords, doubled in number again and again, with Romberg's extrapolation.
static double length_by_chords(const bat_curve *curve, long double start, long double end) {
    enum { LEVELS = 8 };
    long double sums[LEVELS] = {0}, before[4], after[4];
    for (int level = 0, chords = 1; level < LEVELS; level++, chords *= 2) {
        for (int i = 0; i < chords; i++) {
            de_boor(curve, start + (end - start) * i / chords, before);
            de_boor(curve, start + (end - start) * (i + 1) / chords, after);
            sums[level] += hypotl(after[0] - before[0], after[1] - before[1]);
        }
    }
    for (int order = 1; order < LEVELS; order++)
        for (int level = LEVELS - 1; level >= order; level--)
            sums[level] += (sums[level] - sums[level - 1]) / ((1 << 2 * order) - 1);
    return (double)sums[LEVELS - 1];
}

static void lengths_of_cubics_agree(void **state) {
    (void)state;
    bat_cubic_steps_kernel *kernels[] = {bat_cubic_steps_portable,
                                         BAT_BEST_KERNEL(bat_cubic_steps)};
    uint64_t seed = 2;
    for (int trial = 0; trial < 20; trial++) {
        bat_curve *curve = random_curve(&seed, 3, 3, 2, false);
        bat_length_step steps[3 * BAT_CUBIC_STEPS];
        size_t span = 3;
        size_t count = kernels[trial % 2](curve, 1, &span, steps, sizeof steps / sizeof *steps);
        assert_int_equal(span, 6);
        assert_true(count >= 3 && steps[count - 1].end == 1);
        for (size_t i = 0; i < count; i++) {
            const double *knots = bat_curve_knots(curve) + steps[i].span;
            double from = i > 0 && steps[i - 1].span == steps[i].span ? steps[i - 1].end : 0;
            long double width = knots[1] - knots[0];
            assert_near(
                steps[i].length,
                length_by_chords(curve, knots[0] + width * from, knots[0] + width * steps[i].end),
                1e-13);
        }
        bat_curve_free(curve);
    }
}

static void crossings_of_cubics_agree(void **state) {
    (void)state;
    bat_cross_cubics_kernel *kernels[] = {bat_cross_cubics_portable,
                                          BAT_BEST_KERNEL(bat_cross_cubics)};
    uint64_t seed = 3;
    int total = 0;
    for (int trial = 0; trial < 500; trial++) {
        bat_curve *a = random_curve(&seed, 3, 1, 2, false),
                  *b = random_curve(&seed, 3, 1, 2, false);
        int counts[2];
        for (int k = 0; k < 2; k++) {
            bat_crossing found[BAT_CUBIC_CROSSINGS];
            counts[k] = kernels[k](bat_curve_points(a), bat_curve_points(b), 1e-14, found);
            for (int i = 0; i < counts[k]; i++, total++) {
                long double on_a[4], on_b[4];
                de_boor(a, found[i].s, on_a);
                de_boor(b, found[i].t, on_b);
                for (int axis = 0; axis < 2; axis++) {
                    assert_near(found[i].point[axis], (double)on_a[axis], 1e-13);
                    assert_near(found[i].point[axis], (double)on_b[axis], 1e-13);
                }
            }
        }
        assert_int_equal(counts[0], counts[1]);
        bat_curve_free(a);
        bat_curve_free(b);
    }
    assert_true(total > 400);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(samples_agree_at_every_degree),
        cmocka_unit_test(lengths_of_cubics_agree),
        cmocka_unit_test(crossings_of_cubics_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
