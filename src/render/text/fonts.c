#include "render/text/fonts.h"

#include "base/memory.h"
#include "render/libraries.h"

#include <stdlib.h>

// Pango works in integers, so text is shaped large and scaled down.
static const double EM = 100.0 * PANGO_SCALE;

struct bat_fonts {
    PangoContext *context;
    PangoLayout *layout;
    PangoAttrList *script_shapes;
    void **faces;
    size_t face_count, face_capacity;
    enum { UNTRIED, PRESENT, ABSENT } math;
};

bat_fonts *bat_fonts_new(bat_error *error) {
    bat_fonts *fonts = bat_gfx_load(error) ? bat_alloc_zeroed(1, sizeof *fonts, error) : NULL;
    if (!fonts)
        return NULL;
    fonts->context = gfx.pango_font_map_create_context(gfx.pango_cairo_font_map_get_default());
    cairo_font_options_t *options = bat_gfx_unhinted();
    gfx.pango_cairo_context_set_font_options(fonts->context, options);
    gfx.cairo_font_options_destroy(options);
    gfx.pango_context_set_round_glyph_positions(fonts->context, FALSE);
    // The locale would otherwise take part in the choice of fonts.
    gfx.pango_context_set_language(fonts->context, gfx.pango_language_from_string("en"));
    fonts->layout = gfx.pango_layout_new(fonts->context);
    gfx.pango_layout_set_single_paragraph_mode(fonts->layout, TRUE);
    fonts->script_shapes = gfx.pango_attr_list_new();
    gfx.pango_attr_list_insert(fonts->script_shapes, gfx.pango_attr_font_features_new("ssty=1"));
    return fonts;
}

void bat_fonts_free(bat_fonts *fonts) {
    if (!fonts)
        return;
    for (size_t i = 0; i < fonts->face_count; i++)
        gfx.cairo_font_face_destroy(fonts->faces[i]);
    free(fonts->faces);
    gfx.pango_attr_list_unref(fonts->script_shapes);
    gfx.g_object_unref(fonts->layout);
    gfx.g_object_unref(fonts->context);
    free(fonts);
}

// The list of PangoGlyphItem, in the order in which they are seen.
static GSList *shaped_items(bat_fonts *fonts, const bat_font *font, const char *line,
                            size_t length) {
    PangoFontDescription *description = gfx.pango_font_description_new();
    gfx.pango_font_description_set_family(description, font->family);
    gfx.pango_font_description_set_absolute_size(description, EM);
    if (font->bold)
        gfx.pango_font_description_set_weight(description, PANGO_WEIGHT_BOLD);
    if (font->italic)
        gfx.pango_font_description_set_style(description, PANGO_STYLE_ITALIC);
    gfx.pango_layout_set_font_description(fonts->layout, description);
    gfx.pango_font_description_free(description);
    gfx.pango_layout_set_attributes(fonts->layout, font->small ? fonts->script_shapes : NULL);
    gfx.pango_layout_set_text(fonts->layout, line, (int)length);
    PangoLayoutLine *first = gfx.pango_layout_get_line_readonly(fonts->layout, 0);
    return first ? first->runs : NULL;
}

static bool is_math_font(PangoFont *font) {
    return font && gfx.hb_ot_math_has_data(gfx.hb_font_get_face(gfx.pango_font_get_hb_font(font)));
}

bool bat_fonts_have_math(bat_fonts *fonts) {
    if (fonts->math == UNTRIED) {
        GSList *items = shaped_items(fonts, &(bat_font){.family = BAT_MATH_FAMILY}, "x", 1);
        const PangoGlyphItem *item = items ? items->data : NULL;
        fonts->math = item && is_math_font(item->item->analysis.font) ? PRESENT : ABSENT;
    }
    return fonts->math == PRESENT;
}

static void *keep_face(bat_fonts *fonts, PangoFont *font, bat_error *error) {
    cairo_scaled_font_t *scaled = gfx.pango_cairo_font_get_scaled_font((PangoCairoFont *)font);
    if (!scaled)
        return BAT_FAIL_NULL(error, BAT_IO, "cannot load a font for the label");
    cairo_font_face_t *face = gfx.cairo_scaled_font_get_font_face(scaled);
    for (size_t i = 0; i < fonts->face_count; i++)
        if (fonts->faces[i] == face)
            return face;
    if (!bat_reserve(&fonts->faces, &fonts->face_capacity, fonts->face_count + 1, sizeof(void *),
                     error))
        return NULL;
    return fonts->faces[fonts->face_count++] = gfx.cairo_font_face_reference(face);
}

static bool add_missing_box(bat_text *text, bat_run *run, bat_error *error) {
    static const bat_rect sides[] = {
        {.05, -.7, .1, 0}, {.5, -.7, .55, 0}, {.05, -.7, .55, -.65}, {.05, -.05, .55, 0}};
    for (int i = 0; i < 4; i++)
        if (!bat_run_add_rule(text, run, bat_rect_move(sides[i], run->advance, 0), error))
            return false;
    run->advance += 0.6;
    text->missing++;
    return true;
}

static double italic_correction(PangoFont *font, PangoGlyph index, double overhang) {
    if (!is_math_font(font))
        return bat_max(overhang, 0);
    hb_font_t *shaper = gfx.pango_font_get_hb_font(font);
    int across, down;
    gfx.hb_font_get_scale(shaper, &across, &down);
    return gfx.hb_ot_math_get_glyph_italics_correction(shaper, index) / (double)across;
}

static bool add_glyph(bat_fonts *fonts, PangoFont *font, const PangoGlyphInfo *info, bat_text *text,
                      bat_run *run, bat_error *error) {
    double x = run->advance + info->geometry.x_offset / EM, y = info->geometry.y_offset / EM;
    if (info->glyph != PANGO_GLYPH_EMPTY && (!font || info->glyph & PANGO_GLYPH_UNKNOWN_FLAG))
        return add_missing_box(text, run, error);
    run->advance += info->geometry.width / EM;
    if (info->glyph == PANGO_GLYPH_EMPTY)
        return true;
    PangoRectangle ink;
    gfx.pango_font_get_glyph_extents(font, info->glyph, &ink, NULL);
    bat_rect box = {ink.x / EM, ink.y / EM, (ink.x + ink.width) / EM, (ink.y + ink.height) / EM};
    if (ink.width > 0)
        run->ink = bat_rect_union(run->ink, bat_rect_move(box, x, y));
    run->slant = italic_correction(font, info->glyph, x + box.right - run->advance);
    void *face = keep_face(fonts, font, error);
    return face && bat_text_push(text, (bat_glyph){face, info->glyph, x, y, 1, 1}, error);
}

bool bat_fonts_shape(bat_fonts *fonts, const bat_font *font, const char *line, size_t length,
                     bat_text *text, bat_run *run, bat_error *error) {
    *run = bat_run_begin(text);
    if (length == 0)
        return true;
    for (GSList *items = shaped_items(fonts, font, line, length); items; items = items->next) {
        const PangoGlyphItem *item = items->data;
        for (int i = 0; i < item->glyphs->num_glyphs; i++)
            if (!add_glyph(fonts, item->item->analysis.font, &item->glyphs->glyphs[i], text, run,
                           error))
                return false;
    }
    return true;
}
