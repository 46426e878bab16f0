#include <batten/evaluators.h>

#include "base/array.h"
#include "base/bernstein.h"
#include "base/vector.h"
#include "curve/basis.h"
#include "curve/evaluate.h"
#include "curve/refine.h"

static double span_width(const bat_spline *spline, size_t span) {
    return spline->knots[span + 1] - spline->knots[span];
}

static void basis_sum(const bat_spline *spline, size_t span, double u, double *value) {
    double basis[BAT_MAX_DEGREE + 1];
    bat_basis_on_span(spline->knots, spline->degree, span, u, 0, basis);
    for (int i = 0; i <= spline->degree; i++)
        bat_add_scaled(value, bat_spline_coef(spline, span - spline->degree + i), basis[i],
                       spline->width, value);
}

// The coefficients of 1, t, t^2, ... on a span: the power matrix times its Bézier points.
static void power_coefs(const bat_spline *spline, size_t span, double *powers) {
    double bezier[BAT_BERNSTEIN_ROOM], outer[BAT_MAX_DEGREE + 1], inner[BAT_MAX_DEGREE + 1];
    size_t width = spline->width;
    bat_spline_span_bezier(spline, span, bezier);
    bat_binomials(spline->degree, outer);
    for (int i = 0; i <= spline->degree; i++) {
        double sum[4] = {0};
        bat_binomials(i, inner);
        for (int j = 0; j <= i; j++)
            bat_add_scaled(sum, bezier + j * width, (i - j) % 2 ? -inner[j] : inner[j], width, sum);
        bat_scale(sum, outer[i], width, powers + i * width);
    }
}

static void horner(const bat_spline *spline, size_t span, double t, double *value) {
    double powers[BAT_BERNSTEIN_ROOM];
    power_coefs(spline, span, powers);
    for (int i = spline->degree; i >= 0; i--)
        bat_add_scaled(powers + i * spline->width, value, t, spline->width, value);
}

static void bernstein_horner(const bat_spline *spline, size_t span, double t, double *value) {
    double bezier[BAT_BERNSTEIN_ROOM], binomials[BAT_MAX_DEGREE + 1];
    int degree = spline->degree;
    size_t width = spline->width;
    bat_spline_span_bezier(spline, span, bezier);
    bat_binomials(degree, binomials);
    bool early = t <= 0.5;
    double larger = early ? 1 - t : t, ratio = (early ? t : 1 - t) / larger;
    for (int i = 0; i <= degree; i++) {
        bat_scale(value, ratio, width, value);
        bat_add_scaled(value, bezier + (early ? degree - i : i) * width, binomials[i], width,
                       value);
    }
    bat_scale(value, pow(larger, degree), width, value);
}

static bool check_finite(const double *values, size_t count, bat_error *error) {
    for (size_t i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return BAT_FAIL(error, BAT_LIMIT,
                            "this method's rounding errors grow too large for a number here");
    return true;
}

bool bat_curve_at_by(const bat_curve *curve, bat_evaluator method, double u, double *point,
                     bat_error *error) {
    if (method == BAT_EVALUATE_DE_BOOR)
        return bat_curve_at(curve, u, point, error);
    const bat_spline *spline = &curve->spline;
    size_t span;
    if (!bat_spline_locate(spline, &u, &span, error))
        return false;
    double value[4] = {0}, t = (u - spline->knots[span]) / span_width(spline, span);
    if (method == BAT_EVALUATE_BASIS)
        basis_sum(spline, span, u, value);
    else if (method == BAT_EVALUATE_HORNER)
        horner(spline, span, t, value);
    else if (method == BAT_EVALUATE_BERNSTEIN_HORNER)
        bernstein_horner(spline, span, t, value);
    else
        return BAT_FAIL(error, BAT_INVALID, "there is no evaluator %d", (int)method);
    bat_project(value, spline->width, curve->dimension, point);
    return check_finite(point, curve->dimension, error);
}

// Horner's rule again, on whole rows of differences: multiplying f by t + j * step turns its k-th
// difference D[k] into t * D[k] + k * step * (D[k] + D[k - 1]).
static void start_differences(const bat_spline *spline, size_t span, double u, double stride,
                              double *row) {
    double powers[BAT_BERNSTEIN_ROOM];
    double t = (u - spline->knots[span]) / span_width(spline, span);
    double step = stride / span_width(spline, span);
    size_t width = spline->width;
    power_coefs(spline, span, powers);
    memset(row, 0, (spline->degree + 1) * width * sizeof *row);
    for (int i = spline->degree; i >= 0; i--) {
        for (int k = spline->degree - i; k > 0; k--)
            for (size_t j = k * width; j < (k + 1) * width; j++)
                row[j] = t * row[j] + k * step * (row[j] + row[j - width]);
        bat_add_scaled(powers + i * width, row, t, width, row);
    }
}

// Fills in `count` entries of whichever of `points` and `table` is not NULL.
static void walk(const bat_curve *curve, size_t steps, size_t count, double *points,
                 double *table) {
    const bat_spline *spline = &curve->spline;
    size_t length = (spline->degree + 1) * spline->width, current = 0;
    double start = bat_spline_start(spline), end = bat_spline_end(spline);
    double row[BAT_BERNSTEIN_ROOM] = {0};
    for (size_t i = 0; i < count; i++) {
        double u = bat_clamp(bat_mix(start, end, (double)i / (double)steps), start, end);
        size_t span = 0;
        bat_spline_locate(spline, &u, &span, NULL);
        if (i == 0 || span != current)
            start_differences(spline, span, u, (end - start) / (double)steps, row);
        current = span;
        if (points)
            bat_project(row, spline->width, curve->dimension, points + i * curve->dimension);
        if (table)
            bat_copy(row, length, table + i * length);
        for (size_t j = spline->width; j < length; j++)
            row[j - spline->width] += row[j];
    }
}

static bool check_steps(size_t steps, bat_error *error) {
    if (steps == 0)
        return BAT_FAIL(error, BAT_INVALID, "at least 1 step is needed");
    return bat_check_count((double)steps + 1, error);
}

bool bat_curve_forward_differences(const bat_curve *curve, size_t steps, double *points,
                                   bat_error *error) {
    if (!check_steps(steps, error))
        return false;
    walk(curve, steps, steps + 1, points, NULL);
    return check_finite(points, (steps + 1) * curve->dimension, error);
}

bool bat_curve_difference_table(const bat_curve *curve, size_t steps, size_t rows, bat_array *table,
                                bat_error *error) {
    *table = (bat_array){0};
    size_t order = curve->spline.degree + 1;
    if (!check_steps(steps, error))
        return false;
    if (rows > steps + 1)
        return BAT_FAIL(error, BAT_INVALID, "%zu steps have %zu rows, not %zu", steps, steps + 1,
                        rows);
    if (!bat_check_count((double)(rows * order), error) ||
        !bat_array_alloc(table, rows * order, (int)curve->spline.width, error))
        return false;
    walk(curve, steps, rows, NULL, table->data);
    if (check_finite(table->data, table->count * table->width, error))
        return true;
    bat_array_free(table);
    return false;
}
