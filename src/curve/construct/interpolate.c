#include <batten/interpolate.h>

#include "base/vector.h"
#include "curve/construct/methods.h"
#include "curve/curve.h"

bat_interpolation bat_interpolation_defaults(bat_interpolation_method method) {
    return (bat_interpolation){
        .method = method, .tension = method == BAT_INTERPOLATE_HOBBY, .curl = 1, .degree = 3};
}

bool bat_bezier_chain(const bat_sites *sites, int degree, bat_spline *result, bat_error *error) {
    size_t steps = bat_sites_steps(sites);
    if (!bat_spline_alloc(result, degree, steps * degree + 1, sites->dimension, error))
        return false;
    for (size_t i = 0; i <= steps; i++) {
        bat_copy(bat_sites_point(sites, i), sites->dimension, bat_spline_coef(result, i * degree));
        for (int j = 0; j <= degree; j++)
            result->knots[i * degree + j + (i > 0)] = sites->params[i];
    }
    result->periodic = sites->closed;
    return true;
}

static bool check_tangents(const bat_sites *sites, const double *tangents, bat_error *error) {
    if (!tangents)
        return BAT_FAIL(error, BAT_INVALID, "a clamped spline needs its first and last tangents");
    if (sites->closed)
        return BAT_FAIL(error, BAT_INVALID, "a closed curve has no ends to take tangents");
    return bat_check_values(tangents, 2, sites->dimension, "tangent", error);
}

static bool run_method(const bat_sites *sites, const bat_interpolation *how, bat_spline *result,
                       bat_error *error) {
    switch (how->method) {
    case BAT_INTERPOLATE_NATURAL:
        return sites->closed ? bat_interpolate_smoothest(sites, 3, result, error)
                             : bat_interpolate_c2(sites, NULL, result, error);
    case BAT_INTERPOLATE_CLAMPED:
        return check_tangents(sites, how->tangents, error) &&
               bat_interpolate_c2(sites, how->tangents, result, error);
    case BAT_INTERPOLATE_NOT_A_KNOT:
        return bat_interpolate_smoothest(sites, 3, result, error);
    case BAT_INTERPOLATE_FINITE_DIFFERENCE:
    case BAT_INTERPOLATE_CATMULL_ROM:
    case BAT_INTERPOLATE_CARDINAL:
    case BAT_INTERPOLATE_MONOTONE:
        return bat_interpolate_local(sites, how, result, error);
    case BAT_INTERPOLATE_HOBBY:
        return (!how->tangents || check_tangents(sites, how->tangents, error)) &&
               bat_interpolate_hobby(sites, how, result, error);
    case BAT_INTERPOLATE_LAGRANGE:
        return bat_interpolate_lagrange(sites, result, error);
    case BAT_INTERPOLATE_BSPLINE:
        return bat_interpolate_smoothest(sites, how->degree, result, error);
    }
    return BAT_FAIL(error, BAT_INVALID, "there is no interpolation method %d", (int)how->method);
}

bat_curve *bat_curve_interpolate(const bat_samples *samples, const bat_interpolation *how,
                                 bat_error *error) {
    bat_interpolation natural = bat_interpolation_defaults(BAT_INTERPOLATE_NATURAL);
    BAT_SITES(sites);
    BAT_SPLINE(spline);
    if (!bat_sites_of(samples, false, &sites, error) ||
        !run_method(&sites, how ? how : &natural, &spline, error))
        return NULL;
    return bat_curve_adopt(&spline, samples->dimension, error);
}
