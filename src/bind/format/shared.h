// What bt.read and bt.write have in common.
#ifndef BAT_BIND_FORMAT_SHARED_H
#define BAT_BIND_FORMAT_SHARED_H

#include "bind/args.h"
#include "format/formats.h"

/// The format that the `format` option names, or else that of the path's extension, or else
/// `fallback` unless it is NULL.
const bat_format *bind_format(lua_State *L, const char *path, int options,
                              const bat_format *fallback);

/// Checks the names of the options, and `warn`.
void bind_file_options(lua_State *L, int options, const char *const *names);

/// These leave on the stack what keeps their result alive. A missing option gives NULL.
const char *bind_option_string(lua_State *L, int options, const char *name);
const bat_unit *bind_option_units(lua_State *L, int options);
const char *const *bind_option_layers(lua_State *L, int options, size_t *count);

/// Gives the notes, if there are any, to the `warn` option or to standard error.
void bind_warn(lua_State *L, int options, const char *path, const bat_notes *notes);

/// Each adds its functions to the module on top of the stack.
void bind_open_read(lua_State *L);
void bind_open_write(lua_State *L);

#endif
