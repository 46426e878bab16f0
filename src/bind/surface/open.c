#include "bind/open.h"

void bind_open_surface(lua_State *L) {
    (void)L;
}
