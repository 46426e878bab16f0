#include "bind/array.h"

#include "base/array.h"
#include "base/vector.h"
#include "bind/args.h"
#include "bind/vec.h"

enum { ITEMS_SHOWN = 12 };

static void release(void *storage) {
    bat_array_free(storage);
}

bat_array *bind_new_array(lua_State *L) {
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    bat_array *array = bind_new(L, &bind_array_type);
    array->width = 1;
    return array;
}

int bind_finish_array(lua_State *L, const bat_array *array, bool ok, const bat_error *error) {
    bind_check(L, ok, error);
    for (size_t i = 0; i < array->count * array->width; i++)
        if (!isfinite(array->data[i]))
            bind_fail(L, "the result is too large for a number");
    bind_account(L, array->capacity * array->width * sizeof(double));
    return 1;
}

bat_array *bind_result_array(lua_State *L, int into, size_t count, int width) {
    if (into != 0 && !lua_isnoneornil(L, into)) {
        bat_array *array = bind_object(L, into, &bind_array_type, "into");
        if (array->count != count || array->width != width)
            bind_fail(L, "into holds %zu %dD points, but the result has %zu %dD points",
                      array->count, array->width, count, width);
        lua_pushvalue(L, into);
        return array;
    }
    bat_error error;
    bat_array *array = bind_new_array(L);
    bind_check(L, bat_check_count((double)count, &error), &error);
    // The collector goes first, so that the memory of dead arrays can serve this one.
    bind_account(L, count * width * sizeof(double));
    bind_check(L, bat_array_alloc(array, count, width, &error), &error);
    return array;
}

void bind_push_array(lua_State *L, const double *items, size_t count, int width) {
    bat_array *array = bind_result_array(L, 0, count, width);
    if (count > 0)
        bat_copy(items, count * width, array->data);
}

