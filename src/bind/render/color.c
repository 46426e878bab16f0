// Colours by their CSS names.
#include "bind/args.h"
#include "bind/library.h"
#include "bind/render/parts.h"
#include "render/libraries.h"

// (name): {red, green, blue, alpha}, or nothing.
static int css_color(lua_State *L) {
    const char *name = bind_string(L, 1, "the colour");
    bat_error error;
    PangoColor color;
    bind_check(L, bat_gfx_load(&error), &error);
    if (!gfx.pango_color_parse(&color, name))
        return 0;
    double full = UINT16_MAX;
    bind_push_color(L, (bat_color){color.red / full, color.green / full, color.blue / full, 1});
    return 1;
}

void bind_open_color(lua_State *L) {
    static const bind_function functions[] = {{"css_color", css_color, 1}, {0}};
    bind_add_native(L, functions);
}
