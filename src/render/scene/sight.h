// Cutting lines where they pass behind or through the solids.
#ifndef BAT_RENDER_SCENE_SIGHT_H
#define BAT_RENDER_SCENE_SIGHT_H

#include "render/scene/scene.h"

#include <batten/curve.h>

typedef enum bat_sight {
    BAT_IN_SIGHT,
    BAT_VEILED, ///< Behind translucent solids only.
    BAT_HIDDEN,
    BAT_SIGHT_COUNT,
} bat_sight;

/// Plane polylines in view coordinates, by how they are seen. Starts as all zero.
typedef struct bat_seen_lines {
    bat_curve_list curves[BAT_SIGHT_COUNT];
    bat_sight ends[2]; ///< Of the latest line's start and end.
} bat_seen_lines;

/// Appends the parts of the polyline through `count` points on the screen, in order. A point is not
/// hidden by a facet that it is within `slack` of, beyond the deviation of the facet's solid.
bool bat_scene_trace(const bat_scene *scene, const double *points, size_t count, double slack,
                     bat_seen_lines *strokes, bat_error *error);

/// The same for a curve in space; one in the plane has z = 0.
bool bat_scene_trace_curve(const bat_scene *scene, const bat_curve *curve, bat_seen_lines *strokes,
                           bat_error *error);

bool bat_scene_sight_of(const bat_scene *scene, const double point[3], bat_sight *sight,
                        bat_error *error);

void bat_seen_lines_free(bat_seen_lines *strokes);

/// Narrows a range of a segment's parameter to where the screen shows `facet`; false if none is
/// left.
bool bat_narrow_to_facet(const bat_facet *facet, const double *a, const double *b, double range[2]);

#endif
