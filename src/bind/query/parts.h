// The methods of a curve that measure and search it.
#ifndef BAT_BIND_QUERY_PARTS_H
#define BAT_BIND_QUERY_PARTS_H

#include <lua.h>

void bind_open_measure(lua_State *L);
void bind_open_offset(lua_State *L);
void bind_open_curve_search(lua_State *L);

#endif
