#include "bind/open.h"

#include "bind/design/design.h"
#include "bind/library.h"

void bind_open_design(lua_State *L) {
    bind_open_search(L);
    bind_open_gif(L);
    bind_export(L, "batten.params", "params");
    bind_export(L, "batten.params", "measure");
    bind_export(L, "batten.params", "output_path");
    bind_export(L, "batten.minimize", "minimize");
}
