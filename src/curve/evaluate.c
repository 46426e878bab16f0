#include "curve/evaluate.h"

#include "base/array.h"
#include "base/bernstein.h"
#include "base/simd.h"
#include "base/vector.h"

// The weight of the later parent in point `i` of the level that has `count` points.
static double de_boor_ratio(const double *knots, int count, int i, double u) {
    double low = knots[i + 1 - count];
    return (u - low) / (knots[i + 1] - low);
}

// From `count` + 1 coefficients to `count`. `knots` points at the span's start.
BAT_INLINE void de_boor_level(const double *knots, int count, size_t width, const double *level,
                              double u, double *next) {
    for (int i = 0; i < count; i++)
        bat_lerp(level + i * width, level + (i + 1) * width, de_boor_ratio(knots, count, i, u),
                 width, next + i * width);
}

BAT_INLINE void de_boor(const double *knots, int degree, size_t width, const double *coefs,
                        double u, double *value) {
    double work[BAT_BERNSTEIN_ROOM];
    for (int count = degree; count > 0; count--, coefs = work)
        de_boor_level(knots, count, width, coefs, u, work);
    for (size_t i = 0; i < width; i++)
        value[i] = coefs[i];
}

void bat_curve_at_span(const bat_curve *curve, size_t span, double u, double *point) {
    const bat_spline *spline = &curve->spline;
    const double *knots = spline->knots + span;
    const double *coefs = bat_spline_coef(spline, span - spline->degree);
    double value[4] = {0};
    if (spline->width == 2)
        de_boor(knots, spline->degree, 2, coefs, u, value);
    else if (spline->width == 3)
        de_boor(knots, spline->degree, 3, coefs, u, value);
    else
        de_boor(knots, spline->degree, spline->width, coefs, u, value);
    bat_project(value, spline->width, curve->dimension, point);
}

bool bat_curve_at(const bat_curve *curve, double u, double *point, bat_error *error) {
    size_t span;
    // Only at a jump does it matter to the value whether `u` means a knot.
    if (curve->may_jump) {
        if (!bat_spline_locate(&curve->spline, &u, &span, error))
            return false;
    } else {
        if (!bat_spline_enter(&curve->spline, &u, error))
            return false;
        span = bat_spline_span(&curve->spline, u);
    }
    bat_curve_at_span(curve, span, u, point);
    return true;
}

bool bat_curve_is_closed(const bat_curve *curve) {
    double first[3], last[3];
    return curve->spline.periodic ||
           (bat_curve_at(curve, bat_spline_start(&curve->spline), first, NULL) &&
            bat_curve_at(curve, bat_spline_end(&curve->spline), last, NULL) &&
            bat_box_ends_meet(&curve->box, first, last, curve->dimension));
}

void bat_local_derivatives(const double *knots, int degree, size_t width, double *local, double u,
                           int order, double *derivatives) {
    memset(derivatives, 0, (order + 1) * width * sizeof *derivatives);
    for (int k = 0; k <= order && k <= degree; k++) {
        int remaining = degree - k;
        de_boor(knots, remaining, width, local, u, derivatives + k * width);
        for (int i = 0; i < remaining && k < order; i++) {
            double factor = remaining / (knots[i + 1] - knots[i + 1 - remaining]);
            for (size_t j = i * width; j < (i + 1) * width; j++)
                local[j] = (local[j + width] - local[j]) * factor;
        }
    }
}

void bat_curve_local_coefs(const bat_curve *curve, size_t span, const double *origin,
                           double *local) {
    int dimension = curve->dimension;
    for (size_t i = span - curve->spline.degree; i <= span; i++, local += curve->spline.width) {
        bat_subtract(curve->points + i * dimension, origin, dimension, local);
        if (curve->weights) {
            bat_scale(local, curve->weights[i], dimension, local);
            local[dimension] = curve->weights[i];
        }
    }
}

