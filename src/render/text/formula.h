// Reading and setting the TeX-style math of a label.
#ifndef BAT_RENDER_TEXT_FORMULA_H
#define BAT_RENDER_TEXT_FORMULA_H

#include "render/text/fonts.h"

/// Sets the formula from `start` to `end`, which is valid UTF-8. `\text` uses `font`.
bool bat_formula_set(bat_fonts *fonts, const bat_font *font, const char *start, const char *end,
                     bat_text *text, bat_run *run, bat_error *error);

#endif
