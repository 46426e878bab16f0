// Typeset text: glyphs at fixed places, in ems, with y down and the first baseline at 0.
#ifndef BAT_RENDER_TEXT_TEXT_H
#define BAT_RENDER_TEXT_TEXT_H

#include "base/error.h"
#include "render/rect.h"

/// The longest label, in bytes, and the deepest nesting of its math.
enum { BAT_MAX_LABEL = 4000, BAT_MAX_MATH_DEPTH = 40 };

typedef struct bat_glyph {
    /// A cairo font face, which lives as long as the bat_fonts. With none, the glyph is a rule
    /// that fills `width` by `height` above and to the right of its origin.
    void *face;
    unsigned index;
    double x, y;
    double width, height; ///< Of the em; they differ in a stretched bracket.
} bat_glyph;

typedef struct bat_text {
    bat_glyph *glyphs;
    size_t count, capacity;
    size_t missing; ///< Characters that no installed font has; each shows as a box.
} bat_text;

/// The glyphs of a text from `first` to its end, while they are being put in place.
typedef struct bat_run {
    size_t first;
    double advance;
    double slant; ///< The italic correction of the last glyph.
    bat_rect ink;
} bat_run;

void bat_text_free(bat_text *text);
bool bat_text_push(bat_text *text, bat_glyph glyph, bat_error *error);

/// An empty run at the end of `text`.
bat_run bat_run_begin(const bat_text *text);

/// Scales the text's last run about its origin.
void bat_run_scale(bat_text *text, bat_run *run, double across, double down);

/// Moves the glyphs from `run->first` up to `end`.
void bat_run_move(bat_text *text, bat_run *run, size_t end, double x, double y);

/// Moves `part`, the text's last run, to (x, y) and counts its ink in `whole`.
void bat_run_place(bat_text *text, bat_run *whole, bat_run *part, double x, double y);

/// Places `part` after `whole`, and advances.
void bat_run_append(bat_text *text, bat_run *whole, bat_run *part);

bool bat_run_add_rule(bat_text *text, bat_run *run, bat_rect rule, bat_error *error);

/// How far the ink reaches above and below the baseline; never negative.
double bat_run_height(const bat_run *run);
double bat_run_depth(const bat_run *run);

#endif
