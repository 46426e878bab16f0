#include "bind/mesh/create.h"

#include "bind/args.h"
#include "bind/array.h"
#include "bind/mesh/mesh_object.h"
#include "mesh/mesh.h"

#include <math.h>
#include <string.h>

enum { VERTICES = 1, FACES, OPTIONS };

// Points of the plane get z = 0.
static void read_vertices(lua_State *L, bat_mesh_spec *spec) {
    const bat_array *points = bind_points(L, VERTICES, "vertex");
    spec->vertex_count = points->count;
    spec->vertices = points->data;
    if (points->width == 3 || points->count == 0)
        return;
    if (points->width == 1)
        bind_fail(L, "vertices need 2 or 3 coordinates, got 1");
    double *lifted = bind_buffer(L, points->count, 3 * sizeof(double));
    for (size_t i = 0; i < points->count; i++)
        memcpy(lifted + 3 * i, (double[]){points->data[2 * i], points->data[2 * i + 1], 0},
               3 * sizeof(double));
    spec->vertices = lifted;
}

// Pushes item `number` of a list of lists, and gives its length.
static size_t push_row(lua_State *L, int list, const char *what, size_t number) {
    if (lua_geti(L, list, (lua_Integer)number) != LUA_TTABLE) {
        int row = lua_gettop(L);
        bind_fail_type(L, row, lua_pushfstring(L, "%s %I", what, (lua_Integer)number),
                       "a list of vertex numbers");
    }
    return bind_list_length(L, lua_gettop(L), what);
}

// Reads item `place` of the row on top of the stack.
static uint32_t read_index(lua_State *L, size_t place, const bat_mesh_spec *spec, const char *what,
                           size_t number) {
    int whole = 0;
    lua_Integer index = 0;
    if (lua_geti(L, -1, (lua_Integer)place) == LUA_TNUMBER)
        index = lua_tointegerx(L, -1, &whole);
    if (!whole) {
        int item = lua_gettop(L);
        bind_fail_type(
            L, item,
            lua_pushfstring(L, "item %I of %s %I", (lua_Integer)place, what, (lua_Integer)number),
            "a vertex number");
    }
    if (index < 1 || (size_t)index > spec->vertex_count)
        bind_fail(L, "%s %zu uses vertex %lld, but the vertices are numbered 1 to %zu", what,
                  number, (long long)index, spec->vertex_count);
    lua_pop(L, 1);
    return (uint32_t)(index - 1);
}

static void read_faces(lua_State *L, bat_mesh_spec *spec) {
    bat_error error;
    spec->face_count = bind_list_length(L, FACES, "the faces");
    bind_check(L, bat_mesh_check_size(0, 3.0 * (double)spec->face_count, &error), &error);
    uint32_t *starts = bind_buffer(L, spec->face_count + 1, sizeof *starts);
    starts[0] = 0;
    for (size_t face = 0; face < spec->face_count; face++) {
        double end = starts[face] + (double)push_row(L, FACES, "face", face + 1);
        bind_check(L, bat_mesh_check_size(0, end, &error), &error);
        starts[face + 1] = (uint32_t)end;
        lua_pop(L, 1);
    }
    uint32_t *corners = bind_buffer(L, starts[spec->face_count], sizeof *corners);
    for (size_t face = 0; face < spec->face_count; face++) {
        push_row(L, FACES, "face", face + 1);
        for (size_t corner = starts[face]; corner < starts[face + 1]; corner++)
            corners[corner] = read_index(L, corner - starts[face] + 1, spec, "face", face + 1);
        lua_pop(L, 1);
    }
    spec->starts = starts;
    spec->corners = corners;
}

// A crease is {a, b, sharpness} or {a, b, sharpness = s}.
static double read_sharpness(lua_State *L, size_t number) {
    int row = lua_gettop(L);
    if (lua_geti(L, row, 3) == LUA_TNIL && lua_getfield(L, row, "sharpness") == LUA_TNIL)
        lua_pushnumber(L, BAT_SHARP);
    int value = lua_gettop(L);
    if (lua_type(L, value) != LUA_TNUMBER)
        bind_fail_type(L, value,
                       lua_pushfstring(L, "the sharpness of crease %I", (lua_Integer)number),
                       "a number");
    double sharpness = lua_tonumber(L, value);
    lua_settop(L, row);
    return sharpness;
}

static void check_crease_keys(lua_State *L, size_t number) {
    for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1)) {
        bool known = lua_type(L, -2) == LUA_TSTRING ? !strcmp(lua_tostring(L, -2), "sharpness")
                                                    : fabs(lua_tonumber(L, -2) - 2) <= 1;
        if (!known)
            bind_fail(L, "crease %zu must be {from, to} or {from, to, sharpness}", number);
    }
}

static void read_creases(lua_State *L, bat_mesh_spec *spec) {
    int list = bind_option(L, OPTIONS, "creases");
    if (lua_isnil(L, list))
        return;
    bat_error error;
    spec->crease_count = bind_list_length(L, list, "the creases");
    bind_check(L, bat_check_count((double)spec->crease_count, &error), &error);
    bat_crease *creases = bind_buffer(L, spec->crease_count, sizeof *creases);
    for (size_t i = 0; i < spec->crease_count; i++) {
        push_row(L, list, "crease", i + 1);
        check_crease_keys(L, i + 1);
        creases[i].from = read_index(L, 1, spec, "crease", i + 1);
        creases[i].to = read_index(L, 2, spec, "crease", i + 1);
        creases[i].sharpness = read_sharpness(L, i + 1);
        lua_pop(L, 1);
    }
    spec->creases = creases;
}

int bind_create_mesh(lua_State *L) {
    bat_mesh_spec spec = {0};
    bind_options(L, OPTIONS, BIND_NAMES("creases"));
    read_vertices(L, &spec);
    read_faces(L, &spec);
    read_creases(L, &spec);
    bat_error error;
    bat_mesh **result = bind_new_mesh(L);
    *result = bat_mesh_new(&spec, &error);
    return bind_finish_mesh(L, *result, &error);
}
