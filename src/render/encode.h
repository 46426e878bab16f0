// Pages as the bytes of a file. They are made in memory, since cairo overlooks failed writes.
#ifndef BAT_RENDER_ENCODE_H
#define BAT_RENDER_ENCODE_H

#include "render/page.h"

#include <stdint.h>

/// cairo's limit on a side, and ours on the whole.
enum { BAT_MAX_IMAGE_SIDE = 32767, BAT_MAX_IMAGE_PIXELS = 250000000 };

/// Start from all zero, and free `data` whether or not the call succeeds.
typedef struct bat_bytes {
    unsigned char *data;
    size_t size, capacity;
} bat_bytes;

bool bat_bytes_append(bat_bytes *bytes, const void *data, size_t size, bat_error *error);

/// Rows from the top of red, green, blue and, if `channels` is 4, alpha, not premultiplied. Each
/// row starts with `lead` spare bytes, at most 1.
typedef struct bat_raster {
    int width, height, channels, lead;
} bat_raster;

/// Fills in the raster's width and height.
bool bat_encode_pixels(const bat_sheet *sheet, double dpi, bat_raster *raster, bat_bytes *bytes,
                       bat_error *error);

bool bat_encode_svg(const bat_sheet *sheet, bat_bytes *bytes, bat_error *error);
bool bat_encode_pdf(const bat_sheet *sheets, size_t count, bat_bytes *bytes, bat_error *error);

#endif
