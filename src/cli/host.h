// What the program adds to "batten.native", for its commands under lua/batten/cli.
#ifndef BAT_CLI_HOST_H
#define BAT_CLI_HOST_H

#include <lua.h>
#include <stdbool.h>

/// A Lua state with the standard libraries and batten, or NULL if memory is short. Its stack holds
/// the function `name` of the private `module`.
lua_State *cli_new_state(const char *module, const char *name);

/// As lua_pcall for one result, but says what failed on standard error.
bool cli_call(lua_State *L, int arguments);

void cli_open_guard(lua_State *L);
void cli_open_system(lua_State *L);
void cli_open_worker(lua_State *L);
void cli_open_editor(lua_State *L);
void cli_open_http(lua_State *L);

#endif
