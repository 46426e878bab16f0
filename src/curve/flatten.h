// Replacing one Bézier piece by lines or cubics, within a tolerance that is proved, not sampled.
#ifndef BAT_CURVE_FLATTEN_H
#define BAT_CURVE_FLATTEN_H

#include "curve/pieces.h"

/// Receives each part in order. Returning false, with `error` filled in, stops the walk.
typedef bool bat_piece_sink(const bat_piece *part, void *context, bat_error *error);

/// Whether every control point, and so the whole piece, is within `tolerance` of the chord.
bool bat_piece_is_flat(const bat_piece *piece, double tolerance);

/// Halves the piece until each part is flat.
bool bat_piece_flatten(const bat_piece *piece, double tolerance, bat_piece_sink *sink,
                       void *context, bat_error *error);

/// Gives polynomial cubics that match the piece's points and derivatives at their ends.
bool bat_piece_cubics(const bat_piece *piece, double tolerance, bat_piece_sink *sink, void *context,
                      bat_error *error);

#endif
