// Nearest points, levels, insides and intersections.
#include "bind/args.h"
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/query/parts.h"
#include "bind/vec.h"

#include <batten/query.h>

static int nearest(lua_State *L) {
    double point[3], u, distance;
    bind_point_in(L, 2, "the point", bat_curve_dimension(bind_curve_self(L)), point);
    bat_error error;
    bind_check(L, bat_curve_nearest(bind_curve_self(L), point, &u, &distance, &error), &error);
    bind_push_number(L, u);
    bind_push_number(L, distance);
    return 2;
}

static int solve(lua_State *L) {
    bind_curve_self(L);
    int axis = bind_choice(L, 2, "the coordinate", BIND_NAMES("x", "y", "z"));
    double value = bind_number(L, 3, "the value");
    bat_error error;
    bat_array *params = bind_new_array(L);
    bind_finish_array(L, params, bat_curve_solve(bind_curve_self(L), axis, value, params, &error),
                      &error);
    bind_push_list(L, params->data, params->count, 1);
    return 1;
}

static int contains(lua_State *L) {
    double point[3];
    if (bat_curve_dimension(bind_curve_self(L)) == 2)
        bind_point_in(L, 2, "the point", 2, point);
    bind_options(L, 3, BIND_NAMES("rule"));
    int rule =
        bind_option_choice(L, 3, "rule", BIND_NAMES("nonzero", "even-odd"), BAT_FILL_NONZERO);
    bool inside;
    bat_error error;
    bind_check(L, bat_curve_contains(bind_curve_self(L), point, rule, &inside, &error), &error);
    lua_pushboolean(L, inside);
    return 1;
}

static void release_intersections(void *storage) {
    bat_intersections_free(storage);
}

static const bind_type intersections_type = {"intersections", sizeof(bat_intersections),
                                             release_intersections, NULL};

static void push_hits(lua_State *L, const bat_intersections *found, int dimension) {
    // The keys are pushed once, which spares looking each up for every hit.
    int keys = lua_gettop(L) + 1;
    lua_pushliteral(L, "u");
    lua_pushliteral(L, "v");
    lua_pushliteral(L, "point");
    lua_createtable(L, (int)found->hit_count, 0);
    for (size_t i = 0; i < found->hit_count; i++) {
        bat_hit hit = found->hits[i];
        lua_createtable(L, 0, 3);
        for (int key = 0; key < 3; key++) {
            lua_pushvalue(L, keys + key);
            if (key < 2)
                lua_pushnumber(L, key ? hit.v : hit.u);
            else
                bind_push_point(L, hit.point, dimension);
            lua_rawset(L, -3);
        }
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

static void push_overlaps(lua_State *L, const bat_intersections *found) {
    lua_createtable(L, (int)found->overlap_count, 0);
    for (size_t i = 0; i < found->overlap_count; i++) {
        bat_overlap overlap = found->overlaps[i];
        lua_createtable(L, 0, 2);
        bind_push_list(L, overlap.u, 2, 1);
        lua_setfield(L, -2, "u");
        bind_push_list(L, overlap.v, 2, 1);
        lua_setfield(L, -2, "v");
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

static int push_intersections(lua_State *L, bool self) {
    int options = self ? 2 : 3, dimension = bat_curve_dimension(bind_curve_self(L));
    double tolerance = bind_tolerance_options(L, options);
    bat_intersections *found = bind_new(L, &intersections_type);
    const bat_curve *curve = bind_curve_self(L);
    bat_error error;
    bind_check(L,
               self ? bat_curve_self_intersections(curve, tolerance, found, &error)
                    : bat_curve_intersect(curve, bind_curve(L, 2, "the other curve"), tolerance,
                                          found, &error),
               &error);
    push_hits(L, found, dimension);
    push_overlaps(L, found);
    bat_intersections_free(found);
    return 2;
}

static int intersect(lua_State *L) {
    return push_intersections(L, false);
}

static int self_intersections(lua_State *L) {
    return push_intersections(L, true);
}

void bind_open_curve_search(lua_State *L) {
    static const bind_function methods[] = {
        {"nearest", nearest, 2},
        {"solve", solve, 3},
        {"contains", contains, 3},
        {"intersect", intersect, 3},
        {"self_intersections", self_intersections, 2},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
}
