// Walking an SVG document as a renderer does, and keeping the outlines.
#include "format/codecs.h"

#include "base/vector.h"
#include "format/svg/resolve.h"
#include "format/svg/shapes.h"

// What an element inherits.
typedef struct context {
    bat_matrix placement;
    bat_svg_space space;
    bool invisible, on_layer;
    int depth;
    const bat_svg_node *use; ///< The parent, if that is a `use`.
} context;

// Elements that are drawn, but have no outline to give. Any other is a definition or a description.
static const char *const UNREADABLE[] = {"text", "image", "foreignObject", "flowRoot", NULL};

static bool visit(bat_reader *reader, const bat_svg_node *node, context inherited);

static bool has_value(const bat_svg_node *node, bat_svg_property property, const char *value) {
    return node->style[property] && strcasecmp(node->style[property], value) == 0;
}

static bool is_hidden(const bat_svg_node *node) {
    const char *opacity = node->style[BAT_SVG_OPACITY];
    double value;
    return has_value(node, BAT_SVG_DISPLAY, "none") ||
           (opacity && bat_scan_number(&opacity, &value) && value <= 0);
}

// A `switch` shows its first child that passes; a reader has no extensions, and speaks English.
static bool passes_tests(const bat_svg_node *node) {
    const char *language = bat_svg_attribute(node, "systemLanguage");
    return !bat_svg_attribute(node, "requiredExtensions") && (!language || strstr(language, "en"));
}

static void note_effects(bat_reader *reader, const bat_svg_node *node) {
    static const char *const EFFECTS[] = {"clip-path", "mask", "marker", "marker", "marker"};
    for (int i = BAT_SVG_CLIP_PATH; i <= BAT_SVG_MARKER_END; i++)
        if (node->style[i] && !has_value(node, i, "none"))
            bat_note_skipped(&reader->notes, EFFECTS[i - BAT_SVG_CLIP_PATH]);
}

static bool add_shape(bat_reader *reader, const bat_svg_node *node, const context *c) {
    BAT_AUTO(bat_curve_list_free) bat_curve_list curves = {0};
    reader->line = node->line;
    if (!bat_svg_outline(reader, node, &c->space, &curves))
        return false;
    for (size_t i = 0; i < curves.count; i++)
        if (!bat_reader_add_curve(
                reader, bat_curve_transform(curves.items[i], &c->placement, &reader->error)))
            return false;
    return true;
}

static void shift_by_position(bat_reader *reader, const bat_svg_node *node, context *c) {
    double x = bat_svg_length(reader, node, "x", &c->space, BAT_SVG_X, 0);
    double y = bat_svg_length(reader, node, "y", &c->space, BAT_SVG_Y, 0);
    c->placement = bat_affine_product(c->placement, bat_affine_plane(1, 0, 0, 1, x, y));
}

// An inner `svg`, or a `symbol`. False if it has no size, which shows nothing.
static bool enter_viewport(bat_reader *reader, const bat_svg_node *node, const bat_svg_node *use,
                           context *c) {
    double size[2], box[4];
    shift_by_position(reader, node, c);
    for (int axis = 0; axis < 2; axis++) {
        const char *name = axis ? "height" : "width";
        size[axis] = bat_svg_length(reader, node, name, &c->space, axis, c->space.size[axis]);
        if (use)
            size[axis] = bat_svg_length(reader, use, name, &c->space, axis, size[axis]);
    }
    bool boxed = bat_svg_view_box(reader, node, box);
    if (boxed)
        c->placement = bat_affine_product(c->placement, bat_svg_fit(node, box, size));
    bat_copy(boxed ? box + 2 : size, 2, c->space.size);
    return size[0] > 0 && size[1] > 0;
}

static bool is_group(const bat_svg_node *node) {
    return bat_svg_is(node, "g") || bat_svg_is(node, "a") || bat_svg_is(node, "switch") ||
           bat_svg_is(node, "svg");
}

static bool is_unreadable(const bat_svg_node *node) {
    for (const char *const *name = UNREADABLE; *name; name++)
        if (bat_svg_is(node, *name))
            return true;
    return false;
}

static bool is_drawn(const bat_svg_node *node) {
    return bat_svg_is_shape(node) || is_group(node) || bat_svg_is(node, "use") ||
           is_unreadable(node);
}

static bool visit_children(bat_reader *reader, const bat_svg_node *node, const context *c) {
    for (const bat_svg_node *child = node->child; child; child = child->sibling) {
        if (!visit(reader, child, *c))
            return false;
        if (bat_svg_is(node, "switch") && is_drawn(child) && passes_tests(child))
            break;
    }
    return true;
}

// Inkscape names a layer by its label, and other programs by its id.
static const char *layer_name(const bat_svg_node *node, int which) {
    return bat_svg_attribute(node, which ? "id" : "label");
}

static bool is_asked_for(const bat_reader *reader, const bat_svg_node *node) {
    for (int which = 0; which < 2; which++)
        if (layer_name(node, which) && bat_reader_wants_layer(reader, layer_name(node, which)))
            return true;
    return false;
}

