#include "render/replay.h"

static void set_color(cairo_t *cr, bat_color color) {
    gfx.cairo_set_source_rgba(cr, color.red, color.green, color.blue, color.alpha);
}

static void set_pen(cairo_t *cr, const bat_paint *paint) {
    gfx.cairo_set_line_width(cr, paint->width);
    gfx.cairo_set_line_cap(cr, paint->sharp ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    gfx.cairo_set_line_join(cr, paint->sharp ? CAIRO_LINE_JOIN_MITER : CAIRO_LINE_JOIN_ROUND);
    // Cairo drops a dash of no length between two others, which is the dot of a dash-dot line.
    double dashes[BAT_MAX_DASHES];
    for (int i = 0; i < paint->dash_count; i++)
        dashes[i] = i > 0 && i % 2 == 0 && paint->dashes[i] == 0 ? 0.01 : paint->dashes[i];
    gfx.cairo_set_dash(cr, dashes, paint->dash_count, 0);
    gfx.cairo_set_fill_rule(cr,
                            paint->even_odd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
}

static void add_nodes(cairo_t *cr, const bat_node *nodes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const double *at = nodes[i].at;
        if (nodes[i].kind == BAT_NODE_HANDLE) {
            const double *second = nodes[++i].at, *end = nodes[++i].at;
            gfx.cairo_curve_to(cr, at[0], at[1], second[0], second[1], end[0], end[1]);
        } else if (nodes[i].kind == BAT_NODE_CLOSE) {
            gfx.cairo_close_path(cr);
        } else {
            (nodes[i].kind == BAT_NODE_START ? gfx.cairo_move_to : gfx.cairo_line_to)(cr, at[0],
                                                                                      at[1]);
        }
    }
}

static void paint_path(cairo_t *cr, const bat_paint *paint) {
    if (paint->fill.alpha > 0) {
        set_color(cr, paint->fill);
        gfx.cairo_fill_preserve(cr);
    }
    if (paint->stroke.alpha > 0) {
        set_color(cr, paint->stroke);
        gfx.cairo_stroke(cr);
    }
    gfx.cairo_new_path(cr);
}

// cairo's rasteriser slows down with the square of a path's crossings. An opaque stroke with round
// ends looks the same in parts.
static void stroke_in_parts(cairo_t *cr, const bat_node *nodes, size_t count,
                            const bat_paint *paint) {
    enum { PART = 600 };
    for (size_t first = 0, last; first + 1 < count; first = last) {
        last = first + PART < count ? first + PART : count - 1;
        while (nodes[last].kind == BAT_NODE_HANDLE)
            last++;
        gfx.cairo_move_to(cr, nodes[first].at[0], nodes[first].at[1]);
        for (size_t i = first + 1; i <= last; i += nodes[i].kind == BAT_NODE_HANDLE ? 3 : 1) {
            if (nodes[i].kind == BAT_NODE_CLOSE)
                gfx.cairo_line_to(cr, nodes[i].at[0], nodes[i].at[1]);
            else
                add_nodes(cr, &nodes[i], 1);
        }
        paint_path(cr, paint);
    }
}

static void draw_path(cairo_t *cr, const bat_page *page, const bat_mark *mark, bool raster) {
    const bat_node *nodes = page->path.nodes + mark->first;
    const bat_paint *paint = &mark->paint;
    if (raster && mark->count > 4000 && mark->kind == BAT_MARK_PATH && paint->fill.alpha == 0 &&
        paint->stroke.alpha == 1 && paint->dash_count == 0 && !paint->sharp) {
        stroke_in_parts(cr, nodes, mark->count, paint);
        return;
    }
    for (size_t done = 0, length; done < mark->count; done += length) {
        length = mark->kind == BAT_MARK_SYMBOLS
                     ? bat_subpath_length(nodes + done, mark->count - done)
                     : mark->count;
        add_nodes(cr, nodes + done, length);
        paint_path(cr, paint);
    }
}

static bool same_font(const bat_glyph *a, const bat_glyph *b) {
    return a->face == b->face && a->width == b->width && a->height == b->height;
}

// Rules always join the path. Glyphs do if `outline`, and are shown otherwise.
static void add_glyphs(cairo_t *cr, const bat_glyph *glyphs, size_t count, double size,
                       bool outline) {
    enum { BATCH = 64 };
    for (size_t i = 0; i < count;) {
        const bat_glyph *first = &glyphs[i];
        double width = first->width * size, height = first->height * size;
        if (!first->face) {
            gfx.cairo_rectangle(cr, first->x * size, first->y * size - height, width, height);
            i++;
            continue;
        }
        cairo_glyph_t batch[BATCH];
        int length = 0;
        for (; i < count && length < BATCH && same_font(first, &glyphs[i]); i++)
            batch[length++] =
                (cairo_glyph_t){glyphs[i].index, glyphs[i].x * size, glyphs[i].y * size};
        gfx.cairo_set_font_face(cr, first->face);
        gfx.cairo_set_font_matrix(cr, &(cairo_matrix_t){.xx = width, .yy = height});
        (outline ? gfx.cairo_glyph_path : gfx.cairo_show_glyphs)(cr, batch, length);
    }
}

static void draw_text(cairo_t *cr, const bat_page *page, const bat_mark *mark, bool raster) {
    const bat_glyph *glyphs = page->text.glyphs + mark->first;
    gfx.cairo_save(cr);
    gfx.cairo_translate(cr, mark->origin[0], mark->origin[1]);
    gfx.cairo_rotate(cr, -mark->angle);
    if (mark->paint.stroke.alpha > 0) {
        set_color(cr, mark->paint.stroke);
        add_glyphs(cr, glyphs, mark->count, mark->size, true);
        gfx.cairo_stroke(cr);
    }
    set_color(cr, mark->paint.fill);
    add_glyphs(cr, glyphs, mark->count, mark->size, raster);
    gfx.cairo_fill(cr);
    gfx.cairo_restore(cr);
}

static void add_rect(cairo_t *cr, bat_rect rect) {
    gfx.cairo_rectangle(cr, rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top);
}

static bool draw_image(cairo_t *cr, const char *path, bat_rect box, bat_error *error) {
    cairo_surface_t *image = gfx.cairo_image_surface_create_from_png(path);
    bool ok = gfx.cairo_surface_status(image) == CAIRO_STATUS_SUCCESS;
    if (ok) {
        gfx.cairo_save(cr);
        gfx.cairo_translate(cr, box.left, box.top);
        gfx.cairo_scale(cr, (box.right - box.left) / gfx.cairo_image_surface_get_width(image),
                        (box.bottom - box.top) / gfx.cairo_image_surface_get_height(image));
        gfx.cairo_set_source_surface(cr, image, 0, 0);
        gfx.cairo_paint(cr);
        gfx.cairo_restore(cr);
    }
    gfx.cairo_surface_destroy(image);
    return ok || BAT_FAIL(error, BAT_IO, "cannot read %s as a PNG picture", path);
}

static cairo_t *begin(cairo_surface_t *surface) {
    cairo_t *cr = gfx.cairo_create(surface);
    cairo_font_options_t *options = bat_gfx_unhinted();
    gfx.cairo_set_font_options(cr, options);
    gfx.cairo_font_options_destroy(options);
    return cr;
}

static bool same_group(const bat_page *page, size_t index, size_t other) {
    const bat_paint *paint = &page->marks[index].paint;
    return other < page->count && paint->group == page->marks[other].paint.group &&
           paint->group_opacity == page->marks[other].paint.group_opacity;
}

bool bat_replay(const bat_sheet *sheet, cairo_surface_t *surface, const double scale[2],
                bool raster, bat_error *error) {
    const bat_page *page = sheet->page;
    cairo_t *cr = begin(surface);
    gfx.cairo_scale(cr, scale[0], scale[1]);
    if (sheet->background.alpha > 0) {
        set_color(cr, sheet->background);
        gfx.cairo_paint(cr);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < page->count; i++) {
        const bat_mark *mark = &page->marks[i];
        if (mark->paint.group != 0 && (i == 0 || !same_group(page, i, i - 1)))
            gfx.cairo_push_group(cr);
        if (mark->paint.clipped) {
            add_rect(cr, mark->paint.clip);
            gfx.cairo_clip(cr);
        }
        set_pen(cr, &mark->paint);
        if (mark->kind == BAT_MARK_TEXT)
            draw_text(cr, page, mark, raster);
        else if (mark->kind == BAT_MARK_IMAGE)
            ok = draw_image(cr, page->names + mark->first, mark->box, error);
        else
            draw_path(cr, page, mark, raster);
        if (mark->paint.clipped)
            gfx.cairo_reset_clip(cr);
        if (mark->paint.group != 0 && !same_group(page, i, i + 1)) {
            gfx.cairo_pop_group_to_source(cr);
            gfx.cairo_paint_with_alpha(cr, mark->paint.group_opacity);
        }
    }
    gfx.cairo_show_page(cr);
    ok = ok && bat_gfx_check(gfx.cairo_status(cr), error);
    gfx.cairo_destroy(cr);
    return ok;
}

bool bat_replay_outlines(const bat_text *text, bat_path *path, bat_error *error) {
    // A multiple of the usual units to an em, so that the font's own coordinates come through.
    static const double SIZE = 2000;
    cairo_surface_t *surface = gfx.cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = begin(surface);
    add_glyphs(cr, text->glyphs, text->count, SIZE, true);
    cairo_path_t *outlines = gfx.cairo_copy_path(cr);
    bool ok = bat_gfx_check(outlines->status, error);
    for (int i = 0; ok && i < outlines->num_data; i += outlines->data[i].header.length) {
        const cairo_path_data_t *data = &outlines->data[i];
        if (data->header.type == CAIRO_PATH_CLOSE_PATH)
            ok = bat_path_close(path, error);
        for (int k = 1; ok && k < data->header.length; k++) {
            bat_node_kind kind = data->header.type == CAIRO_PATH_MOVE_TO ? BAT_NODE_START
                                 : k + 1 < data->header.length           ? BAT_NODE_HANDLE
                                                                         : BAT_NODE_POINT;
            ok = bat_path_push(path, kind,
                               (double[]){data[k].point.x / SIZE, data[k].point.y / SIZE}, error);
        }
    }
    gfx.cairo_path_destroy(outlines);
    gfx.cairo_destroy(cr);
    gfx.cairo_surface_destroy(surface);
    return ok;
}
