#include "bind/surface/surface_object.h"

#include "bind/args.h"
#include "bind/vec.h"
#include "surface/surface.h"

// The tree of span boxes is built later, and comes to a few times the surface itself.
enum { CACHE_ALLOWANCE = 3 };

static void release_surface(void *storage) {
    bat_surface_release(storage);
}

static void release_list(void *storage) {
    bat_surface_list_free(storage);
}

static int surface_text(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    lua_pushfstring(L, "surface (%sdegree %d x %d, %I x %I points, domain ",
                    surface->weights ? "rational, " : "", u->degree, v->degree,
                    (lua_Integer)u->count, (lua_Integer)v->count);
    luaL_addvalue(&text);
    for (const bat_spline *along = u; along <= v; along++) {
        luaL_addstring(&text, "[");
        bind_add_point_text(&text, (double[]){bat_spline_start(along)}, 1);
        luaL_addstring(&text, ", ");
        bind_add_point_text(&text, (double[]){bat_spline_end(along)}, 1);
        luaL_addstring(&text, along == u ? "] x " : "])");
    }
    luaL_pushresult(&text);
    return 1;
}

static const bind_function METAMETHODS[] = {{"__tostring", surface_text, 1}, {0}};

const bind_type bind_surface_type = {"surface", sizeof(bat_surface *), release_surface,
                                     METAMETHODS};
static const bind_type LIST_OWNER = {"surface list", sizeof(bat_surface_list), release_list, NULL};

const bat_surface *bind_surface(lua_State *L, int index, const char *what) {
    return bind_pointer(L, index, &bind_surface_type, what);
}

const bat_surface *bind_surface_self(lua_State *L) {
    return bind_surface(L, 1, "self (call methods with ':')");
}

const bat_surface **bind_surfaces(lua_State *L, int index, const char *what, size_t *count) {
    index = lua_absindex(L, index);
    if (!bind_test(L, index, &bind_surface_type))
        return bind_pointers(L, index, &bind_surface_type, what, count);
    lua_pushvalue(L, index);
    const bat_surface **only = bind_buffer(L, 1, sizeof(bat_surface *));
    *only = bind_surface(L, index, what);
    *count = 1;
    return only;
}

bat_direction bind_direction(lua_State *L, int index) {
    return bind_choice(L, index, "direction", BIND_NAMES("u", "v"));
}

bat_surface **bind_new_surface(lua_State *L) {
    return bind_new(L, &bind_surface_type);
}

int bind_finish_surface(lua_State *L, const bat_surface *surface, const bat_error *error) {
    bind_check(L, surface != NULL, error);
    bind_account(L, CACHE_ALLOWANCE * bat_surface_bytes(surface));
    return 1;
}

bat_surface_list *bind_new_surface_list(lua_State *L) {
    return bind_new(L, &LIST_OWNER);
}

int bind_finish_surface_list(lua_State *L, bat_surface_list *list, bool ok,
                             const bat_error *error) {
    bind_check(L, ok, error);
    lua_createtable(L, (int)list->count, 0);
    for (size_t i = 0; i < list->count; i++) {
        bat_surface **surface = bind_new_surface(L);
        *surface = bat_surface_take(&list->items[i]);
        bind_finish_surface(L, *surface, error);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    bat_surface_list_free(list);
    return 1;
}
