// The file formats, and the way into all of them.
#ifndef BAT_FORMAT_FORMATS_H
#define BAT_FORMAT_FORMATS_H

#include "format/reader.h"
#include "format/writer.h"

enum { BAT_HOLDS_POINTS = 1, BAT_HOLDS_CURVES = 2, BAT_HOLDS_SURFACES = 4, BAT_HOLDS_MESHES = 8 };

typedef struct bat_format {
    const char *extension;
    int holds;               ///< What the writer takes.
    bat_read_function *read; ///< NULL if the format is only written.
    bat_write_function *write;
    /// The names of the options that mean something here. Each list ends with NULL.
    const char *const *read_options, *const *write_options;
} bat_format;

/// The last has no extension.
extern const bat_format bat_formats[];

/// By extension, in any letter case; NULL if there is none such.
const bat_format *bat_format_named(const char *extension);

/// What follows the last dot of the file's name, or "".
const char *bat_path_extension(const char *path);

/// These two fill in a reader that has only its options set, and that the caller frees either way.
/// The message of an error starts with the file and the line.
bool bat_read_file(const bat_format *format, const char *path, bat_reader *reader);
bool bat_read_bytes(const bat_format *format, const char *name, const char *bytes, size_t size,
                    bat_reader *reader);

/// Writes to the writer's stream.
bool bat_write_stream(const bat_format *format, bat_writer *writer);

/// Writes the file whole, or leaves the path as it was.
bool bat_write_path(const bat_format *format, const char *path, bat_writer *writer);

#endif
