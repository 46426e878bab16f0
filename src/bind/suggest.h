// Messages for misspelt names.
#ifndef BAT_BIND_SUGGEST_H
#define BAT_BIND_SUGGEST_H

#include <lua.h>

/// Pushes, and returns, "unknown `what` 'name' (did you mean 'other'?)". The known names are the
/// keys of the table at `known`; a few of them are listed if none is close.
const char *bind_push_unknown(lua_State *L, const char *what, const char *name, int known);

/// Makes reading an unknown field of the table on top of the stack such an error.
void bind_guard_table(lua_State *L, const char *what);

#endif
