// Operations on a surface's knots and degrees. None changes its shape. Each acts along one
// direction as its namesake does on a curve.
#ifndef BATTEN_SURFACE_KNOTS_H
#define BATTEN_SURFACE_KNOTS_H

#include <batten/surface.h>

/// Inserts `t` into the knots `times` times.
BAT_API bat_surface *bat_surface_insert_knot(const bat_surface *surface, bat_direction direction,
                                             double t, int times, bat_error *error);

/// Inserts `count` knots, given in any order, at once.
BAT_API bat_surface *bat_surface_refine(const bat_surface *surface, bat_direction direction,
                                        const double *knots, size_t count, bat_error *error);

/// Halves every span of both directions, `levels` times.
BAT_API bat_surface *bat_surface_subdivide(const bat_surface *surface, int levels,
                                           bat_error *error);

/// The strip from `start` to `end` of the same parameter, which may reach beyond the domain.
BAT_API bat_surface *bat_surface_segment(const bat_surface *surface, bat_direction direction,
                                         double start, double end, bat_error *error);

/// The two strips on either side of `t`, which must lie strictly inside the domain.
BAT_API bool bat_surface_split(const bat_surface *surface, bat_direction direction, double t,
                               bat_surface **before, bat_surface **after, bat_error *error);

/// Raises the degree by `by`.
BAT_API bat_surface *bat_surface_elevate(const bat_surface *surface, bat_direction direction,
                                         int by, bat_error *error);

/// One Bézier patch for each pair of spans, on those spans' parameters; v runs fastest.
BAT_API bool bat_surface_beziers(const bat_surface *surface, bat_surface_list *patches,
                                 bat_error *error);

/// Runs the other way over the same domain, which turns the normal round.
BAT_API bat_surface *bat_surface_reverse(const bat_surface *surface, bat_direction direction,
                                         bat_error *error);

/// Exchanges u and v, which turns the normal round.
BAT_API bat_surface *bat_surface_transpose(const bat_surface *surface, bat_error *error);

#endif
