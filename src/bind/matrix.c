#include "bind/matrix.h"

#include "base/vector.h"
#include "bind/args.h"
#include "bind/vec.h"

static void optional_point(lua_State *L, int index, const char *what, int dimension,
                           double point[3]) {
    point[0] = point[1] = point[2] = 0;
    if (!lua_isnoneornil(L, index))
        bind_point_in(L, index, what, dimension, point);
}

static void read_direction(lua_State *L, int index, double direction[3]) {
    direction[0] = direction[1] = direction[2] = 0;
    if (lua_isnoneornil(L, index))
        direction[2] = 1;
    else if (lua_type(L, index) == LUA_TSTRING)
        direction[bind_choice(L, index, "axis", BIND_NAMES("x", "y", "z"))] = 1;
    else
        bind_point_in(L, index, "the axis", 3, direction);
}

void bind_axis(lua_State *L, int index, double direction[3], double point[3]) {
    index = lua_absindex(L, index);
    int along = bind_option(L, index, "direction"), through = bind_option(L, index, "point");
    bool is_line = !lua_isnil(L, along) || !lua_isnil(L, through);
    if (is_line)
        bind_options(L, index, BIND_NAMES("direction", "point"));
    read_direction(L, is_line ? along : index, direction);
    optional_point(L, through, "the point on the axis", 3, point);
    lua_pop(L, 2);
}

bat_matrix bind_translation(lua_State *L, int dimension) {
    double offset[3];
    if (dimension == 2 && bind_point(L, 2, "the offset", offset) == 3)
        bind_fail(L,
                  "the offset is 3D, but the curve 2D; curve:with_dimension(3) puts it in space");
    bind_point_in(L, 2, "the offset", dimension, offset);
    return bat_matrix_translation(dimension, offset);
}

bat_matrix bind_rotation(lua_State *L, int dimension) {
    double angle = bind_number(L, 2, "the angle"), axis[3], center[3];
    if (dimension == 1)
        bind_fail(L, "a 1D curve has no plane to turn in");
    if (dimension == 2) {
        optional_point(L, 3, "the centre", 2, center);
        return bat_matrix_rotation_2d(angle, center);
    }
    bat_error error;
    bat_matrix matrix;
    bind_axis(L, 3, axis, center);
    bind_check(L, bat_matrix_rotation_3d(angle, axis, center, &matrix, &error), &error);
    return matrix;
}

bat_matrix bind_scaling(lua_State *L, int dimension) {
    double factors[3], center[3];
    if (lua_type(L, 2) == LUA_TNUMBER)
        factors[0] = factors[1] = factors[2] = bind_number(L, 2, "the factor");
    else
        bind_point_in(L, 2, "the factor", dimension, factors);
    optional_point(L, 3, "the centre", dimension, center);
    return bat_matrix_scaling(dimension, factors, center);
}

bat_matrix bind_matrix(lua_State *L, int dimension) {
    bat_matrix matrix = {.dimension = dimension};
    size_t size = dimension + 1, rows = bind_list_length(L, 2, "the matrix");
    if (rows != size)
        bind_fail(L, "%dD points need a matrix of %zu rows, got %zu", dimension, size, rows);
    for (size_t i = 0; i < size; i++) {
        bool packed = lua_geti(L, 2, (lua_Integer)i + 1) == LUA_TUSERDATA &&
                      luaL_getmetafield(L, -1, "__len") != LUA_TNIL;
        lua_pop(L, packed);
        size_t columns =
            packed ? (size_t)luaL_len(L, -1) : bind_list_length(L, -1, "a row of the matrix");
        if (columns != size)
            bind_fail(L, "row %zu of the matrix needs %zu numbers, got %zu", i + 1, size, columns);
        for (size_t j = 0; j < size; j++) {
            lua_geti(L, -1, (lua_Integer)j + 1);
            matrix.rows[i][j] = bind_number(L, -1, "an entry of the matrix");
            lua_pop(L, 1);
        }
        lua_pop(L, 1);
    }
    return matrix;
}
