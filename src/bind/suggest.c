#include "bind/suggest.h"

#include "bind/function.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_NAME = 40, MAX_LISTED = 24 };

static int least(int a, int b) {
    return a < b ? a : b;
}

// Edits between two names, where swapping neighbours is one edit and letter case is none.
static int edit_distance(const char *a, const char *b) {
    int rows = (int)strnlen(a, MAX_NAME), columns = (int)strnlen(b, MAX_NAME);
    int cost[MAX_NAME + 1][MAX_NAME + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int differ = tolower((unsigned char)a[i - 1]) != tolower((unsigned char)b[j - 1]);
            cost[i][j] =
                least(least(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + differ);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void push_listing(lua_State *L, const char **names, int count) {
    qsort(names, count, sizeof *names, compare_names);
    luaL_Buffer text;
    luaL_buffinit(L, &text);
    for (int i = 0; i < count; i++) {
        luaL_addstring(&text, i == 0 ? " (known: " : ", ");
        luaL_addstring(&text, names[i]);
    }
    luaL_addstring(&text, count > 0 ? ")" : "");
    luaL_pushresult(&text);
}

const char *bind_push_unknown(lua_State *L, const char *what, const char *name, int known) {
    const char *names[MAX_LISTED], *nearest = NULL;
    int count = 0, best = 0, close = ((int)strnlen(name, MAX_NAME) + 2) / 3;
    known = lua_absindex(L, known);
    for (lua_pushnil(L); lua_next(L, known); lua_pop(L, 1)) {
        if (lua_type(L, -2) != LUA_TSTRING)
            continue;
        const char *other = lua_tostring(L, -2);
        int distance = edit_distance(name, other);
        if (strlen(name) > 2 && strlen(other) > 2 && (strstr(other, name) || strstr(name, other)))
            distance = least(distance, close);
        if (!nearest || distance < best || (distance == best && strcmp(other, nearest) < 0)) {
            nearest = other;
            best = distance;
        }
        if (count++ < MAX_LISTED)
            names[count - 1] = other;
    }
    lua_pushfstring(L, "unknown %s '%s'", what, name);
    if (nearest && (best <= close || count > MAX_LISTED))
        lua_pushfstring(L, " (did you mean '%s'?)", nearest);
    else
        push_listing(L, names, count);
    lua_concat(L, 2);
    return lua_tostring(L, -1);
}

static int unknown_field(lua_State *L) {
    if (!lua_istable(L, 1) || lua_type(L, 2) != LUA_TSTRING)
        return 0;
    bind_fail(L, "%s",
              bind_push_unknown(L, lua_tostring(L, lua_upvalueindex(1)), lua_tostring(L, 2), 1));
}

void bind_guard_table(lua_State *L, const char *what) {
    lua_createtable(L, 0, 1);
    lua_pushstring(L, what);
    lua_pushcclosure(L, unknown_field, 1);
    lua_setfield(L, -2, "__index");
    lua_setmetatable(L, -2);
}
