#include "bind/open.h"

#include "bind/construct/parts.h"

void bind_open_construct(lua_State *L) {
    bind_open_approximate(L);
    bind_open_conic(L);
    bind_open_continuity(L);
    bind_open_edit(L);
    bind_open_evaluators(L);
    bind_open_interpolate(L);
}
