// The functions of cairo, pango and harfbuzz that batten calls, as `gfx.cairo_fill(...)`.
#ifndef BAT_RENDER_LIBRARIES_H
#define BAT_RENDER_LIBRARIES_H

#include "system/lazy.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <hb-ot.h>
#include <pango/pangocairo.h>

// clang-format off
#define BAT_GFX_FUNCTIONS(X)                                                                       \
    X(cairo_create) X(cairo_destroy) X(cairo_status) X(cairo_status_to_string)                     \
    X(cairo_save) X(cairo_restore) X(cairo_translate) X(cairo_scale) X(cairo_rotate)               \
    X(cairo_move_to) X(cairo_line_to) X(cairo_curve_to) X(cairo_close_path) X(cairo_rectangle)     \
    X(cairo_new_path) X(cairo_copy_path) X(cairo_path_destroy) X(cairo_clip) X(cairo_reset_clip)   \
    X(cairo_fill) X(cairo_fill_preserve) X(cairo_stroke) X(cairo_paint) X(cairo_show_page)         \
    X(cairo_push_group) X(cairo_pop_group_to_source) X(cairo_paint_with_alpha)                     \
    X(cairo_set_source_rgba) X(cairo_set_source_surface) X(cairo_set_fill_rule) X(cairo_set_dash)  \
    X(cairo_set_line_width) X(cairo_set_line_cap) X(cairo_set_line_join) X(cairo_set_tolerance)    \
    X(cairo_set_font_face) X(cairo_set_font_matrix) X(cairo_set_font_options)                      \
    X(cairo_show_glyphs) X(cairo_glyph_path) X(cairo_scaled_font_get_font_face)                    \
    X(cairo_font_face_reference) X(cairo_font_face_destroy)                                        \
    X(cairo_font_options_create) X(cairo_font_options_destroy) X(cairo_font_options_set_antialias) \
    X(cairo_font_options_set_hint_style) X(cairo_font_options_set_hint_metrics)                    \
    X(cairo_surface_destroy) X(cairo_surface_finish) X(cairo_surface_flush)                        \
    X(cairo_surface_status) X(cairo_image_surface_create) X(cairo_image_surface_create_for_data)   \
    X(cairo_image_surface_create_from_png) X(cairo_image_surface_get_width)                        \
    X(cairo_image_surface_get_height) X(cairo_pdf_surface_create_for_stream)                       \
    X(cairo_pdf_surface_set_size) X(cairo_pdf_surface_set_metadata)                                \
    X(cairo_svg_surface_create_for_stream) X(cairo_svg_surface_set_document_unit)                  \
    X(g_object_unref) X(g_utf8_validate) X(g_utf8_get_char) X(g_unichar_to_utf8)                   \
    X(pango_cairo_font_map_get_default) X(pango_font_map_create_context)                           \
    X(pango_cairo_context_set_font_options) X(pango_context_set_round_glyph_positions)             \
    X(pango_context_set_language) X(pango_language_from_string)                                    \
    X(pango_cairo_font_get_scaled_font) X(pango_font_get_glyph_extents) X(pango_font_get_hb_font)  \
    X(pango_font_description_new) X(pango_font_description_free)                                   \
    X(pango_font_description_set_family) X(pango_font_description_set_absolute_size)               \
    X(pango_font_description_set_style) X(pango_font_description_set_weight)                       \
    X(pango_layout_new) X(pango_layout_set_text) X(pango_layout_set_font_description)              \
    X(pango_layout_set_attributes) X(pango_layout_set_single_paragraph_mode)                       \
    X(pango_layout_get_line_readonly) X(pango_attr_list_new) X(pango_attr_list_insert)             \
    X(pango_attr_list_unref) X(pango_attr_font_features_new)                                       \
    X(pango_color_parse) X(hb_font_get_face) X(hb_font_get_scale) X(hb_ot_math_has_data)           \
    X(hb_ot_math_get_glyph_italics_correction)
// clang-format on

BAT_LAZY_TABLE(bat_gfx, BAT_GFX_FUNCTIONS);
extern bat_gfx gfx;

/// Call before the first use of `gfx`.
bool bat_gfx_load(bat_error *error);

/// Options for text that keeps its shape and advance at every size. Destroy them after use.
cairo_font_options_t *bat_gfx_unhinted(void);

bool bat_gfx_check(cairo_status_t status, bat_error *error);

#endif
