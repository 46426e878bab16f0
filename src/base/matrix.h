// Applying a bat_matrix.
#ifndef BAT_BASE_MATRIX_H
#define BAT_BASE_MATRIX_H

#include <batten/matrix.h>

/// Checks that the entries are finite and that the matrix suits points of `dimension`.
bool bat_matrix_check(const bat_matrix *matrix, int dimension, bat_error *error);

/// Whether the last row is 0, ..., 0, w.
bool bat_matrix_is_affine(const bat_matrix *matrix);

/// Maps `point` and returns the homogeneous weight that the image was divided by. If that is 0,
/// `image` is left undivided.
double bat_matrix_apply(const bat_matrix *matrix, const double *point, double *image);

#endif
