#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { PAGE = 4096, HUGE_BLOCK = 4 << 20 };

struct bat_scratch_block {
    struct bat_scratch_block *older;
    max_align_t data[];
};

// First touch of small pages costs more than the arithmetic that fills them.
static void prefer_huge_pages(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
    // Whole pages around the block: advice on a part would split the mapping and slow realloc.
    size_t lead = (uintptr_t)block % PAGE;
    if (bytes >= HUGE_BLOCK)
        madvise((char *)block - lead, bytes + lead, MADV_HUGEPAGE);
#else
    (void)block;
    (void)bytes;
#endif
}

static void *resize(void *block, size_t header, size_t count, size_t size, bat_error *error) {
    size_t bytes = 0;
    void *result = NULL;
    if (!__builtin_mul_overflow(count, size, &bytes) && bytes < PTRDIFF_MAX / 2)
        result = realloc(block, bytes + header > 0 ? bytes + header : 1);
    if (!result)
        return BAT_FAIL_NULL(error, BAT_NO_MEMORY, "out of memory (%.3g MB asked for)",
                             (double)count * (double)size / 1e6);
    prefer_huge_pages(result, bytes);
    return result;
}

void *bat_alloc(size_t count, size_t size, bat_error *error) {
    return resize(NULL, 0, count, size, error);
}

void *bat_alloc_zeroed(size_t count, size_t size, bat_error *error) {
    void *block = bat_alloc(count, size, error);
    return block ? memset(block, 0, count * size) : NULL;
}

bool bat_reserve(void *block_address, size_t *capacity, size_t needed, size_t size,
                 bat_error *error) {
    if (needed <= *capacity)
        return true;
    size_t grown = *capacity + *capacity / 2 + 8;
    if (grown < needed)
        grown = needed;
    void *block;
    memcpy(&block, block_address, sizeof block);
    block = resize(block, 0, grown, size, error);
    if (!block)
        return false;
    memcpy(block_address, &block, sizeof block);
    *capacity = grown;
    return true;
}

void bat_release(void *block_address) {
    void *block;
    memcpy(&block, block_address, sizeof block);
    free(block);
}

void *bat_scratch_alloc(bat_scratch *scratch, size_t count, size_t size, bat_error *error) {
    struct bat_scratch_block *block =
        scratch->failed ? NULL : resize(NULL, sizeof *block, count, size, error);
    if (!block) {
        scratch->failed = true;
        return NULL;
    }
    block->older = scratch->newest;
    scratch->newest = block;
    return block->data;
}

double *bat_scratch_doubles(bat_scratch *scratch, size_t count, bat_error *error) {
    return bat_scratch_alloc(scratch, count, sizeof(double), error);
}

void bat_scratch_free(bat_scratch *scratch) {
    while (scratch->newest) {
        struct bat_scratch_block *block = scratch->newest;
        scratch->newest = block->older;
        free(block);
    }
    scratch->failed = false;
}
