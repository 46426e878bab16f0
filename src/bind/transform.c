// The methods that move a curve, a surface or a mesh.
#include "bind/curve_object.h"
#include "bind/matrix.h"
#include "bind/mesh/mesh_object.h"
#include "bind/open.h"
#include "bind/surface/surface_object.h"

static int apply(lua_State *L, bind_matrix_reader *read) {
    bool is_curve = bind_test(L, 1, &bind_curve_type), is_mesh = bind_test(L, 1, &bind_mesh_type);
    if (!is_curve && !is_mesh && !bind_test(L, 1, &bind_surface_type))
        bind_fail_type(L, 1, "self (call methods with ':')", "a curve, a surface or a mesh");
    bat_matrix matrix = read(L, is_curve ? bat_curve_dimension(bind_curve_self(L)) : 3);
    bat_error error;
    if (is_curve) {
        bat_curve **result = bind_new_curve(L);
        *result = bat_curve_transform(bind_curve_self(L), &matrix, &error);
        return bind_finish_curve(L, *result, &error);
    }
    if (is_mesh) {
        bat_mesh **result = bind_new_mesh(L);
        *result = bat_mesh_transform(bind_mesh_self(L), &matrix, &error);
        return bind_finish_mesh(L, *result, &error);
    }
    bat_surface **result = bind_new_surface(L);
    *result = bat_surface_transform(bind_surface_self(L), &matrix, &error);
    return bind_finish_surface(L, *result, &error);
}

static int translate(lua_State *L) {
    return apply(L, bind_translation);
}

static int rotate(lua_State *L) {
    return apply(L, bind_rotation);
}

static int scale(lua_State *L) {
    return apply(L, bind_scaling);
}

static int transform(lua_State *L) {
    return apply(L, bind_matrix);
}

void bind_open_transform(lua_State *L) {
    static const bind_function methods[] = {
        {"translate", translate, 3},
        {"rotate", rotate, 3},
        {"scale", scale, 3},
        {"transform", transform, 3},
        {0},
    };
    bind_add_methods(L, &bind_curve_type, methods);
    bind_add_methods(L, &bind_surface_type, methods);
    bind_add_methods(L, &bind_mesh_type, methods);
}
