// Recursive and adaptive subdivision of a curve's Bézier pieces.
#include <batten/evaluators.h>

#include "base/vector.h"
#include "curve/pieces.h"

// Each piece is a curve of its own, some hundreds of bytes.
enum { MOST_PIECES = 1 << 20, DEEPEST = 48 };

typedef struct halving {
    int levels;
    double flatness; // 0 halves every piece `levels` times
    double rounding;
    bat_curve_list *pieces;
    bat_error *error;
} halving;

static bool is_flat(const bat_piece *piece, const halving *job) {
    double first[3], previous[3], point[3], polygon = 0;
    bat_piece_control(piece, 0, first);
    bat_copy(first, piece->dimension, previous);
    for (int i = 1; i <= piece->degree; i++) {
        bat_piece_control(piece, i, point);
        polygon += bat_distance(previous, point, piece->dimension);
        bat_copy(point, piece->dimension, previous);
    }
    // Around a cusp the ratio never falls, and the piece shrinks to rounding instead.
    return polygon <=
           (1 + job->flatness) * bat_distance(first, previous, piece->dimension) + job->rounding;
}

static bool too_many(bat_error *error) {
    return BAT_FAIL(error, BAT_LIMIT, "this would give more than the limit of %d pieces",
                    MOST_PIECES);
}

static bool halve(const bat_piece *piece, const halving *job, int level) {
    double middle = (piece->start + piece->end) / 2;
    if (level == job->levels || middle == piece->start || middle == piece->end ||
        (job->flatness > 0 && is_flat(piece, job)))
        return job->pieces->count < MOST_PIECES
                   ? bat_curve_list_push(job->pieces, bat_piece_curve(piece, job->error),
                                         job->error)
                   : too_many(job->error);
    // The cut follows the middle as it was rounded, so that each half keeps the curve's parameter.
    double coefs[2][BAT_BERNSTEIN_ROOM];
    bat_bernstein_split(piece->coefs, piece->degree, piece->width,
                        (middle - piece->start) / (piece->end - piece->start), coefs[0], coefs[1]);
    bat_piece left = *piece, right = *piece;
    left.end = right.start = middle;
    left.coefs = coefs[0];
    right.coefs = coefs[1];
    return halve(&left, job, level + 1) && halve(&right, job, level + 1);
}

static bool halve_all(const bat_curve *curve, const halving *job) {
    const bat_pieces *spans = bat_curve_pieces(curve, job->error);
    for (size_t i = 0; spans && i < spans->count; i++) {
        bat_piece piece = bat_pieces_get(spans, i);
        if (!halve(&piece, job, 0)) {
            bat_curve_list_free(job->pieces);
            return false;
        }
    }
    return spans != NULL;
}

bool bat_curve_recursive_subdivision(const bat_curve *curve, int levels, bat_curve_list *pieces,
                                     bat_error *error) {
    *pieces = (bat_curve_list){0};
    if (!bat_check_levels(levels, error))
        return false;
    if (ldexp((double)bat_spline_span_count(&curve->spline), levels) > MOST_PIECES)
        return too_many(error);
    return halve_all(curve, &(halving){levels, 0, 0, pieces, error});
}

bool bat_curve_adaptive_subdivision(const bat_curve *curve, double flatness, bat_curve_list *pieces,
                                    bat_error *error) {
    *pieces = (bat_curve_list){0};
    if (!(flatness > 0 && isfinite(flatness)))
        return BAT_FAIL(error, BAT_INVALID, "the flatness must be a positive number");
    return halve_all(curve,
                     &(halving){DEEPEST, flatness, bat_box_rounding(&curve->box), pieces, error});
}
