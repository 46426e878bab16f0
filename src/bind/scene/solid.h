// Solids, which only the Lua library sees.
#ifndef BAT_BIND_SCENE_SOLID_H
#define BAT_BIND_SCENE_SOLID_H

#include "bind/object.h"
#include "render/scene/solid.h"

const bat_solid *bind_solid(lua_State *L, int index);

void bind_open_solid(lua_State *L);

#endif
