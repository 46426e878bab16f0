#include "bind/mesh/mesh_object.h"

#include "mesh/mesh.h"

static void release_mesh(void *storage) {
    bat_mesh_release(storage);
}

static int mesh_text(lua_State *L) {
    const bat_mesh *mesh = bind_mesh_self(L);
    const char *kind = mesh->face_size == 3 ? "triangle" : mesh->face_size == 4 ? "quad" : "face";
    lua_pushfstring(L, "mesh (%I vertices, %I %s%s%s)", (lua_Integer)mesh->vertex_count,
                    (lua_Integer)mesh->face_count, kind, mesh->face_count == 1 ? "" : "s",
                    mesh->crease_count > 0 ? ", creased" : "");
    return 1;
}

static const bind_function METAMETHODS[] = {{"__tostring", mesh_text, 1}, {0}};

const bind_type bind_mesh_type = {"mesh", sizeof(bat_mesh *), release_mesh, METAMETHODS};

const bat_mesh *bind_mesh(lua_State *L, int index, const char *what) {
    return bind_pointer(L, index, &bind_mesh_type, what);
}

const bat_mesh *bind_mesh_self(lua_State *L) {
    return bind_mesh(L, 1, "self (call methods with ':')");
}

bat_mesh **bind_new_mesh(lua_State *L) {
    return bind_new(L, &bind_mesh_type);
}

int bind_finish_mesh(lua_State *L, const bat_mesh *mesh, const bat_error *error) {
    bind_check(L, mesh != NULL, error);
    bind_account(L, bat_mesh_bytes(mesh));
    return 1;
}
