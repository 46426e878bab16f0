#include "render/encode.h"

#include "base/memory.h"
#include "render/replay.h"

#include <arpa/inet.h>

static const double ONE_TO_ONE[2] = {1, 1};

bool bat_bytes_append(bat_bytes *bytes, const void *data, size_t size, bat_error *error) {
    if (size == 0)
        return true;
    if (!bat_reserve(&bytes->data, &bytes->capacity, bytes->size + size, 1, error))
        return false;
    memcpy(bytes->data + bytes->size, data, size);
    bytes->size += size;
    return true;
}

typedef struct stream {
    bat_bytes *bytes;
    bool failed;
} stream;

static cairo_status_t collect(void *context, const unsigned char *data, unsigned size) {
    stream *out = context;
    out->failed |= !bat_bytes_append(out->bytes, data, size, NULL);
    return out->failed ? CAIRO_STATUS_NO_MEMORY : CAIRO_STATUS_SUCCESS;
}

static bool finish(cairo_surface_t *surface, bool ok, const stream *out, bat_error *error) {
    gfx.cairo_surface_finish(surface);
    ok = ok && bat_gfx_check(out && out->failed ? CAIRO_STATUS_NO_MEMORY
                                                : gfx.cairo_surface_status(surface),
                             error);
    gfx.cairo_surface_destroy(surface);
    return ok;
}

// cairo's pixels are premultiplied words. Packing goes from the front, into the same memory.
static void pack_row(const unsigned char *words, bat_raster raster, unsigned char *row) {
    for (int x = 0; x < raster.width; x++, row += raster.channels) {
        uint32_t word;
        memcpy(&word, words + 4 * (size_t)x, sizeof word);
        uint32_t alpha = word >> 24, color = word << 8;
        if (alpha != 255 && alpha != 0) {
            color = 0;
            for (int shift = 0; shift < 24; shift += 8)
                color |= (((word >> shift & 255) * 255 + alpha / 2) / alpha & 255) << (shift + 8);
        }
        // With three channels, the next pixel overwrites the fourth byte.
        word = htonl(color | alpha);
        memcpy(row, &word, sizeof word);
    }
}

bool bat_encode_pixels(const bat_sheet *sheet, double dpi, bat_raster *raster, bat_bytes *bytes,
                       bat_error *error) {
    double width = bat_max(1, round(sheet->width * dpi / 72));
    double height = bat_max(1, round(sheet->height * dpi / 72));
    if (!(bat_max(width, height) <= BAT_MAX_IMAGE_SIDE && width * height <= BAT_MAX_IMAGE_PIXELS))
        return BAT_FAIL(error, BAT_LIMIT,
                        "the picture would be %.0f by %.0f pixels; the limit is %d on a side and "
                        "%d in all. Lower the dpi or the size",
                        width, height, BAT_MAX_IMAGE_SIDE, BAT_MAX_IMAGE_PIXELS);
    raster->width = (int)width;
    raster->height = (int)height;
    size_t rows = raster->height, stride = 4 * (size_t)raster->width;
    // The words start far enough in for the packed rows, with their leads, never to catch up.
    size_t start = (rows + 64) / 64 * 64;
    bytes->data = bat_gfx_load(error) ? bat_alloc_zeroed(start + rows * stride, 1, error) : NULL;
    if (!bytes->data)
        return false;
    cairo_surface_t *surface = gfx.cairo_image_surface_create_for_data(
        bytes->data + start, CAIRO_FORMAT_ARGB32, raster->width, raster->height, (int)stride);
    double scale[2] = {width / sheet->width, height / sheet->height};
    if (!finish(surface, bat_replay(sheet, surface, scale, true, error), NULL, error))
        return false;
    size_t packed = raster->lead + (size_t)raster->channels * raster->width;
    for (size_t y = 0; y < rows; y++)
        pack_row(bytes->data + start + y * stride, *raster,
                 bytes->data + y * packed + raster->lead);
    bytes->size = bytes->capacity = rows * packed;
    return true;
}

bool bat_encode_svg(const bat_sheet *sheet, bat_bytes *bytes, bat_error *error) {
    if (!bat_gfx_load(error))
        return false;
    stream out = {.bytes = bytes};
    cairo_surface_t *surface =
        gfx.cairo_svg_surface_create_for_stream(collect, &out, sheet->width, sheet->height);
    gfx.cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    return finish(surface, bat_replay(sheet, surface, ONE_TO_ONE, false, error), &out, error);
}

bool bat_encode_pdf(const bat_sheet *sheets, size_t count, bat_bytes *bytes, bat_error *error) {
    if (!bat_gfx_load(error))
        return false;
    stream out = {.bytes = bytes};
    cairo_surface_t *surface = gfx.cairo_pdf_surface_create_for_stream(collect, &out, 1, 1);
    gfx.cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "batten");
    // A fixed date, so that the same script gives the same bytes.
    gfx.cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                       "2000-01-01T00:00:00Z");
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        gfx.cairo_pdf_surface_set_size(surface, sheets[i].width, sheets[i].height);
        ok = bat_replay(&sheets[i], surface, ONE_TO_ONE, false, error);
    }
    return finish(surface, ok, &out, error);
}
