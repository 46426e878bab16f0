// The B-splines that are not zero on one span.
#ifndef BAT_CURVE_BASIS_H
#define BAT_CURVE_BASIS_H

#include <batten/basis.h>

/// Writes the `order`-th derivatives at `u` of functions `span` - `degree` to `span`, where
/// [knots[span], knots[span + 1]] is a non-empty span of the domain.
void bat_basis_on_span(const double *knots, int degree, size_t span, double u, int order,
                       double *values);

#endif
