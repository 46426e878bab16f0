// What every writer is given.
#ifndef BAT_FORMAT_WRITER_H
#define BAT_FORMAT_WRITER_H

#include "base/array.h"
#include "format/notes.h"
#include "format/number.h"
#include "format/objects.h"
#include "format/text.h"
#include "format/units.h"

/// Fields left zero take their defaults.
typedef struct bat_write_options {
    const bat_unit *units; ///< What the numbers measure; millimetres by default.
    double tolerance;      ///< For whatever the format cannot hold exactly.
    const char *title;
    const char *const *layers; ///< One for all objects, or one for each.
    size_t layer_count;
    bool arcs;
    bool has_margin, no_header;
    double margin, page[2];
} bat_write_options;

typedef struct bat_writer {
    bat_write_options options;
    const bat_object *objects; ///< Borrowed, and never changed.
    size_t count;
    const bat_array *points; ///< In place of objects, for the formats that hold points.
    FILE *stream;            ///< Failed writes show when it is closed, so writers need not check.
    bat_error error;
    bat_notes notes;
} bat_writer;

typedef bool bat_write_function(bat_writer *writer);

const bat_unit *bat_writer_units(const bat_writer *writer);

/// The layer of object `index`, or NULL.
const char *bat_writer_layer(const bat_writer *writer, size_t index);

/// Sets `*mesh` to one welded mesh of all the surfaces, or to NULL if there are none.
bool bat_writer_tessellate(bat_writer *writer, bat_mesh **mesh);

/// The box of the curves among the objects.
bool bat_writer_bounds(bat_writer *writer, bat_box *box);

#endif
