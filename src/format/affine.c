#include "format/affine.h"

#include "base/vector.h"

bat_matrix bat_affine_product(bat_matrix outer, bat_matrix inner) {
    bat_matrix product = bat_matrix_identity(outer.dimension);
    for (int row = 0; row < outer.dimension; row++)
        for (int column = 0; column <= outer.dimension; column++) {
            product.rows[row][column] = 0;
            for (int i = 0; i <= outer.dimension; i++)
                product.rows[row][column] += outer.rows[row][i] * inner.rows[i][column];
        }
    return product;
}

bat_matrix bat_affine_plane(double a, double b, double c, double d, double e, double f) {
    return (bat_matrix){2, {{a, c, e}, {b, d, f}, {0, 0, 1}}};
}

bat_matrix bat_affine_space(const double x[3], const double y[3], const double z[3],
                            const double origin[3]) {
    bat_matrix matrix = bat_matrix_identity(3);
    for (int row = 0; row < 3; row++)
        bat_copy((double[]){x[row], y[row], z[row], origin[row]}, 4, matrix.rows[row]);
    return matrix;
}

void bat_dxf_axes(const double normal[3], double x[3], double y[3]) {
    bool near_pole = fabs(normal[0]) < 1.0 / 64 && fabs(normal[1]) < 1.0 / 64;
    bat_cross3((double[]){0, near_pole, !near_pole}, normal, x);
    bat_normalize(x, 3, x);
    bat_cross3(normal, x, y);
}
