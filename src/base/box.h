// Axis-aligned boxes, and the scales that tolerances follow.
#ifndef BAT_BASE_BOX_H
#define BAT_BASE_BOX_H

#include "base/error.h"

/// Coordinates beyond the dimension of the points are 0.
typedef struct bat_box {
    double low[3], high[3];
} bat_box;

/// The box of `count` packed points; all zero if there are none.
bat_box bat_box_of(const double *points, size_t count, int dimension);

void bat_box_add(bat_box *box, const double *point, int dimension);

void bat_box_join(bat_box *box, const bat_box *other);

/// The diagonal.
double bat_box_size(const bat_box *box);

/// The distance to a 3D point; 0 inside.
double bat_box_distance(const bat_box *box, const double point[3]);

/// The distance below which two computed points in the box cannot be told apart.
double bat_box_rounding(const bat_box *box);

/// Whether two ends of geometry in `box` are one point, but for rounding on the way to them.
bool bat_box_ends_meet(const bat_box *box, const double *a, const double *b, int dimension);

/// Checks a caller's tolerance for geometry in `box`, and turns 0 into `relative_default` of its
/// size. Fails if it is negative, not finite, or finer than doubles resolve there.
bool bat_box_tolerance(const bat_box *box, double relative_default, double *tolerance,
                       bat_error *error);

#endif
