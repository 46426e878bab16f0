// Searching a curve: its nearest point, its levels, its inside and where it meets another.
//
// A place is reported once. At the seam of a closed curve, it has the parameter of the start.
// Both sides of a jump belong to the curve, and have the parameter of the jump.
#ifndef BATTEN_QUERY_H
#define BATTEN_QUERY_H

#include <batten/curve.h>

/// The parameter of a point that no other on the curve is nearer to `point` than, and its distance.
BAT_API bool bat_curve_nearest(const bat_curve *curve, const double *point, double *u,
                               double *distance, bat_error *error);

/// The parameters, in order, where coordinate `axis`, from 0, crosses or touches `value`. A stretch
/// that keeps the value gives its two ends.
BAT_API bool bat_curve_solve(const bat_curve *curve, int axis, double value, bat_array *params,
                             bat_error *error);

typedef enum bat_fill_rule {
    BAT_FILL_NONZERO,
    BAT_FILL_EVEN_ODD,
} bat_fill_rule;

/// Whether `point` is inside a 2D curve or on it. Any gap is closed by a straight line.
BAT_API bool bat_curve_contains(const bat_curve *curve, const double *point, bat_fill_rule rule,
                                bool *inside, bat_error *error);

/// A crossing or a touch, at `u` on the first curve and `v` on the second.
typedef struct bat_hit {
    double u, v;
    double point[3];
} bat_hit;

/// A shared stretch. `u` rises, and `v` falls if the curves run opposite ways. A range that crosses
/// the seam of a periodic curve ends beyond the domain.
typedef struct bat_overlap {
    double u[2], v[2];
} bat_overlap;

/// Both lists are in order of `u`, and no hit lies in an overlap. A function that fills this in
/// overwrites it, and leaves it empty on failure.
typedef struct bat_intersections {
    bat_hit *hits;
    size_t hit_count;
    bat_overlap *overlaps;
    size_t overlap_count;
} bat_intersections;

/// Frees both lists and leaves them empty.
BAT_API void bat_intersections_free(bat_intersections *found);

/// Where two curves, both 2D or both 3D, come within `tolerance` of each other. A `tolerance` of 0
/// means the rounding of their coordinates.
BAT_API bool bat_curve_intersect(const bat_curve *first, const bat_curve *second, double tolerance,
                                 bat_intersections *found, bat_error *error);

/// Where a curve meets itself, with `u` before `v`. Seams and cusps do not count.
BAT_API bool bat_curve_self_intersections(const bat_curve *curve, double tolerance,
                                          bat_intersections *found, bat_error *error);

#endif
