// A page that the Lua library draws on: it traces a path through the view, and then paints it.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/library.h"
#include "bind/render/parts.h"
#include "render/shapes.h"
#include "render/trace.h"

typedef struct drawing {
    bat_page page;
    bat_page_view view;
    bat_path path, heads;
} drawing;

static void release(void *storage) {
    drawing *self = storage;
    bat_page_free(&self->page);
    bat_path_free(&self->path);
    bat_path_free(&self->heads);
}

static const bind_type page_type = {"page", sizeof(drawing), release, NULL};

static drawing *self_of(lua_State *L) {
    return bind_object(L, 1, &page_type, "the page");
}

bat_page *bind_page(lua_State *L, int index) {
    return &((drawing *)bind_object(L, index, &page_type, "the page"))->page;
}

static int new_page(lua_State *L) {
    bind_new(L, &page_type);
    return 1;
}

// ({from_x, from_y, scale_x, scale_y, to_x, to_y, window})
static int set_view(lua_State *L) {
    bat_page_view view = {.from = {bind_field(L, 2, "from_x"), bind_field(L, 2, "from_y")},
                          .scale = {bind_field(L, 2, "scale_x"), bind_field(L, 2, "scale_y")},
                          .to = {bind_field(L, 2, "to_x"), bind_field(L, 2, "to_y")}};
    lua_getfield(L, 2, "window");
    view.window = bind_rect(L, -1);
    self_of(L)->view = view;
    return 0;
}

static int trace_curve(lua_State *L) {
    drawing *self = self_of(L);
    const bat_curve *curve = bind_curve(L, 2, "the curve");
    if (bat_curve_dimension(curve) != 2)
        bind_fail(L, "the curve must be 2D");
    bat_error error;
    bind_check(L, bat_trace_curve(&self->path, &self->view, curve, lua_toboolean(L, 3), &error),
               &error);
    return 0;
}

static const bat_array *plane_points(lua_State *L, int index) {
    const bat_array *points = bind_points(L, index, "point");
    if (points->count > 0 && points->width != 2)
        bind_fail(L, "the points must be 2D, and these are %dD", points->width);
    return points;
}

// (points, counts or nil, close)
static int trace_runs(lua_State *L) {
    drawing *self = self_of(L);
    const bat_array *points = plane_points(L, 2);
    const bat_array *counts = lua_isnil(L, 3) ? NULL : bind_numbers(L, 3, "count");
    bat_error error;
    for (size_t run = 0, done = 0; run < (counts ? counts->count : 1); run++) {
        double left = (double)(points->count - done), count = counts ? counts->data[run] : left;
        if (!(count >= 0 && count <= left))
            bind_fail(L, "the counts add up to more than the points");
        if (count > 0)
            bind_check(L,
                       bat_trace_points(&self->path, &self->view, points->data + 2 * done,
                                        (size_t)count, lua_toboolean(L, 4), &error),
                       &error);
        done += (size_t)count;
    }
    return 0;
}

// (points, shape, radius, the box that their centres must be in)
static int trace_markers(lua_State *L) {
    drawing *self = self_of(L);
    const bat_array *points = plane_points(L, 2);
    bat_marker shape = bind_choice(
        L, 3, "marker", BIND_NAMES("circle", "square", "diamond", "triangle", "cross", "plus"));
    double radius = bind_number(L, 4, "the size"), center[2];
    bat_rect within = bind_rect(L, 5);
    bat_error error;
    for (size_t i = 0; i < points->count; i++) {
        bat_page_view_map(&self->view, points->data + 2 * i, center);
        if (bat_rect_holds(within, bat_rect_at(center)))
            bind_check(L, bat_shape_marker(&self->path, shape, center, radius, &error), &error);
    }
    return 0;
}

static bool flag(lua_State *L, int table, const char *name) {
    lua_getfield(L, table, name);
    bool set = lua_toboolean(L, -1);
    lua_pop(L, 1);
    return set;
}

static bat_paint read_paint(lua_State *L, int table) {
    luaL_checktype(L, table, LUA_TTABLE);
    bat_paint paint = {.fill = bind_color(L, table, "fill"),
                       .stroke = bind_color(L, table, "stroke"),
                       .width = bind_field(L, table, "width"),
                       .even_odd = flag(L, table, "even_odd"),
                       .sharp = flag(L, table, "sharp"),
                       .group = bind_field(L, table, "group"),
                       .group_opacity = bind_field(L, table, "group_opacity"),
                       .weight = bind_field(L, table, "weight")};
    if (lua_getfield(L, table, "dashes") == LUA_TTABLE)
        while (paint.dash_count < BAT_MAX_DASHES &&
               lua_rawgeti(L, -1 - paint.dash_count, paint.dash_count + 1) == LUA_TNUMBER)
            paint.dashes[paint.dash_count++] = lua_tonumber(L, -1);
    paint.clipped = lua_getfield(L, table, "clip") == LUA_TTABLE;
    if (paint.clipped)
        paint.clip = bind_rect(L, -1);
    return paint;
}

