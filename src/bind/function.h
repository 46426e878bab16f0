// Exporting C functions to Lua, and raising their errors.
//
// A Lua error jumps past C clean-up. So whatever a binding allocates must belong to a userdata
// before the next call into Lua: push the handle or buffer first, and fill it in second.
#ifndef BAT_BIND_FUNCTION_H
#define BAT_BIND_FUNCTION_H

#include <batten/error.h>
#include <lauxlib.h>
#include <lua.h>
#include <stdbool.h>

/// Lists of these are static and end with `{0}`.
typedef struct bind_function {
    const char *name;
    lua_CFunction run;
    /// `run` finds exactly this many values on the stack, so it may push temporaries before it
    /// reads an optional argument. BIND_ANY_COUNT leaves the stack as the caller made it.
    int arguments;
} bind_function;

enum { BIND_ANY_COUNT = -1 };

/// Chunks of the compiled-in Lua library have names that start with this.
#define BIND_LIBRARY_CHUNK "=[batten]"

/// Sets each function as a field of the table on top of the stack.
void bind_add_functions(lua_State *L, const bind_function *functions);

/// Pushes "file:line: " of the innermost call that the user wrote, or "".
void bind_push_where(lua_State *L);

/// Raises "script.lua:4: name: message", with the name of the running bind_function.
_Noreturn void bind_fail(lua_State *L, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/// Raises the kernel's error unless `ok`.
static inline void bind_check(lua_State *L, bool ok, const bat_error *error) {
    if (!ok)
        bind_fail(L, "%s", error->message);
}

/// Raises "`what` must be `expected`, got ..." for the value at `index`.
_Noreturn void bind_fail_type(lua_State *L, int index, const char *what, const char *expected);

#endif
