#include "bind/open.h"

#include "bind/suggest.h"
#include "bind/surface/parts.h"

void bind_open_surface(lua_State *L) {
    lua_newtable(L);
    bind_open_surface_nets(L);
    bind_open_surface_evaluate(L);
    bind_open_surface_edit(L);
    bind_open_surface_construct(L);
    bind_open_surface_measure(L);
    bind_guard_table(L, "function");
    lua_setfield(L, -2, "surface");
    bind_open_tessellate(L);
}
