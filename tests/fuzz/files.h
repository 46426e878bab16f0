// What the fuzzers of file readers share. A reader must fail with a message, or give objects that
// survive a trip through JSON and that the format's own writer can take.
#ifndef BAT_TESTS_FUZZ_FILES_H
#define BAT_TESTS_FUZZ_FILES_H

#include "format/formats.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool ok, const char *what, const bat_error *error) {
    if (!ok) {
        fprintf(stderr, "%s: %s\n", what, error->message);
        abort();
    }
}

// If the writer takes what `source` has read, the reader must take what was written.
static inline void write_and_read(const char *extension, const bat_reader *source,
                                  bool must_write) {
    const bat_format *format = bat_format_named(extension);
    char *bytes = NULL;
    size_t size = 0;
    bat_writer writer = {.objects = source->objects.items,
                         .count = source->objects.count,
                         .points = source->points.count ? &source->points : NULL,
                         .stream = open_memstream(&bytes, &size)};
    bool written = bat_write_stream(format, &writer);
    fclose(writer.stream);
    require(written || !must_write, "not written", &writer.error);
    bat_reader again = {0};
    if (written && !bat_read_bytes(format, "copy", bytes, size, &again))
        require(!must_write && again.error.status == BAT_LIMIT, "not read back", &again.error);
    bat_reader_free(&again);
    free(bytes);
}

static inline int fuzz_reader(const char *extension, const uint8_t *data, size_t size) {
    enum { MOST_COPIED = 100 };
    bat_reader reader = {0};
    if (!bat_read_bytes(bat_format_named(extension), "input", (const char *)data, size, &reader)) {
        require(strlen(reader.error.message) > strlen("input: "), "no cause", &reader.error);
    } else if (reader.points.count > 0) {
        write_and_read("csv", &reader, true);
    } else if (reader.objects.count <= MOST_COPIED) {
        write_and_read("json", &reader, true);
        write_and_read(extension, &reader, false);
    }
    bat_reader_free(&reader);
    return 0;
}

#endif
