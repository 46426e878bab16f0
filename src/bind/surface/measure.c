// Area and nearest point.
#include "bind/args.h"
#include "bind/surface/parts.h"
#include "bind/surface/surface_object.h"
#include "bind/vec.h"

#include <batten/surface_measure.h>

static int area(lua_State *L) {
    double result;
    bat_error error;
    bind_check(L, bat_surface_area(bind_surface_self(L), &result, &error), &error);
    bind_push_number(L, result);
    return 1;
}

static int nearest(lua_State *L) {
    const bat_surface *surface = bind_surface_self(L);
    double point[3], found[3];
    if (bind_point(L, 2, "the point", point) == 1)
        bind_fail_type(L, 2, "the point", "2D or 3D");
    bat_error error;
    bind_check(L, bat_surface_nearest(surface, point, &found[0], &found[1], &found[2], &error),
               &error);
    for (int k = 0; k < 3; k++)
        bind_push_number(L, found[k]);
    return 3;
}

void bind_open_surface_measure(lua_State *L) {
    static const bind_function methods[] = {{"area", area, 1}, {"nearest", nearest, 2}, {0}};
    bind_add_methods(L, &bind_surface_type, methods);
}
