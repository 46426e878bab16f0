// Putting the parts of a formula above and beside each other, with TeX's distances.
//
// Each function takes parts that are the last runs of the text, in the order of its arguments
// unless it says otherwise. `size` is that of the surrounding formula.
#ifndef BAT_RENDER_TEXT_STACK_H
#define BAT_RENDER_TEXT_STACK_H

#include "render/text/text.h"

/// A run that may not be the last of its text.
typedef struct bat_part {
    bat_run run;
    size_t end;
    bool present;
} bat_part;

/// Adds scripts to `base`; they may be in either order.
void bat_stack_scripts(bat_text *text, bat_run *base, bat_part *above, bat_part *below,
                       double size);

/// Leaves the fraction in `above`. A large one has parts of full size.
bool bat_stack_fraction(bat_text *text, bat_run *above, bat_run *below, bool bar, bool large,
                        double size, bat_error *error);

/// Leaves the root in `body`.
bool bat_stack_root(bat_text *text, bat_run *body, bat_run *sign, double size, bat_error *error);

/// Puts `mark` over `body`, or with none a bar, which is short unless `wide`.
bool bat_stack_accent(bat_text *text, bat_run *body, bat_run *mark, bool wide, double size,
                      bat_error *error);

/// Stretches `bracket`, the last run, to the height of `inside`, about the axis.
void bat_stack_stretch(bat_text *text, bat_run *bracket, bat_rect inside, double size);

/// Moves `body` right, and `front` before it.
void bat_stack_prefix(bat_text *text, bat_run *body, bat_run *front);

#endif
