// Choosing the columns of a table: as asked, by the names in its header, or by position.
#include "format/points/table.h"

#include <string.h>

enum { HEADER_ROWS = 8, NONE = -1, SEVERAL = -2 };

typedef enum likeness { UNLIKE, WORD_OF_IT, BEFORE_UNIT, SAME } likeness;

static const char *const AXIS_NAMES[][3] = {
    {"x", "y", "z"},         {"easting", "northing", "elevation"},
    {"east", "north", "up"}, {"longitude", "latitude", "altitude"},
    {"lon", "lat", "alt"},   {"lng", "lat", "alt"},
};

static const char *const ROW_NUMBER_NAMES[] = {
    "", "#", "id", "index", "idx", "no", "no.", "nr", "nr.", "n", "i", "row", "point", "pt", NULL};

static bool is_name_character(char c) {
    return bat_is_letter(c) || (unsigned char)c >= 0x80;
}

static likeness compare_name(bat_cell cell, const char *name) {
    size_t length = strlen(name);
    for (size_t at = 0; at + length <= cell.length; at++) {
        const char *after = cell.text + at + length;
        bool last = at + length == cell.length;
        if ((at > 0 && is_name_character(cell.text[at - 1])) ||
            (!last && is_name_character(*after)) || strncasecmp(cell.text + at, name, length) != 0)
            continue;
        if (at > 0)
            return WORD_OF_IT;
        return last ? SAME : strchr("([/", *bat_skip_spaces(after)) ? BEFORE_UNIT : WORD_OF_IT;
    }
    return UNLIKE;
}

// The column whose name is most like `name`; NONE or SEVERAL otherwise.
static int find_name(const bat_row *header, const char *name, likeness least) {
    int found = NONE;
    for (size_t column = 0; column < header->count; column++) {
        likeness like = compare_name(header->cells[column], name);
        if (like >= least)
            found = like > least || found == NONE ? (int)column : SEVERAL;
        least = like > least ? like : least;
    }
    return found;
}

static bool is_row_number(bat_cell name) {
    return bat_cell_is_among(name, ROW_NUMBER_NAMES);
}

// Splits the record as a header. NULL if its cells do not line up with the columns.
static const bat_row *header_at(const bat_table *table, size_t record) {
    bool row_names = bat_row_cell(bat_table_row(table, table->first), 0).quoted &&
                     !bat_row_cell(table->row, table->width - 1).quoted;
    bat_row *header = table->row;
    bat_table_row(table, record);
    // R writes no name above its quoted row names.
    if (row_names && header->count + 1 == table->width && header->cells[0].length > 0) {
        memmove(header->cells + 1, header->cells, header->count++ * sizeof(bat_cell));
        header->cells[0].length = 0;
    }
    bool aligned = table->separator == ' ' ? header->count == table->width
                                           : header->count > 1 || table->width == 1;
    return aligned && header->count > 0 ? header : NULL;
}

static size_t top_header(const bat_table *table) {
    return table->first > HEADER_ROWS ? table->first - HEADER_ROWS : 0;
}

static bool refuse_name(bat_table *table, size_t record, const char *name, int outcome) {
    bat_reader *reader = table->reader;
    size_t line = table->records[record].line;
    if (outcome == SEVERAL)
        return BAT_REFUSE(reader, line,
                          "several columns could be '%s'; choose with { columns = { 1, 2 } }",
                          BAT_EXCERPT(name));
    char names[240] = "";
    const bat_row *header = header_at(table, record);
    for (size_t i = 0; i < header->count && strlen(names) + 60 < sizeof names; i++)
        bat_append(names, sizeof names, "%s'%s'", i ? ", " : "", BAT_CELL_TEXT(header->cells[i]));
    bool foreign = false;
    for (const char *at = name; *at; at++)
        foreign = foreign || (unsigned char)*at >= 0x80;
    return BAT_REFUSE(reader, line, "there is no column '%s' among %s%s", BAT_EXCERPT(name), names,
                      foreign ? "; an old code page needs the option encoding" : "");
}

static bool choose_named(bat_table *table, const char *name, size_t *column) {
    size_t widest = 0, widest_count = 0;
    for (size_t record = table->first; record-- > top_header(table);) {
        const bat_row *header = header_at(table, record);
        int found = header ? find_name(header, name, BEFORE_UNIT) : NONE;
        if (found == SEVERAL)
            return refuse_name(table, record, name, found);
        if (found != NONE) {
            *column = found;
            table->named_width = header->count;
            return true;
        }
        if (header && header->count > widest_count)
            widest = record, widest_count = header->count;
    }
    if (widest_count > 0)
        return refuse_name(table, widest, name, NONE);
    return BAT_REFUSE(table->reader, table->records[table->first].line,
                      "there is no header to find '%s' in; choose columns by number",
                      BAT_EXCERPT(name));
}

