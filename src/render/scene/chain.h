// Joining loose segments on the screen into polylines.
#ifndef BAT_RENDER_SCENE_CHAIN_H
#define BAT_RENDER_SCENE_CHAIN_H

#include "base/array.h"

#include <math.h>
#include <stdint.h>

/// The whole number that a coordinate counts as when ends are matched.
static inline int64_t bat_rounded(double coordinate) {
    return (int64_t)(coordinate + copysign(0.5, coordinate));
}

/// Receives `count` points of three doubles. A closed chain ends where it starts.
typedef bool bat_chain_sink(const double *points, size_t count, void *context, bat_error *error);

/// Appends a segment to an array of width 6.
bool bat_add_segment(bat_array *segments, const double from[3], const double to[3],
                     bat_error *error);

/// Ends meet if they round to the same whole numbers. A chain takes the straightest way on.
/// `directed` segments are never reversed; if as many leave each point as arrive, all chains close.
bool bat_chain_segments(const bat_array *segments, bool directed, bat_chain_sink *sink,
                        void *context, bat_error *error);

#endif
