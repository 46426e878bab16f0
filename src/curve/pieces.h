// A curve as Bézier pieces, one for each non-empty span.
#ifndef BAT_CURVE_PIECES_H
#define BAT_CURVE_PIECES_H

#include "base/bernstein.h"
#include "curve/curve.h"

/// One Bézier piece on [start, end] of its curve's parameter. It borrows `coefs`.
typedef struct bat_piece {
    int degree, dimension;
    int width; ///< `dimension` + 1 if the coefficients are homogeneous.
    double start, end;
    const double *coefs;
} bat_piece;

typedef struct bat_pieces {
    size_t count;
    int degree, dimension, width;
    double *breaks; ///< count + 1
    double coefs[]; ///< count * (degree + 1) * width
} bat_pieces;

/// Cached; it lives as long as the curve.
const bat_pieces *bat_curve_pieces(const bat_curve *curve, bat_error *error);

static inline bat_piece bat_pieces_get(const bat_pieces *pieces, size_t index) {
    return (bat_piece){pieces->degree,
                       pieces->dimension,
                       pieces->width,
                       pieces->breaks[index],
                       pieces->breaks[index + 1],
                       pieces->coefs + index * (pieces->degree + 1) * pieces->width};
}

/// Unweighted control point `index`.
static inline void bat_piece_control(const bat_piece *piece, int index, double *point) {
    bat_project(piece->coefs + (size_t)index * piece->width, piece->width, piece->dimension, point);
}

/// The point at the piece's own parameter `t` in [0, 1].
void bat_piece_at(const bat_piece *piece, double t, double *point);

/// The box of the control points.
bat_box bat_piece_box(const bat_piece *piece);

/// The two halves of a piece, with the storage that they borrow.
typedef struct bat_halves {
    bat_piece left, right;
    double storage[2][BAT_BERNSTEIN_ROOM];
} bat_halves;

void bat_piece_halve(const bat_piece *piece, bat_halves *halves);

/// The piece as a curve of its own.
bat_curve *bat_piece_curve(const bat_piece *piece, bat_error *error);

/// Writes the parameters in (0, 1) where one coordinate turns back, and returns their number, at
/// most 2 * degree.
int bat_piece_turns(const bat_piece *piece, int axis, double *turns);

#endif
