// A value that an immutable object works out on first use, safely from several threads.
#ifndef BAT_BASE_CACHE_H
#define BAT_BASE_CACHE_H

#include <batten/error.h>
#include <stdatomic.h>
#include <stdlib.h>

/// Zero until built. The value is a single block, which its owner releases with free().
typedef _Atomic(void *) bat_cache;

typedef void *bat_cache_builder(const void *owner, bat_error *error);

/// The cached value, or NULL if building it fails. Threads that race each build one; the first
/// to finish wins.
static inline const void *bat_cache_get(const bat_cache *cache, bat_cache_builder *build,
                                        const void *owner, bat_error *error) {
    bat_cache *slot = (bat_cache *)cache;
    void *value = atomic_load_explicit(slot, memory_order_acquire);
    if (value)
        return value;
    void *built = build(owner, error);
    if (!built || atomic_compare_exchange_strong(slot, &value, built))
        return built;
    free(built);
    return value;
}

#endif
