// Surfaces as meshes.
#include "bind/args.h"
#include "bind/mesh/mesh_object.h"
#include "bind/surface/grid.h"
#include "bind/surface/parts.h"
#include "bind/surface/surface_object.h"

#include <batten/tessellate.h>

static int push_mesh(lua_State *L, const bat_surface *const *surfaces, size_t count) {
    bind_options(L, 2, BIND_NAMES("tolerance", "divisions", "weld"));
    bat_tessellation_spec spec = {.tolerance = bind_option_tolerance(L, 2)};
    int weld = bind_option(L, 2, "weld");
    spec.weld = lua_isnil(L, weld) ? 0 : bind_positive(L, weld, "weld");
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        spec.divisions[d] = bind_optional_integer(L, bind_option_along(L, 2, "divisions", d),
                                                  "divisions", 1, BAT_MAX_CELLS, 0);
    bat_error error;
    bat_mesh **result = bind_new_mesh(L);
    *result = bat_tessellate(surfaces, count, &spec, NULL, &error);
    return bind_finish_mesh(L, *result, &error);
}

static int mesh(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    return push_mesh(L, &surface, 1);
}

static int tessellate(lua_State *L) {
    size_t count;
    const bat_surface **surfaces = bind_surfaces(L, 1, "the surfaces", &count);
    return push_mesh(L, surfaces, count);
}

void bind_open_tessellate(lua_State *L) {
    static const bind_function functions[] = {{"tessellate", tessellate, 2}, {0}};
    static const bind_function methods[] = {{"mesh", mesh, 2}, {0}};
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_surface_type, methods);
}
