// An SVG file as a tree of elements, with the few style properties that decide what is drawn.
#ifndef BAT_FORMAT_SVG_DOCUMENT_H
#define BAT_FORMAT_SVG_DOCUMENT_H

#include "format/reader.h"

typedef enum bat_svg_property {
    BAT_SVG_DISPLAY,
    BAT_SVG_VISIBILITY,
    BAT_SVG_OPACITY,
    BAT_SVG_TRANSFORM,
    BAT_SVG_TRANSFORM_ORIGIN,
    BAT_SVG_TRANSFORM_BOX,
    BAT_SVG_CLIP_PATH,
    BAT_SVG_MASK,
    BAT_SVG_MARKER_START,
    BAT_SVG_MARKER_MID,
    BAT_SVG_MARKER_END,
    BAT_SVG_FONT_SIZE,
    BAT_SVG_PROPERTIES,
} bat_svg_property;

/// Elements of other namespaces are left out of the tree, with all that they hold.
typedef struct bat_svg_node {
    const char *name;
    char **attributes; ///< Name, value, ..., NULL. Names have lost their namespace.
    const char *style[BAT_SVG_PROPERTIES]; ///< The element's own values, or NULL.
    struct bat_svg_node *parent, *child, *last_child, *sibling;
    struct bat_svg_node *following; ///< In the order of the file.
    struct bat_svg_node *target;    ///< Of a `use`.
    size_t line;
    double own_cost, cost; ///< Towards BAT_MAX_EXPANSION; `cost` is 0 until it is known.
    bool entered;
} bat_svg_node;

typedef struct bat_svg_document {
    bat_svg_node *root;
    char *sheet; ///< The text of all `style` elements, or NULL.
    size_t sheet_length, sheet_capacity;
    bat_scratch memory;
} bat_svg_document;

/// Fills in a document that is all zero, which the caller frees either way.
bool bat_svg_parse(bat_reader *reader, const char *text, bat_svg_document *document);
void bat_svg_document_free(bat_svg_document *document);

/// The value, or NULL.
char *bat_svg_attribute(const bat_svg_node *node, const char *name);

bool bat_svg_is(const bat_svg_node *node, const char *name);

#endif
