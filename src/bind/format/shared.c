#include "bind/format/shared.h"

enum { MOST_NAMES = 32 };

const bat_format *bind_format(lua_State *L, const char *path, int options,
                              const bat_format *fallback) {
    const char *name = bind_option_string(L, options, "format");
    const bat_format *format = bat_format_named(name ? name : bat_path_extension(path));
    if (format || (fallback && !name))
        return format ? format : fallback;
    char known[128] = "";
    for (format = bat_formats; format->extension; format++)
        bat_append(known, sizeof known, "%s%s", *known ? ", " : "", format->extension);
    if (name)
        bind_fail(L, "unknown format '%s' (known: %s)", name, known);
    bind_fail(L,
              "%s: the extension names no format; use one of %s, or the option format (pictures "
              "come from fig:save)",
              path, known);
}

void bind_file_options(lua_State *L, int options, const char *const *names) {
    bind_options(L, options, names);
    int warn = bind_option(L, options, "warn");
    if (lua_toboolean(L, warn) && !lua_isfunction(L, warn) && !lua_isboolean(L, warn))
        bind_fail_type(L, warn, "warn", "a function or false");
    lua_pop(L, 1);
}

const char *bind_option_string(lua_State *L, int options, const char *name) {
    int index = bind_option(L, options, name);
    return lua_isnil(L, index) ? NULL : bind_string(L, index, name);
}

const bat_unit *bind_option_units(lua_State *L, int options) {
    const char *names[MOST_NAMES] = {0};
    for (size_t i = 0; bat_units[i].name; i++)
        names[i] = bat_units[i].name;
    int chosen = bind_option_choice(L, options, "units", names, -1);
    return chosen < 0 ? NULL : &bat_units[chosen];
}

const char *const *bind_option_layers(lua_State *L, int options, size_t *count) {
    int given = bind_option(L, options, "layer");
    bool list = lua_istable(L, given);
    *count = list ? bind_list_length(L, given, "layer") : !lua_isnil(L, given);
    if (list && *count == 0)
        bind_fail(L, "layer needs at least one name");
    lua_newtable(L);
    const char **names = bind_buffer(L, *count, sizeof(char *));
    for (size_t i = 0; i < *count; i++) {
        if (list)
            lua_geti(L, given, (lua_Integer)i + 1);
        else
            lua_pushvalue(L, given);
        names[i] = bind_string(L, -1, "a layer's name");
        lua_rawseti(L, given + 1, (lua_Integer)i + 1);
    }
    return names;
}

// Lua's own warnings are off by default, which would be silence.
void bind_warn(lua_State *L, int options, const char *path, const bat_notes *notes) {
    char text[BAT_WARNING_ROOM];
    if (!bat_notes_text(notes, text))
        return;
    int warn = bind_option(L, options, "warn");
    if (lua_isfunction(L, warn)) {
        lua_pushfstring(L, "%s: %s", path, text);
        lua_call(L, 1, 0);
    } else if (lua_isnil(L, warn) || lua_toboolean(L, warn)) {
        bind_push_where(L);
        fprintf(stderr, "%swarning: %s: %s\n", lua_tostring(L, -1), path, text);
    }
    lua_settop(L, warn - 1);
}
