// Turning characters into glyphs, through pango.
#ifndef BAT_RENDER_TEXT_FONTS_H
#define BAT_RENDER_TEXT_FONTS_H

#include "render/text/text.h"

typedef struct bat_fonts bat_fonts;

typedef struct bat_font {
    const char *family; ///< Names between commas; the first that has a character is used.
    bool bold, italic;
    bool small; ///< Take the sturdier shapes that a math font has for scripts.
} bat_font;

bat_fonts *bat_fonts_new(bat_error *error);
void bat_fonts_free(bat_fonts *fonts);

/// Whether the font of formulas is installed, with its italic and bold alphabets.
bool bat_fonts_have_math(bat_fonts *fonts);

/// The family of formulas.
#define BAT_MATH_FAMILY "Latin Modern Math,serif"

/// Appends one line of valid UTF-8, at a size of 1.
bool bat_fonts_shape(bat_fonts *fonts, const bat_font *font, const char *line, size_t length,
                     bat_text *text, bat_run *run, bat_error *error);

#endif
