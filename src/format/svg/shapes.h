// The outlines of SVG's path and basic shapes, in their own user units.
#ifndef BAT_FORMAT_SVG_SHAPES_H
#define BAT_FORMAT_SVG_SHAPES_H

#include "format/svg/values.h"

bool bat_svg_is_shape(const bat_svg_node *node);

/// Appends the outline to `curves`. Faulty data gives what a renderer would draw, and a note.
bool bat_svg_outline(bat_reader *reader, const bat_svg_node *node, const bat_svg_space *space,
                     bat_curve_list *curves);

#endif
