// Disjoint sets of indices (union-find). The lowest index of a set stands for it.
#ifndef BAT_BASE_SETS_H
#define BAT_BASE_SETS_H

#include <stddef.h>
#include <stdint.h>

static inline void bat_sets_start(uint32_t *parents, size_t count) {
    for (size_t i = 0; i < count; i++)
        parents[i] = (uint32_t)i;
}

static inline uint32_t bat_sets_find(uint32_t *parents, uint32_t item) {
    while (parents[item] != item) {
        parents[item] = parents[parents[item]];
        item = parents[item];
    }
    return item;
}

static inline void bat_sets_join(uint32_t *parents, uint32_t a, uint32_t b) {
    a = bat_sets_find(parents, a);
    b = bat_sets_find(parents, b);
    parents[a > b ? a : b] = a > b ? b : a;
}

#endif
