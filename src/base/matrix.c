#include "base/matrix.h"

#include "base/error.h"
#include "base/vector.h"

bat_matrix bat_matrix_identity(int dimension) {
    return (bat_matrix){dimension, {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}}};
}

bat_matrix bat_matrix_translation(int dimension, const double *offset) {
    bat_matrix matrix = bat_matrix_identity(dimension);
    for (int i = 0; i < dimension; i++)
        matrix.rows[i][dimension] = offset[i];
    return matrix;
}

static bat_matrix fixing(bat_matrix linear, const double *center) {
    int n = linear.dimension;
    for (int i = 0; i < n; i++)
        linear.rows[i][n] = center[i] - bat_dot(linear.rows[i], center, n);
    return linear;
}

bat_matrix bat_matrix_scaling(int dimension, const double *factors, const double *center) {
    bat_matrix matrix = bat_matrix_identity(dimension);
    for (int i = 0; i < dimension; i++)
        matrix.rows[i][i] = factors[i];
    return fixing(matrix, center);
}

bat_matrix bat_matrix_rotation_2d(double angle, const double center[2]) {
    double c = cos(angle), s = sin(angle);
    return fixing((bat_matrix){2, {{c, -s}, {s, c}, {0, 0, 1}}}, center);
}

bool bat_matrix_rotation_3d(double angle, const double axis[3], const double center[3],
                            bat_matrix *result, bat_error *error) {
    double unit[3];
    if (!bat_normalize(axis, 3, unit))
        return BAT_FAIL(error, BAT_INVALID, "the axis of a rotation must not be zero");
    double c = cos(angle), s = sin(angle);
    const double turn[3][3] = {{c, -s * unit[2], s * unit[1]},
                               {s * unit[2], c, -s * unit[0]},
                               {-s * unit[1], s * unit[0], c}};
    bat_matrix matrix = bat_matrix_identity(3);
    for (int i = 0; i < 3; i++)
        bat_add_scaled(turn[i], unit, (1 - c) * unit[i], 3, matrix.rows[i]);
    *result = fixing(matrix, center);
    return true;
}

bool bat_matrix_check(const bat_matrix *matrix, int dimension, bat_error *error) {
    if (matrix->dimension != dimension)
        return BAT_FAIL(error, BAT_INVALID, "%dD points need a %d x %d matrix", dimension,
                        dimension + 1, dimension + 1);
    for (int i = 0; i <= dimension; i++)
        for (int j = 0; j <= dimension; j++)
            if (!isfinite(matrix->rows[i][j]))
                return BAT_FAIL(error, BAT_INVALID, "row %d of the matrix is not finite", i + 1);
    return true;
}

bool bat_matrix_is_affine(const bat_matrix *matrix) {
    return bat_norm(matrix->rows[matrix->dimension], matrix->dimension) == 0;
}

double bat_matrix_apply(const bat_matrix *matrix, const double *point, double *image) {
    int n = matrix->dimension;
    double weight = bat_dot(matrix->rows[n], point, n) + matrix->rows[n][n];
    double mapped[3];
    for (int i = 0; i < n; i++)
        mapped[i] =
            (bat_dot(matrix->rows[i], point, n) + matrix->rows[i][n]) / (weight ? weight : 1);
    bat_copy(mapped, n, image);
    return weight;
}
