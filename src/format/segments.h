// Recognising the lines, arcs and low-degree Béziers that a curve is made of, for formats that
// have a word for each.
#ifndef BAT_FORMAT_SEGMENTS_H
#define BAT_FORMAT_SEGMENTS_H

#include "curve/pieces.h"

typedef enum bat_segment_kind {
    BAT_SEGMENT_POINT,
    BAT_SEGMENT_LINE,
    BAT_SEGMENT_QUADRATIC,
    BAT_SEGMENT_CUBIC,
    BAT_SEGMENT_CIRCULAR,
    BAT_SEGMENT_ELLIPTIC,
    BAT_SEGMENT_OTHER,
} bat_segment_kind;

/// A piece at its lowest degree. An arc has three points, with the weights 1, `weight`, 1.
typedef struct bat_segment {
    bat_segment_kind kind;
    int degree;
    double points[4][3];
    double weight;
    double rounding; ///< Distances below this count as none.
} bat_segment;

/// `box` is that of the whole curve, whose size sets the rounding in each piece.
bat_segment bat_segment_of(const bat_piece *piece, const bat_box *box);

/// The end of the stretch from the parameter `start` in which no knot has full multiplicity.
double bat_spline_next_break(const bat_spline *spline, double start);

/// The curve as clamped curves with no inner knot of full multiplicity, which CAD programs refuse:
/// one, unless it jumps.
bool bat_curve_unbroken(const bat_curve *curve, bat_curve_list *parts, bat_error *error);

#endif
