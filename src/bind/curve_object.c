#include "bind/curve_object.h"

#include "bind/args.h"
#include "bind/vec.h"
#include "curve/curve.h"

// Pieces, look-up tables and trees are built later, and come to a few times the curve itself.
enum { CACHE_ALLOWANCE = 4 };

static void release_curve(void *storage) {
    bat_curve_release(storage);
}

static void release_list(void *storage) {
    bat_curve_list_free(storage);
}

static int curve_text(lua_State *L) {
    const bat_curve *curve = bind_curve_self(L);
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    lua_pushfstring(L, "curve (%dD, %s%sdegree %d, %I points, domain [", curve->dimension,
                    curve->spline.periodic ? "periodic, " : "", curve->weights ? "rational, " : "",
                    curve->spline.degree, (lua_Integer)curve->spline.count);
    luaL_addvalue(&text);
    bind_add_point_text(&text, (double[]){bat_spline_start(&curve->spline)}, 1);
    luaL_addstring(&text, ", ");
    bind_add_point_text(&text, (double[]){bat_spline_end(&curve->spline)}, 1);
    luaL_addstring(&text, "])");
    luaL_pushresult(&text);
    return 1;
}

static const bind_function METAMETHODS[] = {{"__tostring", curve_text, 1}, {0}};

const bind_type bind_curve_type = {"curve", sizeof(bat_curve *), release_curve, METAMETHODS};
static const bind_type LIST_OWNER = {"curve list", sizeof(bat_curve_list), release_list, NULL};

const bat_curve *bind_curve(lua_State *L, int index, const char *what) {
    return bind_pointer(L, index, &bind_curve_type, what);
}

const bat_curve *bind_curve_self(lua_State *L) {
    return bind_curve(L, 1, "self (call methods with ':')");
}

const bat_curve **bind_curves(lua_State *L, int index, const char *what, size_t *count) {
    return bind_pointers(L, index, &bind_curve_type, what, count);
}

bat_curve **bind_new_curve(lua_State *L) {
    return bind_new(L, &bind_curve_type);
}

int bind_finish_curve(lua_State *L, const bat_curve *curve, const bat_error *error) {
    bind_check(L, curve != NULL, error);
    bind_account(L, CACHE_ALLOWANCE * bat_curve_bytes(curve));
    return 1;
}

bat_curve_list *bind_new_curve_list(lua_State *L) {
    return bind_new(L, &LIST_OWNER);
}

int bind_finish_curve_list(lua_State *L, bat_curve_list *list, bool ok, const bat_error *error) {
    bind_check(L, ok, error);
    size_t bytes = 0;
    lua_createtable(L, (int)list->count, 0);
    for (size_t i = 0; i < list->count; i++) {
        bat_curve **curve = bind_new_curve(L);
        *curve = bat_curve_take(&list->items[i]);
        bytes += bat_curve_bytes(*curve);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    bat_curve_list_free(list);
    bind_account(L, CACHE_ALLOWANCE * bytes);
    return 1;
}
