#include "bind/open.h"

void bind_open_scene(lua_State *L) {
    (void)L;
}
