// The display list of one page, in points with y down.
#ifndef BAT_RENDER_PAGE_H
#define BAT_RENDER_PAGE_H

#include "render/path.h"
#include "render/text/text.h"

enum { BAT_MAX_DASHES = 8 };

typedef struct bat_color {
    double red, green, blue, alpha;
} bat_color;

/// A colour with no alpha is not painted. Text takes the fill, and the stroke is a halo behind it.
typedef struct bat_paint {
    bat_color fill, stroke;
    double width;
    double dashes[BAT_MAX_DASHES];
    int dash_count;
    bool even_odd;
    bool sharp; ///< Butt ends and mitred corners, not round ones.
    /// How much a label minds crossing the stroke, from 0 to 1.
    double weight;
    /// Marks in a row with one `group` other than 0 are merged, and then laid on with its opacity.
    double group, group_opacity;
    bool clipped;
    bat_rect clip;
} bat_paint;

typedef enum bat_mark_kind {
    BAT_MARK_PATH,
    BAT_MARK_SYMBOLS, ///< Markers or arrowheads: each subpath is painted alone, and labels avoid
                      ///< it.
    BAT_MARK_TEXT,
    BAT_MARK_IMAGE,
} bat_mark_kind;

typedef struct bat_mark {
    bat_mark_kind kind;
    bat_paint paint;
    size_t first, count; ///< Nodes, glyphs, or the bytes of an image's path.
    bat_rect box;
    double origin[2], size, angle; ///< Of text; the angle turns it anticlockwise.
} bat_mark;

/// Start from all zero.
typedef struct bat_page {
    bat_mark *marks;
    size_t count, capacity;
    bat_path path; ///< The nodes of all marks.
    bat_text text; ///< The glyphs of all marks.
    char *names;
    size_t names_size, names_capacity;
} bat_page;

/// A page with the paper that it is printed on.
typedef struct bat_sheet {
    const bat_page *page;
    double width, height;
    bat_color background;
} bat_sheet;

void bat_page_free(bat_page *page);

bool bat_page_add_path(bat_page *page, bat_mark_kind kind, const bat_path *path,
                       const bat_paint *paint, bat_error *error);

/// `place` gives the paint, origin, size, angle and box.
bool bat_page_add_text(bat_page *page, const bat_text *text, bat_mark place, bat_error *error);

/// The PNG file is read when the page is drawn.
bool bat_page_add_image(bat_page *page, const char *path, bat_rect box, bat_error *error);

/// Copies the marks of another page, moved by (x, y).
bool bat_page_append(bat_page *page, const bat_page *other, double x, double y, bat_error *error);

/// The box of the symbol that starts `offset` nodes into a mark, and its number of nodes.
bat_rect bat_symbol_box(const bat_page *page, const bat_mark *mark, size_t offset, size_t *length);

/// The box of all that shows.
bat_rect bat_page_ink(const bat_page *page);

#endif
