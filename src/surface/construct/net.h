// Building a net from the control points of curves.
#ifndef BAT_SURFACE_CONSTRUCT_NET_H
#define BAT_SURFACE_CONSTRUCT_NET_H

#include "curve/curve.h"
#include "surface/surface.h"

/// Refuses a 1D curve.
bool bat_check_spatial(const bat_curve *curve, bat_error *error);

/// Control point `index` of a 2D or 3D curve, in space.
void bat_spatial_point(const bat_curve *curve, size_t index, double point[3]);

/// The surface on the knots of `u` and `v` whose weights are the products of theirs. Either list
/// of weights may be NULL.
bat_surface *bat_surface_product(const bat_spline *u, const double *u_weights, const bat_spline *v,
                                 const double *v_weights, const double *points, bat_error *error);

/// Room for a net, after checking its size.
double *bat_alloc_net(size_t u_count, size_t v_count, size_t width, bat_error *error);

#endif
