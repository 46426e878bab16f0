// A label: lines of plain text, with math between $ signs.
#ifndef BAT_RENDER_TEXT_LABEL_H
#define BAT_RENDER_TEXT_LABEL_H

#include "render/text/fonts.h"

/// Sets `source` into `text`, which starts empty and is the caller's to free either way. `align`
/// places lines against the widest: 0 left, 0.5 centred, 1 right. `\$` is a dollar sign.
bool bat_label_set(bat_fonts *fonts, const bat_font *font, const char *source, double align,
                   bat_text *text, bat_run *run, bat_error *error);

#endif
