#include "format/points/cells.h"

#include "format/number.h"
#include "format/text.h"

#include <string.h>

enum { NUMBER_ROOM = 400, FULL_WIDTH_SHIFT = 0xFEE0 };

// The plain character that a typeset one stands for in a number, or 0.
static char plain_character(int code) {
    if (code >= 0 && code < 0x80)
        return (char)code;
    if (code > 0xFF00 && code < 0xFF5F)
        return (char)(code - FULL_WIDTH_SHIFT);
    if (code == 0x2212 || (code >= 0x2010 && code <= 0x2013))
        return '-';
    if (code == 0xA0 || code == 0x202F || code == 0x3000 || (code >= 0x2000 && code <= 0x200B))
        return ' ';
    return code == 0x2019 ? '\'' : '\0';
}

// The length of the space at `text`, or 0.
static size_t space_at(const char *text) {
    if ((unsigned char)*text < 0xC0)
        return bat_is_space(*text);
    const char *next = text;
    return plain_character(bat_take_utf8(&next)) == ' ' ? (size_t)(next - text) : 0;
}

static const char *skip_padding(const char *text, const char *end, char separator) {
    for (size_t width;
         text < end && (*text != separator || separator == ' ') && (width = space_at(text)) > 0;)
        text += width;
    return text < end ? text : end;
}

static bat_cell trimmed(const char *text, const char *end, bool quoted) {
    text = skip_padding(text, end, ' ');
    const char *last = text;
    for (const char *at = text; at < end; at = skip_padding(at, end, ' '))
        last = ++at;
    return (bat_cell){text, (size_t)(last - text), quoted};
}

static bool ends_cell(const char *text, const char *end, char separator) {
    return text == end || (separator == ' ' ? space_at(text) > 0 : *text == separator);
}

// The quote that closes the cell at `text`; NULL if its first quote is only part of the text.
static const char *closing_quote(const char *text, const char *end, char separator) {
    for (const char *at = text + 1; at < end; at++) {
        if (*at != '"')
            continue;
        if (at[1] != '"') {
            const char *next = separator == ' ' ? at + 1 : skip_padding(at + 1, end, separator);
            return ends_cell(next, end, separator) ? at : NULL;
        }
        at++;
    }
    return NULL;
}

// Points copied from a program look like "(1, 2)," or "[1 2]". "(2.5)" alone may be negative.
static void strip_brackets(const char **text, const char **end) {
    const char *first = bat_skip_spaces(*text), *last = *end;
    if (*first != '(' && *first != '[' && *first != '{')
        return;
    while (last > first && (bat_is_space(last[-1]) || last[-1] == ',' || last[-1] == ';'))
        last--;
    first += strspn(first, "([{ ");
    const char *close = first + strcspn(first, ")]}");
    if (*close && close + strspn(close, ")]}") == last && first + strcspn(first, ",; \t") < close) {
        *text = first;
        *end = close;
    }
}

void bat_split_row(const char *text, char separator, bat_row *row) {
    const char *end = text + strlen(text);
    strip_brackets(&text, &end);
    row->count = 0;
    for (size_t column = 0; column < BAT_MAX_COLUMNS && text < end; column++) {
        const char *start = skip_padding(text, end, separator);
        const char *quote = *start == '"' ? closing_quote(start, end, separator) : NULL;
        for (text = quote ? quote : start; !ends_cell(text, end, separator);)
            text++;
        // In "x (mm) y (mm)" a unit belongs to the name before it.
        if (separator == ' ' && column > 0 && (*start == '(' || *start == '[') &&
            !row->cells[column - 1].quoted && bat_cell_is_word(row->cells[column - 1])) {
            column--;
            row->cells[column].length = (size_t)(text - row->cells[column].text);
            continue;
        }
        row->cells[column] = quote ? trimmed(start + 1, quote, true) : trimmed(start, text, false);
        if (row->cells[column].length > 0)
            row->count = column + 1;
        text += separator != ' ' && text < end;
    }
}

bat_cell bat_row_cell(const bat_row *row, size_t column) {
    return column < row->count ? row->cells[column] : (bat_cell){"", 0, false};
}

static bool to_plain(bat_cell cell, char plain[NUMBER_ROOM]) {
    if (cell.length >= NUMBER_ROOM)
        return false;
    for (const char *at = cell.text; at < cell.text + cell.length;)
        if (!(*plain++ = plain_character(bat_take_utf8(&at))))
            return false;
    *plain = '\0';
    return true;
}

// Takes the marks out from between groups of three digits.
static void ungroup(char *digits, char decimal) {
    size_t lead = strspn(digits, "0123456789");
    char mark = digits[lead];
    if (lead < 1 || lead > 3 || *digits == '0' || !mark || mark == decimal || !strchr(".,' ", mark))
        return;
    for (char *at = digits + lead; *at == mark && strspn(at + 1, "0123456789") == 3; at += 3)
        memmove(at, at + 1, strlen(at));
}

bool bat_cell_number(bat_cell cell, char decimal, double *value) {
    const char *end = cell.text;
    if (decimal == '.' && bat_scan_number(&end, value) && end == cell.text + cell.length)
        return true;
    char plain[NUMBER_ROOM];
    if (!to_plain(cell, plain))
        return false;
    ungroup(plain + (*plain == '-' || *plain == '+'), decimal);
    for (char *at = plain; *at; at++) {
        if (*at == '.' && decimal != '.')
            return false;
        if (*at == decimal && (decimal == '.' || bat_is_digit(at[1])))
            *at = '.';
        else if ((*at | 32) == 'd') // Fortran's exponent.
            *at = 'e';
    }
    end = plain;
    return bat_scan_number(&end, value) && !*end;
}

bool bat_cell_is_number(bat_cell cell) {
    double value;
    return bat_cell_number(cell, '.', &value) || bat_cell_number(cell, ',', &value);
}

bool bat_cell_is_among(bat_cell cell, const char *const *words) {
    for (const char *const *word = words; *word; word++)
        if (strlen(*word) == cell.length && strncasecmp(*word, cell.text, cell.length) == 0)
            return true;
    return false;
}

bool bat_cell_is_missing(bat_cell cell) {
    static const char *const WORDS[] = {"nan",   "inf",   "infinity", "n/a",     "na",
                                        "null",  "none",  "#n/a",     "#div/0!", "#value!",
                                        "#ref!", "#num!", "#name?",   "#null!",  NULL};
    if (cell.length > 1 && (*cell.text == '-' || *cell.text == '+'))
        cell.text++, cell.length--;
    return bat_cell_is_among(cell, WORDS);
}

bool bat_cell_is_word(bat_cell cell) {
    if (cell.length == 0 || bat_cell_is_missing(cell))
        return false;
    for (const char *at = cell.text; at < cell.text + cell.length;) {
        char plain = plain_character(bat_take_utf8(&at));
        if (!plain || !strchr("+-.,(", plain))
            return !bat_is_digit(plain);
    }
    return true;
}

uint64_t bat_row_numbers(const bat_row *row) {
    uint64_t numbers = 0;
    for (size_t i = 0; i < row->count && i < 64; i++)
        numbers |= (uint64_t)bat_cell_is_number(row->cells[i]) << i;
    return numbers;
}
