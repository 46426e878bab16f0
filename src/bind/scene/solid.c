#include "bind/scene/solid.h"

#include "bind/args.h"
#include "bind/array.h"
#include "bind/library.h"
#include "bind/mesh/mesh_object.h"
#include "bind/surface/surface_object.h"

#include <batten/tessellate.h>

static void release_solid(void *storage) {
    bat_solid_free(storage);
}

static const bind_type SOLID = {"solid", sizeof(bat_solid), release_solid, NULL};

const bat_solid *bind_solid(lua_State *L, int index) {
    const bat_solid *solid = bind_object(L, index, &SOLID, "the solid");
    if (!solid->triangles)
        bind_fail(L, "the scene has been finalised");
    return solid;
}

// A mesh, and what it was made from if that is surfaces.
typedef struct source {
    const bat_mesh *mesh;
    const bat_surface **surfaces;
    bat_array *places;
} source;

static source read_source(lua_State *L, double tolerance) {
    if (!lua_istable(L, 1))
        return (source){.mesh = bind_mesh(L, 1, "the mesh")};
    size_t count;
    source from = {.surfaces = bind_surfaces(L, 1, "the surfaces", &count)};
    from.places = bind_new_array(L);
    bat_error error;
    bat_mesh **mesh = bind_new_mesh(L);
    bat_tessellation_spec spec = {.tolerance = tolerance};
    from.mesh = *mesh = bat_tessellate(from.surfaces, count, &spec, from.places, &error);
    bind_finish_mesh(L, *mesh, &error);
    bind_account(L, 3 * from.places->count * sizeof(double));
    return from;
}

// `values` is nil, the name of a curvature, or a number for each vertex.
static void set_values(lua_State *L, bat_solid *solid, const source *from, int values) {
    bat_error error;
    if (lua_type(L, values) == LUA_TSTRING) {
        bool gaussian = bind_choice(L, values, "curvature", BIND_NAMES("mean", "gaussian"));
        bind_check(L, bat_solid_estimate_curvature(solid, gaussian, &error), &error);
        if (from->surfaces)
            bat_solid_settle_curvature(solid, from->surfaces, from->places->data, gaussian);
    } else if (!lua_isnil(L, values)) {
        const bat_array *numbers = bind_numbers(L, values, "value");
        if (numbers->count != from->mesh->vertex_count)
            bind_fail(L, "%zu vertices need as many values, got %zu", from->mesh->vertex_count,
                      numbers->count);
        bind_check(L, bat_solid_set_values(solid, numbers->data, &error), &error);
    }
}

// (mesh or surfaces, { flat, translucent, crease_angle, deviation, values }) -> solid
static int new_solid(lua_State *L) {
    bat_solid_spec spec = {
        .flat = bind_option_boolean(L, 2, "flat", false),
        .translucent = bind_option_boolean(L, 2, "translucent", false),
        .deviation = bind_option_number(L, 2, "deviation", 0),
    };
    source from = read_source(L, spec.deviation);
    spec.mesh = from.mesh;
    // A mesh's own normals jump only at true creases; its faces bend everywhere.
    spec.crease_angle = bind_option_number(L, 2, "crease_angle", from.mesh->normals ? 0.1 : 0.6);
    bat_error error;
    bat_solid *solid = bind_new(L, &SOLID);
    int result = lua_gettop(L);
    bind_check(L, bat_solid_init(solid, &spec, &error), &error);
    bind_account(L, 2 * bat_mesh_bytes(solid->triangles));
    set_values(L, solid, &from, bind_option(L, 2, "values"));
    lua_pushvalue(L, result);
    return 1;
}

// (solid, share) -> low, high
static int value_range(lua_State *L) {
    const bat_solid *solid = bind_solid(L, 1);
    double share = bind_number(L, 2, "the share"), range[2];
    bat_error error;
    if (!solid->values)
        bind_fail(L, "the solid has no values");
    bind_check(L, bat_solid_value_range(solid, share, range, &error), &error);
    bind_push_number(L, range[0]);
    bind_push_number(L, range[1]);
    return 2;
}

void bind_open_solid(lua_State *L) {
    static const bind_function functions[] = {
        {"solid", new_solid, 2},
        {"solid_range", value_range, 2},
        {0},
    };
    bind_add_native(L, functions);
}
