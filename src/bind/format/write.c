// bt.write.
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/format/shared.h"
#include "bind/mesh/mesh_object.h"
#include "bind/surface/surface_object.h"
#include "bind/vec.h"
#include "format/codecs.h"

enum { PATH = 1, OBJECTS = 2, OPTIONS = 3 };

static bool is_object(lua_State *L, int index) {
    return bind_test(L, index, &bind_curve_type) || bind_test(L, index, &bind_surface_type) ||
           bind_test(L, index, &bind_mesh_type);
}

static bat_object object_at(lua_State *L, int index) {
    if (bind_test(L, index, &bind_curve_type))
        return (bat_object){.curve = bind_pointer(L, index, &bind_curve_type, "an object")};
    if (bind_test(L, index, &bind_surface_type))
        return (bat_object){.surface = bind_pointer(L, index, &bind_surface_type, "an object")};
    return (bat_object){.mesh = bind_pointer(L, index, &bind_mesh_type, "an object")};
}

// A list with metamethods may make its objects on demand, so they are kept in a table of ours.
static void read_objects(lua_State *L, bat_writer *writer) {
    bool single = is_object(L, OBJECTS);
    if (!single && !lua_istable(L, OBJECTS))
        bind_fail_type(L, OBJECTS, "the objects", "a curve, a surface, a mesh or a list of them");
    writer->count = single ? 1 : bind_list_length(L, OBJECTS, "the objects");
    lua_newtable(L);
    int kept = lua_gettop(L);
    for (lua_Integer i = 1; i <= (lua_Integer)writer->count; i++) {
        if (single)
            lua_pushvalue(L, OBJECTS);
        else
            lua_geti(L, OBJECTS, i);
        if (!is_object(L, -1))
            bind_fail_type(L, kept + 1, lua_pushfstring(L, "object %I", i),
                           "a curve, a surface or a mesh");
        lua_rawseti(L, kept, i);
    }
    bat_object *objects = bind_buffer(L, writer->count, sizeof *objects);
    for (size_t i = 0; i < writer->count; i++) {
        lua_rawgeti(L, kept, (lua_Integer)i + 1);
        objects[i] = object_at(L, -1);
        lua_pop(L, 1);
    }
    writer->objects = objects;
}

static bool are_points(lua_State *L) {
    if (!lua_istable(L, OBJECTS))
        return !is_object(L, OBJECTS);
    lua_geti(L, OBJECTS, 1);
    return !is_object(L, -1);
}

// A list from bt.read knows its units.
static void inherit_units(lua_State *L, const bat_format *format, bat_writer *writer) {
    if (writer->options.units || !lua_istable(L, OBJECTS))
        return;
    const bat_unit *units = bind_option_units(L, OBJECTS);
    if (units && !units->dxf_code &&
        (format->write == bat_write_dxf || format->write == bat_write_step))
        bat_note(&writer->notes, 0,
                 "numbers in %s were written as mm; read with { units = \"mm\" } to keep the size",
                 units->name);
    else
        writer->options.units = units;
}

static bat_write_options read_options(lua_State *L) {
    bat_write_options options = {0};
    options.units = bind_option_units(L, OPTIONS);
    options.tolerance = bind_option_tolerance(L, OPTIONS);
    options.title = bind_option_string(L, OPTIONS, "title");
    options.layers = bind_option_layers(L, OPTIONS, &options.layer_count);
    options.arcs = bind_option_boolean(L, OPTIONS, "arcs", false);
    options.no_header = !bind_option_boolean(L, OPTIONS, "header", true);
    options.has_margin = !lua_isnil(L, bind_option(L, OPTIONS, "margin"));
    options.margin = bind_optional_number(L, -1, "margin", 0);
    if (options.margin < 0 || options.margin > BAT_MAX_COORDINATE)
        bind_fail(L, "margin must be from 0 to %g, got %g", BAT_MAX_COORDINATE, options.margin);
    int page = bind_option(L, OPTIONS, "page");
    if (!lua_isnil(L, page)) {
        double size[3];
        bind_point_in(L, page, "page", 2, size);
        for (int i = 0; i < 2; i++) {
            if (size[i] <= 0 || size[i] > BAT_MAX_COORDINATE)
                bind_fail(L, "page must be a positive width and height");
            options.page[i] = size[i];
        }
    }
    return options;
}

static int write_file(lua_State *L) {
    const char *path = bind_string(L, PATH, "the path");
    const bat_format *format = bind_format(L, path, OPTIONS, NULL);
    if (lua_istable(L, OBJECTS) && luaL_getmetafield(L, OBJECTS, "__name") != LUA_TNIL)
        bind_fail(L, "it takes geometry; a picture writes itself, with fig:save(path)");
    bind_file_options(L, OPTIONS, format->write_options);
    bat_writer writer = {.options = read_options(L)};
    inherit_units(L, format, &writer);
    if (format->holds & BAT_HOLDS_POINTS && are_points(L))
        writer.points = bind_points(L, OBJECTS, "point");
    else
        read_objects(L, &writer);
    bind_check(L, bat_write_path(format, path, &writer), &writer.error);
    bind_warn(L, OPTIONS, path, &writer.notes);
    return 0;
}

void bind_open_write(lua_State *L) {
    static const bind_function functions[] = {{"write", write_file, 3}, {0}};
    bind_add_functions(L, functions);
}
