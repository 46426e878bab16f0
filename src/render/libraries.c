#include "render/libraries.h"

#include "base/error.h"

BAT_LAZY_LIBRARY(gfx, bat_gfx, BAT_SONAME_PANGOCAIRO, BAT_GFX_FUNCTIONS);

bool bat_gfx_load(bat_error *error) {
    return gfx_load(error);
}

cairo_font_options_t *bat_gfx_unhinted(void) {
    cairo_font_options_t *options = gfx.cairo_font_options_create();
    gfx.cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    gfx.cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    gfx.cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    return options;
}

bool bat_gfx_check(cairo_status_t status, bat_error *error) {
    if (status == CAIRO_STATUS_SUCCESS)
        return true;
    return BAT_FAIL(error, status == CAIRO_STATUS_NO_MEMORY ? BAT_NO_MEMORY : BAT_IO,
                    "cannot draw the page: %s", gfx.cairo_status_to_string(status));
}
