#include <batten/edit.h>

#include "base/bernstein.h"
#include "base/vector.h"
#include "curve/evaluate.h"
#include "curve/refine.h"

static bool can_jump(const bat_spline *spline) {
    for (size_t i = 0; i + 1 < spline->count; i++)
        if (spline->knots[i + 1] == spline->knots[i + 1 + spline->degree])
            return true;
    return false;
}

// In place. A knot at which the spline may jump loses one copy, with the coefficient between.
static void differentiate(bat_spline *spline) {
    size_t degree = spline->degree, width = spline->width, kept = 0;
    if (degree == 0) {
        memset(spline->coefs, 0, spline->count * width * sizeof(double));
        return;
    }
    for (size_t i = 0; i + 1 < spline->count; i++) {
        double support = spline->knots[i + 1 + degree] - spline->knots[i + 1];
        if (support == 0)
            continue;
        const double *coef = bat_spline_coef(spline, i);
        for (size_t j = 0; j < width; j++)
            spline->coefs[kept * width + j] =
                (coef[width + j] - coef[j]) * (double)degree / support;
        spline->knots[kept++] = spline->knots[i + 1];
    }
    bat_copy(spline->knots + spline->count, degree, spline->knots + kept);
    spline->count = kept;
    spline->degree--;
}

static bool polynomial_hodograph(const bat_curve *curve, int order, bat_spline *result,
                                 bat_error *error) {
    if (!bat_curve_copy_points(curve, result, error))
        return false;
    for (int k = 0; k < order; k++) {
        if (result->degree > 0 && !bat_spline_is_clamped(result) && can_jump(result)) {
            BAT_SPLINE(unclamped);
            unclamped = bat_spline_take(result);
            if (!bat_spline_clamp(&unclamped, result, error))
                return false;
        }
        differentiate(result);
    }
    return true;
}

// Derivative k is N / w^(k + 1), and the next numerator is N' w - (k + 1) N w'. This makes that
// step, and raises the degree by one to match the next denominator's.
static void next_numerator(double *numerator, int k, const double *weight, int degree) {
    double slope[BAT_MAX_DEGREE + 1], first[BAT_MAX_DEGREE + 1], second[BAT_MAX_DEGREE + 1];
    int own = (k + 1) * degree;
    bat_bernstein_derivative(numerator, own, 1, slope);
    bat_bernstein_multiply(slope, own - 1, weight, degree, first);
    bat_bernstein_derivative(weight, degree, 1, slope);
    bat_bernstein_multiply(numerator, own, slope, degree - 1, second);
    bat_add_scaled(first, second, -(k + 1), own + degree, numerator);
    bat_bernstein_elevate(numerator, own + degree - 1, 1, numerator);
}

// Writes the homogeneous Bézier points of the derivative on one span, with weights in `unit`s.
static void rational_piece(const bat_curve *curve, size_t span, int order, double unit,
                           double *piece) {
    const bat_spline *spline = &curve->spline;
    int degree = spline->degree, width = (int)spline->width;
    double local[BAT_BERNSTEIN_ROOM], bezier[BAT_BERNSTEIN_ROOM], weight[BAT_MAX_DEGREE + 1];
    bat_curve_local_coefs(curve, span, curve->points + span * curve->dimension, local);
    bat_scale(local, 1 / unit, (size_t)(degree + 1) * width, local);
    bat_spline window = {degree, false, degree + 1, width, spline->knots + span - degree, local};
    bat_spline_span_bezier(&window, degree, bezier);
    bat_bernstein_component(bezier, degree, width, width - 1, weight);
    for (int axis = 0; axis < width; axis++) {
        double values[BAT_MAX_DEGREE + 1], power[BAT_MAX_DEGREE + 1];
        bat_bernstein_component(bezier, degree, width, axis, values);
        for (int k = 0; k < order; k++) {
            size_t count = (size_t)(k + 2) * degree + 1;
            if (axis < curve->dimension) {
                next_numerator(values, k, weight, degree);
                bat_scale(values, 1 / (spline->knots[span + 1] - spline->knots[span]), count,
                          values);
            } else {
                bat_bernstein_multiply(values, (k + 1) * degree, weight, degree, power);
                bat_copy(power, count, values);
            }
        }
        for (int i = 0; i <= (order + 1) * degree; i++)
            piece[i * width + axis] = values[i];
    }
}

static bool rational_hodograph(const bat_curve *curve, int order, bat_spline *result,
                               bat_error *error) {
    const bat_spline *spline = &curve->spline;
    int degree = (order + 1) * spline->degree;
    if (degree > BAT_MAX_DEGREE)
        return BAT_FAIL(error, BAT_LIMIT,
                        "derivative %d of this rational curve has degree %d, above the limit of %d",
                        order, degree, BAT_MAX_DEGREE);
    if (!bat_spline_alloc(result, degree, bat_spline_span_count(spline) * (degree + 1),
                          spline->width, error))
        return false;
    bat_box weights = bat_box_of(curve->weights, spline->count, 1);
    size_t count = 0;
    for (size_t span = spline->degree; span < spline->count; span++) {
        double start = spline->knots[span];
        if (start == spline->knots[span + 1])
            continue;
        // Where the derivative is continuous, neighbours share their joint.
        bool shared = count > 0 && bat_spline_multiplicity(spline, start) + order <= spline->degree;
        rational_piece(curve, span, order, sqrt(weights.low[0] * weights.high[0]),
                       bat_spline_coef(result, count - shared));
        for (int i = shared; i <= degree; i++)
            result->knots[count++] = start;
    }
    for (int i = 0; i <= degree; i++)
        result->knots[count + i] = bat_spline_end(spline);
    result->count = count;
    return true;
}

bat_curve *bat_curve_hodograph(const bat_curve *curve, int order, bat_error *error) {
    if (!bat_check_order(order, error))
        return NULL;
    if (order == 0)
        return bat_curve_copy(curve, error);
    BAT_SPLINE(result);
    if (!(curve->weights && curve->spline.degree > 0
              ? rational_hodograph(curve, order, &result, error)
              : polynomial_hodograph(curve, order, &result, error)))
        return NULL;
    if (!bat_check_values(result.coefs, result.count, result.width, "point", NULL))
        return BAT_FAIL_NULL(error, BAT_LIMIT, "derivative %d is above the limit of %g", order,
                             BAT_MAX_COORDINATE);
    bool wrapped = bat_spline_is_wrapped(&result);
    result.periodic = wrapped;
    bat_curve *hodograph = bat_curve_adopt(&result, curve->dimension, error);
    if (hodograph && curve->spline.periodic)
        hodograph->spline.periodic =
            hodograph->spline.degree == 0 || bat_curve_is_closed(hodograph);
    return hodograph;
}
