// The union of many polygons that do not overlap, as a few rings.
//
// Edges that run opposite ways along one line cancel. What is left always closes up, whatever the
// rounding, because every step keeps as many edges leaving each point as arrive there.
#ifndef BAT_RENDER_SCENE_REGION_H
#define BAT_RENDER_SCENE_REGION_H

#include "render/scene/fragments.h"

#include <batten/curve.h>

/// Starts as all zero.
typedef struct bat_region {
    struct bat_region_mark *marks;
    size_t mark_count, mark_capacity;
    bat_array segments, borders;
} bat_region;

/// Adds an edge with the region on its left, which others along `line` may cancel.
bool bat_region_add_edge(bat_region *region, bat_line_name line, const double from[2],
                         const double to[2], bat_error *error);

/// Adds an edge that nothing will cancel. It is hard to see, so it may be simplified more.
bool bat_region_add_border(bat_region *region, const double from[2], const double to[2],
                           bat_error *error);

/// Appends the rings, in view coordinates. Holes run clockwise.
bool bat_region_rings(bat_region *region, const bat_scene *scene, bat_curve_list *rings,
                      bat_error *error);

void bat_region_free(bat_region *region);

#endif
