// The open C2 cubic. Its second derivatives solve a diagonally dominant tridiagonal system, which
// stays well conditioned however uneven the parameters are. The unknowns are sixths of them.
#include "curve/construct/methods.h"

#include "base/simd.h"
#include "base/vector.h"

// Thomas's forward sweep. Row i leaves unknown i = coefficient i + 1 - factors[i] * unknown i + 1.
BAT_INLINE void eliminate(const bat_sites *sites, size_t width, const double *tangents,
                          double *restrict factors, double *restrict coefs) {
    const double *points = sites->points;
    size_t last = sites->count - 1;
    double before = bat_sites_step(sites, 0), factor = tangents ? 0.5 : 0, slope[3], side[3];
    for (size_t j = 0; j < width; j++) {
        slope[j] = (points[width + j] - points[j]) / before;
        coefs[width + j] = side[j] = tangents ? (slope[j] - tangents[j]) / (2 * before) : 0;
    }
    factors[0] = factor;
    // Each pivot waits for the one before, so that chain is one division and one subtraction.
    // Over even steps the pivots soon stop changing, and then nothing is divided at all.
    double taken = before * factor, pivot = 0, per_pivot = 0, per_step = 0;
    for (size_t i = 1; i < last; i++) {
        double after = bat_sites_step(sites, i), next_pivot = 2 * (before + after) - taken;
        if (after != before || next_pivot != pivot) {
            pivot = next_pivot;
            per_pivot = 1 / pivot;
            per_step = 1 / after;
            taken = after * after / pivot;
            factor = after * per_pivot;
        }
        factors[i] = factor;
        for (size_t j = 0; j < width; j++) {
            double next = (points[(i + 1) * width + j] - points[i * width + j]) * per_step;
            side[j] = (next - slope[j] - before * side[j]) * per_pivot;
            coefs[(i + 1) * width + j] = side[j];
            slope[j] = next;
        }
        before = after;
    }
    for (size_t j = 0; j < width; j++)
        coefs[(last + 1) * width + j] =
            tangents ? (tangents[width + j] - slope[j] - before * side[j]) / (before * (2 - factor))
                     : 0;
}

// Thomas's backward sweep, which turns each unknown into a control point as it goes. That is the
// blossom, at the three parameters around the site, of the cubic that starts there.
BAT_INLINE void substitute(const bat_sites *sites, size_t width, const double *restrict factors,
                           double *restrict coefs) {
    const double *points = sites->points;
    size_t last = sites->count - 1;
    double after = bat_sites_step(sites, last - 1), later[3];
    for (size_t j = 0; j < width; j++) {
        size_t at = last * width + j;
        later[j] = coefs[at + width];
        double earlier = coefs[at] - factors[last - 1] * later[j];
        double rise = points[at] - points[at - width] + after * (2 * later[j] + earlier) * after;
        coefs[at + width] = points[at] - rise / 3;
    }
    for (size_t i = last; i-- > 0;) {
        double before = i ? bat_sites_step(sites, i - 1) : 0;
        double reach = after == before ? 0 : (after - before) / (3 * after);
        for (size_t j = 0; j < width; j++) {
            size_t at = i * width + j;
            double here = coefs[at + width] - factors[i] * later[j];
            double rise = points[at + width] - points[at] - after * (2 * here + later[j]) * after;
            coefs[at + width] = points[at] + (reach * rise - before * here * after);
            later[j] = here;
        }
        after = before;
    }
}

BAT_INLINE void solve(const bat_sites *sites, size_t width, const double *tangents,
                      bat_spline *spline) {
    // The knots are not needed yet, so their room holds the factors.
    eliminate(sites, width, tangents, spline->knots, spline->coefs);
    substitute(sites, width, spline->knots, spline->coefs);
}

bool bat_interpolate_c2(const bat_sites *sites, const double *tangents, bat_spline *result,
                        bat_error *error) {
    size_t count = sites->count, width = sites->dimension;
    if (!bat_spline_alloc(result, 3, count + 3, width, error))
        return false;
    result->count--;
    if (width == 1)
        solve(sites, 1, tangents, result);
    else if (width == 2)
        solve(sites, 2, tangents, result);
    else
        solve(sites, 3, tangents, result);
    bat_copy(sites->points, width, result->coefs);
    bat_copy(bat_sites_point(sites, count - 1), width, bat_spline_coef(result, count + 1));
    bat_copy(sites->params, count, result->knots + 3);
    for (size_t i = 0; i < 3; i++) {
        result->knots[i] = sites->params[0];
        result->knots[count + 3 + i] = sites->params[count - 1];
    }
    return true;
}
