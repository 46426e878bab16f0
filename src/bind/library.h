// The part of batten that is written in Lua and compiled into the program.
//
// Its modules are private: they load on first use, through a `require` of their own. Besides the
// files under lua/batten, that `require` knows "batten" and "batten.native", a table of C
// functions that scripts never see.
#ifndef BAT_BIND_LIBRARY_H
#define BAT_BIND_LIBRARY_H

#include "bind/function.h"

#include <stddef.h>

/// A file that the build compiles in, named by its path under lua/. `text` ends with a zero byte.
/// For the modules under lua/batten it may be bytecode.
typedef struct bind_file {
    const char *path;
    const char *text;
    size_t size;
} bind_file;

/// In order of path; the last has none.
extern const bind_file bind_files[];

/// Pushes the private module `name`, such as "batten.figure".
void bind_require(lua_State *L, const char *name);

/// Adds functions to "batten.native".
void bind_add_native(lua_State *L, const bind_function *functions);

/// Exports the function `name` of a private module through the table on top of the stack. The
/// module loads on the first call.
void bind_export(lua_State *L, const char *module, const char *name);

/// Sets up private modules for the module table on top of the stack.
void bind_open_library(lua_State *L);

#endif
