#include "bind/open.h"

void bind_open_design(lua_State *L) {
    (void)L;
}
