// Laid-out pages as bytes, and bytes as files.
#include "bind/args.h"
#include "bind/library.h"
#include "bind/render/parts.h"
#include "render/png.h"
#include "system/output.h"

#include <stdlib.h>

static void release(void *storage) {
    free(((bat_bytes *)storage)->data);
    *(bat_bytes *)storage = (bat_bytes){0};
}

static const bind_type bytes_type = {"buffer", sizeof(bat_bytes), release, NULL};

// (a list of {page, width, height, background}, format, dpi): the bytes, and for pixels their width
// and height. Only a PDF takes more than the first page.
static int encode_pages(lua_State *L) {
    enum { PNG, SVG, PDF, PIXELS };
    size_t count = bind_list_length(L, 1, "the pages");
    int format = bind_choice(L, 2, "format", BIND_NAMES("png", "svg", "pdf", "pixels"));
    double dpi = bind_positive(L, 3, "the dpi");
    if (count == 0)
        bind_fail(L, "there are no pages");
    bat_sheet *sheets = bind_buffer(L, count, sizeof *sheets);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(L, 1, (lua_Integer)i + 1);
        int table = lua_gettop(L);
        lua_getfield(L, table, "page");
        sheets[i] = (bat_sheet){bind_page(L, table + 1), bind_field(L, table, "width"),
                                bind_field(L, table, "height"), bind_color(L, table, "background")};
        lua_pop(L, 2);
    }
    bat_bytes *bytes = bind_new(L, &bytes_type);
    bat_raster raster = {.channels = 4};
    bat_error error;
    bool ok = format == PNG   ? bat_encode_png(sheets, dpi, bytes, &error)
              : format == SVG ? bat_encode_svg(sheets, bytes, &error)
              : format == PDF ? bat_encode_pdf(sheets, count, bytes, &error)
                              : bat_encode_pixels(sheets, dpi, &raster, bytes, &error);
    bind_check(L, ok, &error);
    lua_pushlstring(L, (const char *)bytes->data, bytes->size);
    release(bytes);
    lua_pushinteger(L, raster.width);
    lua_pushinteger(L, raster.height);
    return 3;
}

static int save_bytes(lua_State *L) {
    size_t size;
    const char *bytes = luaL_checklstring(L, 2, &size);
    bat_error error;
    bind_check(L, bat_write_file(bind_string(L, 1, "the path"), bytes, size, &error), &error);
    return 0;
}

void bind_open_encode(lua_State *L) {
    static const bind_function functions[] = {
        {"encode_pages", encode_pages, 3},
        {"save_bytes", save_bytes, 2},
        {0},
    };
    bind_add_native(L, functions);
}
