// Typeset labels, and their outlines.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/library.h"
#include "bind/render/parts.h"
#include "render/replay.h"
#include "render/text/label.h"

static void release_fonts(void *storage) {
    bat_fonts_free(*(bat_fonts **)storage);
    *(bat_fonts **)storage = NULL;
}

static void release_text(void *storage) {
    bat_text_free(storage);
}

static void release_path(void *storage) {
    bat_path_free(storage);
}

static const bind_type fonts_type = {"font cache", sizeof(bat_fonts *), release_fonts, NULL};
static const bind_type text_type = {"text", sizeof(bat_text), release_text, NULL};
static const bind_type outline_type = {"outline", sizeof(bat_path), release_path, NULL};

// One for the Lua state, since glyphs borrow its faces.
static bat_fonts *shared_fonts(lua_State *L) {
    static const char KEY = 0;
    if (lua_rawgetp(L, LUA_REGISTRYINDEX, &KEY) == LUA_TNIL) {
        bat_error error;
        bat_fonts **fonts = bind_new(L, &fonts_type);
        bind_check(L, (*fonts = bat_fonts_new(&error)) != NULL, &error);
        lua_pushvalue(L, -1);
        lua_rawsetp(L, LUA_REGISTRYINDEX, &KEY);
    }
    return bind_pointer(L, -1, &fonts_type, "the fonts");
}

const bat_text *bind_text(lua_State *L, int index) {
    shared_fonts(L);
    return bind_object(L, index, &text_type, "the text");
}

// (source, family, bold, italic, align): the text, its advance, its ink and the number of missing
// characters; or nil and what is wrong.
static int set_text(lua_State *L) {
    const char *source = bind_string(L, 1, "the text");
    bat_font font = {bind_string(L, 2, "the font"), lua_toboolean(L, 3), lua_toboolean(L, 4),
                     false};
    double align = bind_number(L, 5, "the alignment");
    bat_fonts *fonts = shared_fonts(L);
    bat_text *text = bind_new(L, &text_type);
    bat_run run;
    bat_error error;
    if (!bat_label_set(fonts, &font, source, align, text, &run, &error)) {
        lua_pushnil(L);
        lua_pushstring(L, error.message);
        return 2;
    }
    lua_pushnumber(L, run.advance);
    bind_push_rect(L, run.ink);
    lua_pushinteger(L, (lua_Integer)text->missing);
    return 4;
}

// The control points of a closed contour as a chain of cubics, with y up.
static void push_contour(lua_State *L, const bat_node *nodes, size_t count) {
    double *points = bind_buffer(L, 3 * count, 2 * sizeof(double)), *next = points;
    for (size_t i = 0; i < count; i++) {
        bool line =
            i > 0 && nodes[i].kind != BAT_NODE_HANDLE && nodes[i - 1].kind != BAT_NODE_HANDLE;
        if (line && bat_distance(nodes[i - 1].at, nodes[i].at, 2) == 0)
            continue;
        for (int third = line ? 1 : 3; third <= 3; third++, next += 2) {
            bat_lerp(nodes[line ? i - 1 : i].at, nodes[i].at, third / 3.0, 2, next);
            next[1] = 0 - next[1];
        }
    }
    bind_push_array(L, points, (next - points) / 2, 2);
    lua_remove(L, -2);
}

static int text_contours(lua_State *L) {
    const bat_text *text = bind_text(L, 1);
    bat_path *path = bind_new(L, &outline_type);
    bat_error error;
    bind_check(L, bat_replay_outlines(text, path, &error), &error);
    lua_newtable(L);
    for (size_t done = 0, length; done < path->count; done += length) {
        length = bat_subpath_length(path->nodes + done, path->count - done);
        if (length > 2) {
            push_contour(L, path->nodes + done, length);
            lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
        }
    }
    return 1;
}

void bind_open_text(lua_State *L) {
    static const bind_function functions[] = {
        {"set_text", set_text, 5},
        {"text_contours", text_contours, 1},
        {0},
    };
    bind_add_native(L, functions);
}
