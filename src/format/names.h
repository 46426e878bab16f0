// Finding things by name in logarithmic time: add them all, sort, then look up.
#ifndef BAT_FORMAT_NAMES_H
#define BAT_FORMAT_NAMES_H

#include "base/memory.h"

typedef struct bat_name {
    const char *name;
    void *item;
    size_t order;
} bat_name;

/// Start from all zero. Names and items are borrowed.
typedef struct bat_names {
    bat_name *entries;
    size_t count, capacity;
    bool any_case;
} bat_names;

bool bat_names_add(bat_names *names, const char *name, void *item, bat_error *error);

/// Entries of one name stay in the order they were added.
void bat_names_sort(bat_names *names);

/// The first item of that name, or NULL.
void *bat_names_find(const bat_names *names, const char *name);

void bat_names_free(bat_names *names);

#endif
