// Allocation that reports failure, and clean-up tied to a scope.
#ifndef BAT_BASE_MEMORY_H
#define BAT_BASE_MEMORY_H

#include "base/error.h"

/// Runs `release(&variable)` when the variable leaves scope. A Lua error jumps past it, so
/// bindings must not rely on it.
#define BAT_AUTO(release) __attribute__((cleanup(release)))

/// Room for `count` items, not cleared; release it with free(). Never NULL on success.
void *bat_alloc(size_t count, size_t size, bat_error *error);
void *bat_alloc_zeroed(size_t count, size_t size, bat_error *error);

/// Makes room for `needed` items in the block that `block_address` points at (a `T **`), growing
/// geometrically. The block is unchanged on failure.
bool bat_reserve(void *block_address, size_t *capacity, size_t needed, size_t size,
                 bat_error *error);

/// Frees the pointer at `block_address`: `BAT_AUTO(bat_release) double *values = ...`.
void bat_release(void *block_address);

/// Temporaries that are freed together: `BAT_SCRATCH(scratch);`. After one request fails all
/// later ones do, so only the last of a run needs checking.
typedef struct bat_scratch {
    struct bat_scratch_block *newest;
    bool failed;
} bat_scratch;

#define BAT_SCRATCH(name) BAT_AUTO(bat_scratch_free) bat_scratch name = {0}

void *bat_scratch_alloc(bat_scratch *scratch, size_t count, size_t size, bat_error *error);
double *bat_scratch_doubles(bat_scratch *scratch, size_t count, bat_error *error);
void bat_scratch_free(bat_scratch *scratch);

#endif
