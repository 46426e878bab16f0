// The `d` attribute of an SVG path.
#ifndef BAT_FORMAT_SVG_PATH_DATA_H
#define BAT_FORMAT_SVG_PATH_DATA_H

#include <batten/curve.h>

/// Appends one curve for each subpath that goes anywhere. On a fault in the grammar it fails with
/// BAT_INVALID, and leaves in `curves` what SVG draws: everything before the faulty command.
bool bat_svg_path(const char *data, bat_curve_list *curves, bat_error *error);

/// Moves past spaces with at most one comma among them.
const char *bat_svg_skip_separator(const char *text);

#endif
