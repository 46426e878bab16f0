// A table of points while it is read: its lines, then its layout, then its columns, then its rows.
#ifndef BAT_FORMAT_POINTS_TABLE_H
#define BAT_FORMAT_POINTS_TABLE_H

#include "format/points/cells.h"
#include "format/reader.h"

/// A line that is not blank, or several if a quoted cell spans them.
typedef struct bat_record {
    const char *text; ///< Without its comment mark, or its final comment.
    uint32_t line;
    bool comment;
} bat_record;

typedef struct bat_table {
    bat_reader *reader;
    bat_record *records;
    size_t count, capacity;
    bat_row *row; ///< The record that was split last.

    char separator;
    bool airfoil;     ///< A title may hold numbers, and notes may follow the points.
    uint64_t numbers; ///< Which cells of the usual row are numbers.
    size_t width;     ///< The cells of the usual row.
    size_t first;     ///< The first record of points.
    const bat_record *declared_count;

    size_t columns[3];
    int dimension;
    size_t named_width; ///< The columns that the header names, or 0 if none chose the columns.
} bat_table;

static inline const bat_row *bat_table_row(const bat_table *table, size_t record) {
    bat_split_row(table->records[record].text, table->separator, table->row);
    return table->row;
}

static inline bool bat_table_is_numeric(const bat_table *table, size_t column) {
    return column < 64 && table->numbers >> column & 1;
}

bool bat_table_find_layout(bat_table *table);
bool bat_table_choose_columns(bat_table *table);

/// Turns the reader's points into Selig order if they are an airfoil in another. Unless `expected`,
/// only Lednicer's layout with the right counts is recognised. `last_line` is that of the last
/// point.
bool bat_order_airfoil(bat_reader *reader, bool expected, size_t first_line, size_t last_line);

#endif
