// Bringing geometry from user coordinates onto a page.
//
// cairo keeps coordinates in 24.8 fixed point, and wraps round without a word. So whatever lies far
// from the window is replaced here, in doubles, by lines that go round the window the same way.
#ifndef BAT_RENDER_TRACE_H
#define BAT_RENDER_TRACE_H

#include "render/path.h"

#include <batten/curve.h>

/// page = (user - from) * scale + to, which keeps its digits far from the origin.
typedef struct bat_page_view {
    double from[2], scale[2], to[2];
    bat_rect window; ///< All that can show.
} bat_page_view;

void bat_page_view_map(const bat_page_view *view, const double *point, double *mapped);

/// Appends a 2D curve, as one subpath unless it jumps. With `close`, one whose ends meet is closed.
bool bat_trace_curve(bat_path *path, const bat_page_view *view, const bat_curve *curve, bool close,
                     bat_error *error);

/// Appends a subpath through 2D points.
bool bat_trace_points(bat_path *path, const bat_page_view *view, const double *points, size_t count,
                      bool close, bat_error *error);

#endif
