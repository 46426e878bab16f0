// Each allocation fails in turn: the result is an error or the usual one, and nothing leaks.
// The linker sends batten's calls of the allocator here; those inside other libraries pass by.
#include "operations.h"

#include "bind/module.h"

#include <errno.h>
#include <lauxlib.h>
#include <lualib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_BLOCKS = 1 << 16 };

static struct {
    long countdown; // Allocations left before one fails; none does while it is negative.
    bool failed, in_lua;
    void *blocks[MOST_BLOCKS];
    size_t count;
} heap = {.countdown = -1};

static void fail_after(long allocations) {
    heap.countdown = allocations;
    heap.failed = false;
}

static bool must_fail(void) {
    bool now = heap.countdown >= 0 && heap.countdown-- == 0;
    heap.failed |= now;
    return now;
}

static void *remember(void *block) {
    assert_true(heap.count < MOST_BLOCKS);
    return heap.blocks[heap.count++] = block;
}

static void forget(const void *block) {
    for (size_t i = heap.count; block && i-- > 0;) {
        if (heap.blocks[i] == block) {
            heap.blocks[i] = heap.blocks[--heap.count];
            return;
        }
    }
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
void *__wrap_malloc(size_t size), *__wrap_calloc(size_t count, size_t size);
void __real_free(void *block), __wrap_free(void *block);
char *__wrap_strdup(const char *text);

void *__wrap_realloc(void *block, size_t size) {
    if (must_fail()) {
        errno = ENOMEM;
        return NULL;
    }
    forget(block);
    return remember(__real_realloc(block, size));
}

void *__wrap_malloc(size_t size) {
    return __wrap_realloc(NULL, size);
}

void *__wrap_calloc(size_t count, size_t size) {
    void *block = __wrap_malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

char *__wrap_strdup(const char *text) {
    char *copy = __wrap_malloc(strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

void __wrap_free(void *block) {
    forget(block);
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

// Gives false once the operation needs no more than `allowed` allocations.
static bool try_operation(const struct operation *operation, long allowed, double expected) {
    fixture f;
    outcome o = {0}, again = {0};
    fixture_make(&f);
    fail_after(allowed);
    bool ok = operation->run(&f, &o);
    heap.countdown = -1;
    if (ok ? outcome_digest(&o) != expected : o.error.status != BAT_NO_MEMORY)
        fail_msg("%s, allocation %ld: %s", operation->name, allowed,
                 ok ? "a wrong result" : o.error.message);
    // No cache may be left half built.
    assert_true(operation->run(&f, &again));
    assert_true(outcome_digest(&again) == expected);
    fixture_free(&f);
    if (heap.count > 0)
        fail_msg("%s, allocation %ld: %zu blocks leak", operation->name, allowed, heap.count);
    return heap.failed;
}

static void the_kernel_survives(void **state) {
    (void)state;
    long failures = 0;
    for (const struct operation *each = operations; each < operations + OPERATION_COUNT; each++) {
        fixture f;
        outcome o = {0};
        fixture_make(&f);
        if (!each->run(&f, &o))
            fail_msg("%s: %s", each->name, o.error.message);
        double expected = outcome_digest(&o);
        fixture_free(&f);
        for (long allowed = 0; try_operation(each, allowed, expected); allowed++)
            failures++;
    }
    print_message("%ld allocations failed\n", failures);
    assert_true(failures > 1000);
}

// Lua collects and asks again, so a refusal has to be repeated.
static void *allocate_for_lua(void *context, void *block, size_t old_size, size_t size) {
    bool *repeat = context;
    if (size == 0) {
        __real_free(block);
        return NULL;
    }
    if (heap.in_lua && (!block || size > old_size) && (*repeat || must_fail())) {
        *repeat = !*repeat;
        return NULL;
    }
    return __real_realloc(block, size);
}

// The second is what Lua says when it cannot grow its stack.
static bool blames_memory(const char *message) {
    return strstr(message, "memory") || strstr(message, "stack overflow");
}

// A figure makes tens of thousands of Lua's allocations, so later ones are sampled.
static long try_script(lua_State *L, const char *name, bool in_lua) {
    long failures = 0;
    heap.in_lua = in_lua;
    for (long allowed = 0;; allowed += 1 + (in_lua ? allowed / 150 : 0), failures++) {
        lua_pushvalue(L, -1);
        fail_after(allowed);
        int status = lua_pcall(L, 0, 0, 0);
        heap.countdown = -1;
        if (status != LUA_OK && !(heap.failed && blames_memory(lua_tostring(L, -1))))
            fail_msg("%s, allocation %ld: %s", name, allowed, lua_tostring(L, -1));
        lua_pop(L, status != LUA_OK);
        if (!heap.failed)
            return failures;
    }
}

// Leaves the table of scripts on the stack.
static lua_State *open_scripts(const char *folder) {
    static bool repeat;
    char path[4096];
    const char *source = getenv("BATTEN_SOURCE");
    snprintf(path, sizeof path, "%s/tests/support/allocating.lua", source ? source : ".");
    lua_State *L = lua_newstate(allocate_for_lua, &repeat);
    luaL_openlibs(L);
    luaL_requiref(L, "batten", luaopen_batten, false);
    assert_int_equal(luaL_loadfile(L, path), LUA_OK);
    lua_pushstring(L, folder);
    if (lua_pcall(L, 1, 1, 0) != LUA_OK)
        fail_msg("%s", lua_tostring(L, -1));
    return L;
}

static void scripts_survive(void **state) {
    (void)state;
    char folder[] = "/tmp/batten-XXXXXX";
    long failures = 0;
    assert_non_null(mkdtemp(folder));
    heap.count = 0;
    for (int i = 1, more = true; more; i++) {
        char name[32];
        snprintf(name, sizeof name, "script %d", i);
        lua_State *L = open_scripts(folder);
        more = lua_geti(L, -1, i) == LUA_TFUNCTION;
        if (more)
            failures += try_script(L, name, true) + try_script(L, name, false);
        lua_close(L);
        if (heap.count > 0)
            fail_msg("%s: %zu blocks leak", name, heap.count);
    }
    print_message("%ld allocations failed\n", failures);
    assert_true(failures > 1000);
    // Each script removes its file, so anything left is a temporary one.
    assert_int_equal(rmdir(folder), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_kernel_survives),
        cmocka_unit_test(scripts_survive),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
