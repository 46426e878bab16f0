// Surfaces from curves, corner data and grids of points. 2D curves lie in z = 0 unless stated.
#ifndef BATTEN_SURFACE_CONSTRUCT_H
#define BATTEN_SURFACE_CONSTRUCT_H

#include <batten/interpolate.h>
#include <batten/surface.h>

/// The bicubic patch on [0, 1] x [0, 1] of a 4 x 4 net of vectors. Its rows hold the values at
/// u = 0 and u = 1, then the derivatives by u there; its columns do the same for v.
BAT_API bat_surface *bat_surface_hermite(const double *geometry, bat_error *error);

/// (1 - v) a(u) + v b(u). The range of u is the curves' domain if they share it, or else [0, 1].
BAT_API bat_surface *bat_surface_ruled(const bat_curve *a, const bat_curve *b, bat_error *error);

/// curve(u) + v `offset`, for v in [0, 1].
BAT_API bat_surface *bat_surface_extrude(const bat_curve *curve, const double offset[3],
                                         bat_error *error);

/// Turns `profile` by `angle` about the line through `center` along `axis`, exactly. u in [0, 1]
/// turns as on bat_curve_arc(), and v is the profile's parameter. A 2D profile is (radius, height
/// along the axis); its radius starts toward x, or toward y if the axis is x.
BAT_API bat_surface *bat_surface_revolve(const bat_curve *profile, const double axis[3],
                                         const double center[3], double angle, bat_error *error);

typedef enum bat_coons_blend { BAT_COONS_LINEAR, BAT_COONS_CUBIC } bat_coons_blend;

/// The Coons patch on [0, 1] x [0, 1], exactly. `edges` are the curves at v = 0, v = 1, u = 0 and
/// u = 1, which must meet to 1e-7 of their size. Those that run the wrong way are reversed.
BAT_API bat_surface *bat_surface_coons(const bat_curve *const edges[4], bat_coons_blend blend,
                                       bat_error *error);

/// How to interpolate along one direction. The fields mean what they do in bat_samples, with the
/// mean distance between two rows as their chord. Fields left zero take their defaults.
typedef struct bat_surface_interpolation {
    int degree; ///< 3 by default; lowered to count - 1 in an open direction with fewer rows.
    const double *params;
    size_t param_count;
    bat_param_spacing spacing;
    bool closed;
} bat_surface_interpolation;

/// The surface through a net of 3D points, with not-a-knot edges. `how`, unless NULL, has one entry
/// for each direction.
BAT_API bat_surface *bat_surface_interpolate(const double *points, size_t u_count, size_t v_count,
                                             const bat_surface_interpolation *how,
                                             bat_error *error);

/// The surface that has each curve as an isocurve. u is as in bat_surface_ruled(), and `how`,
/// which may be NULL, describes v.
BAT_API bat_surface *bat_surface_loft(const bat_curve *const *curves, size_t count,
                                      const bat_surface_interpolation *how, bat_error *error);

/// Carries `profile` along `path`, with its x, y and z along the normal, binormal and tangent of
/// the rotation-minimising frame. u is the profile's parameter and v the path's. Corners are
/// mitred. A `tolerance` of 0 means 1e-6 of the size of the two curves.
BAT_API bat_surface *bat_surface_sweep(const bat_curve *profile, const bat_curve *path,
                                       double tolerance, bat_error *error);

#endif
