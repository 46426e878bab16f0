#include "bind/open.h"

void bind_open_construct(lua_State *L) {
    (void)L;
}