static bool choose_asked(bat_table *table) {
    const bat_read_options *options = &table->reader->options;
    table->dimension = options->column_count;
    for (int axis = 0; axis < table->dimension; axis++) {
        bat_column asked = options->columns[axis];
        table->columns[axis] = (size_t)asked.number - 1;
        if (asked.name && !choose_named(table, asked.name, &table->columns[axis]))
            return false;
    }
    return true;
}

static void note_unused(bat_table *table, const bat_row *header) {
    for (size_t column = 0; column < header->count && table->dimension < 3; column++)
        if (bat_table_is_numeric(table, column) && !is_row_number(header->cells[column]) &&
            column != table->columns[0] && column != table->columns[1])
            bat_note(&table->reader->notes, 0, "left out the column '%s'",
                     BAT_CELL_TEXT(header->cells[column]));
}

// Leaves the dimension 0 unless the record names two axes.
static bool choose_axes(bat_table *table, size_t record, const char *const names[3]) {
    const bat_row *header = header_at(table, record);
    int found[3];
    for (int axis = 0; axis < 3; axis++)
        found[axis] = header ? find_name(header, names[axis], WORD_OF_IT) : NONE;
    if (found[0] == NONE || found[1] == NONE || (found[0] == found[1] && found[0] >= 0))
        return true;
    // Beside a plain "x", a name such as "n_z" is some other quantity.
    if (find_name(header, names[0], BEFORE_UNIT) != NONE)
        found[2] = find_name(header, names[2], BEFORE_UNIT);
    // In a title such as "Offsets in x, y and z" the words are not columns.
    for (int axis = 0; axis < 3; axis++)
        if (found[axis] >= 0 &&
            !memchr(header->cells[found[axis]].text, '(', header->cells[found[axis]].length) &&
            header->cells[found[axis]].length > strlen(names[axis]) + 16)
            return true;
    if (found[2] >= 0 && (found[2] == found[0] || found[2] == found[1]))
        return true;
    table->dimension = found[2] == NONE ? 2 : 3;
    for (int axis = 0; axis < table->dimension; axis++) {
        if (found[axis] == SEVERAL)
            return refuse_name(table, record, names[axis], SEVERAL);
        table->columns[axis] = found[axis];
    }
    table->named_width = header->count;
    note_unused(table, header);
    for (size_t i = record + 1; i < table->first && !bat_table_is_numeric(table, 0); i++)
        if (!table->records[i].comment && bat_table_row(table, i)->count == 1)
            bat_note(&table->reader->notes, table->records[i].line,
                     "left out '%s', which has no numbers", BAT_EXCERPT(table->records[i].text));
    return true;
}

static bool choose_by_position(bat_table *table) {
    const bat_row *header = table->first > 0 ? header_at(table, table->first - 1) : NULL;
    uint64_t numbers = table->numbers;
    if (header && header->count == table->width && __builtin_popcountll(numbers) > 2 &&
        numbers & 1 && is_row_number(header->cells[0])) {
        bat_note(&table->reader->notes, 0, "left out the first column, taken as row numbers");
        numbers--;
    }
    if (__builtin_popcountll(numbers) > 3)
        return BAT_REFUSE(table->reader, table->records[table->first].line,
                          "there are %d columns of numbers, and none named x and y; choose with "
                          "{ columns = { 1, 2 } }",
                          __builtin_popcountll(numbers));
    for (; numbers; numbers &= numbers - 1)
        table->columns[table->dimension++] = __builtin_ctzll(numbers);
    const char *text = table->records[table->first].text;
    if (table->separator == ',' && table->numbers == 3 && !table->reader->options.decimal &&
        !strpbrk(text, ". ") && table->first > 0 && !table->records[table->first - 1].comment &&
        bat_table_row(table, table->first - 1)->count == 1)
        bat_note(&table->reader->notes, table->records[table->first].line,
                 "'%s' was taken as two numbers; for one, give { decimal = \",\" }",
                 BAT_EXCERPT(text));
    // A column of lengths with units, say, must not vanish and leave the others.
    const bat_row *row = bat_table_row(table, table->first);
    for (size_t column = 0; column < row->count && table->dimension < 3; column++)
        if (!bat_table_is_numeric(table, column) && row->cells[column].length > 0 &&
            !bat_cell_is_word(row->cells[column]) && !bat_cell_is_number(row->cells[column]))
            bat_note(&table->reader->notes, 0, "left out column %zu, as '%s' is not a number",
                     column + 1, BAT_CELL_TEXT(row->cells[column]));
    return true;
}

bool bat_table_choose_columns(bat_table *table) {
    if (table->reader->options.column_count > 0)
        return choose_asked(table);
    for (size_t record = table->first; record-- > top_header(table);)
        for (size_t i = 0; i < sizeof AXIS_NAMES / sizeof *AXIS_NAMES; i++) {
            if (!choose_axes(table, record, AXIS_NAMES[i]))
                return false;
            if (table->dimension > 0)
                return true;
        }
    return choose_by_position(table);
}
