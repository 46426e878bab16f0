// The surfaces whose nets follow directly from their data: Hermite, extruded and revolved.
#include "base/vector.h"
#include "surface/construct/net.h"

#include <batten/basis.h>
#include <batten/conic.h>
#include <batten/surface_construct.h>

bat_surface *bat_surface_hermite(const double *geometry, bat_error *error) {
    double net[16][3] = {{0}}, rows[16];
    if (!bat_check_values(geometry, 16, 3, "entry", error) ||
        !bat_basis_cubic_matrix(BAT_CUBIC_HERMITE, BAT_CUBIC_BEZIER, 0, rows, error))
        return NULL;
    for (size_t to = 0; to < 16; to++)
        for (size_t from = 0; from < 16; from++)
            bat_add_scaled(net[to], geometry + 3 * from,
                           rows[to / 4 * 4 + from / 4] * rows[to % 4 * 4 + from % 4], 3, net[to]);
    return bat_surface_bezier((double *)net, NULL, 4, 4, error);
}

bat_surface *bat_surface_extrude(const bat_curve *curve, const double offset[3], bat_error *error) {
    if (!bat_check_spatial(curve, error) || !bat_check_values(offset, 1, 3, "offset", error))
        return NULL;
    if (bat_norm(offset, 3) == 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "the offset is zero");
    BAT_AUTO(bat_release) double *net = bat_alloc_net(curve->spline.count, 2, 3, error);
    if (!net)
        return NULL;
    for (size_t i = 0; i < curve->spline.count; i++) {
        bat_spatial_point(curve, i, net + 6 * i);
        bat_add_scaled(net + 6 * i, offset, 1, 3, net + 6 * i + 3);
    }
    bat_spline line = {.degree = 1, .count = 2, .knots = (double[]){0, 0, 1, 1}};
    return bat_surface_product(&curve->spline, curve->weights, &line, NULL, net, error);
}

// Splits a control point into its foot on the axis and the spoke from there.
static void foot_and_spoke(const bat_curve *profile, size_t index, const double axis[3],
                           const double center[3], double foot[3], double spoke[3]) {
    double point[3];
    bat_spatial_point(profile, index, point);
    if (profile->dimension == 3) {
        bat_subtract(point, center, 3, spoke);
        bat_add_scaled(center, axis, bat_dot(spoke, axis, 3), 3, foot);
        bat_subtract(point, foot, 3, spoke);
        return;
    }
    bat_add_scaled(center, axis, point[1], 3, foot);
    // Written as cross products, it stays square to an axis that is nearly x.
    bat_cross3(axis, (double[]){1, 0, 0}, spoke);
    if (!bat_normalize(spoke, 3, spoke))
        bat_cross3(axis, (double[]){0, 1, 0}, spoke);
    bat_cross3(spoke, axis, spoke);
    bat_scale(spoke, point[0], 3, spoke);
}

bat_surface *bat_surface_revolve(const bat_curve *profile, const double axis[3],
                                 const double center[3], double angle, bat_error *error) {
    double unit[3];
    if (!bat_check_spatial(profile, error) || !bat_check_values(axis, 1, 3, "axis", error) ||
        !bat_check_values(center, 1, 3, "centre", error))
        return NULL;
    if (!bat_normalize(axis, 3, unit))
        return BAT_FAIL_NULL(error, BAT_INVALID, "the axis has no direction");
    if (angle == 0 || !(fabs(angle) <= 2 * BAT_PI * (1 + 1e-15)))
        return BAT_FAIL_NULL(error, BAT_INVALID,
                             "the angle must be in radians, not 0 and at most one turn; got %.15g",
                             angle);
    BAT_CURVE(arc) = bat_curve_arc((double[]){0, 0}, 2, 1, 0, angle, error);
    size_t columns = profile->spline.count;
    BAT_AUTO(bat_release)
    double *net = arc ? bat_alloc_net(arc->spline.count, columns, 3, error) : NULL;
    if (!net)
        return NULL;
    for (size_t j = 0; j < columns; j++) {
        double foot[3], spoke[3], ahead[3];
        foot_and_spoke(profile, j, unit, center, foot, spoke);
        bat_cross3(unit, spoke, ahead);
        for (size_t i = 0; i < arc->spline.count; i++) {
            double *point = net + 3 * (i * columns + j);
            bat_add_scaled(foot, spoke, arc->points[2 * i], 3, point);
            bat_add_scaled(point, ahead, arc->points[2 * i + 1], 3, point);
        }
    }
    return bat_surface_product(&arc->spline, arc->weights, &profile->spline, profile->weights, net,
                               error);
}
