// Threads that start at once on new objects, and so race to fill every cache, get what one gets.
#include "operations.h"

#include "curve/curve.h"
#include "surface/surface.h"

#include <pthread.h>

enum { THREADS = 4, ROUNDS = 3 };

typedef struct job {
    const fixture *shared;
    const struct operation *operation;
    pthread_barrier_t *start;
    double digest;
} job;

static double digest_of(const struct operation *operation, const fixture *f) {
    outcome o = {0};
    return operation->run(f, &o) ? outcome_digest(&o) : NAN;
}

static void *work(void *argument) {
    job *mine = argument;
    pthread_barrier_wait(mine->start);
    mine->digest = digest_of(mine->operation, mine->shared);
    return NULL;
}

// Thread t runs the operation `stride` * t places after `first`.
static void race(int first, int stride, const double *expected) {
    fixture shared;
    pthread_barrier_t start;
    pthread_t threads[THREADS];
    job jobs[THREADS];
    fixture_make(&shared);
    assert_int_equal(pthread_barrier_init(&start, NULL, THREADS), 0);
    for (int t = 0; t < THREADS; t++) {
        jobs[t] = (job){&shared, operations + (first + stride * t) % OPERATION_COUNT, &start, 0};
        assert_int_equal(pthread_create(threads + t, NULL, work, jobs + t), 0);
    }
    for (int t = 0; t < THREADS; t++)
        pthread_join(threads[t], NULL);
    for (int t = 0; t < THREADS; t++)
        if (jobs[t].digest != expected[jobs[t].operation - operations])
            fail_msg("%s gave another result in a thread", jobs[t].operation->name);
    pthread_barrier_destroy(&start);
    fixture_free(&shared);
}

static void threads_get_what_one_gets(void **state) {
    (void)state;
    fixture f;
    double expected[OPERATION_COUNT];
    fixture_make(&f);
    for (int i = 0; i < OPERATION_COUNT; i++)
        expected[i] = digest_of(operations + i, &f);
    fixture_free(&f);
    for (int stride = 0; stride < ROUNDS; stride++)
        for (int i = 0; i < OPERATION_COUNT; i++)
            race(i, stride, expected);
}

static void the_operations_fill_every_cache(void **state) {
    (void)state;
    fixture f;
    fixture_make(&f);
    assert_null(f.torus->span_tree);
    for (int i = 0; i < OPERATION_COUNT; i++)
        digest_of(operations + i, &f);
    for (int cache = 0; cache < BAT_CACHE_COUNT; cache++)
        assert_true(f.loop->caches[cache] || f.spatial->caches[cache]);
    assert_non_null(f.torus->span_tree);
    fixture_free(&f);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_get_what_one_gets),
        cmocka_unit_test(the_operations_fill_every_cache),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
