// Animated GIF, through cgif. All frames share one palette from libimagequant, so none flickers.
#include "bind/args.h"
#include "bind/design/design.h"
#include "bind/library.h"
#include "bind/object.h"

#if defined(BAT_SONAME_CGIF) && defined(BAT_SONAME_IMAGEQUANT)
#include "system/lazy.h"
#include "system/output.h"

#include <cgif.h>
#include <libimagequant.h>
#include <limits.h>
#include <string.h>

#define CGIF_FUNCTIONS(X) X(cgif_newgif) X(cgif_addframe) X(cgif_close)
BAT_LAZY_TABLE(cgif_api, CGIF_FUNCTIONS);
static BAT_LAZY_LIBRARY(cgif, cgif_api, BAT_SONAME_CGIF, CGIF_FUNCTIONS);

#define QUANTIZER_FUNCTIONS(X)                                                                     \
    X(liq_attr_create)                                                                             \
    X(liq_attr_destroy)                                                                            \
    X(liq_set_max_colors)                                                                          \
    X(liq_histogram_create)                                                                        \
    X(liq_histogram_destroy)                                                                       \
    X(liq_histogram_add_colors)                                                                    \
    X(liq_histogram_add_fixed_color)                                                               \
    X(liq_histogram_quantize)                                                                      \
    X(liq_get_palette)                                                                             \
    X(liq_result_destroy)
BAT_LAZY_TABLE(quantizer_api, QUANTIZER_FUNCTIONS);
static BAT_LAZY_LIBRARY(quantizer, quantizer_api, BAT_SONAME_IMAGEQUANT, QUANTIZER_FUNCTIONS);

enum { PATH = 1, WIDTH, HEIGHT, DELAYS, FRAME };
// One index is kept for cgif, to mark the pixels that stay as they were.
enum { COLORS = 255, CACHE_BITS = 14, LONG_RUN = 64, BATCH = 4096 };

typedef struct encoder {
    liq_attr *settings;
    liq_histogram *histogram;
    CGIF *gif;
    bat_output output;
    int colors;
    uint8_t palette[COLORS][3];
    /// Colours seen lately, as 0xRRGGBBII with their index in the palette.
    uint32_t cache[1 << CACHE_BITS];
} encoder;

static void release(void *storage) {
    encoder *self = storage;
    if (self->gif)
        cgif.cgif_close(self->gif);
    if (self->histogram)
        quantizer.liq_histogram_destroy(self->histogram);
    if (self->settings)
        quantizer.liq_attr_destroy(self->settings);
    bat_output_discard(&self->output);
    memset(self, 0, sizeof *self);
}

static void need_memory(lua_State *L, bool ok) {
    if (!ok)
        bind_fail(L, "out of memory");
}

// A GIF has no partial transparency, so a pixel is laid over white.
static liq_color color_at(const char *pixels, size_t i) {
    uint8_t rgba[4];
    memcpy(rgba, pixels + 4 * i, 4);
    for (int k = 0; rgba[3] < 255 && k < 3; k++)
        rgba[k] = (uint8_t)(255 - (255 - rgba[k]) * rgba[3] / 255);
    return (liq_color){rgba[0], rgba[1], rgba[2], 255};
}

static size_t run_length(const char *pixels, size_t from, size_t count) {
    size_t end = from + 1;
    while (end < count && memcmp(pixels + 4 * end, pixels + 4 * from, 4) == 0)
        end++;
    return end - from;
}

// Figures are mostly flat colour, so they are counted by runs. A long run counts for less than its
// length, or thin lines would get no colours of their own.
static void count_colors(lua_State *L, encoder *self, const char *pixels, size_t count) {
    liq_histogram_entry runs[BATCH];
    int filled = 0;
    for (size_t i = 0, length = 0; i < count; i += length) {
        length = run_length(pixels, i, count);
        runs[filled++] =
            (liq_histogram_entry){color_at(pixels, i), length < LONG_RUN ? length : LONG_RUN};
        if (filled == BATCH || i + length == count) {
            need_memory(L, quantizer.liq_histogram_add_colors(self->histogram, self->settings, runs,
                                                              filled, 0) == LIQ_OK);
            filled = 0;
        }
    }
}

static uint8_t nearest_index(const encoder *self, liq_color color) {
    int best = 0, least = INT_MAX;
    for (int i = 0; i < self->colors; i++) {
        const uint8_t *entry = self->palette[i];
        int r = entry[0] - color.r, g = entry[1] - color.g, b = entry[2] - color.b;
        if (3 * r * r + 4 * g * g + 2 * b * b < least) {
            least = 3 * r * r + 4 * g * g + 2 * b * b;
            best = i;
        }
    }
    return (uint8_t)best;
}

