// The knot operations of a curve, on top of the spline algorithms.
#include <batten/knots.h>

#include "base/vector.h"
#include "curve/pieces.h"
#include "curve/refine.h"

bat_curve *bat_curve_insert_knot(const bat_curve *curve, double u, int times, bat_error *error) {
    BAT_SPLINE(result);
    if (!bat_spline_insert_knot(&curve->spline, u, times, &result, error))
        return NULL;
    return bat_curve_adopt(&result, curve->dimension, error);
}

bat_curve *bat_curve_refine(const bat_curve *curve, const double *knots, size_t count,
                            bat_error *error) {
    BAT_SPLINE(result);
    if (!bat_spline_refine(&curve->spline, knots, count, &result, error))
        return NULL;
    return bat_curve_adopt(&result, curve->dimension, error);
}

bat_curve *bat_curve_subdivide(const bat_curve *curve, int levels, bat_error *error) {
    BAT_SPLINE(result);
    if (!bat_spline_subdivide(&curve->spline, levels, &result, error))
        return NULL;
    return bat_curve_adopt(&result, curve->dimension, error);
}

bat_curve *bat_curve_segment(const bat_curve *curve, double start, double end, bat_error *error) {
    BAT_SPLINE(result);
    if (!bat_spline_segment(&curve->spline, start, end, &result, error))
        return NULL;
    for (size_t i = 0; curve->weights && i < result.count; i++)
        if (bat_spline_coef(&result, i)[curve->dimension] <= 0)
            return BAT_FAIL_NULL(error, BAT_INVALID,
                                 "this rational curve cannot be extended to [%.15g, %.15g]: a "
                                 "weight would not be positive",
                                 start, end);
    return bat_curve_adopt(&result, curve->dimension, error);
}

bool bat_curve_split(const bat_curve *curve, double u, bat_curve **before, bat_curve **after,
                     bat_error *error) {
    BAT_SPLINE(first);
    BAT_SPLINE(second);
    *before = *after = NULL;
    if (!bat_spline_split(&curve->spline, u, &first, &second, error))
        return false;
    *before = bat_curve_adopt(&first, curve->dimension, error);
    *after = *before ? bat_curve_adopt(&second, curve->dimension, error) : NULL;
    if (!*after)
        bat_curve_release(before);
    return *after != NULL;
}

bool bat_curve_beziers(const bat_curve *curve, bat_curve_list *pieces, bat_error *error) {
    *pieces = (bat_curve_list){0};
    const bat_pieces *cached = bat_curve_pieces(curve, error);
    for (size_t i = 0; cached && i < cached->count; i++) {
        bat_piece piece = bat_pieces_get(cached, i);
        if (!bat_curve_list_push(pieces, bat_piece_curve(&piece, error), error)) {
            bat_curve_list_free(pieces);
            return false;
        }
    }
    return cached != NULL;
}

// Maps knots linearly so that the domain runs from `from` to `to`, which may be in either order.
static bool map_knots(const bat_spline *spline, double from, double to, double *mapped,
                      bat_error *error) {
    double start = bat_spline_start(spline), end = bat_spline_end(spline);
    double factor = (to - from) / (end - start), direction = to > from ? INFINITY : -INFINITY;
    const double *knots = spline->knots;
    for (size_t i = 0; i < bat_spline_knot_count(spline); i++) {
        mapped[i] =
            knots[i] < end ? from + (knots[i] - start) * factor : to + (knots[i] - end) * factor;
        if (i == 0)
            continue;
        // Knots that were distinct stay so, an ulp apart if need be.
        if (knots[i] == knots[i - 1])
            mapped[i] = mapped[i - 1];
        else if ((mapped[i] - mapped[i - 1]) * factor <= 0)
            mapped[i] = nextafter(mapped[i - 1], direction);
    }
    if (mapped[spline->degree] != from || mapped[spline->count] != to ||
        fabs(to - from) < 0x1p-46 * bat_max(fabs(from), fabs(to)))
        return BAT_FAIL(error, BAT_LIMIT, "rounding would merge knots on [%.17g, %.17g]",
                        bat_min(from, to), bat_max(from, to));
    return true;
}

bat_curve *bat_curve_reparametrize(const bat_curve *curve, double start, double end,
                                   bat_error *error) {
    if (!bat_check_values((double[]){start, end}, 2, 1, "end", error))
        return NULL;
    if (!(start < end))
        return BAT_FAIL_NULL(error, BAT_INVALID, "the domain must increase, got %.15g to %.15g",
                             start, end);

    BAT_SPLINE(result);
    if (!bat_curve_copy_points(curve, &result, error) ||
        !map_knots(&curve->spline, start, end, result.knots, error))
        return NULL;
    return bat_curve_adopt_weighted(&result, curve->weights, error);
}

static void reverse_items(double *items, size_t count, size_t width) {
    for (size_t i = 0; i < count / 2; i++) {
        for (size_t j = 0; j < width; j++) {
            double *near = items + i * width + j, *far = items + (count - 1 - i) * width + j;
            double kept = *near;
            *near = *far;
            *far = kept;
        }
    }
}

bat_curve *bat_curve_reverse(const bat_curve *curve, bat_error *error) {
    BAT_SPLINE(result);
    BAT_AUTO(bat_release) double *weights = NULL;
    if (!bat_curve_copy_points(curve, &result, error) ||
        !map_knots(&curve->spline, bat_spline_end(&curve->spline), bat_spline_start(&curve->spline),
                   result.knots, error))
        return NULL;
    reverse_items(result.knots, bat_spline_knot_count(&result), 1);
    reverse_items(result.coefs, result.count, result.width);
    if (curve->weights) {
        weights = bat_alloc(result.count, sizeof(double), error);
        if (!weights)
            return NULL;
        bat_copy(curve->weights, result.count, weights);
        reverse_items(weights, result.count, 1);
    }
    return bat_curve_adopt_weighted(&result, weights, error);
}
