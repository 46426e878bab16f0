#include "bind/design/design.h"

void bind_open_gif(lua_State *L) {
    (void)L;
}
