// Measuring a surface: its area, its nearest point, and how smoothly it joins another.
#ifndef BATTEN_SURFACE_MEASURE_H
#define BATTEN_SURFACE_MEASURE_H

#include <batten/continuity.h>
#include <batten/surface.h>

/// To about 1e-11 of itself; 1e-8 if the surface folds over.
BAT_API bool bat_surface_area(const bat_surface *surface, double *area, bat_error *error);

/// The parameters of the nearest point of the whole surface, and its distance.
BAT_API bool bat_surface_nearest(const bat_surface *surface, const double point[3], double *u,
                                 double *v, double *distance, bat_error *error);

/// The edge on which the parameter `fixed` is at the start or end of its domain.
typedef struct bat_surface_edge {
    bat_direction fixed;
    bool at_end;
} bat_surface_edge;

typedef struct bat_surface_joint {
    /// The orders of continuity: -1 for a gap, and BAT_SMOOTH where both are one function.
    /// Geometric continuity above 2 is found only where it is also parametric.
    int parametric, geometric;
    bat_surface_edge edges[2]; ///< Of each surface.
    double gap;                ///< The greatest distance between those edges.
    double angle;              ///< The greatest angle by which the surface turns across them.
} bat_surface_joint;

/// Compares two surfaces at many points of the edge that they share, which may be only part of an
/// edge of one of them. Of several such edges it reports the least smooth, and of none the closest.
/// A `tolerance` of 0 means 1e-9 of their size.
BAT_API bool bat_surface_continuity(const bat_surface *a, const bat_surface *b, double tolerance,
                                    bat_surface_joint *joint, bat_error *error);

#endif
