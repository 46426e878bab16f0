// A circular arc of less than a half turn, in a form that stays accurate as it straightens.
#ifndef BAT_CURVE_OFFSET_ARC_H
#define BAT_CURVE_OFFSET_ARC_H

#include "base/vector.h"

typedef struct bat_arc {
    double start[3], end[3];
    double tangents[2][3]; ///< At the start and the end.
    double normal[3];      ///< At the start, toward the centre; 0 if it is straight.
    double curvature;
    double weight;    ///< The cosine of half its angle, which is the weight of `corner`.
    double corner[3]; ///< Where the two tangents meet.
} bat_arc;

/// The arc from `start`, along the unit `tangent`, to `end`. False if there is none of at most a
/// third of a turn.
bool bat_arc_between(const double start[3], const double tangent[3], const double end[3],
                     bat_arc *arc);

double bat_arc_distance(const bat_arc *arc, const double point[3]);

#endif
