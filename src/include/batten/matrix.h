// Affine and projective maps of the line, the plane and space.
#ifndef BATTEN_MATRIX_H
#define BATTEN_MATRIX_H

#include <batten/error.h>
#include <stdbool.h>

/// The first `dimension` + 1 rows and columns act on homogeneous columns (x, y, ..., 1).
typedef struct bat_matrix {
    int dimension;
    double rows[4][4];
} bat_matrix;

/// In these three, `dimension` is 1, 2 or 3, and each vector has that many entries.
BAT_API bat_matrix bat_matrix_identity(int dimension);
BAT_API bat_matrix bat_matrix_translation(int dimension, const double *offset);
BAT_API bat_matrix bat_matrix_scaling(int dimension, const double *factors, const double *center);

/// Turns the plane counter-clockwise about `center`, by `angle` radians.
BAT_API bat_matrix bat_matrix_rotation_2d(double angle, const double center[2]);

/// Turns space about the line through `center` along `axis`, by the right-hand rule.
/// Fails if `axis` is zero.
BAT_API bool bat_matrix_rotation_3d(double angle, const double axis[3], const double center[3],
                                    bat_matrix *result, bat_error *error);

#endif
