#include "format/reader.h"

#include <string.h>

enum { LAYERS_SHOWN = 12 };

void bat_reader_free(bat_reader *reader) {
    bat_objects_free(&reader->objects);
    bat_array_free(&reader->points);
}

bool bat_reader_add_curve(bat_reader *reader, bat_curve *curve) {
    return bat_objects_push(&reader->objects, (bat_object){.curve = curve}, &reader->error);
}

double bat_reader_scale(bat_reader *reader, const bat_unit *units) {
    const bat_unit *wanted = reader->options.units;
    reader->units = wanted ? wanted : units;
    if (wanted && !units)
        bat_note(&reader->notes, 0, "the file names no units, so its numbers were taken as %s",
                 wanted->name);
    return wanted && units ? bat_unit_ratio(units, wanted) : 1;
}

static bool is_among(const char *name, const char *const *names, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(name, names[i]) == 0)
            return true;
    return false;
}

bool bat_reader_wants_layer(const bat_reader *reader, const char *name) {
    return is_among(name, reader->options.layers, reader->options.layer_count);
}

bool bat_reader_check_layers(bat_reader *reader, const char *const *names, size_t count) {
    for (size_t i = 0; i < reader->options.layer_count; i++) {
        if (is_among(reader->options.layers[i], names, count))
            continue;
        const char *shown[LAYERS_SHOWN];
        size_t shown_count = 0, next = 0;
        char list[300] = "";
        for (; next < count && shown_count < LAYERS_SHOWN; next++) {
            if (is_among(names[next], shown, shown_count))
                continue;
            bat_append(list, sizeof list, "%s'%s'", *list ? ", " : "", BAT_EXCERPT(names[next]));
            shown[shown_count++] = names[next];
        }
        return BAT_REFUSE(reader, 0, "there is no layer '%s'; the file has %s%s",
                          BAT_EXCERPT(reader->options.layers[i]), *list ? list : "none",
                          next < count ? ", ..." : "");
    }
    return true;
}

bool bat_reader_check_expansion(bat_reader *reader, double cost, const char *what) {
    if (cost <= BAT_MAX_EXPANSION)
        return true;
    return BAT_FAIL(&reader->error, BAT_LIMIT,
                    "the copies that %s makes come to more than the limit of %d numbers", what,
                    BAT_MAX_EXPANSION);
}

bool bat_reader_check_depth(bat_reader *reader, size_t line, int depth) {
    if (depth <= BAT_MAX_NESTING)
        return true;
    reader->line = line;
    return BAT_FAIL(&reader->error, BAT_LIMIT, "the nesting is deeper than the limit of %d",
                    BAT_MAX_NESTING);
}
