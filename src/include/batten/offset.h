// Curves for making things: parallel curves, and paths of lines and arcs.
#ifndef BATTEN_OFFSET_H
#define BATTEN_OFFSET_H

#include <batten/curve.h>

/// How an offset goes round the outside of a corner.
typedef enum bat_offset_join {
    BAT_JOIN_ROUND,
    BAT_JOIN_MITER,
    BAT_JOIN_BEVEL,
} bat_offset_join;

/// Fields left zero take their defaults.
typedef struct bat_offset_options {
    double tolerance; ///< By default 1e-6 of the curve's size.
    bat_offset_join join;
    double miter_limit; ///< Miters are cut off at this many times the distance; 4 by default.
    bool keep_loops;    ///< Keeps the parts that come nearer to the curve than the distance.
} bat_offset_options;

/// The points at `distance` to the left of a 2D curve, or to the right if it is negative.
/// Removing loops may leave several curves, which come longest first, or none.
/// `options` may be NULL.
BAT_API bool bat_curve_offset(const bat_curve *curve, double distance,
                              const bat_offset_options *options, bat_curve_list *offsets,
                              bat_error *error);

/// Lines (degree 1) and circular arcs (one rational quadratic Bézier each, below a half turn)
/// within `tolerance` of a 2D or 3D curve. They share their tangents wherever the curve is smooth.
/// A `tolerance` of 0 means 1e-4 of the curve's size.
BAT_API bool bat_curve_arcs(const bat_curve *curve, double tolerance, bat_curve_list *arcs,
                            bat_error *error);

#endif
