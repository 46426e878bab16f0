// A curve cut into sections that turn gently, with a direction at every point, stops included.
#ifndef BAT_CURVE_QUERY_TRACK_H
#define BAT_CURVE_QUERY_TRACK_H

#include "curve/query/tree.h"

/// The part [start, end] of a piece of the tree.
typedef struct bat_section {
    size_t piece;
    double start, end;
    size_t heading; ///< Where the piece's heading starts in the track's `headings`.
    int heading_degree;
} bat_section;

/// Pieces that do not move have no sections.
typedef struct bat_track {
    const bat_tree *tree;
    bat_section *sections;
    size_t count, capacity;
    double *headings; ///< With the zeros at their ends divided out, one axis after another.
    size_t heading_count, heading_capacity;
} bat_track;

#define BAT_TRACK(name) BAT_AUTO(bat_track_free) bat_track name = {0}

/// Fails if the curve never moves.
bool bat_track_build(const bat_curve *curve, bat_track *track, bat_error *error);
void bat_track_free(bat_track *track);

/// A vector along the curve at `t` of the section's piece, and unless `change` is NULL its
/// derivative. Coordinates beyond the dimension are 0.
void bat_track_heading(const bat_track *track, const bat_section *section, double t,
                       double heading[3], double change[3]);

/// The unit tangent at `t` of the section's piece.
void bat_track_tangent(const bat_track *track, const bat_section *section, double t,
                       double tangent[3]);

/// The point at `t` of the section's piece, in working coordinates, and its unit tangent.
void bat_track_pose(const bat_track *track, const bat_section *section, double t, double point[3],
                    double tangent[3]);

/// Whether the curve jumps, or ends without closing, between section `index` and the next.
bool bat_track_breaks_after(const bat_track *track, size_t index);

#endif
