// Builds one 2D curve from lines, Béziers and arcs, each of which takes one unit of parameter.
#ifndef BAT_FORMAT_CONTOUR_H
#define BAT_FORMAT_CONTOUR_H

#include "curve/curve.h"

/// Start from all zero. A failed allocation shows in bat_contour_finish().
typedef struct bat_contour {
    double start[2], current[2];
    struct bat_contour_step *steps;
    size_t count, capacity;
    bool failed;
} bat_contour;

#define BAT_CONTOUR(name) BAT_AUTO(bat_contour_free) bat_contour name = {0}
void bat_contour_free(bat_contour *path);

/// Starts afresh at `point`.
void bat_contour_move(bat_contour *path, const double point[2]);

/// The Bézier curve of `degree` 1, 2 or 3 from the current point through as many more. One that
/// stays where it is adds nothing.
void bat_contour_bezier(bat_contour *path, int degree, const double *points);

/// The circular arc to `end`, in pieces of at most a quarter turn. `bulge` is the tangent of a
/// quarter of its angle: positive to the left turn, and 0 for a line.
void bat_contour_bulge(bat_contour *path, const double end[2], double bulge);

/// A quarter of an upright ellipse, which leaves along x if `level_first`, and along y otherwise.
void bat_contour_corner(bat_contour *path, const double end[2], bool level_first);

/// The arc of SVG's `A` command. `rotation` is in degrees.
void bat_contour_arc(bat_contour *path, const double radii[2], double rotation, bool large,
                     bool sweep, const double end[2]);

/// Adds the curve, of the highest degree among the steps, to `curves` unless there are none.
/// `closed` returns to the start, and makes it periodic. The path then starts afresh where it is.
bool bat_contour_finish(bat_contour *path, bool closed, bat_curve_list *curves, bat_error *error);

/// The cosine and sine of an angle in degrees, exact at right angles.
void bat_direction_of_degrees(double degrees, double direction[2]);

#endif
