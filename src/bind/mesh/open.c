// The methods of a mesh.
#include "bind/open.h"

#include "bind/args.h"
#include "bind/array.h"
#include "bind/mesh/create.h"
#include "bind/mesh/mesh_object.h"
#include "bind/vec.h"
#include "mesh/mesh.h"

#include <limits.h>

static int vertices(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    bind_push_array(L, mesh->vertices, mesh->vertex_count, 3);
    return 1;
}

static void push_indices(lua_State *L, const uint32_t *indices, size_t count) {
    lua_createtable(L, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        lua_pushinteger(L, (lua_Integer)indices[i] + 1);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

static int faces(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    lua_createtable(L, (int)mesh->face_count, 0);
    for (size_t i = 0; i < mesh->face_count; i++) {
        push_indices(L, mesh->corners + mesh->starts[i], mesh->starts[i + 1] - mesh->starts[i]);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    return 1;
}

static int creases(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    lua_createtable(L, (int)mesh->crease_count, 0);
    for (size_t i = 0; i < mesh->crease_count; i++) {
        push_indices(L, (uint32_t[]){mesh->creases[i].from, mesh->creases[i].to}, 2);
        lua_pushnumber(L, mesh->creases[i].sharpness);
        lua_rawseti(L, -2, 3);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    return 1;
}

static int counts(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    lua_pushinteger(L, (lua_Integer)mesh->vertex_count);
    lua_pushinteger(L, (lua_Integer)mesh->face_count);
    return 2;
}

static int bounds(lua_State *L) {
    double low[3], high[3];
    bat_mesh_bounds(bind_mesh_self(L), low, high);
    bind_push_point(L, low, 3);
    bind_push_point(L, high, 3);
    return 2;
}

static int ask(lua_State *L, bool question(const bat_mesh *, bool *, bat_error *)) {
    bool answer;
    bat_error error;
    bind_check(L, question(bind_mesh_self(L), &answer, &error), &error);
    lua_pushboolean(L, answer);
    return 1;
}

static int is_closed(lua_State *L) {
    return ask(L, bat_mesh_is_closed);
}

static int is_oriented(lua_State *L) {
    return ask(L, bat_mesh_is_oriented);
}

static int area(lua_State *L) {
    bind_push_number(L, bat_mesh_area(bind_mesh_self(L)));
    return 1;
}

static int volume(lua_State *L) {
    double value;
    bat_error error;
    bind_check(L, bat_mesh_volume(bind_mesh_self(L), &value, &error), &error);
    bind_push_number(L, value);
    return 1;
}

static int triangulate(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    bat_error error;
    bat_mesh **result = bind_new_mesh(L);
    *result = bat_mesh_triangulate(mesh, &error);
    return bind_finish_mesh(L, *result, &error);
}

static const char *const SCHEMES[] = {"catmull-clark", "loop", "doo-sabin", NULL};

static bat_mesh_rules read_rules(lua_State *L, const bat_mesh *mesh, int scheme, int options) {
    bat_mesh_rules rules = bat_mesh_usual_rules(mesh);
    if (!lua_isnil(L, scheme))
        rules.scheme = bind_choice(L, scheme, "scheme", SCHEMES);
    bind_options(L, options, BIND_NAMES("corners"));
    rules.smooth_corners = bind_option_choice(L, options, "corners", BIND_NAMES("sharp", "smooth"),
                                              rules.smooth_corners);
    return rules;
}

static int subdivide(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    bat_mesh_rules rules = read_rules(L, mesh, 2, 4);
    int levels = bind_optional_integer(L, 3, "levels", 0, INT_MAX, 1);
    bat_error error;
    bat_mesh **result = bind_new_mesh(L);
    *result = bat_mesh_subdivide(mesh, rules, levels, &error);
    return bind_finish_mesh(L, *result, &error);
}

static int limit(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    bat_mesh_rules rules = read_rules(L, mesh, 2, 3);
    bat_error error;
    bat_mesh **result = bind_new_mesh(L);
    *result = bat_mesh_limit(mesh, rules, &error);
    return bind_finish_mesh(L, *result, &error);
}

void bind_open_mesh(lua_State *L) {
    static const bind_function functions[] = {{"mesh", bind_create_mesh, 3}, {0}};
    static const bind_function methods[] = {
        {"vertices", vertices, 1},
        {"faces", faces, 1},
        {"creases", creases, 1},
        {"counts", counts, 1},
        {"bounds", bounds, 1},
        {"is_closed", is_closed, 1},
        {"is_oriented", is_oriented, 1},
        {"area", area, 1},
        {"volume", volume, 1},
        {"triangulate", triangulate, 1},
        {"subdivide", subdivide, 4},
        {"limit", limit, 3},
        {0},
    };
    bind_add_functions(L, functions);
    bind_add_methods(L, &bind_mesh_type, methods);
}
