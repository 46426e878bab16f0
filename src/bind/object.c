#include "bind/object.h"

#include "bind/args.h"
#include "bind/suggest.h"

#include <limits.h>
#include <string.h>

enum { METHODS_SLOT = 1 };

static int finalise(lua_State *L) {
    const bind_type *type = lua_touserdata(L, lua_upvalueindex(2));
    void *storage = bind_test(L, 1, type);
    if (storage)
        type->release(storage);
    return 0;
}

static int refuse_change(lua_State *L) {
    const bind_type *type = lua_touserdata(L, lua_upvalueindex(2));
    bind_fail(L, "a %s cannot be changed; make a new one", type->name);
}

// The first upvalue is left for a bind_function, where bind_fail() looks for a name.
static void set_typed(lua_State *L, const bind_type *type, const char *name, lua_CFunction run) {
    lua_pushnil(L);
    lua_pushlightuserdata(L, (void *)type);
    lua_pushcclosure(L, run, 2);
    lua_setfield(L, -2, name);
}

static void push_metatable(lua_State *L, const bind_type *type) {
    if (lua_rawgetp(L, LUA_REGISTRYINDEX, type) != LUA_TNIL)
        return;
    lua_pop(L, 1);
    lua_createtable(L, 1, 8);
    lua_pushstring(L, type->name);
    lua_setfield(L, -2, "__name");
    lua_pushstring(L, type->name);
    lua_setfield(L, -2, "__metatable");
    set_typed(L, type, "__newindex", refuse_change);
    if (type->release)
        set_typed(L, type, "__gc", finalise);
    lua_newtable(L);
    bind_guard_table(L, "method");
    lua_pushvalue(L, -1);
    lua_rawseti(L, -3, METHODS_SLOT);
    lua_setfield(L, -2, "__index");
    if (type->metamethods)
        bind_add_functions(L, type->metamethods);
    lua_pushvalue(L, -1);
    lua_rawsetp(L, LUA_REGISTRYINDEX, type);
}

void bind_push_methods(lua_State *L, const bind_type *type) {
    push_metatable(L, type);
    lua_rawgeti(L, -1, METHODS_SLOT);
    lua_remove(L, -2);
}

void bind_add_methods(lua_State *L, const bind_type *type, const bind_function *methods) {
    bind_push_methods(L, type);
    bind_add_functions(L, methods);
    lua_pop(L, 1);
}

void *bind_new(lua_State *L, const bind_type *type) {
    void *storage = memset(lua_newuserdatauv(L, type->size, 0), 0, type->size);
    push_metatable(L, type);
    lua_setmetatable(L, -2);
    return storage;
}

void *bind_test(lua_State *L, int index, const bind_type *type) {
    void *storage = lua_touserdata(L, index);
    if (!storage || !lua_getmetatable(L, index))
        return NULL;
    lua_rawgetp(L, LUA_REGISTRYINDEX, type);
    bool same = lua_rawequal(L, -1, -2);
    lua_pop(L, 2);
    return same ? storage : NULL;
}

void *bind_object(lua_State *L, int index, const bind_type *type, const char *what) {
    void *storage = bind_test(L, index, type);
    if (!storage) {
        index = lua_absindex(L, index);
        const char *article = strchr("aeiou", type->name[0]) ? "an" : "a";
        bind_fail_type(L, index, what, lua_pushfstring(L, "%s %s", article, type->name));
    }
    return storage;
}

void *bind_pointer(lua_State *L, int index, const bind_type *type, const char *what) {
    void *pointer;
    memcpy(&pointer, bind_object(L, index, type, what), sizeof pointer);
    if (!pointer)
        bind_fail(L, "the %s has already been freed", type->name);
    return pointer;
}

void *bind_pointers(lua_State *L, int index, const bind_type *type, const char *what,
                    size_t *count) {
    index = lua_absindex(L, index);
    *count = bind_list_length(L, index, what);
    // A list with metamethods may make its items on demand, so they are kept in a table of ours.
    lua_newtable(L);
    int item = lua_gettop(L) + 1;
    for (lua_Integer i = 1; i <= (lua_Integer)*count; i++) {
        lua_geti(L, index, i);
        if (!bind_test(L, item, type))
            bind_object(L, item, type, lua_pushfstring(L, "item %I of %s", i, what));
        lua_rawseti(L, -2, i);
    }
    char *pointers = bind_buffer(L, *count, sizeof(void *));
    for (size_t i = 0; i < *count; i++) {
        lua_rawgeti(L, -2, (lua_Integer)i + 1);
        void *pointer = bind_pointer(L, -1, type, what);
        memcpy(pointers + i * sizeof pointer, &pointer, sizeof pointer);
        lua_pop(L, 1);
    }
    return pointers;
}

void bind_account(lua_State *L, size_t bytes) {
    size_t kilobytes = bytes / 1024 + 1;
    if (lua_gc(L, LUA_GCISRUNNING) == 1)
        lua_gc(L, LUA_GCSTEP, kilobytes < INT_MAX ? (int)kilobytes : INT_MAX);
}
