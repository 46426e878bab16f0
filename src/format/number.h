// Numbers as text. Readers and writers run inside BAT_C_LOCALE, whatever locale a script has set.
#ifndef BAT_FORMAT_NUMBER_H
#define BAT_FORMAT_NUMBER_H

#include "base/memory.h"

#include <locale.h>
#include <stdio.h>

/// Gives this thread the "C" locale until the scope ends.
#define BAT_C_LOCALE                                                                               \
    BAT_AUTO(bat_locale_leave) __attribute__((unused)) locale_t outer_locale = bat_locale_enter()
locale_t bat_locale_enter(void);
void bat_locale_leave(const locale_t *outer);

static inline bool bat_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool bat_is_letter(char c) {
    return (c | 32) >= 'a' && (c | 32) <= 'z';
}

static inline bool bat_is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline const char *bat_skip_spaces(const char *text) {
    while (bat_is_space(*text))
        text++;
    return text;
}

/// Reads the longest decimal number at `*text`, correctly rounded, and moves past it. False if
/// there is none, or it overflows.
bool bat_scan_number(const char **text, double *value);

/// Whether all of `text` is one number, with a decimal point or a decimal comma.
bool bat_parse_number(const char *text, double *value);

/// Whether `value` is a whole number from `least` to `most`.
bool bat_is_whole(double value, double least, double most);

typedef struct bat_number_text {
    char text[32];
} bat_number_text;

/// Few digits that read back as exactly `value`, which must be finite. Zero loses its sign.
bat_number_text bat_format_number(double value);

/// The text of a number, until the end of the full expression.
#define BAT_TEXT(value) (bat_format_number(value).text)

void bat_print_numbers(FILE *stream, const double *values, size_t count, const char *separator);

#endif
