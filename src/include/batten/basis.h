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

#endif