// Besides a bat_paint's fields: `symbols`, and the lengths `start_head` and `end_head`.
static int paint_path(lua_State *L) {
    drawing *self = self_of(L);
    bat_paint paint = read_paint(L, 2);
    bat_paint head = {.fill = paint.stroke, .clipped = paint.clipped, .clip = paint.clip};
    bat_mark_kind kind = flag(L, 2, "symbols") ? BAT_MARK_SYMBOLS : BAT_MARK_PATH;
    double lengths[2] = {bind_field(L, 2, "end_head"), bind_field(L, 2, "start_head")};
    bat_error error;
    bool ok = true;
    for (int at_start = 0; ok && at_start < 2; at_start++)
        if (lengths[at_start] > 0)
            ok =
                bat_shape_arrowhead(&self->path, at_start, lengths[at_start], &self->heads, &error);
    ok = ok && bat_page_add_path(&self->page, kind, &self->path, &paint, &error) &&
         bat_page_add_path(&self->page, BAT_MARK_SYMBOLS, &self->heads, &head, &error);
    size_t bytes = self->path.count * sizeof(bat_node) + sizeof(bat_mark);
    self->path.count = self->heads.count = 0;
    bind_check(L, ok, &error);
    bind_account(L, bytes);
    return 0;
}

// (text, {x, y, size, angle, box, and a paint's fields})
static int add_text(lua_State *L) {
    bat_mark mark = {.paint = read_paint(L, 3),
                     .origin = {bind_field(L, 3, "x"), bind_field(L, 3, "y")},
                     .size = bind_field(L, 3, "size"),
                     .angle = bind_field(L, 3, "angle")};
    lua_getfield(L, 3, "box");
    mark.box = bind_rect(L, -1);
    bat_error error;
    bind_check(L, bat_page_add_text(bind_page(L, 1), bind_text(L, 2), mark, &error), &error);
    return 0;
}

static int add_image(lua_State *L) {
    const char *path = bind_string(L, 2, "the path");
    bat_error error;
    bind_check(L, bat_page_add_image(bind_page(L, 1), path, bind_rect(L, 3), &error), &error);
    return 0;
}

static int add_page(lua_State *L) {
    const bat_page *other = bind_page(L, 2);
    double x = bind_number(L, 3, "x"), y = bind_number(L, 4, "y");
    bat_error error;
    bind_check(L, bat_page_append(bind_page(L, 1), other, x, y, &error), &error);
    bind_account(L, other->path.count * sizeof(bat_node) + other->count * sizeof(bat_mark));
    return 0;
}

static int ink(lua_State *L) {
    bind_push_rect(L, bat_page_ink(bind_page(L, 1)));
    return 1;
}

// The box of each marker and arrowhead.
static int symbol_boxes(lua_State *L) {
    const bat_page *page = bind_page(L, 1);
    lua_newtable(L);
    for (const bat_mark *mark = page->marks; mark < page->marks + page->count; mark++) {
        for (size_t done = 0, length; mark->kind == BAT_MARK_SYMBOLS && done < mark->count;
             done += length) {
            bind_push_rect(L, bat_symbol_box(page, mark, done, &length));
            lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
        }
    }
    return 1;
}

// The least and greatest x and y of 2D points, as a rectangle.
static int points_box(lua_State *L) {
    const bat_array *points = plane_points(L, 1);
    bat_rect box = BAT_EMPTY_RECT;
    for (size_t i = 0; i < points->count; i++)
        box = bat_rect_union(box, bat_rect_at(points->data + 2 * i));
    bind_push_rect(L, box);
    return 1;
}

static int open_pages(lua_State *L) {
    static const bind_function methods[] = {
        {"set_view", set_view, 2},
        {"trace_curve", trace_curve, 3},
        {"trace_runs", trace_runs, 4},
        {"trace_markers", trace_markers, 5},
        {"paint", paint_path, 2},
        {"add_text", add_text, 3},
        {"add_image", add_image, 3},
        {"add_page", add_page, 4},
        {"ink", ink, 1},
        {"symbol_boxes", symbol_boxes, 1},
        {0},
    };
    bind_add_methods(L, &page_type, methods);
    lua_pushcfunction(L, new_page);
    return 1;
}

void bind_open_page(lua_State *L) {
    static const bind_function functions[] = {
        {"page_maker", open_pages, 0},
        {"points_box", points_box, 1},
        {0},
    };
    bind_add_native(L, functions);
}
