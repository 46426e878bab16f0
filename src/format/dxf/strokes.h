// A curve as the lines and whole arcs that DXF has entities for.
#ifndef BAT_FORMAT_DXF_STROKES_H
#define BAT_FORMAT_DXF_STROKES_H

#include "curve/curve.h"

/// An arc turns counter-clockwise about its normal. A line has a sweep of 0.
typedef struct bat_dxf_stroke {
    double start[3], end[3], center[3], normal[3];
    double radius, sweep;
} bat_dxf_stroke;

typedef struct bat_dxf_strokes {
    bat_dxf_stroke *items;
    size_t count, capacity;
    bool incomplete; ///< A piece was neither line nor arc.
} bat_dxf_strokes;

/// Appends the pieces of `curve`; one that continues the last arc is merged with it. With
/// `trusted`, every quadratic piece is taken for a circular arc.
bool bat_dxf_strokes_add(bat_dxf_strokes *strokes, const bat_curve *curve, bool trusted,
                         bat_error *error);

void bat_dxf_strokes_free(bat_dxf_strokes *strokes);

bool bat_dxf_stroke_is_circle(const bat_dxf_stroke *stroke);

#endif
