// Reading the plain tables in which the Lua library describes what to draw.
#include "bind/args.h"
#include "bind/render/parts.h"

double bind_field(lua_State *L, int table, const char *name) {
    lua_getfield(L, table, name);
    double value = bind_optional_number(L, -1, name, 0);
    lua_pop(L, 1);
    return value;
}

static void read_four(lua_State *L, int index, double *values) {
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    for (int i = 0; i < 4; i++) {
        lua_rawgeti(L, index, i + 1);
        values[i] = bind_number(L, -1, "a length on the page");
        lua_pop(L, 1);
    }
}

bat_rect bind_rect(lua_State *L, int index) {
    double sides[4];
    read_four(L, index, sides);
    return (bat_rect){sides[0], sides[1], sides[2], sides[3]};
}

static void push_four(lua_State *L, const double *values) {
    lua_createtable(L, 4, 0);
    for (int i = 0; i < 4; i++) {
        lua_pushnumber(L, values[i]);
        lua_rawseti(L, -2, i + 1);
    }
}

void bind_push_rect(lua_State *L, bat_rect rect) {
    if (bat_rect_is_empty(rect))
        lua_pushnil(L);
    else
        push_four(L, (double[]){rect.left, rect.top, rect.right, rect.bottom});
}

void bind_push_color(lua_State *L, bat_color color) {
    push_four(L, (double[]){color.red, color.green, color.blue, color.alpha});
}

bat_color bind_color(lua_State *L, int table, const char *name) {
    double parts[4] = {0};
    if (lua_getfield(L, table, name) == LUA_TTABLE)
        read_four(L, -1, parts);
    lua_pop(L, 1);
    return (bat_color){parts[0], parts[1], parts[2], parts[3]};
}