static void choose_palette(lua_State *L, encoder *self) {
    liq_result *result = NULL;
    need_memory(L, quantizer.liq_histogram_quantize(self->histogram, self->settings, &result) ==
                       LIQ_OK);
    const liq_palette *palette = quantizer.liq_get_palette(result);
    self->colors = (int)palette->count;
    for (int i = 0; i < self->colors; i++)
        memcpy(self->palette[i], &palette->entries[i], 3);
    quantizer.liq_result_destroy(result);
    uint8_t black = nearest_index(self, (liq_color){0});
    for (int i = 0; i < 1 << CACHE_BITS; i++)
        self->cache[i] = black;
}

static void map_colors(encoder *self, const char *pixels, size_t count, uint8_t *indices) {
    for (size_t i = 0, length = 0; i < count; i += length) {
        length = run_length(pixels, i, count);
        liq_color color = color_at(pixels, i);
        uint32_t key = (uint32_t)color.r << 16 | (uint32_t)color.g << 8 | color.b;
        uint32_t *cached = self->cache + (key * 2654435761U >> (32 - CACHE_BITS));
        if (*cached >> 8 != key)
            *cached = key << 8 | nearest_index(self, color);
        memset(indices + i, (uint8_t)*cached, length);
    }
}

// Pushes the frame's pixels.
static const char *frame_pixels(lua_State *L, size_t number, size_t count) {
    lua_pushvalue(L, FRAME);
    lua_pushinteger(L, (lua_Integer)number);
    lua_call(L, 1, 1);
    size_t size = 0;
    const char *pixels = lua_tolstring(L, -1, &size);
    if (size != 4 * count)
        bind_fail(L, "frame %zu is not the size of the first", number);
    return pixels;
}

// A failed write shows in the stream, when the file is committed.
static int write_bytes(void *stream, const uint8_t *bytes, size_t size) {
    fwrite(bytes, 1, size, stream);
    return 0;
}

// write_gif(path, width, height, delays, frame). Delays are in hundredths of a second. `frame(i)`
// gives four bytes, RGBA, a pixel. It is asked twice, so that the frames are never all in memory.
static int write_gif(lua_State *L) {
    static const bind_type encoder_type = {"encoder", sizeof(encoder), release, NULL};
    bat_error error;
    bind_check(L, cgif_load(&error) && quantizer_load(&error), &error);
    const char *path = bind_string(L, PATH, "the path");
    CGIF_Config config = {.attrFlags = CGIF_ATTR_IS_ANIMATED, .pWriteFn = write_bytes};
    config.width = (uint16_t)bind_integer(L, WIDTH, "the width in pixels", 1, UINT16_MAX);
    config.height = (uint16_t)bind_integer(L, HEIGHT, "the height in pixels", 1, UINT16_MAX);
    size_t frames = bind_list_length(L, DELAYS, "the delays");
    size_t count = (size_t)config.width * config.height;
    CGIF_FrameConfig frame = {.pImageData = bind_buffer(L, count, 1)};
    frame.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;

    encoder *self = bind_new(L, &encoder_type);
    self->settings = quantizer.liq_attr_create();
    self->histogram = self->settings ? quantizer.liq_histogram_create(self->settings) : NULL;
    need_memory(L, self->histogram && !quantizer.liq_set_max_colors(self->settings, COLORS));
    for (size_t i = 1; i <= frames; i++, lua_pop(L, 1)) {
        const char *pixels = frame_pixels(L, i, count);
        // The paper must stay exact, to vanish on a slide of the same colour.
        if (i == 1)
            quantizer.liq_histogram_add_fixed_color(self->histogram, color_at(pixels, 0), 0);
        count_colors(L, self, pixels, count);
    }
    choose_palette(L, self);

    bind_check(L, bat_output_open(&self->output, path, &error), &error);
    config.pGlobalPalette = self->palette[0];
    config.numGlobalPaletteEntries = (uint16_t)self->colors;
    config.pContext = self->output.stream;
    self->gif = cgif.cgif_newgif(&config);
    need_memory(L, self->gif);
    for (size_t i = 1; i <= frames; i++, lua_pop(L, 2)) {
        map_colors(self, frame_pixels(L, i, count), count, frame.pImageData);
        lua_rawgeti(L, DELAYS, (lua_Integer)i);
        frame.delay = (uint16_t)bind_integer(L, -1, "a frame's delay", 1, UINT16_MAX);
        need_memory(L, cgif.cgif_addframe(self->gif, &frame) == CGIF_OK);
    }
    int closed = cgif.cgif_close(self->gif);
    self->gif = NULL;
    need_memory(L, closed == CGIF_OK);
    bind_check(L, bat_output_commit(&self->output, &error), &error);
    release(self);
    return 0;
}
#else
static int write_gif(lua_State *L) {
    bind_fail(L, "this build cannot write GIF; install libcgif-dev and libimagequant-dev, and "
                 "build batten again");
}
#endif

void bind_open_gif(lua_State *L) {
    static const bind_function functions[] = {{"write_gif", write_gif, 5}, {0}};
    bind_add_native(L, functions);
}
