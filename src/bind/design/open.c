#include "bind/open.h"

#include "bind/library.h"

void bind_open_design(lua_State *L) {
    bind_export(L, "batten.params", "params");
    bind_export(L, "batten.params", "measure");
    bind_export(L, "batten.params", "output_path");
}
