// Turning polylines on the screen into the plane curves that a figure draws.
#ifndef BAT_RENDER_SCENE_POLYLINE_H
#define BAT_RENDER_SCENE_POLYLINE_H

#include "render/scene/scene.h"

#include <batten/curve.h>

/// In a ring, the z of a point that may move several times as far. It rounds to the others' 0.
#define BAT_SOFT_POINT 0.25

/// Appends the polyline through `count` points of three doubles, in view coordinates, without the
/// points that it can do without to within `tolerance` screen units. A `ring` repeats its first
/// point last, and is dropped if nothing is left of it.
bool bat_scene_add_polyline(const bat_scene *scene, const double *points, size_t count, bool ring,
                            double tolerance, bat_curve_list *curves, bat_error *error);

#endif
