// Label placement, on lists of tables.
#include "render/placement.h"
#include "bind/args.h"
#include "bind/library.h"
#include "bind/render/parts.h"

static bat_label_spot read_spot(lua_State *L, int table) {
    luaL_checktype(L, table, LUA_TTABLE);
    return (bat_label_spot){
        .anchor = {bind_field(L, table, "x"), bind_field(L, table, "y")},
        .size = {bind_field(L, table, "width"), bind_field(L, table, "height")},
        .gap = bind_field(L, table, "gap"),
        .toward = {bind_field(L, table, "toward_x"), bind_field(L, table, "toward_y")},
        .direction = {bind_field(L, table, "dx"), bind_field(L, table, "dy")},
        .reach = bind_field(L, table, "reach"),
    };
}

static void write_spot(lua_State *L, const bat_label_spot *spot) {
    const char *numbers[] = {"dx", "dy", "reach"}, *flags[] = {"on_line", "on_solid", "leader"};
    double values[] = {spot->direction[0], spot->direction[1], spot->reach};
    bool states[] = {spot->on_line, spot->on_solid, spot->reach > BAT_LEADER_REACH};
    for (int i = 0; i < 3; i++) {
        lua_pushnumber(L, values[i]);
        lua_setfield(L, -2, numbers[i]);
        lua_pushboolean(L, states[i]);
        lua_setfield(L, -2, flags[i]);
    }
    bind_push_rect(L, spot->box);
    lua_setfield(L, -2, "box");
}

static int label_box(lua_State *L) {
    bat_label_spot spot = read_spot(L, 1);
    bind_push_rect(L, bat_label_box(&spot));
    return 1;
}

// (page, area, spots)
static int place_labels(lua_State *L) {
    size_t count = bind_list_length(L, 3, "the labels");
    bat_label_spot *spots = bind_buffer(L, count, sizeof *spots);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(L, 3, (lua_Integer)i + 1);
        spots[i] = read_spot(L, lua_gettop(L));
        lua_pop(L, 1);
    }
    bat_error error;
    bind_check(L, bat_place_labels(bind_page(L, 1), bind_rect(L, 2), spots, count, &error), &error);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(L, 3, (lua_Integer)i + 1);
        write_spot(L, &spots[i]);
        lua_pop(L, 1);
    }
    return 0;
}

void bind_open_placement(lua_State *L) {
    static const bind_function functions[] = {
        {"label_box", label_box, 1},
        {"place_labels", place_labels, 3},
        {0},
    };
    bind_add_native(L, functions);
}
