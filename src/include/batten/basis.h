// Values and derivatives of the polynomial and spline bases.
#ifndef BATTEN_BASIS_H
#define BATTEN_BASIS_H

#include <batten/error.h>
#include <stdbool.h>
#include <stddef.h>

/// Writes the `order`-th derivatives at `u` in [0, 1] of the `degree` + 1 Bernstein polynomials.
BAT_API bool bat_basis_bernstein(int degree, double u, int order, double *values, bat_error *error);

/// Writes the `order`-th derivatives at `u` of all `knot_count` - `degree` - 1 B-splines.
/// `u` may lie anywhere from the first knot to the last; they sum to 1 only in the domain.
BAT_API bool bat_basis_bspline(const double *knots, size_t knot_count, int degree, double u,
                               int order, double *values, bat_error *error);

/// Writes the `order`-th derivatives at `u` of the Lagrange polynomials on `count` distinct nodes.
BAT_API bool bat_basis_lagrange(const double *nodes, size_t count, double u, int order,
                                double *values, bat_error *error);

/// Writes, for each of `count` knots, the `order`-th derivative of the function that is
/// (u - knot)^`degree` from the knot on and 0 before it.
BAT_API bool bat_basis_truncated_powers(const double *knots, size_t count, int degree, double u,
                                        int order, double *values, bat_error *error);

/// Writes Newton's table: levels of `count`, `count` - 1, ..., 1 items of `dimension`, where item i
/// of level k is the divided difference on nodes i to i + k. Equal nodes must be neighbours; their
/// `values` are the function's, then its first derivative, its second, and so on.
BAT_API bool bat_basis_divided_differences(const double *nodes, const double *values, size_t count,
                                           int dimension, double *table, bat_error *error);

/// Writes row `n` of Pascal's triangle, `n` + 1 numbers.
BAT_API bool bat_basis_binomials(int n, double *row, bat_error *error);

/// Writes the `degree` + 1 rows of the matrix that takes Bézier points to the coefficients of
/// 1, t, t^2, ...
BAT_API bool bat_basis_power_matrix(int degree, double *rows, bat_error *error);

/// Four vectors that describe a cubic on [0, 1].
typedef enum bat_cubic_form {
    BAT_CUBIC_POWER,    ///< The coefficients of t^3, t^2, t and 1.
    BAT_CUBIC_BEZIER,   ///< Bézier points.
    BAT_CUBIC_HERMITE,  ///< Both ends, then both derivatives.
    BAT_CUBIC_BSPLINE,  ///< The control points of a uniform B-spline.
    BAT_CUBIC_CARDINAL, ///< Four points in a row; the cubic joins the middle two.
} bat_cubic_form;

/// Writes the 4 rows of the matrix that takes one form to another. `tension` is the cardinal
/// form's: 0 is Catmull-Rom, and at 1 no matrix leads to it.
BAT_API bool bat_basis_cubic_matrix(bat_cubic_form from, bat_cubic_form to, double tension,
                                    double rows[16], bat_error *error);

#endif