static void inherit(const bat_svg_node *node, context *c) {
    const char *font_size = node->style[BAT_SVG_FONT_SIZE];
    double size;
    if (font_size && bat_svg_scan_length(&font_size, &c->space, BAT_SVG_FONT, &size, NULL))
        c->space.font_size = size;
    if (node->style[BAT_SVG_VISIBILITY] && !has_value(node, BAT_SVG_VISIBILITY, "inherit"))
        c->invisible = has_value(node, BAT_SVG_VISIBILITY, "hidden") ||
                       has_value(node, BAT_SVG_VISIBILITY, "collapse");
}

static bool visit(bat_reader *reader, const bat_svg_node *node, context inherited) {
    context c = inherited;
    bool symbol = inherited.use && bat_svg_is(node, "symbol"), asked = is_asked_for(reader, node);
    if (!(symbol || is_drawn(node)) || !passes_tests(node) ||
        (is_hidden(node) && reader->options.layer_count == 0))
        return true;
    if (!bat_reader_check_depth(reader, node->line, ++c.depth))
        return false;
    inherit(node, &c);
    c.on_layer = asked || (c.on_layer && !is_hidden(node));
    c.invisible = c.invisible && !asked;
    c.use = NULL;
    c.placement = bat_affine_product(c.placement, bat_svg_transform(reader, node, &c.space));
    bool shown = c.on_layer && !c.invisible;
    if (shown)
        note_effects(reader, node);
    if (bat_svg_is_shape(node))
        return !shown || add_shape(reader, node, &c);
    if (node->target) {
        shift_by_position(reader, node, &c);
        c.use = node;
        return visit(reader, node->target, c);
    }
    if (node->parent && (symbol || bat_svg_is(node, "svg")) &&
        !enter_viewport(reader, node, inherited.use, &c))
        return true;
    if (symbol || is_group(node))
        return visit_children(reader, node, &c);
    if (shown)
        bat_note_skipped(&reader->notes,
                         bat_svg_is(node, "use") ? "use with no target in this file" : node->name);
    return true;
}

// The page's width or height in the units asked for; 0 if it is left to the viewer. It goes there
// directly, so that a drawing in mm comes out in mm to the last digit.
static double page_side(bat_reader *reader, const bat_svg_node *root, int axis, double pixel) {
    const char *text = bat_svg_attribute(root, axis ? "height" : "width");
    const bat_unit *unit;
    double value;
    if (!text || strcmp(text, "auto") == 0)
        return 0;
    const char *at = bat_skip_spaces(text);
    if (!bat_svg_scan_length(&at, &(bat_svg_space){.font_size = 16}, axis, &value, &unit) ||
        *bat_skip_spaces(at) || value < 0) {
        bat_note(&reader->notes, root->line, "ignored the faulty page size '%s'",
                 BAT_EXCERPT(text));
        return 0;
    }
    return value * (unit ? bat_unit_ratio(unit, reader->units) : pixel);
}

static context page_context(bat_reader *reader, const bat_svg_node *root) {
    double pixel = bat_reader_scale(reader, bat_unit_named("px")), box[4];
    double size[2] = {page_side(reader, root, 0, pixel), page_side(reader, root, 1, pixel)};
    context c = {.space.font_size = 16, .on_layer = reader->options.layer_count == 0};
    bat_matrix fit = bat_affine_plane(pixel, 0, 0, pixel, 0, 0);
    if (bat_svg_view_box(reader, root, box)) {
        double scale = size[0] > 0 ? size[0] / box[2] : size[1] > 0 ? size[1] / box[3] : pixel;
        for (int axis = 0; axis < 2; axis++)
            size[axis] = size[axis] > 0 ? size[axis] : scale * box[2 + axis];
        fit = bat_svg_fit(root, box, size);
        bat_copy(box + 2, 2, c.space.size);
    } else {
        bat_scale(size, 1 / pixel, 2, c.space.size);
    }
    c.placement = bat_affine_product(bat_affine_plane(1, 0, 0, -1, 0, size[1]), fit);
    return c;
}

static bool check_layers(bat_reader *reader, const bat_svg_document *document) {
    BAT_AUTO(bat_release) const char **names = NULL;
    size_t count = 0, capacity = 0;
    // Groups come first, as the message has room for only a few names.
    for (int pass = 0; pass < 4 && reader->options.layer_count > 0; pass++)
        for (const bat_svg_node *node = document->root->following; node; node = node->following) {
            const char *name = layer_name(node, pass % 2);
            if (!name || !is_drawn(node) || is_group(node) != (pass < 2))
                continue;
            if (!bat_reserve(&names, &capacity, count + 1, sizeof name, &reader->error))
                return false;
            names[count++] = name;
        }
    return bat_reader_check_layers(reader, names, count);
}

bool bat_read_svg(bat_reader *reader, char *text) {
    BAT_AUTO(bat_svg_document_free) bat_svg_document document = {0};
    return bat_svg_parse(reader, text, &document) && bat_svg_resolve_styles(reader, &document) &&
           bat_svg_resolve_links(reader, &document) && check_layers(reader, &document) &&
           visit(reader, document.root, page_context(reader, document.root));
}
