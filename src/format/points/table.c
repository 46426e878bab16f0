// Reading the lines and the rows of a table of points.
#include "format/points/table.h"

#include "base/vector.h"
#include "format/codecs.h"

enum { MOST_QUOTED_LINES = 50 };

static void free_table(bat_table *table) {
    free(table->records);
    free(table->row);
}

// Joins the lines that a quoted cell spans, and returns how many the record has.
static uint32_t join_quoted(char *text) {
    uint32_t lines = 1;
    for (char *at = text; *(at += strcspn(at, "\"\n")) == '"'; at++) {
        if (at > text && !strchr(",;\t|", at[-1]))
            continue;
        char *close = at + 1;
        uint32_t more = 0;
        for (; *close && (*close != '"' || close[1] == '"') && more < MOST_QUOTED_LINES; close++) {
            more += *close == '\n';
            close += *close == '"';
        }
        if (*close != '"' || !strchr(",;\t|\n", close[1]))
            break;
        for (; at < close; at++)
            *at = *at == '\n' ? ' ' : *at;
        lines += more;
    }
    return lines;
}

// The length of the comment mark at `text`, or 0. "#N/A" and "###" are a spreadsheet's cells.
static size_t comment_mark(const char *text) {
    size_t hashes = strspn(text, "#");
    if (bat_cell_is_missing((bat_cell){text, strcspn(text, ",;| \t"), false}) ||
        (hashes > 2 && text[hashes] && strchr(",;\t", text[hashes])))
        return 0;
    if (strncmp(text, "//", 2) == 0 || strncmp(text, "```", 3) == 0)
        return strspn(text, "/`");
    if (text[0] == ';' && text[1] == ' ' && bat_is_letter(text[2]) && !strchr(text + 1, ';'))
        return 1;
    return hashes ? hashes : strspn(text, "%!");
}

static void cut_final_comment(char *text) {
    bool quoted = false;
    for (char *at = text; *(at += strcspn(at, "\"#/")); at++) {
        quoted ^= *at == '"';
        // After a separator, as in "1, #2, 3", it starts a cell; in "Hole #1,3" it is a name.
        if (!quoted && at > text + 1 && bat_is_space(at[-1]) && !strchr(",;|", at[-2]) &&
            comment_mark(at) && (at[-1] == ' ' || !strchr(at, '\t')) &&
            !(bat_is_digit(at[1]) && strpbrk(at, ",;|\t"))) {
            *at = '\0';
            return;
        }
    }
}

static bool add_record(bat_table *table, char *text, uint32_t line) {
    char *start = text + (bat_skip_spaces(text) - text);
    bool quoted = *start == '"';
    if (table->count == 0 && strncasecmp(start + quoted, "sep=", 4) == 0 && start[quoted + 4]) {
        table->separator = table->separator ? table->separator : start[quoted + 4];
        return true;
    }
    if (!*start)
        return true;
    size_t mark = comment_mark(start);
    if (!mark && bat_is_digit(start[strcspn(start, "0123456789#")]))
        cut_final_comment(start);
    if (!bat_reserve(&table->records, &table->capacity, table->count + 1, sizeof(bat_record),
                     &table->reader->error))
        return false;
    table->records[table->count++] = (bat_record){mark ? start + mark : text, line, mark > 0};
    return true;
}

static bool read_records(bat_table *table, char *text) {
    const bat_read_options *options = &table->reader->options;
    for (uint32_t line = 1; *text && (!options->last_line || line <= options->last_line);) {
        uint32_t lines = join_quoted(text);
        char *record = bat_take_line(&text);
        if (line >= options->first_line && !add_record(table, record, line))
            return false;
        line += lines;
    }
    return true;
}

// The first number that only one mark explains settles it. "1,250" alone does not.
static bool find_decimal_mark(bat_table *table, char *decimal) {
    const bat_record *doubtful = NULL;
    bat_cell example = {0};
    for (size_t i = table->first; i < table->count; i++) {
        const bat_row *row = bat_table_row(table, i);
        for (int axis = 0; axis < table->dimension && !table->records[i].comment; axis++) {
            bat_cell cell = bat_row_cell(row, table->columns[axis]);
            double values[2];
            bool point = bat_cell_number(cell, '.', &values[0]);
            bool comma = bat_cell_number(cell, ',', &values[1]);
            *decimal = comma ? ',' : '.';
            if (point != comma)
                return true;
            if (point && !doubtful && memchr(cell.text, ',', cell.length))
                doubtful = &table->records[i], example = cell;
        }
    }
    *decimal = doubtful ? ',' : '.';
    if (doubtful && table->separator == ',')
        return BAT_REFUSE(table->reader, doubtful->line,
                          "the comma in '%s' may mark decimals or thousands; say which mark is the "
                          "decimal one with { decimal = \",\" } or { decimal = \".\" }",
                          BAT_CELL_TEXT(example));
    if (doubtful && table->separator != ';')
        bat_note(&table->reader->notes, doubtful->line,
                 "the comma in '%s' was taken as a decimal one (see the option decimal)",
                 BAT_CELL_TEXT(example));
    return true;
}

static int count_numbers(const bat_table *table, const bat_row *row) {
    int count = 0;
    for (int axis = 0; axis < table->dimension; axis++)
        count += bat_cell_is_number(bat_row_cell(row, table->columns[axis]));
    return count;
}

