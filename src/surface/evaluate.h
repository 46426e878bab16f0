// Evaluation on known spans, so that a knot line can be approached from either side.
#ifndef BAT_SURFACE_EVALUATE_H
#define BAT_SURFACE_EVALUATE_H

#include "surface/surface.h"

/// A parameter for each direction, and the non-empty span whose polynomial is meant.
typedef struct bat_surface_place {
    double t[2];
    size_t span[2];
} bat_surface_place;

bool bat_surface_locate(const bat_surface *surface, double u, double v, bat_surface_place *place,
                        bat_error *error);

void bat_surface_point(const bat_surface *surface, const bat_surface_place *place, double point[3]);

/// Writes a table of `u_order` + 1 rows and `v_order` + 1 columns: the partial derivatives of
/// those orders, with the point first. The fourth number of each is working space.
void bat_surface_partials(const bat_surface *surface, const bat_surface_place *place, int u_order,
                          int v_order, double (*partials)[4]);

/// The box of the control points in play on a pair of spans.
bat_box bat_surface_span_box(const bat_surface *surface, const size_t span[2]);

#endif
