// Points in space, for the Lua library.
#ifndef BAT_BIND_SCENE_SPACE_H
#define BAT_BIND_SCENE_SPACE_H

#include "bind/function.h"

void bind_open_space(lua_State *L);

#endif
