#include "render/png.h"

#include "base/memory.h"
#include "system/lazy.h"

#include <libdeflate.h>

// clang-format off
#define DEFLATE_FUNCTIONS(X)                                                                       \
    X(libdeflate_alloc_compressor) X(libdeflate_free_compressor) X(libdeflate_zlib_compress)       \
    X(libdeflate_zlib_compress_bound) X(libdeflate_crc32)
// clang-format on
BAT_LAZY_TABLE(deflate_api, DEFLATE_FUNCTIONS);
BAT_LAZY_LIBRARY(zip, deflate_api, BAT_SONAME_DEFLATE, DEFLATE_FUNCTIONS);

enum { LEVEL = 3, COLOR_RGB = 2, COLOR_RGBA = 6, FILTER_NONE = 0, UNIT_METRE = 1 };

static void put_number(uint32_t number, unsigned char *bytes) {
    for (int i = 0; i < 4; i++)
        bytes[i] = number >> (24 - 8 * i);
}

static bool add_chunk(bat_bytes *file, const char *type, const void *data, size_t size,
                      bat_error *error) {
    unsigned char length[4], sum[4];
    put_number(size, length);
    if (!bat_bytes_append(file, length, 4, error) || !bat_bytes_append(file, type, 4, error) ||
        !bat_bytes_append(file, data, size, error))
        return false;
    put_number(zip.libdeflate_crc32(0, file->data + file->size - size - 4, size + 4), sum);
    return bat_bytes_append(file, sum, 4, error);
}

static bool add_pixels(bat_bytes *file, const bat_bytes *rows, bat_error *error) {
    struct libdeflate_compressor *compressor = zip.libdeflate_alloc_compressor(LEVEL);
    if (!compressor)
        return BAT_FAIL(error, BAT_NO_MEMORY, "not enough memory");
    size_t size = zip.libdeflate_zlib_compress_bound(compressor, rows->size);
    BAT_AUTO(bat_release) void *packed = bat_alloc(size, 1, error);
    if (packed)
        size = zip.libdeflate_zlib_compress(compressor, rows->data, rows->size, packed, size);
    zip.libdeflate_free_compressor(compressor);
    return packed && add_chunk(file, "IDAT", packed, size, error);
}

bool bat_encode_png(const bat_sheet *sheet, double dpi, bat_bytes *bytes, bat_error *error) {
    bat_raster raster = {.channels = sheet->background.alpha == 1 ? 3 : 4, .lead = 1};
    bat_bytes rows = {0};
    bool drawn = zip_load(error) && bat_encode_pixels(sheet, dpi, &raster, &rows, error);
    BAT_AUTO(bat_release) unsigned char *pixels = rows.data;
    if (!drawn)
        return false;
    // Flat colours compress better as they are than as differences.
    for (size_t at = 0; at < rows.size; at += rows.size / raster.height)
        pixels[at] = FILTER_NONE;
    unsigned char header[13] = {[8] = 8, [9] = raster.channels == 3 ? COLOR_RGB : COLOR_RGBA};
    unsigned char density[9] = {[8] = UNIT_METRE};
    put_number(raster.width, header);
    put_number(raster.height, header + 4);
    put_number((uint32_t)bat_min(round(dpi / 0.0254), INT32_MAX), density);
    memcpy(density + 4, density, 4);
    return bat_bytes_append(bytes, "\x89PNG\r\n\x1a\n", 8, error) &&
           add_chunk(bytes, "IHDR", header, sizeof header, error) &&
           add_chunk(bytes, "pHYs", density, sizeof density, error) &&
           add_pixels(bytes, &rows, error) && add_chunk(bytes, "IEND", NULL, 0, error);
}
