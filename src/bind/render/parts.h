// The drawing functions of "batten.native". Only the Lua library calls them.
#ifndef BAT_BIND_RENDER_PARTS_H
#define BAT_BIND_RENDER_PARTS_H

#include "bind/object.h"
#include "render/page.h"

const bat_text *bind_text(lua_State *L, int index);
bat_page *bind_page(lua_State *L, int index);

/// Field `name` of a table, or 0 if it has none.
double bind_field(lua_State *L, int table, const char *name);

/// {left, top, right, bottom}
bat_rect bind_rect(lua_State *L, int index);
void bind_push_rect(lua_State *L, bat_rect rect);

/// Field `name` of a table, as {red, green, blue, alpha}; clear if it has none.
bat_color bind_color(lua_State *L, int table, const char *name);
void bind_push_color(lua_State *L, bat_color color);

void bind_open_color(lua_State *L);
void bind_open_text(lua_State *L);
void bind_open_page(lua_State *L);
void bind_open_placement(lua_State *L);
void bind_open_encode(lua_State *L);

#endif
