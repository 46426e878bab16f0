#include "bind/open.h"

#include "bind/format/shared.h"

void bind_open_format(lua_State *L) {
    bind_open_read(L);
    bind_open_write(L);
}
