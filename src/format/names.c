#include "format/names.h"

#include <stdlib.h>
#include <string.h>

bool bat_names_add(bat_names *names, const char *name, void *item, bat_error *error) {
    if (!bat_reserve(&names->entries, &names->capacity, names->count + 1, sizeof(bat_name), error))
        return false;
    names->entries[names->count] = (bat_name){name, item, names->count};
    names->count++;
    return true;
}

static int compare(const bat_names *names, const char *a, const char *b) {
    return names->any_case ? strcasecmp(a, b) : strcmp(a, b);
}

static int compare_entries(const void *first, const void *second, void *names) {
    const bat_name *a = first, *b = second;
    int order = compare(names, a->name, b->name);
    return order ? order : (a->order > b->order) - (a->order < b->order);
}

void bat_names_sort(bat_names *names) {
    if (names->count > 1)
        qsort_r(names->entries, names->count, sizeof(bat_name), compare_entries, names);
}

void *bat_names_find(const bat_names *names, const char *name) {
    size_t low = 0, high = names->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (compare(names, names->entries[middle].name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    bool found = low < names->count && compare(names, names->entries[low].name, name) == 0;
    return found ? names->entries[low].item : NULL;
}

void bat_names_free(bat_names *names) {
    free(names->entries);
}
