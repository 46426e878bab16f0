#include "curve/basis.h"

#include "base/vector.h"
#include "curve/spline.h"

void bat_basis_on_span(const double *knots, int degree, size_t span, double u, int order,
                       double *values) {
    if (order > degree) {
        memset(values, 0, (degree + 1) * sizeof *values);
        return;
    }
    values[0] = 1;
    for (int level = 1; level <= degree; level++) {
        // Cox-de Boor raises the degree; the last `order` levels differentiate instead.
        bool differentiate = level > degree - order;
        const double *low = knots + span + 1 - level, *high = knots + span + 1;
        double carried = 0;
        for (int i = 0; i < level; i++) {
            double width = high[i] - low[i], value = values[i];
            double rising = (differentiate ? level : u - low[i]) / width;
            double falling = differentiate ? -rising : (high[i] - u) / width;
            values[i] = carried + falling * value;
            carried = rising * value;
        }
        values[level] = carried;
    }
}

bool bat_basis_bernstein(int degree, double u, int order, double *values, bat_error *error) {
    if (!bat_check_degree(degree, error))
        return false;
    double knots[2 * (BAT_MAX_DEGREE + 1)];
    for (int i = 0; i < 2 * (degree + 1); i++)
        knots[i] = i > degree;
    return bat_basis_bspline(knots, 2 * (size_t)(degree + 1), degree, u, order, values, error);
}

bool bat_basis_bspline(const double *knots, size_t knot_count, int degree, double u, int order,
                       double *values, bat_error *error) {
    if (!bat_check_degree(degree, error) || !bat_check_order(order, error))
        return false;
    if (knot_count < (size_t)degree + 2)
        return BAT_FAIL(error, BAT_INVALID, "degree %d needs at least %d knots, got %zu", degree,
                        degree + 2, knot_count);
    if (!bat_check_knots(knots, knot_count, degree, error))
        return false;

    const bat_spline all_spans = {.count = knot_count - 1, .knots = (double *)knots};
    size_t span, count = knot_count - degree - 1;
    if (!bat_spline_locate(&all_spans, &u, &span, error))
        return false;
    // The end of the domain belongs to the span on its left, as it does on a curve.
    if (u == knots[count] && u > knots[degree])
        while (knots[span] == u)
            span--;

    // Repeating the outer knots completes the window without changing any real function.
    double window[2 * (BAT_MAX_DEGREE + 1)], local[BAT_MAX_DEGREE + 1];
    ptrdiff_t first = (ptrdiff_t)span - degree;
    for (int i = 0; i < 2 * (degree + 1); i++)
        window[i] = knots[(size_t)bat_clamp((double)(first + i), 0, (double)knot_count - 1)];
    bat_basis_on_span(window, degree, degree, u, order, local);
    memset(values, 0, count * sizeof *values);
    for (int i = 0; i <= degree; i++) {
        if (!isfinite(local[i]))
            return BAT_FAIL(error, BAT_LIMIT, "derivative %d is too large for a number", order);
        if (first + i >= 0 && first + i < (ptrdiff_t)count)
            values[first + i] = local[i] + 0.0; // never -0
    }
    return true;
}
