// Not-a-knot and closed C2 cubics. An end condition's effect at least halves from site to site, so
// a long one is the quick natural spline, with its ends taken from small problems of their own.
#include "curve/construct/methods.h"

#include "base/vector.h"
#include "curve/construct/interpolate_spline.h"

// Within NEAR sites of an end the condition matters, and a WINDOW of sites settles those.
enum { NEAR = 128, WINDOW = 2 * NEAR, LOOP = 2 * WINDOW };

static bool mend_open_ends(const bat_sites *sites, bat_spline *spline, bat_error *error) {
    size_t count = sites->count, width = sites->dimension;
    spline->count = count;
    bat_copy(bat_spline_coef(spline, 1), count * width, spline->coefs);
    bat_copy(sites->params + 2, count - 4, spline->knots + 4);
    for (size_t i = 0; i < 4; i++)
        spline->knots[count + i] = sites->params[count - 1];
    for (size_t side = 0; side < 2; side++) {
        size_t first = side * (count - WINDOW), kept = side * NEAR;
        BAT_SPLINE(end);
        if (!bat_spline_interpolate(bat_sites_point(sites, first), WINDOW, width,
                                    sites->params + first, 3, false, &end, error))
            return false;
        bat_copy(bat_spline_coef(&end, kept), NEAR * width, bat_spline_coef(spline, first + kept));
    }
    return true;
}

// Solves a small loop of the sites on both sides of the seam. Coefficient i + 1 belongs to site i.
static bool mend_seam(const bat_sites *sites, bat_spline *spline, bat_error *error) {
    size_t count = sites->count, width = sites->dimension, first = count - WINDOW;
    double points[LOOP * 3], params[LOOP + 1];
    for (size_t i = 0; i <= LOOP; i++)
        params[i] = i < WINDOW ? sites->params[first + i] - sites->params[count]
                               : sites->params[i - WINDOW] - sites->params[0];
    bat_copy(bat_sites_point(sites, first), WINDOW * width, points);
    bat_copy(sites->points, WINDOW * width, points + WINDOW * width);
    BAT_SPLINE(loop);
    if (!bat_spline_interpolate(points, LOOP, width, params, 3, true, &loop, error))
        return false;
    bat_copy(bat_spline_coef(&loop, NEAR), NEAR * width, bat_spline_coef(spline, count - NEAR));
    bat_copy(bat_spline_coef(&loop, WINDOW), NEAR * width, spline->coefs);
    spline->count = count + 3;
    spline->knots[count + 3] = sites->params[count];
    bat_spline_wrap(spline);
    return true;
}

bool bat_interpolate_smoothest(const bat_sites *sites, int degree, bat_spline *result,
                               bat_error *error) {
    if (degree != 3 || sites->count <= LOOP)
        return bat_spline_interpolate(sites->points, sites->count, sites->dimension, sites->params,
                                      degree, sites->closed, result, error);
    return bat_interpolate_c2(sites, NULL, result, error) &&
           (sites->closed ? mend_seam : mend_open_ends)(sites, result, error);
}