void bind_push_list(lua_State *L, const double *items, size_t count, int width) {
    lua_createtable(L, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        bind_push_point(L, items + i * width, width);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

void bind_push_levels(lua_State *L, const double *items, int longest, int width) {
    lua_createtable(L, longest, 0);
    for (int count = longest; count > 0; items += (size_t)count-- * width) {
        bind_push_list(L, items, count, width);
        lua_rawseti(L, -2, longest - count + 1);
    }
}

static bat_array *pack(lua_State *L, int index, const char *what, bool numbers_only) {
    if (!lua_istable(L, index))
        bind_fail_type(L, index, lua_pushfstring(L, "the %ss", what), "a list");
    size_t count = bind_list_length(L, index, what);
    bat_array *array = count == 0 ? bind_result_array(L, 0, 0, 1) : NULL;
    for (size_t i = 0; i < count; i++) {
        double point[3];
        if (lua_geti(L, index, (lua_Integer)i + 1) != LUA_TNUMBER && numbers_only) {
            int value = lua_gettop(L);
            bind_fail_type(L, value, lua_pushfstring(L, "%s %I", what, (lua_Integer)i + 1),
                           "a number");
        }
        int dimension = bind_point_item(L, -1, what, i + 1, point);
        lua_pop(L, 1);
        if (!array)
            array = bind_result_array(L, 0, count, dimension);
        if (dimension != array->width)
            bind_fail(L, "mixed dimensions: %s 1 is %dD, but %s %zu is %dD", what, array->width,
                      what, i + 1, dimension);
        for (int axis = 0; axis < dimension; axis++)
            array->data[i * dimension + axis] = point[axis];
    }
    lua_replace(L, index);
    return array;
}

const bat_array *bind_points(lua_State *L, int index, const char *what) {
    const bat_array *array = bind_test(L, index, &bind_array_type);
    return array ? array : pack(L, lua_absindex(L, index), what, false);
}

const bat_array *bind_numbers(lua_State *L, int index, const char *what) {
    const bat_array *array = bind_test(L, index, &bind_array_type);
    if (array && array->width != 1)
        bind_fail(L, "the %ss must be numbers, got %dD points", what, array->width);
    return array ? array : pack(L, lua_absindex(L, index), what, true);
}

static int array_new(lua_State *L) {
    bool packed_already = bind_test(L, 1, &bind_array_type) != NULL;
    const bat_array *items = bind_points(L, 1, "item");
    if (packed_already)
        bind_push_array(L, items->data, items->count, items->width);
    return 1;
}

static int array_linspace(lua_State *L) {
    double first[3], last[3];
    int width = bind_point(L, 1, "the start", first);
    bind_point_in(L, 2, "the end", width, last);
    size_t count = bind_integer(L, 3, "the count", 1, BAT_MAX_POINTS);
    bat_array *array = bind_result_array(L, 0, count, width);
    for (int axis = 0; axis < width; axis++) {
        double range = last[axis] - first[axis], steps = bat_max((double)count - 1, 1);
        if (!isfinite(range * steps))
            bind_fail(L, "the range is too large for a number");
        for (size_t i = 0; i < count; i++)
            array->data[i * width + axis] =
                i > 0 && i == count - 1 ? last[axis] : first[axis] + range * (double)i / steps;
    }
    return 1;
}

static bat_array *self(lua_State *L) {
    return bind_object(L, 1, &bind_array_type, "self");
}

static double *item_at(const bat_array *array, lua_Integer position) {
    bool present = position >= 1 && (size_t)position <= array->count;
    return present ? array->data + (position - 1) * array->width : NULL;
}

static int array_index(lua_State *L) {
    const bat_array *array = self(L);
    if (lua_type(L, 2) == LUA_TSTRING) {
        bind_push_methods(L, &bind_array_type);
        lua_getfield(L, -1, lua_tostring(L, 2));
        return 1;
    }
    const double *item = item_at(array, lua_tointeger(L, 2));
    if (item)
        bind_push_point(L, item, array->width);
    return item != NULL;
}

static int array_set(lua_State *L) {
    const bat_array *array = self(L);
    double point[3];
    bind_point_in(L, 3, "an item of this array", array->width, point);
    double *item = item_at(array, lua_tointeger(L, 2));
    if (!item)
        bind_fail(L,
                  "an array has only the items 1 to %zu; array:list() gives a list that can grow",
                  array->count);
    bat_copy(point, array->width, item);
    return 0;
}

static int array_length(lua_State *L) {
    lua_pushinteger(L, (lua_Integer)self(L)->count);
    return 1;
}

static int array_next(lua_State *L) {
    const bat_array *array = self(L);
    lua_Integer position = luaL_intop(+, lua_tointeger(L, 2), 1);
    const double *item = item_at(array, position);
    if (!item)
        return 0;
    lua_pushinteger(L, position);
    bind_push_point(L, item, array->width);
    return 2;
}

static int array_pairs(lua_State *L) {
    lua_pushcfunction(L, array_next);
    lua_pushvalue(L, 1);
    return 2;
}

static int array_text(lua_State *L) {
    const bat_array *array = self(L);
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    luaL_addstring(&text, "{");
    for (size_t i = 0; i < array->count && i < ITEMS_SHOWN; i++) {
        luaL_addstring(&text, i > 0 ? ", " : "");
        bind_add_point_text(&text, array->data + i * array->width, array->width);
    }
    if (array->count > ITEMS_SHOWN) {
        lua_pushfstring(L, ", ... %I in all", (lua_Integer)array->count);
        luaL_addvalue(&text);
    }
    luaL_addstring(&text, "}");
    luaL_pushresult(&text);
    return 1;
}

static int array_list(lua_State *L) {
    const bat_array *array = self(L);
    bind_push_list(L, array->data, array->count, array->width);
    return 1;
}

static int array_dimension(lua_State *L) {
    lua_pushinteger(L, self(L)->width);
    return 1;
}

static const bind_function METAMETHODS[] = {
    {"__index", array_index, 2}, {"__newindex", array_set, 3},  {"__len", array_length, 1},
    {"__pairs", array_pairs, 1}, {"__tostring", array_text, 1}, {0},
};

const bind_type bind_array_type = {"array", sizeof(bat_array), release, METAMETHODS};

void bind_open_array(lua_State *L) {
    static const bind_function methods[] = {
        {"list", array_list, 1}, {"dimension", array_dimension, 1}, {0}};
    static const bind_function functions[] = {
        {"array", array_new, 1}, {"linspace", array_linspace, 3}, {0}};
    bind_add_methods(L, &bind_array_type, methods);
    bind_add_functions(L, functions);
}
