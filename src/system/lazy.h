// Shared libraries that load on first use, so that a run which needs none starts at once.
//
//     #define EDIT_FUNCTIONS(X) X(readline) X(add_history)
//     BAT_LAZY_TABLE(edit_api, EDIT_FUNCTIONS);                         // in a header, if shared
//     BAT_LAZY_LIBRARY(edit, edit_api, BAT_SONAME_EDIT, EDIT_FUNCTIONS); // in one source file
//     if (edit_load(&error)) edit.readline("> ");
//
// The build defines each BAT_SONAME_... that it has headers for. It is "" where the library is
// linked in the usual way instead.
#ifndef BAT_SYSTEM_LAZY_H
#define BAT_SYSTEM_LAZY_H

#include <batten/error.h>
#include <stdbool.h>
#include <stddef.h>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names being declared
#define BAT_LAZY_FIELD(function) __typeof__(function) *function;
#define BAT_LAZY_NAME(function) #function,

#define BAT_LAZY_TABLE(type, FUNCTIONS)                                                            \
    typedef struct type {                                                                          \
        FUNCTIONS(BAT_LAZY_FIELD)                                                                  \
    } type

#define BAT_LAZY_LIBRARY(table, type, soname, FUNCTIONS)                                           \
    type table;                                                                                    \
    static bool table##_load(bat_error *error) {                                                   \
        static const char *const names[] = {FUNCTIONS(BAT_LAZY_NAME) NULL};                        \
        static bool loaded;                                                                        \
        loaded = loaded || bat_lazy_load(soname, names, &table, error);                            \
        return loaded;                                                                             \
    }                                                                                              \
    _Static_assert(sizeof(type) % sizeof(void *) == 0, "a table holds only pointers")
// NOLINTEND(bugprone-macro-parentheses)

/// Fills `table`, a struct of one function pointer for each name, from the library or from those
/// that it depends on.
bool bat_lazy_load(const char *soname, const char *const *names, void *table, bat_error *error);

#endif
