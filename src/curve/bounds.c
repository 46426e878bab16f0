// The tight box of a curve.
#include "base/vector.h"
#include "curve/pieces.h"

static void add_point(const bat_piece *piece, double t, bat_box *box) {
    double point[3];
    bat_piece_at(piece, t, point);
    bat_box_add(box, point, piece->dimension);
}

bool bat_curve_bounds(const bat_curve *curve, double *low, double *high, bat_error *error) {
    const bat_pieces *pieces = bat_curve_pieces(curve, error);
    if (!pieces)
        return false;
    double first[3], turns[2 * BAT_MAX_DEGREE];
    bat_project(pieces->coefs, pieces->width, pieces->dimension, first);
    bat_box box = bat_box_of(first, 1, curve->dimension);
    for (size_t i = 0; i < pieces->count; i++) {
        bat_piece piece = bat_pieces_get(pieces, i);
        bat_box hull = bat_piece_box(&piece);
        add_point(&piece, 0, &box);
        add_point(&piece, 1, &box);
        for (int axis = 0; axis < curve->dimension; axis++) {
            if (hull.low[axis] >= box.low[axis] && hull.high[axis] <= box.high[axis])
                continue;
            for (int turn = bat_piece_turns(&piece, axis, turns); turn-- > 0;)
                add_point(&piece, turns[turn], &box);
        }
    }
    bat_copy(box.low, curve->dimension, low);
    bat_copy(box.high, curve->dimension, high);
    return true;
}
