#include "bind/query/parts.h"

#include "bind/open.h"

void bind_open_query(lua_State *L) {
    bind_open_measure(L);
    bind_open_offset(L);
    bind_open_curve_search(L);
}
