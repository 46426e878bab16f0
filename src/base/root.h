// The root of a function between two arguments where its signs differ.
#ifndef BAT_BASE_ROOT_H
#define BAT_BASE_ROOT_H

#include "base/function.h"

#include <float.h>
#include <math.h>

/// The secant method, kept in its bracket by the Anderson-Björck rule. Arguments are about 1 in
/// size or smaller, and `at_a` and `at_b` are the values at `a` and `b`.
static inline double bat_find_root(bat_real_function *function, const void *context, double a,
                                   double at_a, double b, double at_b) {
    for (int round = 1; round < 240 && at_b != 0; round++) {
        double t = b - at_b / (at_b - at_a) * (b - a);
        if (fabs(b - a) <= DBL_EPSILON * fabs(b) || at_a == 0)
            return t;
        if (round % 4 == 0 || !((t - a) * (t - b) < 0))
            t = t == b && round % 4 != 0 ? nextafter(b, a) : (a + b) / 2;
        double value = function(context, t), shrink = 1 - value / at_b;
        if ((value < 0) == (at_b < 0)) {
            at_a *= shrink > 0 ? shrink : 0.5;
        } else {
            a = b;
            at_a = at_b;
        }
        b = t;
        at_b = value;
    }
    return b;
}

#endif
