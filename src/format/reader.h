// What every reader is given, and how it reports.
#ifndef BAT_FORMAT_READER_H
#define BAT_FORMAT_READER_H

#include "base/array.h"
#include "format/notes.h"
#include "format/number.h"
#include "format/objects.h"
#include "format/text.h"
#include "format/units.h"

/// How deep elements, `use` and INSERT may nest.
#define BAT_MAX_NESTING 256

/// How many numbers `use` and INSERT may add by copying. An element counts as BAT_ELEMENT_COST
/// more than it holds.
#define BAT_MAX_EXPANSION 20000000
#define BAT_ELEMENT_COST 20

/// By name, or else by number from 1.
typedef struct bat_column {
    const char *name;
    int number;
} bat_column;

/// Fields left zero take their defaults.
typedef struct bat_read_options {
    const char *encoding;
    const bat_unit *units;
    const char *const *layers;
    size_t layer_count;
    int dimension;
    bat_column columns[3];
    int column_count;
    char separator; ///< ' ' means any run of spaces and tabs.
    char decimal;
    size_t first_line, last_line;
} bat_read_options;

typedef struct bat_reader {
    bat_read_options options;
    size_t line; ///< Where an error lies; 0 for the whole file.
    bat_error error;
    bat_notes notes;
    bat_objects objects;
    bat_array points;      ///< What a file of points gives in place of objects.
    const bat_unit *units; ///< Of the result, if the file tells.
} bat_reader;

/// Reads `text`, which it may overwrite. On failure the message names neither file nor line.
typedef bool bat_read_function(bat_reader *reader, char *text);

/// `return BAT_REFUSE(reader, line, "...")`.
#define BAT_REFUSE(reader, at_line, ...)                                                           \
    ((reader)->line = (at_line), BAT_FAIL(&(reader)->error, BAT_INVALID, __VA_ARGS__))

void bat_reader_free(bat_reader *reader);

/// Appends a curve, as bat_objects_push() does.
bool bat_reader_add_curve(bat_reader *reader, bat_curve *curve);

/// Notes that the file measures in `units`, or in none if that is NULL, and gives the factor that
/// turns its numbers into those asked for.
double bat_reader_scale(bat_reader *reader, const bat_unit *units);

/// Whether `name` is among the layers asked for, in any letter case.
bool bat_reader_wants_layer(const bat_reader *reader, const char *name);

/// Fails, with the layers that there are, if one that was asked for is not among `names`.
bool bat_reader_check_layers(bat_reader *reader, const char *const *names, size_t count);

/// Fails if copies that come to `cost` pass BAT_MAX_EXPANSION. `what` makes the copies.
bool bat_reader_check_expansion(bat_reader *reader, double cost, const char *what);

/// Fails if `depth` passes BAT_MAX_NESTING.
bool bat_reader_check_depth(bat_reader *reader, size_t line, int depth);

#endif
