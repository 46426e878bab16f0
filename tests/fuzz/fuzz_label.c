// Labels and their math: an error with a message, or glyphs at finite places.
#include "render/text/label.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds) {
    if (!holds)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static bat_fonts *fonts;
    fonts = fonts ? fonts : bat_fonts_new(NULL);
    char *source = strndup((const char *)data, size);
    require(fonts && source);
    bat_font font = {"Latin Modern Roman,serif", .bold = size % 2, .italic = size % 3 == 0};
    bat_text text = {0};
    bat_run run;
    bat_error error = {0};
    if (bat_label_set(fonts, &font, source, 0.5, &text, &run, &error)) {
        require(isfinite(run.advance + bat_run_height(&run) + bat_run_depth(&run)));
        for (const bat_glyph *glyph = text.glyphs; text.count > 0; text.count--, glyph++)
            require(isfinite(glyph->x + glyph->y + glyph->width + glyph->height));
    } else {
        require(error.status != BAT_OK && error.message[0] != '\0');
    }
    bat_text_free(&text);
    free(source);
    return 0;
}
