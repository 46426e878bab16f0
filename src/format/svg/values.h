// The small grammars of SVG attributes: lengths, transforms and viewports.
#ifndef BAT_FORMAT_SVG_VALUES_H
#define BAT_FORMAT_SVG_VALUES_H

#include "format/affine.h"
#include "format/svg/document.h"

/// What relative lengths refer to, in user units.
typedef struct bat_svg_space {
    double size[2];
    double font_size;
} bat_svg_space;

typedef enum bat_svg_axis { BAT_SVG_X, BAT_SVG_Y, BAT_SVG_DIAGONAL, BAT_SVG_FONT } bat_svg_axis;

/// Reads a length in user units, and moves past it. `unit`, unless NULL, receives the absolute unit
/// that it was written in, or NULL; `*value` is then in that unit instead.
bool bat_svg_scan_length(const char **text, const bat_svg_space *space, bat_svg_axis axis,
                         double *value, const bat_unit **unit);

/// The attribute in user units. A missing one, or "auto", gives `fallback`; so does a faulty one,
/// with a note.
double bat_svg_length(bat_reader *reader, const bat_svg_node *node, const char *name,
                      const bat_svg_space *space, bat_svg_axis axis, double fallback);

/// The node's transform. A faulty one is ignored, as renderers do, with a note.
bat_matrix bat_svg_transform(bat_reader *reader, const bat_svg_node *node,
                             const bat_svg_space *space);

/// False if the node has no usable viewBox.
bool bat_svg_view_box(bat_reader *reader, const bat_svg_node *node, double box[4]);

/// The map that fits `box` into a viewport of `size` at the origin, by preserveAspectRatio.
bat_matrix bat_svg_fit(const bat_svg_node *node, const double box[4], const double size[2]);

#endif
