// bt.read, bt.read_points and bt.svg_path.
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/format/shared.h"
#include "bind/mesh/mesh_object.h"
#include "bind/surface/surface_object.h"
#include "format/svg/path_data.h"

#include <limits.h>

enum { PATH = 1, OPTIONS = 2 };

static void release_reader(void *storage) {
    bat_reader_free(storage);
}

static const bind_type READER = {"reader", sizeof(bat_reader), release_reader, NULL};

static void read_columns(lua_State *L, bat_read_options *options) {
    int columns = bind_option(L, OPTIONS, "columns");
    if (lua_isnil(L, columns))
        return;
    size_t count = bind_list_length(L, columns, "columns");
    if (count < 1 || count > 3)
        bind_fail(L, "columns needs 1, 2 or 3 names or numbers, got %zu", count);
    options->column_count = (int)count;
    for (size_t i = 0; i < count; i++) {
        if (lua_geti(L, columns, (lua_Integer)i + 1) == LUA_TSTRING)
            options->columns[i].name = bind_string(L, -1, "a column");
        else
            options->columns[i].number = bind_integer(L, -1, "a column", 1, INT_MAX);
    }
}

static void read_lines(lua_State *L, bat_read_options *options) {
    int lines = bind_option(L, OPTIONS, "lines");
    if (lua_isnil(L, lines))
        return;
    if (!lua_istable(L, lines))
        bind_fail_type(L, lines, "lines", "{first} or {first, last}");
    lua_geti(L, lines, 1);
    int first = bind_integer(L, -1, "the first line", 1, INT_MAX);
    lua_geti(L, lines, 2);
    options->first_line = first;
    options->last_line = bind_optional_integer(L, -1, "the last line", first, INT_MAX, 0);
}

static bat_read_options read_options(lua_State *L) {
    bat_read_options options = {0};
    options.encoding = bind_option_string(L, OPTIONS, "encoding");
    options.units = bind_option_units(L, OPTIONS);
    options.layers = bind_option_layers(L, OPTIONS, &options.layer_count);
    options.dimension = bind_option_integer(L, OPTIONS, "dimension", 2, 3, 0);
    options.decimal = ".,"[bind_option_choice(L, OPTIONS, "decimal", BIND_NAMES(".", ","), 2)];
    const char *separator = bind_option_string(L, OPTIONS, "separator");
    if (separator && (!*separator || separator[1] || *separator == '\n' || *separator == '"'))
        bind_fail(L, "separator must be one character, such as \";\", \"\\t\" or \" \"");
    options.separator = separator ? *separator : '\0';
    read_columns(L, &options);
    read_lines(L, &options);
    return options;
}

static bat_reader *read_file(lua_State *L, const char *path, const bat_format *format) {
    if (!format->read)
        bind_fail(L, "%s: .%s files can be written, but not read", path, format->extension);
    bind_file_options(L, OPTIONS, format->read_options);
    bat_read_options options = read_options(L);
    bat_reader *reader = bind_new(L, &READER);
    reader->options = options;
    if (!bat_read_file(format, path, reader)) {
        bat_reader_free(reader);
        bind_check(L, false, &reader->error);
    }
    bind_warn(L, OPTIONS, path, &reader->notes);
    return reader;
}

static void push_object(lua_State *L, bat_object *object) {
    bat_error none = {0};
    if (object->curve) {
        bat_curve **curve = bind_new_curve(L);
        bind_finish_curve(L, *curve = bat_curve_take(&object->curve), &none);
    } else if (object->surface) {
        bat_surface **surface = bind_new_surface(L);
        bind_finish_surface(L, *surface = bat_surface_take(&object->surface), &none);
    } else {
        bat_mesh **mesh = bind_new_mesh(L);
        bind_finish_mesh(L, *mesh = bat_mesh_take(&object->mesh), &none);
    }
}

// The units sit behind the list, where pairs() does not meet them.
static void attach_units(lua_State *L, const bat_unit *units) {
    lua_createtable(L, 0, 1);
    lua_createtable(L, 0, 1);
    lua_pushstring(L, units->name);
    lua_setfield(L, -2, "units");
    lua_setfield(L, -2, "__index");
    lua_setmetatable(L, -2);
}

static int read_objects(lua_State *L) {
    const char *path = bind_string(L, PATH, "the path");
    bat_reader *reader = read_file(L, path, bind_format(L, path, OPTIONS, NULL));
    const bat_array *points = &reader->points;
    if (points->count > 0) {
        bat_curve *polyline =
            bat_curve_polyline(points->data, points->count, points->width, false, &reader->error);
        bind_check(L, bat_reader_add_curve(reader, polyline), &reader->error);
    }
    lua_createtable(L, (int)reader->objects.count, 0);
    for (size_t i = 0; i < reader->objects.count; i++) {
        push_object(L, &reader->objects.items[i]);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    if (reader->units)
        attach_units(L, reader->units);
    bat_reader_free(reader);
    return 1;
}

static int read_points(lua_State *L) {
    const char *path = bind_string(L, PATH, "the path");
    const bat_format *format = bind_format(L, path, OPTIONS, bat_format_named("txt"));
    if (!(format->holds & BAT_HOLDS_POINTS))
        bind_fail(L, "%s: .%s is not a format for points; use bt.read", path, format->extension);
    bat_reader *reader = read_file(L, path, format);
    bat_array *points = bind_new_array(L);
    *points = bat_array_take(&reader->points);
    return bind_finish_array(L, points, true, &reader->error);
}

static int svg_path(lua_State *L) {
    const char *data = bind_string(L, 1, "the path data");
    bat_error error;
    bat_curve_list *curves = bind_new_curve_list(L);
    return bind_finish_curve_list(L, curves, bat_svg_path(data, curves, &error), &error);
}

void bind_open_read(lua_State *L) {
    static const bind_function functions[] = {
        {"read", read_objects, 2}, {"read_points", read_points, 2}, {"svg_path", svg_path, 1}, {0}};
    bind_add_functions(L, functions);
}
