#include "surface/construct/net.h"

#include "base/vector.h"

bool bat_check_spatial(const bat_curve *curve, bat_error *error) {
    return curve->dimension > 1 ||
           BAT_FAIL(error, BAT_INVALID, "a surface needs 2D or 3D curves, got a 1D one");
}

void bat_spatial_point(const bat_curve *curve, size_t index, double point[3]) {
    point[2] = 0;
    bat_copy(curve->points + index * curve->dimension, curve->dimension, point);
}

double *bat_alloc_net(size_t u_count, size_t v_count, size_t width, bat_error *error) {
    if (!bat_check_count((double)u_count * (double)v_count, error))
        return NULL;
    return bat_alloc(u_count * v_count, width * sizeof(double), error);
}

bat_surface *bat_surface_product(const bat_spline *u, const double *u_weights, const bat_spline *v,
                                 const double *v_weights, const double *points, bat_error *error) {
    BAT_AUTO(bat_release) double *weights = NULL;
    if ((u_weights || v_weights) && !(weights = bat_alloc_net(u->count, v->count, 1, error)))
        return NULL;
    for (size_t i = 0; weights && i < u->count; i++)
        for (size_t j = 0; j < v->count; j++)
            weights[i * v->count + j] =
                (u_weights ? u_weights[i] : 1) * (v_weights ? v_weights[j] : 1);
    return bat_surface_from_net(u, v, points, weights, error);
}
