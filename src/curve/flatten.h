// Replacing one Bézier piece by cubics, within a tolerance that is proved, not sampled.
#ifndef BAT_CURVE_FLATTEN_H
#define BAT_CURVE_FLATTEN_H

#include "curve/pieces.h"

/// Receives each part in order. Returning false, with `error` filled in, stops the walk.
typedef bool bat_piece_sink(const bat_piece *part, void *context, bat_error *error);

/// Halves the piece into polynomial cubics that match its points and derivatives at their ends.
bool bat_piece_cubics(const bat_piece *piece, double tolerance, bat_piece_sink *sink, void *context,
                      bat_error *error);

#endif
