// The cells of one row of a table, and the numbers in them.
#ifndef BAT_FORMAT_POINTS_CELLS_H
#define BAT_FORMAT_POINTS_CELLS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/// Cells beyond this many in a row, the width of a spreadsheet, are not seen.
#define BAT_MAX_COLUMNS 16384

/// Without its quotes and the spaces around it.
typedef struct bat_cell {
    const char *text;
    size_t length;
    bool quoted;
} bat_cell;

typedef struct bat_row {
    size_t count;     ///< Up to the last cell that is not empty.
    bat_cell cells[]; ///< Room for one more than the text has bytes, or for BAT_MAX_COLUMNS.
} bat_row;

/// The text of a cell for a message, until the end of the full expression.
#define BAT_CELL_TEXT(cell) (bat_excerpt_of((cell).text, (cell).length).text)

/// A `separator` of ' ' means any run of spaces and tabs.
void bat_split_row(const char *text, char separator, bat_row *row);

/// An empty cell beyond the end of the row.
bat_cell bat_row_cell(const bat_row *row, size_t column);

/// Reads a cell whose decimal mark is `decimal`. The other mark, an apostrophe or a space may set
/// off groups of three digits.
bool bat_cell_number(bat_cell cell, char decimal, double *value);

/// With either decimal mark.
bool bat_cell_is_number(bat_cell cell);

/// Whether the cell is one of `words`, in any letter case. The list ends with NULL.
bool bat_cell_is_among(bat_cell cell, const char *const *words);

/// Whether the cell stands for a number that is missing: NaN, n/a, #DIV/0! and the like.
bool bat_cell_is_missing(bat_cell cell);

/// Whether the cell is text, and not a number gone wrong.
bool bat_cell_is_word(bat_cell cell);

/// One bit for each of the first 64 cells that is a number.
uint64_t bat_row_numbers(const bat_row *row);

#endif