// Leibniz's rule on A = w C, solved for each derivative of C in turn.
static void divide_by_weight(const double *homogeneous, int order, size_t dimension,
                             double *vectors) {
    size_t width = dimension + 1;
    for (int k = 0; k <= order; k++) {
        double *vector = vectors + k * dimension, binomials[BAT_MAX_DEGREE + 1];
        bat_binomials(k, binomials);
        bat_copy(homogeneous + k * width, dimension, vector);
        for (int i = 1; i <= k; i++)
            bat_add_scaled(vector, vectors + (k - i) * dimension,
                           -binomials[i] * homogeneous[i * width + dimension], dimension, vector);
        bat_scale(vector, 1 / homogeneous[dimension], dimension, vector);
    }
}

void bat_curve_derivatives_span(const bat_curve *curve, size_t span, double u, int order,
                                double *vectors) {
    const bat_spline *spline = &curve->spline;
    double local[BAT_BERNSTEIN_ROOM], homogeneous[BAT_BERNSTEIN_ROOM], origin[3] = {0};
    if (curve->weights)
        bat_curve_at_span(curve, span, u, origin);
    bat_curve_local_coefs(curve, span, origin, local);
    bat_local_derivatives(spline->knots + span, spline->degree, spline->width, local, u, order,
                          curve->weights ? homogeneous : vectors);
    if (curve->weights) {
        divide_by_weight(homogeneous, order, curve->dimension, vectors);
        bat_copy(origin, curve->dimension, vectors);
    }
}

bool bat_curve_derivatives(const bat_curve *curve, double u, int order, double *vectors,
                           bat_error *error) {
    size_t span;
    if (!bat_check_order(order, error) || !bat_spline_locate(&curve->spline, &u, &span, error))
        return false;
    bat_curve_derivatives_span(curve, span, u, order, vectors);
    for (int i = 0; i < (order + 1) * curve->dimension; i++)
        if (!isfinite(vectors[i]))
            return BAT_FAIL(error, BAT_LIMIT, "derivative %d is too large for a number",
                            i / curve->dimension);
    return true;
}

// Fills in whichever of `points` and `ratios` is not NULL.
static void walk_pyramid(const bat_curve *curve, size_t span, double u, double *points,
                         double *ratios) {
    const bat_spline *spline = &curve->spline;
    const double *knots = spline->knots + span;
    size_t width = spline->width;
    double level[BAT_BERNSTEIN_ROOM];
    bat_copy(bat_spline_coef(spline, span - spline->degree), (spline->degree + 1) * width, level);
    for (int count = spline->degree; count >= 0; count--) {
        for (int i = 0; points && i <= count; i++, points += curve->dimension)
            bat_project(level + i * width, width, curve->dimension, points);
        for (int i = 0; ratios && i < count; i++)
            *ratios++ = de_boor_ratio(knots, count, i, u);
        de_boor_level(knots, count, width, level, u, level);
    }
}

bool bat_curve_pyramid(const bat_curve *curve, double u, bat_array *points, size_t *first,
                       bat_error *error) {
    size_t span, degree = curve->spline.degree;
    *points = (bat_array){0};
    if (!bat_spline_locate(&curve->spline, &u, &span, error) ||
        !bat_array_alloc(points, (degree + 1) * (degree + 2) / 2, curve->dimension, error))
        return false;
    walk_pyramid(curve, span, u, points->data, NULL);
    if (first)
        *first = span - degree;
    return true;
}

bool bat_curve_pyramid_ratios(const bat_curve *curve, double u, bat_array *ratios,
                              bat_error *error) {
    size_t span, degree = curve->spline.degree;
    *ratios = (bat_array){0};
    if (!bat_spline_locate(&curve->spline, &u, &span, error) ||
        !bat_array_alloc(ratios, degree * (degree + 1) / 2, 1, error))
        return false;
    walk_pyramid(curve, span, u, NULL, ratios->data);
    return true;
}
