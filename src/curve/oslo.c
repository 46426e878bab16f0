#include "curve/oslo.h"

#include "base/vector.h"

// One coefficient on the refined knots `fine`, as a blend of those of `span` - degree to `span`.
// Near an unclamped end some of these do not exist, and neither do their weights.
static void oslo_coef(const bat_spline *spline, ptrdiff_t span, const double *fine, double *coef) {
    int degree = spline->degree;
    size_t width = spline->width;
    double weights[BAT_MAX_DEGREE + 1];
    ptrdiff_t last_knot = (ptrdiff_t)spline->count + degree;
    weights[0] = 1;
    for (int level = 1; level <= degree; level++) {
        double carried = 0;
        for (int i = 0; i < level; i++) {
            ptrdiff_t high = span + 1 + i, low = high - level;
            double weight = low >= 0 && high <= last_knot ? weights[i] : 0, ratio = 0;
            if (weight != 0)
                ratio =
                    (fine[level] - spline->knots[low]) / (spline->knots[high] - spline->knots[low]);
            weights[i] = carried + (1 - ratio) * weight;
            carried = ratio * weight;
        }
        weights[level] = carried;
    }
    memset(coef, 0, width * sizeof *coef);
    for (int i = 0; i <= degree; i++) {
        ptrdiff_t index = span - degree + i;
        if (index >= 0 && index < (ptrdiff_t)spline->count)
            bat_add_scaled(coef, spline->coefs + index * width, weights[i], width, coef);
    }
}

void bat_oslo(const bat_spline *spline, bat_oslo_kernel *kernel, bat_spline *result) {
    const double *knots = spline->knots;
    size_t last = bat_spline_knot_count(spline) - 1, span = 0;
    if (result->knots[0] >= bat_spline_start(spline))
        span = bat_spline_span(spline, result->knots[0]);
    if (spline->degree > BAT_MAX_OSLO_KERNEL_DEGREE || spline->width > BAT_MAX_OSLO_KERNEL_WIDTH)
        kernel = NULL;
    for (size_t j = 0; j < result->count; j++) {
        if (kernel && span >= (size_t)spline->degree) {
            size_t first = j;
            j = kernel(spline, span, first, result);
            span = j > first ? bat_spline_span(spline, result->knots[j - 1]) : span;
            kernel = NULL;
        }
        const double *fine = result->knots + j;
        while (knots[span + 1] <= bat_max(*fine, knots[0]) && knots[span + 1] < knots[last])
            span++;
        oslo_coef(spline, (ptrdiff_t)span, fine, bat_spline_coef(result, j));
    }
}
