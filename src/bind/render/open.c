#include "bind/open.h"

#include "bind/library.h"
#include "bind/render/parts.h"

void bind_open_render(lua_State *L) {
    bind_open_color(L);
    bind_open_text(L);
    bind_open_page(L);
    bind_open_placement(L);
    bind_open_encode(L);
    bind_export(L, "batten.figure", "figure");
    bind_export(L, "batten.figure", "plot");
    bind_export(L, "batten.figure.panels", "panels");
    bind_export(L, "batten.figure.panels", "pages");
    bind_export(L, "batten.figure.image", "image");
    bind_export(L, "batten.figure.table", "table");
    bind_export(L, "batten.figure.scheme", "scheme");
    bind_export(L, "batten.figure.text", "glyphs");
    bind_export(L, "batten.figure.tex", "tex");
}
