// Plain arguments and option tables. `what` names the value in an error, such as "the tolerance".
#ifndef BAT_BIND_ARGS_H
#define BAT_BIND_ARGS_H

#include "bind/function.h"

#include <stddef.h>

/// A list of names that ends with NULL.
#define BIND_NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/// A finite number; text is not converted.
double bind_number(lua_State *L, int index, const char *what);
double bind_positive(lua_State *L, int index, const char *what);

/// A whole number from `least` to `most`.
int bind_integer(lua_State *L, int index, const char *what, int least, int most);
bool bind_boolean(lua_State *L, int index, const char *what);

/// Text with no zero byte in it. It lives while the value stays on the stack.
const char *bind_string(lua_State *L, int index, const char *what);

/// The position of the text in `names`.
int bind_choice(lua_State *L, int index, const char *what, const char *const *names);

/// These give `fallback` for nil. A missing tolerance is 0, the kernel's default.
double bind_optional_number(lua_State *L, int index, const char *what, double fallback);
int bind_optional_integer(lua_State *L, int index, const char *what, int least, int most,
                          int fallback);
double bind_tolerance(lua_State *L, int index);

/// Checks that the value is nil, or a table with no keys but `names`.
void bind_options(lua_State *L, int index, const char *const *names);

/// Pushes the option, or nil, and returns its stack index.
int bind_option(lua_State *L, int options, const char *name);

double bind_option_number(lua_State *L, int options, const char *name, double fallback);
int bind_option_integer(lua_State *L, int options, const char *name, int least, int most,
                        int fallback);
bool bind_option_boolean(lua_State *L, int options, const char *name, bool fallback);
int bind_option_choice(lua_State *L, int options, const char *name, const char *const *names,
                       int fallback);
double bind_option_tolerance(lua_State *L, int options);

/// Checks a table whose one option is `tolerance`, and reads it.
double bind_tolerance_options(lua_State *L, int options);

/// The length of a table that is a list.
size_t bind_list_length(lua_State *L, int index, const char *what);

/// Pushes memory that the collector frees, for temporaries.
void *bind_buffer(lua_State *L, size_t count, size_t size);

/// Pushes a result, or raises an error if it is not finite.
void bind_push_number(lua_State *L, double value);

#endif
