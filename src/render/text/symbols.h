// The characters and named symbols of formulas.
#ifndef BAT_RENDER_TEXT_SYMBOLS_H
#define BAT_RENDER_TEXT_SYMBOLS_H

#include <stdbool.h>

/// TeX's classes, which decide the space between neighbours.
typedef enum bat_math_class {
    BAT_MATH_NONE, ///< The start of a formula, or a space.
    BAT_MATH_ORDINARY,
    BAT_MATH_OPERATOR,
    BAT_MATH_BINARY,
    BAT_MATH_RELATION,
    BAT_MATH_OPEN,
    BAT_MATH_CLOSE,
    BAT_MATH_PUNCTUATION,
} bat_math_class;

typedef enum bat_alphabet {
    BAT_ALPHABET_ITALIC,
    BAT_ALPHABET_UPRIGHT,
    BAT_ALPHABET_BOLD,
    BAT_ALPHABET_BOLD_ITALIC,
    BAT_ALPHABET_SCRIPT,
    BAT_ALPHABET_DOUBLE,
} bat_alphabet;

/// The character of a command such as "alpha", or 0.
unsigned bat_math_symbol(const char *name);

/// Whether a command is set as its own name, as "sin" is.
bool bat_math_is_function(const char *name);

bat_math_class bat_math_class_of(unsigned character);

/// Unicode's mathematical form of a letter or digit, or else the character itself.
unsigned bat_math_styled(unsigned character, bat_alphabet alphabet);

#endif
