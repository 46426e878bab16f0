// The Oslo algorithm: the coefficients of a spline on finer knots.
#ifndef BAT_CURVE_OSLO_H
#define BAT_CURVE_OSLO_H

#include "curve/spline.h"

enum { BAT_MAX_OSLO_KERNEL_DEGREE = 12, BAT_MAX_OSLO_KERNEL_WIDTH = 4 };

/// Fills in the coefficients of `result` four at a time, from number `first`, whose first knot lies
/// in `span` of the domain. Stops before the last spans, and returns the next coefficient's number.
typedef size_t bat_oslo_kernel(const bat_spline *spline, size_t span, size_t first,
                               bat_spline *result);
bat_oslo_kernel bat_oslo_fours_portable, bat_oslo_fours_avx2;

/// Fills in the coefficients of `result`, whose knots hold all those of `spline` in their range.
/// Knots beyond a clamped end continue the polynomial there. `kernel` may be NULL.
void bat_oslo(const bat_spline *spline, bat_oslo_kernel *kernel, bat_spline *result);

#endif
