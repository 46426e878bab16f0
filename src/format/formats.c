#include "format/formats.h"

#include "format/codecs.h"
#include "system/output.h"

#include <string.h>

enum { LONGEST_NAME = 160 };

#define READS(...) ((const char *const[]){__VA_ARGS__, "encoding", "format", "warn", NULL})
#define WRITES(...) ((const char *const[]){__VA_ARGS__, "units", "format", "warn", NULL})
#define TABLE_OPTIONS READS("columns", "separator", "decimal", "lines")

enum {
    TABLE = BAT_HOLDS_POINTS | BAT_HOLDS_CURVES,
    EXACT = BAT_HOLDS_CURVES | BAT_HOLDS_SURFACES,
    FACETS = BAT_HOLDS_SURFACES | BAT_HOLDS_MESHES,
};

const bat_format bat_formats[] = {
    {"csv", TABLE, bat_read_table, bat_write_csv, TABLE_OPTIONS, WRITES("tolerance", "header")},
    {"tsv", TABLE, bat_read_table, bat_write_tsv, TABLE_OPTIONS, WRITES("tolerance", "header")},
    {"txt", TABLE, bat_read_table, bat_write_text, TABLE_OPTIONS, WRITES("tolerance")},
    {"xyz", TABLE, bat_read_table, bat_write_text, TABLE_OPTIONS, WRITES("tolerance")},
    {"dat", TABLE, bat_read_airfoil, bat_write_airfoil, TABLE_OPTIONS,
     WRITES("tolerance", "title")},
    {"svg", BAT_HOLDS_CURVES, bat_read_svg, bat_write_svg, READS("units", "layer"),
     WRITES("tolerance", "title", "layer", "margin", "page")},
    {"dxf", BAT_HOLDS_CURVES, bat_read_dxf, bat_write_dxf, READS("units", "layer", "dimension"),
     WRITES("tolerance", "layer", "arcs")},
    {"obj", EXACT | FACETS, bat_read_obj, bat_write_obj, READS("units"), WRITES("tolerance")},
    {"bpt", BAT_HOLDS_SURFACES, bat_read_patches, bat_write_patches, READS("units"),
     WRITES("tolerance")},
    {"stl", FACETS, NULL, bat_write_stl, NULL, WRITES("tolerance")},
    {"step", EXACT, NULL, bat_write_step, NULL, WRITES("tolerance", "title")},
    {"stp", EXACT, NULL, bat_write_step, NULL, WRITES("tolerance", "title")},
    {"json", EXACT | FACETS, bat_read_json, bat_write_json, READS("units"), WRITES("tolerance")},
    {0},
};

const bat_format *bat_format_named(const char *extension) {
    BAT_C_LOCALE;
    for (const bat_format *format = bat_formats; format->extension; format++)
        if (strcasecmp(format->extension, extension) == 0)
            return format;
    return NULL;
}

const char *bat_path_extension(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}

// A long path loses its start, so that the cause still fits.
static bool fail_in(const char *name, size_t line, bat_error *error) {
    bat_error cause = *error;
    size_t length = strlen(name);
    const char *tail = length > LONGEST_NAME ? name + length - LONGEST_NAME : name;
    char place[32] = "";
    while ((*tail & 0xC0) == 0x80)
        tail++;
    if (line > 0)
        bat_append(place, sizeof place, ":%zu", line);
    return BAT_FAIL(error, cause.status, "%s%s%s: %s", tail == name ? "" : "...", tail, place,
                    cause.message);
}

static bool read_text(const bat_format *format, const char *name, char *text, bat_reader *reader) {
    BAT_C_LOCALE;
    return (text && format->read(reader, text)) || fail_in(name, reader->line, &reader->error);
}

bool bat_read_bytes(const bat_format *format, const char *name, const char *bytes, size_t size,
                    bat_reader *reader) {
    BAT_AUTO(bat_release)
    char *text = bat_decode_text(bytes, size, reader->options.encoding, &reader->error);
    return read_text(format, name, text, reader);
}

bool bat_read_file(const bat_format *format, const char *path, bat_reader *reader) {
    size_t size = 0;
    char *bytes = bat_load_file(path, &size, &reader->error);
    BAT_AUTO(bat_release)
    char *text =
        bytes ? bat_decode_text(bytes, size, reader->options.encoding, &reader->error) : NULL;
    free(bytes);
    return read_text(format, path, text, reader);
}

static bool check_object(const bat_format *format, bat_object object, size_t number,
                         bat_error *error) {
    int kind = object.curve     ? BAT_HOLDS_CURVES
               : object.surface ? BAT_HOLDS_SURFACES
                                : BAT_HOLDS_MESHES;
    if (!(format->holds & kind)) {
        char others[80] = "";
        for (const bat_format *other = bat_formats; other->extension; other++)
            if (other->holds & kind && other->holds != TABLE)
                bat_append(others, sizeof others, "%s.%s", *others ? ", " : "", other->extension);
        return BAT_FAIL(error, BAT_INVALID, "object %zu is a %s, which .%s cannot hold; use %s",
                        number, bat_object_kind(object), format->extension, others);
    }
    if (format->write == bat_write_json || format->holds == TABLE)
        return true;
    if (object.curve && object.curve->dimension == 1)
        return BAT_FAIL(error, BAT_INVALID, "object %zu is a 1D curve, which only .json can hold",
                        number);
    if ((object.curve && object.curve->spline.degree == 0) ||
        (object.surface && !(object.surface->along[0].degree && object.surface->along[1].degree)))
        return BAT_FAIL(error, BAT_INVALID, "object %zu has degree 0, which only .json can hold",
                        number);
    return true;
}

static bool check_job(const bat_format *format, bat_writer *writer) {
    size_t layers = writer->options.layer_count;
    if (writer->points ? writer->points->count == 0
                       : writer->count == 0 && format->write != bat_write_json)
        return BAT_FAIL(&writer->error, BAT_INVALID, "there is nothing to write");
    if (layers > 1 && layers != writer->count)
        return BAT_FAIL(&writer->error, BAT_INVALID, "%zu objects need 1 or %zu layers, got %zu",
                        writer->count, writer->count, layers);
    for (size_t i = 0; i < writer->count; i++)
        if (!check_object(format, writer->objects[i], i + 1, &writer->error))
            return false;
    return true;
}

bool bat_write_stream(const bat_format *format, bat_writer *writer) {
    BAT_C_LOCALE;
    return check_job(format, writer) && format->write(writer);
}

bool bat_write_path(const bat_format *format, const char *path, bat_writer *writer) {
    bat_output output;
    if (!check_job(format, writer))
        return fail_in(path, 0, &writer->error);
    if (!bat_output_open(&output, path, &writer->error))
        return false;
    writer->stream = output.stream;
    if (bat_write_stream(format, writer))
        return bat_output_commit(&output, &writer->error);
    bat_output_discard(&output);
    return fail_in(path, 0, &writer->error);
}
