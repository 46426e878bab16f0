// Userdata types. An object's storage is a C value, all zero until it is filled in.
#ifndef BAT_BIND_OBJECT_H
#define BAT_BIND_OBJECT_H

#include "bind/function.h"

#include <stddef.h>

/// Each is a static constant, whose address identifies the type.
typedef struct bind_type {
    const char *name; ///< As in "got curve".
    size_t size;
    /// Frees what the storage holds and leaves it zero; NULL if it holds nothing.
    void (*release)(void *storage);
    /// Metamethods, or NULL. Without an `__index` among them, fields are the methods.
    const bind_function *metamethods;
} bind_type;

/// Adds methods, from any number of files.
void bind_add_methods(lua_State *L, const bind_type *type, const bind_function *methods);

/// Pushes the table of methods, where an unknown name is an error that suggests the nearest.
void bind_push_methods(lua_State *L, const bind_type *type);

/// Pushes a new object and returns its zeroed storage.
void *bind_new(lua_State *L, const bind_type *type);

/// The storage of the value at `index`, or NULL if it is of another type.
void *bind_test(lua_State *L, int index, const bind_type *type);

/// The storage, or an error.
void *bind_object(lua_State *L, int index, const bind_type *type, const char *what);

/// For a type whose storage is one pointer: the pointer, or an error if the value is of another
/// type or has been finalised.
void *bind_pointer(lua_State *L, int index, const bind_type *type, const char *what);

/// An array of those pointers, for a list. It and the objects live while the two values that this
/// pushes stay on the stack.
void *bind_pointers(lua_State *L, int index, const bind_type *type, const char *what,
                    size_t *count);

/// Tells the collector of `bytes` that an object holds outside Lua's heap.
void bind_account(lua_State *L, size_t bytes);

#endif
