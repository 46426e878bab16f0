// Curves rewritten with one degree and one knot vector, so that their control points correspond.
#ifndef BAT_SURFACE_CONSTRUCT_FAMILY_H
#define BAT_SURFACE_CONSTRUCT_FAMILY_H

#include "surface/surface.h"

typedef struct bat_family {
    size_t count;
    bool rational;
    bat_spline *members; ///< Of (w x, w y, w z, w).
} bat_family;

#define BAT_FAMILY(name) BAT_AUTO(bat_family_free) bat_family name = {0}

/// The domain is that of the curves if they share it, or else [0, 1].
bool bat_family_of(const bat_curve *const *curves, size_t count, bat_family *family,
                   bat_error *error);
void bat_family_free(bat_family *family);

/// Gives all members the same weights, at a higher degree if need be. Blends of their control
/// points are then the same blends of the curves.
bool bat_family_share_weights(bat_family *family, bat_error *error);

/// The unweighted control point `index` of a member.
static inline void bat_family_point(const bat_family *family, size_t member, size_t index,
                                    double point[3]) {
    bat_project(bat_spline_coef(&family->members[member], index), 4, 3, point);
}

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
