#include "bind/open.h"

void bind_open_format(lua_State *L) {
    (void)L;
}
