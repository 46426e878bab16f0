// Finding a table's separator, its usual row, and where its points start.
#include "format/points/table.h"

#include <string.h>

enum { SAMPLE_ROWS = 128 };

static int count_of(uint64_t numbers) {
    return __builtin_popcountll(numbers);
}

// Rows that hold a digit, from all over the file.
static size_t take_sample(const bat_table *table, size_t sample[SAMPLE_ROWS]) {
    size_t count = 0, stride = table->count / SAMPLE_ROWS + 1;
    for (size_t i = 0; i < table->count && count < SAMPLE_ROWS; i++)
        if (i >= count * stride && !table->records[i].comment &&
            strpbrk(table->records[i].text, "0123456789\xEF"))
            sample[count++] = i;
    return count;
}

// The right separator leaves nothing but numbers in a row, and as many cells in each.
static double score_separator(const bat_table *table, const size_t *sample, size_t count) {
    double score = 0;
    size_t last_width = 0;
    for (size_t i = 0; i < count; i++) {
        const bat_row *row = bat_table_row(table, sample[i]);
        size_t filled = 0, numbers = 0;
        for (size_t column = 0; column < row->count; column++) {
            filled += row->cells[column].length > 0;
            numbers += bat_cell_is_number(row->cells[column]);
        }
        if (numbers < 2)
            continue;
        score += (double)numbers / (double)filled + (row->count == last_width ? 1e-3 : 0);
        last_width = row->count;
    }
    return score;
}

// With no two numbers in a row, the first separator that most rows have; else a single column.
static char separator_in_use(const bat_table *table, const size_t *sample, size_t count) {
    for (const char *candidate = "\t;|, "; *candidate; candidate++) {
        size_t rows = 0;
        for (size_t i = 0; i < count; i++) {
            bat_split_row(table->records[sample[i]].text, *candidate, table->row);
            rows += table->row->count > 1 || (*candidate == ',' && bat_row_numbers(table->row) &&
                                              strchr(table->records[sample[i]].text, ','));
        }
        if (2 * rows > count && *candidate != table->reader->options.decimal)
            return *candidate;
    }
    return ';';
}

// Between equals the earlier wins: "1,5 2,5" has decimal commas.
static void find_separator(bat_table *table, const size_t *sample, size_t count) {
    char best = '\0';
    double best_score = 0;
    for (const char *candidate = "\t;| ,"; *candidate; candidate++) {
        table->separator = *candidate;
        double score = score_separator(table, sample, count);
        if (score > best_score) {
            best = *candidate;
            best_score = score;
        }
    }
    // Cutting one column at its decimal commas, or a title at its spaces, is no gain.
    const bat_read_options *options = &table->reader->options;
    bool one_column = best == ',' && options->decimal == ',';
    for (size_t i = 0; i < count && one_column; i++)
        one_column = !strchr(table->records[sample[i]].text, '"');
    table->separator = best;
    size_t numeric_rows = 0, single_numbers = 0;
    for (size_t i = 0; i < count && best; i++) {
        const bat_row *row = bat_table_row(table, sample[i]);
        numeric_rows += count_of(bat_row_numbers(row)) > 1;
        single_numbers += row->count == 1 && bat_row_numbers(row);
    }
    if (!best || one_column || single_numbers > 2 * numeric_rows)
        table->separator = separator_in_use(table, sample, count);
}

// Details above a table often outnumber a few points, but seldom start with a number.
static void find_usual_row(bat_table *table, const size_t *sample, size_t count) {
    uint64_t numbers[SAMPLE_ROWS];
    size_t widths[SAMPLE_ROWS], best = 0;
    for (size_t i = 0; i < count; i++) {
        numbers[i] = bat_row_numbers(bat_table_row(table, sample[i]));
        widths[i] = table->row->count;
    }
    for (size_t i = 0; i < count; i++) {
        size_t votes = 0, size = count_of(numbers[i]);
        for (size_t j = 0; j < count; j++)
            votes += numbers[j] == numbers[i];
        votes = 128 * votes * (size > 1 ? 3 : size) * (numbers[i] & 1 ? 3 : 1) + size;
        if (votes > best || (numbers[i] == table->numbers && widths[i] < table->width)) {
            best = votes;
            table->numbers = numbers[i];
            table->width = widths[i];
        }
    }
}

