// Polynomials on [0, 1] in Bernstein form: `degree` + 1 coefficients of `width` doubles each.
#ifndef BAT_BASE_BERNSTEIN_H
#define BAT_BASE_BERNSTEIN_H

#include <batten/limits.h>
#include <stddef.h>

/// The most that (degree + 1) * width may be: room for a curve's piece, or a product of four
/// scalars.
enum { BAT_BERNSTEIN_ROOM = 4 * (BAT_MAX_DEGREE + 1) };

/// Writes the `n` + 1 binomial coefficients of row `n`.
void bat_binomials(int n, double *row);

/// De Casteljau's algorithm.
void bat_bernstein_at(const double *coefs, int degree, int width, double t, double *value);

/// The polynomials on [0, t] and [t, 1]. `left` or `right` may be `coefs` itself.
void bat_bernstein_split(const double *coefs, int degree, int width, double t, double *left,
                         double *right);

/// Writes `degree` coefficients. `result` may be `coefs`.
void bat_bernstein_derivative(const double *coefs, int degree, int width, double *result);

/// The same polynomial with one degree more. `result` may be `coefs`.
void bat_bernstein_elevate(const double *coefs, int degree, int width, double *result);

/// Copies one of the `width` components out as a scalar polynomial.
void bat_bernstein_component(const double *coefs, int degree, int width, int component,
                             double *result);

/// The product of two scalar polynomials. `result` must be neither.
void bat_bernstein_multiply(const double *a, int a_degree, const double *b, int b_degree,
                            double *result);

/// Writes, in order, the parameters strictly inside (0, 1) where a scalar polynomial changes
/// sign, and returns their number, at most `degree`. A root that only touches may be missed.
int bat_bernstein_roots(const double *coefs, int degree, double *roots);

#endif
