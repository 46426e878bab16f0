#include "bind/open.h"

void bind_open_render(lua_State *L) {
    (void)L;
}
