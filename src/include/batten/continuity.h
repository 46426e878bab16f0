// How smoothly curves meet, and making them meet more smoothly.
#ifndef BATTEN_CONTINUITY_H
#define BATTEN_CONTINUITY_H

#include <batten/curve.h>
#include <limits.h>

/// The order of two sides that are one function, or one shape.
#define BAT_SMOOTH INT_MAX

/// The highest orders that hold; -1 for a gap. In 1D the shape is the graph, so the two agree.
/// Where a side has no speed, the geometric order is at most 1 unless that side is straight.
typedef struct bat_continuity {
    int parametric, geometric;
} bat_continuity;

/// At `u`; at an end, across the seam of a closed curve. An order holds if moving control points by
/// `tolerance` could account for the mismatch; 0 means 1e-10 of the size of those in play.
BAT_API bool bat_curve_continuity(const bat_curve *curve, double u, double tolerance,
                                  bat_continuity *result, bat_error *error);

/// As above, from the end of `before` to the start of `after`, each by its own parameter.
BAT_API bool bat_curve_continuity_between(const bat_curve *before, const bat_curve *after,
                                          double tolerance, bat_continuity *result,
                                          bat_error *error);

/// `after`, clamped, with its first `order` + 1 control points moved to continue `before`. Weights
/// stay. With `geometric` the order is at most 2; the first handle then keeps its length, and the
/// next point moves no further than it must.
BAT_API bat_curve *bat_curve_connect(const bat_curve *before, const bat_curve *after, int order,
                                     bool geometric, bat_error *error);

#endif
