#include "format/number.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { EXACT_POWERS = 23, EXACT_DIGITS = 15, LONGEST_COMMA_NUMBER = 64 };

static const double POWERS_OF_TEN[EXACT_POWERS] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                   1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                   1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

locale_t bat_locale_enter(void) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain ? uselocale(plain) : (locale_t)0;
}

void bat_locale_leave(const locale_t *outer) {
    if (*outer)
        freelocale(uselocale(*outer));
}

static const char *skip_exponent(const char *at) {
    if (*at != 'e' && *at != 'E')
        return at;
    const char *digit = at + 1 + (at[1] == '+' || at[1] == '-');
    return bat_is_digit(*digit) ? digit + strspn(digit, "0123456789") : at;
}

bool bat_scan_number(const char **text, double *value) {
    const char *at = *text + (**text == '+' || **text == '-');
    uint64_t mantissa = 0;
    size_t digits = 0, decimals = 0;
    for (; bat_is_digit(*at); at++, digits++)
        mantissa = 10 * mantissa + (*at - '0');
    if (*at == '.')
        for (at++; bat_is_digit(*at); at++, decimals++)
            mantissa = 10 * mantissa + (*at - '0');
    if (digits + decimals == 0)
        return false;
    const char *end = skip_exponent(at);
    // Both are exact, so the quotient is correctly rounded. This also keeps "0x1" from strtod.
    if (end == at && digits + decimals <= EXACT_DIGITS)
        *value = (**text == '-' ? -1.0 : 1.0) * ((double)mantissa / POWERS_OF_TEN[decimals]);
    else
        *value = strtod(*text, NULL);
    if (!isfinite(*value))
        return false;
    *text = end;
    return true;
}

bool bat_parse_number(const char *text, double *value) {
    const char *end = text;
    if (bat_scan_number(&end, value) && !*end)
        return true;
    const char *comma = strchr(text, ',');
    size_t length = strlen(text);
    char copy[LONGEST_COMMA_NUMBER];
    if (!comma || !bat_is_digit(comma[1]) || length >= sizeof copy)
        return false;
    memcpy(copy, text, length + 1);
    copy[comma - text] = '.';
    end = copy;
    return bat_scan_number(&end, value) && !*end;
}

bool bat_is_whole(double value, double least, double most) {
    return value >= least && value <= most && value == floor(value);
}

// Most numbers that people type have few digits, and need no call of printf.
static bool format_short(double value, char *text) {
    double size = fabs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e15))
        return false;
    int decimals = EXACT_DIGITS + 3;
    while (size * POWERS_OF_TEN[decimals] >= 1e15)
        decimals--;
    uint64_t mantissa = (uint64_t)(size * POWERS_OF_TEN[decimals] + 0.5);
    if ((double)mantissa / POWERS_OF_TEN[decimals] != size)
        return false;
    for (; decimals > 0 && mantissa % 10 == 0; decimals--)
        mantissa /= 10;
    char reversed[24];
    int count = 0;
    for (; mantissa || count <= decimals; mantissa /= 10)
        reversed[count++] = (char)('0' + mantissa % 10);
    if (value < 0)
        *text++ = '-';
    while (count-- > 0) {
        *text++ = reversed[count];
        if (count == decimals && count > 0)
            *text++ = '.';
    }
    *text = '\0';
    return true;
}

bat_number_text bat_format_number(double value) {
    bat_number_text result;
    if (format_short(value, result.text))
        return result;
    int digits = fabs(value) < 1e-4 || fabs(value) >= 1e15 ? EXACT_DIGITS : EXACT_DIGITS + 1;
    do
        snprintf(result.text, sizeof result.text, "%.*g", digits, value);
    while (digits++ < 17 && strtod(result.text, NULL) != value);
    return result;
}

void bat_print_numbers(FILE *stream, const double *values, size_t count, const char *separator) {
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            fputs(separator, stream);
        fputs(BAT_TEXT(values[i]), stream);
    }
}
