#include "bind/scene/space.h"

#include "base/box.h"
#include "base/vector.h"
#include "bind/args.h"
#include "bind/array.h"
#include "bind/library.h"
#include "bind/vec.h"

// (point, what) -> the vec in space
static int space_point(lua_State *L) {
    const char *what = bind_string(L, 2, "the name");
    double point[3] = {0};
    if (bind_point(L, 1, what, point) == 1)
        bind_fail_type(L, 1, what, "a point");
    bind_push_point(L, point, 3);
    return 1;
}

// (points) -> a new array of them in space
static int space_points(lua_State *L) {
    const bat_array *points = bind_points(L, 1, "point");
    if (points->count > 0 && points->width == 1)
        bind_fail(L, "expected a list of points, got a list of numbers");
    bat_array *result = bind_result_array(L, 0, points->count, 3);
    for (size_t i = 0; i < points->count; i++) {
        result->data[3 * i + 2] = 0;
        bat_copy(points->data + i * points->width, points->width, result->data + 3 * i);
    }
    return 1;
}

// (points in space) -> low, high
static int space_bounds(lua_State *L) {
    const bat_array *points = bind_points(L, 1, "point");
    if (points->count == 0 || points->width != 3)
        bind_fail(L, "expected points in space");
    bat_box box = bat_box_of(points->data, points->count, 3);
    bind_push_point(L, box.low, 3);
    bind_push_point(L, box.high, 3);
    return 2;
}

void bind_open_space(lua_State *L) {
    static const bind_function functions[] = {
        {"space_point", space_point, 2},
        {"space_points", space_points, 1},
        {"space_bounds", space_bounds, 1},
        {0},
    };
    bind_add_native(L, functions);
}
