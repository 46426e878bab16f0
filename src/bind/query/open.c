#include "bind/open.h"

void bind_open_query(lua_State *L) {
    (void)L;
}
