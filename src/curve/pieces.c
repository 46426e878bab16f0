#include "curve/pieces.h"

#include "base/vector.h"
#include "curve/refine.h"

static void *build_pieces(const void *owner, bat_error *error) {
    const bat_curve *curve = owner;
    const bat_spline *spline = &curve->spline;
    size_t count = bat_spline_span_count(spline), stride = (spline->degree + 1) * spline->width;
    bat_pieces *pieces =
        bat_alloc(1, sizeof *pieces + (count * (stride + 1) + 1) * sizeof(double), error);
    if (!pieces)
        return NULL;
    *pieces = (bat_pieces){count, spline->degree, curve->dimension, (int)spline->width,
                           pieces->coefs + count * stride};
    for (size_t span = spline->degree, index = 0; span < spline->count; span++) {
        if (spline->knots[span] == spline->knots[span + 1])
            continue;
        double *coefs = pieces->coefs + index * stride;
        bat_spline_span_bezier(spline, span, coefs);
        // Neighbours that meet share their joint to the last bit.
        if (index > 0 && spline->knots[span - spline->degree] < spline->knots[span])
            bat_copy(coefs - spline->width, spline->width, coefs);
        pieces->breaks[index++] = spline->knots[span];
    }
    pieces->breaks[count] = bat_spline_end(spline);
    return pieces;
}

const bat_pieces *bat_curve_pieces(const bat_curve *curve, bat_error *error) {
    return bat_cache_get(&curve->caches[BAT_CACHE_PIECES], build_pieces, curve, error);
}

void bat_piece_at(const bat_piece *piece, double t, double *point) {
    double value[4];
    bat_bernstein_at(piece->coefs, piece->degree, piece->width, t, value);
    bat_project(value, piece->width, piece->dimension, point);
}

bat_box bat_piece_box(const bat_piece *piece) {
    double point[3];
    bat_piece_control(piece, 0, point);
    bat_box box = bat_box_of(point, 1, piece->dimension);
    for (int i = 1; i <= piece->degree; i++) {
        bat_piece_control(piece, i, point);
        bat_box_add(&box, point, piece->dimension);
    }
    return box;
}

void bat_piece_halve(const bat_piece *piece, bat_halves *halves) {
    bat_bernstein_split(piece->coefs, piece->degree, piece->width, 0.5, halves->storage[0],
                        halves->storage[1]);
    halves->left = halves->right = *piece;
    halves->left.end = halves->right.start = (piece->start + piece->end) / 2;
    halves->left.coefs = halves->storage[0];
    halves->right.coefs = halves->storage[1];
}

bat_curve *bat_piece_curve(const bat_piece *piece, bat_error *error) {
    bat_spline spline;
    if (!bat_spline_alloc(&spline, piece->degree, piece->degree + 1, piece->width, error))
        return NULL;
    bat_copy(piece->coefs, spline.count * spline.width, spline.coefs);
    for (size_t i = 0; i < 2 * spline.count; i++)
        spline.knots[i] = i < spline.count ? piece->start : piece->end;
    return bat_curve_adopt(&spline, piece->dimension, error);
}

int bat_piece_turns(const bat_piece *piece, int axis, double *turns) {
    int degree = piece->degree;
    if (degree < 2)
        return 0;
    double value[BAT_MAX_DEGREE + 1], slope[BAT_MAX_DEGREE + 1];
    bat_bernstein_component(piece->coefs, degree, piece->width, axis, value);
    if (piece->width == piece->dimension) {
        bat_bernstein_derivative(value, degree, 1, slope);
        return bat_bernstein_roots(slope, degree - 1, turns);
    }
    // The numerator x' w - x w', with x measured from the first point to spare cancellation.
    double weight[BAT_MAX_DEGREE + 1], weight_slope[BAT_MAX_DEGREE + 1];
    double first[2 * BAT_MAX_DEGREE], second[2 * BAT_MAX_DEGREE];
    bat_bernstein_component(piece->coefs, degree, piece->width, piece->dimension, weight);
    bat_add_scaled(value, weight, -value[0] / weight[0], degree + 1, value);
    bat_bernstein_derivative(value, degree, 1, slope);
    bat_bernstein_derivative(weight, degree, 1, weight_slope);
    bat_bernstein_multiply(slope, degree - 1, weight, degree, first);
    bat_bernstein_multiply(weight_slope, degree - 1, value, degree, second);
    bat_subtract(first, second, 2 * (size_t)degree, first);
    return bat_bernstein_roots(first, 2 * degree - 1, turns);
}
