// Markers and arrowheads, whose size is in points whatever the scale.
#ifndef BAT_RENDER_SHAPES_H
#define BAT_RENDER_SHAPES_H

#include "render/path.h"

typedef enum bat_marker {
    BAT_MARKER_CIRCLE,
    BAT_MARKER_SQUARE,
    BAT_MARKER_DIAMOND,
    BAT_MARKER_TRIANGLE,
    BAT_MARKER_CROSS,
    BAT_MARKER_PLUS,
} bat_marker;

/// Appends one subpath, which looks as large as a circle of the radius.
bool bat_shape_marker(bat_path *path, bat_marker marker, const double *center, double radius,
                      bat_error *error);

/// Appends to `heads` an arrowhead whose tip is an end of `path` and whose base is on the path, and
/// cuts `path` back to it. A short path gets a smaller head, and a point gets none.
bool bat_shape_arrowhead(bat_path *path, bool at_start, double length, bat_path *heads,
                         bat_error *error);

#endif
