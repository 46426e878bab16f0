// Writing points, or one flattened curve, as a table or as an airfoil.
#include "format/codecs.h"

#include <string.h>

// The writer's points, or those of its curve, which `flattened` then holds.
static const bat_array *points_of(bat_writer *writer, bat_array *flattened) {
    if (writer->points)
        return writer->points;
    if (writer->count > 1)
        return BAT_FAIL_NULL(&writer->error, BAT_INVALID,
                             "a file of points holds one curve, got %zu", writer->count);
    return bat_curve_flatten(writer->objects[0].curve, writer->options.tolerance, flattened,
                             &writer->error)
               ? flattened
               : NULL;
}

static void print_rows(FILE *stream, const bat_array *points, const char *separator) {
    for (size_t i = 0; i < points->count; i++) {
        bat_print_numbers(stream, points->data + i * points->width, points->width, separator);
        fputc('\n', stream);
    }
}

static bool write_table(bat_writer *writer, const char *separator, bool header) {
    BAT_AUTO(bat_array_free) bat_array flattened = {0};
    const bat_array *points = points_of(writer, &flattened);
    if (!points)
        return false;
    for (int axis = 0; header && axis < points->width; axis++)
        fprintf(writer->stream, "%c%s", 'x' + axis, axis + 1 < points->width ? separator : "\n");
    print_rows(writer->stream, points, separator);
    return true;
}

bool bat_write_csv(bat_writer *writer) {
    return write_table(writer, ",", !writer->options.no_header);
}

bool bat_write_tsv(bat_writer *writer) {
    return write_table(writer, "\t", !writer->options.no_header);
}

bool bat_write_text(bat_writer *writer) {
    return write_table(writer, " ", false);
}

bool bat_write_airfoil(bat_writer *writer) {
    BAT_AUTO(bat_array_free) bat_array flattened = {0};
    const bat_array *points = points_of(writer, &flattened);
    if (!points)
        return false;
    if (points->width != 2)
        return BAT_FAIL(&writer->error, BAT_INVALID, "an airfoil needs 2D points, got %dD",
                        points->width);
    const char *title = writer->options.title ? writer->options.title : "airfoil";
    const char *after = bat_skip_spaces(title);
    double number;
    // XFOIL, too, takes a line that starts with two numbers for a point.
    bool numeric = bat_scan_number(&after, &number) && bat_is_space(*after) &&
                   (after = bat_skip_spaces(after), bat_scan_number(&after, &number));
    if (numeric || strpbrk(title, "\r\n") || !*bat_skip_spaces(title))
        return BAT_FAIL(&writer->error, BAT_INVALID,
                        "the title must be one line of text that does not start with two numbers");
    fprintf(writer->stream, "%s\n", title);
    print_rows(writer->stream, points, " ");
    return true;
}