static bool is_text(const bat_table *table, const bat_row *row) {
    static const char *const SUMS[] = {"total", "totals",  "total:",      "sum", "summe",
                                       "mean",  "average", "grand total", NULL};
    bat_cell lead = row->cells[0];
    if (bat_cell_is_among(lead, SUMS) ||
        (bat_table_is_numeric(table, 0) && bat_cell_is_word(lead) &&
         memchr(lead.text, ':', lead.length)))
        return true;
    bool prose = table->airfoil || (table->separator == ' ' && row->count > table->width + 1);
    if (prose && bat_table_is_numeric(table, 0))
        return bat_cell_is_word(row->cells[0]);
    bool words = bat_cell_is_word(row->cells[0]) && row->count < table->width;
    for (int axis = 0; axis < table->dimension; axis++)
        words = words || bat_cell_is_word(bat_row_cell(row, table->columns[axis]));
    return words && count_numbers(table, row) == 0;
}

// Text ends the table, unless more points follow it.
static bool end_at_text(bat_table *table, size_t index) {
    const bat_record *text = &table->records[index];
    for (size_t i = index + 1; i < table->count; i++)
        if (!table->records[i].comment &&
            count_numbers(table, bat_table_row(table, i)) == table->dimension)
            return BAT_REFUSE(table->reader, text->line,
                              "the text '%s' stands among the points; if it starts a second %s, "
                              "choose one with { lines = { %u, %u } } or { lines = { %u } }",
                              BAT_EXCERPT(text->text), table->airfoil ? "airfoil" : "table",
                              table->records[0].line, text->line - 1, text->line);
    if (!table->airfoil)
        bat_note(&table->reader->notes, text->line, "left out the text from '%s' on",
                 BAT_EXCERPT(text->text));
    return true;
}

static bool refuse_cell(bat_table *table, size_t column, bat_cell cell, char decimal) {
    bat_reader *reader = table->reader;
    if (cell.length == 0)
        return BAT_REFUSE(reader, reader->line, "column %zu is empty", column + 1);
    if (bat_cell_is_number(cell))
        return BAT_REFUSE(reader, reader->line,
                          "'%s' in column %zu does not fit the file's decimal mark '%c'",
                          BAT_CELL_TEXT(cell), column + 1, decimal);
    return BAT_REFUSE(reader, reader->line, "'%s' in column %zu is not a number",
                      BAT_CELL_TEXT(cell), column + 1);
}

// A number where the other rows have none means that the cells have slipped.
static bool check_spare_cells(bat_table *table, const bat_row *row) {
    if (!table->named_width && table->reader->options.column_count > 0)
        return true;
    for (size_t column = table->named_width; column < row->count; column++)
        if ((table->named_width || !bat_table_is_numeric(table, column)) &&
            bat_cell_is_number(row->cells[column]))
            return BAT_REFUSE(table->reader, table->reader->line,
                              "column %zu holds the number '%s', but %s; mend the row, or choose "
                              "with { columns = { 1, 2 } }",
                              column + 1, BAT_CELL_TEXT(row->cells[column]),
                              table->named_width ? "has no name in the header"
                                                 : "the other rows have none there");
    return true;
}

static bool read_point(bat_table *table, const bat_row *row, char decimal, bool *grouped) {
    bat_reader *reader = table->reader;
    double point[3], other;
    for (int axis = 0; axis < table->dimension; axis++) {
        bat_cell cell = bat_row_cell(row, table->columns[axis]);
        if (!bat_cell_number(cell, decimal, &point[axis]))
            return refuse_cell(table, table->columns[axis], cell, decimal);
        char other_mark = decimal == '.' ? ',' : '.';
        if (!*grouped && !reader->options.decimal && memchr(cell.text, other_mark, cell.length) &&
            bat_cell_number(cell, other_mark, &other)) {
            *grouped = true;
            bat_note(&reader->notes, reader->line, "'%s' was read as %s", BAT_CELL_TEXT(cell),
                     BAT_TEXT(point[axis]));
        }
    }
    return check_spare_cells(table, row) &&
           bat_check_values(point, table->dimension, 1, "coordinate", &reader->error) &&
           bat_check_count((double)reader->points.count + 1, &reader->error) &&
           bat_array_push(&reader->points, point, &reader->error);
}

static bool read_rows(bat_table *table, char decimal) {
    bool grouped = false;
    table->reader->points.width = table->dimension;
    for (size_t i = table->first; i < table->count; i++) {
        const bat_row *row = bat_table_row(table, i);
        if (table->records[i].comment || row->count == 0)
            continue;
        if (table->reader->points.count > 0 && !bat_cell_is_number(row->cells[0]) &&
            is_text(table, row))
            return end_at_text(table, i);
        table->reader->line = table->records[i].line;
        if (!read_point(table, row, decimal, &grouped))
            return false;
    }
    return true;
}

static bool read_table(bat_reader *reader, char *text, bool airfoil) {
    BAT_AUTO(free_table)
    bat_table table = {
        .reader = reader, .airfoil = airfoil, .separator = reader->options.separator};
    char decimal = reader->options.decimal;
    size_t room = strnlen(text, BAT_MAX_COLUMNS) + 1;
    table.row = bat_alloc(1, sizeof *table.row + room * sizeof(bat_cell), &reader->error);
    if (!table.row || !read_records(&table, text) || !bat_table_find_layout(&table) ||
        !bat_table_choose_columns(&table) || !(decimal || find_decimal_mark(&table, &decimal)) ||
        !read_rows(&table, decimal))
        return false;
    const bat_record *declared = table.declared_count;
    if (declared && strtod(declared->text, NULL) != (double)reader->points.count)
        bat_note(&reader->notes, declared->line,
                 "left out '%s', which is not the count of %zu points", BAT_EXCERPT(declared->text),
                 reader->points.count);
    return reader->options.column_count > 0 ||
           bat_order_airfoil(reader, table.airfoil, table.records[table.first].line, reader->line);
}

bool bat_read_table(bat_reader *reader, char *text) {
    return read_table(reader, text, false);
}

bool bat_read_airfoil(bat_reader *reader, char *text) {
    return read_table(reader, text, true);
}
