// The inside of a surface, for the kernel's own use.
#ifndef BAT_SURFACE_SURFACE_H
#define BAT_SURFACE_SURFACE_H

#include "curve/curve.h"

#include <batten/surface.h>

struct bat_surface {
    /// The degree and knots of each direction. The coefficients of `along[BAT_U]` are the rows of
    /// the net, of points or of (w x, w y, w z, w); `along[BAT_V]` has none.
    bat_spline along[2];
    size_t width;    ///< Of one entry of the net: 3, or 4 if it is homogeneous.
    double *points;  ///< Unweighted. The net itself on a polynomial surface.
    double *weights; ///< NULL on a polynomial surface.
    bat_box box;     ///< Of the control points; it sets the scale of tolerances.
    bat_cache span_tree;
};

static inline bat_direction bat_other_direction(bat_direction direction) {
    return direction == BAT_U ? BAT_V : BAT_U;
}

static inline size_t bat_surface_net_size(const bat_surface *surface) {
    return surface->along[BAT_U].count * surface->along[BAT_V].count;
}

/// The surface as a spline along `direction` whose coefficients are whole rows of the net, so that
/// the curve algorithms apply to it.
bool bat_surface_rows(const bat_surface *surface, bat_direction direction, bat_spline *rows,
                      bat_error *error);

/// The way back. Each coefficient of `rows` holds `across->count` entries of 3 or 4 numbers; only
/// the degree and knots of `across` are read. Takes the storage of `rows` even on failure.
bat_surface *bat_surface_adopt(bat_spline *rows, bat_direction direction, const bat_spline *across,
                               bat_error *error);

/// A surface with the degrees and knots of `u` and `v`. Copies the unweighted `points`, and
/// `weights` unless they are NULL.
bat_surface *bat_surface_from_net(const bat_spline *u, const bat_spline *v, const double *points,
                                  const double *weights, bat_error *error);

/// Exchanges the rows and columns of a table whose entries are `width` doubles.
void bat_transpose(const double *table, size_t rows, size_t columns, size_t width, double *result);

/// Puts "along u: " or "along v: " before the message of a curve algorithm, and returns false.
bool bat_fail_along(bat_direction direction, bat_error *error);

/// Roughly the bytes that the surface holds.
size_t bat_surface_bytes(const bat_surface *surface);

/// A surface that is freed when it leaves scope: `BAT_SURFACE(copy) = bat_surface_copy(...);`.
#define BAT_SURFACE(name) BAT_AUTO(bat_surface_release) bat_surface *name
void bat_surface_release(bat_surface **surface);

/// Moves the surface out of a BAT_SURFACE variable.
bat_surface *bat_surface_take(bat_surface **surface);

/// Appends `surface`, which it takes even on failure. NULL, from a failed call, gives false.
bool bat_surface_list_push(bat_surface_list *list, bat_surface *surface, bat_error *error);

#endif
