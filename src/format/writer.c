#include "format/writer.h"

#include <batten/tessellate.h>

const bat_unit *bat_writer_units(const bat_writer *writer) {
    return writer->options.units ? writer->options.units : bat_unit_named("mm");
}

const char *bat_writer_layer(const bat_writer *writer, size_t index) {
    size_t count = writer->options.layer_count;
    return count ? writer->options.layers[count > 1 ? index : 0] : NULL;
}

bool bat_writer_tessellate(bat_writer *writer, bat_mesh **mesh) {
    BAT_AUTO(bat_release)
    const bat_surface **surfaces = bat_alloc(writer->count, sizeof(bat_surface *), &writer->error);
    *mesh = NULL;
    if (!surfaces)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < writer->count; i++)
        if (writer->objects[i].surface)
            surfaces[count++] = writer->objects[i].surface;
    bat_tessellation_spec spec = {.tolerance = writer->options.tolerance};
    if (count > 0)
        *mesh = bat_tessellate(surfaces, count, &spec, NULL, &writer->error);
    return count == 0 || *mesh;
}

bool bat_writer_bounds(bat_writer *writer, bat_box *box) {
    *box = (bat_box){0};
    for (size_t i = 0; i < writer->count; i++) {
        bat_box own = {0};
        if (!bat_curve_bounds(writer->objects[i].curve, own.low, own.high, &writer->error))
            return false;
        if (i == 0)
            *box = own;
        bat_box_join(box, &own);
    }
    return true;
}