static bool resembles_points(const bat_table *table, const bat_row *row) {
    for (size_t column = 0; column < row->count; column++)
        if (bat_table_is_numeric(table, column) &&
            (bat_cell_is_number(row->cells[column]) || bat_cell_is_missing(row->cells[column])))
            return true;
    return false;
}

// Whether a row that resembles points, above the first whole one, is a title and not a broken
// point.
static bool is_title(bat_table *table, size_t index) {
    const bat_record *record = &table->records[index];
    const bat_row *row = bat_table_row(table, index);
    bat_cell lead = row->cells[0];
    int numbers = count_of(bat_row_numbers(row));
    bool top = index == 0 || record[-1].comment, word = bat_cell_is_word(lead);
    if (table->airfoil)
        return word || (top && !bat_cell_is_missing(lead) &&
                        !(bat_cell_is_number(lead) && memchr(lead.text, '.', lead.length)));
    if (row->count == 1 && numbers == 1 && top) {
        table->declared_count = record;
        return true;
    }
    bool year_first = top && table->separator == ' ' && bat_cell_is_word(bat_row_cell(row, 1)) &&
                      strspn(lead.text, "0123456789") == lead.length;
    if (!word && !year_first)
        return false;
    // Where points have names, a name and some numbers may as well be a point that lacks one.
    bool like_named_point = numbers > 0 && !bat_table_is_numeric(table, 0);
    if (lead.text[lead.length - 1] == ':' || lead.text[lead.length - 1] == '=' ||
        (!like_named_point && row->count != table->width && numbers < count_of(table->numbers) &&
         (top || table->separator == ' ' || record[1].line > record->line + 1)))
        return true;
    bool holds_number = row->count == table->width && bat_is_digit(lead.text[lead.length - 1]) &&
                        bat_table_is_numeric(table, 0) && table->separator != ' ';
    if ((!top || holds_number) && record[1].line == record->line + 1)
        return false;
    bat_note(&table->reader->notes, record->line, "'%s' was taken as a title",
             BAT_EXCERPT(record->text));
    return true;
}

static void find_first_point(bat_table *table) {
    size_t whole = 0;
    for (; whole + 1 < table->count; whole++) {
        uint64_t numbers = bat_row_numbers(bat_table_row(table, whole));
        // MSES gives the four or five numbers of its grid before an airfoil.
        bool grid = table->airfoil && whole <= 1 && (numbers == 15 || numbers == 31);
        bool title = table->airfoil && whole == 0 && table->row->count > 2 &&
                     bat_cell_is_word(table->row->cells[2]);
        if (grid || title)
            table->records[whole].comment = true;
        if (!table->records[whole].comment && (numbers & table->numbers) == table->numbers)
            break;
    }
    table->first = whole;
    for (size_t i = whole; i-- > 0;) {
        const bat_row *row = bat_table_row(table, i);
        if (table->records[i].comment || row->count == 0)
            continue;
        if (!resembles_points(table, row) || is_title(table, i))
            break;
        table->first = i;
    }
}

bool bat_table_find_layout(bat_table *table) {
    size_t sample[SAMPLE_ROWS], count = take_sample(table, sample);
    if (!table->separator)
        find_separator(table, sample, count);
    find_usual_row(table, sample, count);
    if (count > 0 && table->numbers == 0) {
        const bat_record *last = &table->records[sample[count - 1]];
        return BAT_REFUSE(table->reader, last->line, "found no row of plain numbers; this is '%s'",
                          BAT_EXCERPT(last->text));
    }
    if (count == 0)
        return BAT_REFUSE(table->reader, 0, "there are no rows of numbers");
    table->airfoil = table->airfoil && table->numbers == 3 && table->width == 2 &&
                     table->reader->options.column_count == 0;
    find_first_point(table);
    return true;
}
