// What must be settled in the whole tree before any of it is drawn.
#ifndef BAT_FORMAT_SVG_RESOLVE_H
#define BAT_FORMAT_SVG_RESOLVE_H

#include "format/svg/document.h"

/// Sets each node's style from its attributes, the style sheet and its `style`.
bool bat_svg_resolve_styles(bat_reader *reader, bat_svg_document *document);

/// Sets the target of each `use`, and fails if they form a loop or make too many copies.
bool bat_svg_resolve_links(bat_reader *reader, bat_svg_document *document);

#endif
