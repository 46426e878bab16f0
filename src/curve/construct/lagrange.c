// The one polynomial through all the sites.
//
// Where it swings wildly, its control points as a single Bézier curve are so large that rounding
// them misses the sites. It is then stored as one Bézier piece between each pair of sites.
#include "curve/construct/methods.h"

#include "base/bernstein.h"
#include "base/box.h"
#include "base/vector.h"
#include "curve/construct/interpolate_spline.h"

// Multiplies a scalar polynomial by the line from `start` to `end`, in place.
static void times_line(double *coefs, int degree, double start, double end) {
    coefs[degree + 1] = end * coefs[degree];
    for (int i = degree; i > 0; i--)
        coefs[i] = bat_mix(start * coefs[i], end * coefs[i - 1], (double)i / (degree + 1));
    coefs[0] *= start;
}

// The sum of weight[j] y[j] times the product of (u - node[k]) over k other than j. No factor
// changes sign on the piece, so the products lose nothing.
static void fill_piece(const bat_sites *sites, const double *weights, double unit, size_t piece,
                       size_t axis, bat_spline *spline) {
    double sum[BAT_MAX_DEGREE + 2] = {0}, product[BAT_MAX_DEGREE + 2] = {1};
    double origin = bat_sites_point(sites, piece)[axis];
    for (int j = 0; j <= spline->degree; j++) {
        double start = (sites->params[piece] - sites->params[j]) / unit;
        double end = (sites->params[piece + 1] - sites->params[j]) / unit;
        if (j > 0)
            times_line(sum, j - 1, start, end);
        bat_add_scaled(sum, product, weights[j] * (bat_sites_point(sites, j)[axis] - origin), j + 1,
                       sum);
        times_line(product, j, start, end);
    }
    for (int i = 1; i < spline->degree; i++)
        bat_spline_coef(spline, piece * spline->degree + i)[axis] = origin + sum[i];
}

static bool in_pieces(const bat_sites *sites, int degree, bat_spline *result, bat_error *error) {
    if (!bat_bezier_chain(sites, degree, result, error))
        return false;
    // In quarters of the domain, products of many factors stay near 1.
    double unit = (sites->params[degree] - sites->params[0]) / 4, weights[BAT_MAX_DEGREE + 1];
    for (int j = 0; j <= degree; j++) {
        weights[j] = 1;
        for (int k = 0; k <= degree; k++)
            weights[j] *= k == j ? 1 : unit / (sites->params[j] - sites->params[k]);
    }
    for (int piece = 0; piece < degree; piece++)
        for (size_t axis = 0; axis < sites->dimension; axis++)
            fill_piece(sites, weights, unit, piece, axis, result);
    if (!bat_check_values(result->coefs, result->count, result->width, "point", NULL))
        return BAT_FAIL(error, BAT_LIMIT, "the polynomial through these points swings beyond %g",
                        BAT_MAX_COORDINATE);
    return true;
}

static bool stays_near(const bat_sites *sites, const bat_spline *bezier) {
    bat_box data = bat_box_of(sites->points, sites->count, (int)sites->dimension);
    bat_box controls = bat_box_of(bezier->coefs, bezier->count, (int)sites->dimension);
    return bat_box_size(&controls) <= 1000 * bat_box_size(&data);
}

bool bat_interpolate_lagrange(const bat_sites *sites, bat_spline *result, bat_error *error) {
    size_t degree = bat_sites_steps(sites), width = sites->dimension;
    if (degree > BAT_MAX_DEGREE)
        return BAT_FAIL(error, BAT_LIMIT,
                        "one polynomial through %zu points has degree %zu, above the limit of %d",
                        sites->count, degree, BAT_MAX_DEGREE);
    double values[BAT_BERNSTEIN_ROOM];
    for (size_t i = 0; i <= degree; i++)
        bat_copy(bat_sites_point(sites, i), width, values + i * width);
    bat_error problem;
    if (bat_spline_interpolate(values, degree + 1, width, sites->params, (int)degree, false, result,
                               &problem)) {
        result->periodic = sites->closed;
        if (stays_near(sites, result))
            return true;
        bat_spline_free(result);
    } else if (problem.status != BAT_TOLERANCE) {
        return BAT_FAIL(error, problem.status, "%s", problem.message);
    }
    return in_pieces(sites, (int)degree, result, error);
}
