// The C functions behind optimising and animation. Each of these adds its own to "batten.native".
#ifndef BAT_BIND_DESIGN_DESIGN_H
#define BAT_BIND_DESIGN_DESIGN_H

#include <lua.h>

void bind_open_search(lua_State *L);
void bind_open_gif(lua_State *L);

#endif
