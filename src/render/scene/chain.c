// Segment s has the ends 2 s and 2 s + 1. Ends that meet are kept in a list at their joint.
#include "render/scene/chain.h"

#include "base/vector.h"

enum { MOST_CHOICES = 8 };
static const uint32_t NONE = UINT32_MAX;

typedef struct network {
    const double *points;
    size_t end_count;
    uint32_t *joints; // Of each end: the first end that lies there.
    uint32_t *heads;  // Of each joint: an end by which to leave it.
    uint32_t *others; // Of each end: the next by which to leave its joint.
    uint32_t *degrees;
    bool *used; // Of each segment.
} network;

bool bat_add_segment(bat_array *segments, const double from[3], const double to[3],
                     bat_error *error) {
    return bat_array_push(segments, (double[]){from[0], from[1], from[2], to[0], to[1], to[2]},
                          error);
}

static const double *point_of(const network *net, size_t end) {
    return net->points + 3 * end;
}

static bool same_place(const double *a, const double *b) {
    return bat_rounded(a[0]) == bat_rounded(b[0]) && bat_rounded(a[1]) == bat_rounded(b[1]) &&
           bat_rounded(a[2]) == bat_rounded(b[2]);
}

static bool find_joints(network *net, bat_error *error) {
    int bits = 2;
    while (((size_t)1 << bits) < 2 * net->end_count)
        bits++;
    size_t size = (size_t)1 << bits;
    BAT_AUTO(bat_release) uint32_t *table = bat_alloc(size, sizeof *table, error);
    if (!table)
        return false;
    memset(table, 0xff, size * sizeof *table);
    for (uint32_t end = 0; end < net->end_count; end++) {
        const double *point = point_of(net, end);
        uint64_t hash = 0;
        for (int axis = 0; axis < 3; axis++)
            hash = (hash ^ hash >> 29 ^ (uint64_t)bat_rounded(point[axis])) * 0x9e3779b97f4a7c15U;
        size_t slot = hash >> (64 - bits);
        while (table[slot] != NONE && !same_place(point, point_of(net, table[slot])))
            slot = (slot + 1) & (size - 1);
        if (table[slot] == NONE)
            table[slot] = end;
        net->joints[end] = table[slot];
    }
    return true;
}

static void list_ends(network *net, bool directed) {
    memset(net->heads, 0xff, net->end_count * sizeof(uint32_t));
    memset(net->degrees, 0, net->end_count * sizeof(uint32_t));
    for (uint32_t end = 0; end < net->end_count; end++) {
        uint32_t joint = net->joints[end];
        net->used[end / 2] = joint == net->joints[end ^ 1];
        net->degrees[joint]++;
        if (!directed || end % 2 == 0) {
            net->others[end] = net->heads[joint];
            net->heads[joint] = end;
        }
    }
}

static double straightness(const network *net, uint32_t arrival, uint32_t departure) {
    double in[3], out[3];
    bat_subtract(point_of(net, arrival), point_of(net, arrival ^ 1), 3, in);
    bat_subtract(point_of(net, departure ^ 1), point_of(net, departure), 3, out);
    return bat_dot(in, out, 3) / bat_norm(out, 3);
}

// The end by which to go on after arriving at `arrival`, or NONE.
static uint32_t way_on(network *net, uint32_t arrival) {
    uint32_t best = NONE, *link = &net->heads[net->joints[arrival]];
    for (int choices = 0; *link != NONE && choices < MOST_CHOICES;) {
        uint32_t end = *link;
        if (net->used[end / 2]) {
            *link = net->others[end];
            continue;
        }
        if (best == NONE || straightness(net, arrival, end) > straightness(net, arrival, best))
            best = end;
        link = &net->others[end];
        choices++;
    }
    return best;
}

static bool follow(network *net, uint32_t end, bat_array *chain, bat_error *error) {
    chain->count = 0;
    uint32_t start = net->joints[end];
    if (!bat_array_push(chain, point_of(net, start), error))
        return false;
    while (end != NONE) {
        uint32_t joint = net->joints[end ^ 1];
        net->used[end / 2] = true;
        net->degrees[net->joints[end]]--;
        net->degrees[joint]--;
        if (!bat_array_push(chain, point_of(net, joint), error))
            return false;
        end = joint == start ? NONE : way_on(net, end ^ 1);
    }
    return true;
}

bool bat_chain_segments(const bat_array *segments, bool directed, bat_chain_sink *sink,
                        void *context, bat_error *error) {
    BAT_SCRATCH(scratch);
    BAT_AUTO(bat_array_free) bat_array chain = {.width = 3};
    network net = {.points = segments->data, .end_count = 2 * segments->count};
    net.joints = bat_scratch_alloc(&scratch, net.end_count, sizeof(uint32_t), error);
    net.heads = bat_scratch_alloc(&scratch, net.end_count, sizeof(uint32_t), error);
    net.others = bat_scratch_alloc(&scratch, net.end_count, sizeof(uint32_t), error);
    net.degrees = bat_scratch_alloc(&scratch, net.end_count, sizeof(uint32_t), error);
    net.used = bat_scratch_alloc(&scratch, segments->count, sizeof(bool), error);
    if (!net.used || !find_joints(&net, error))
        return false;
    list_ends(&net, directed);
    // Open chains go first, from their loose ends; only loops are left after them.
    for (int loops = directed; loops < 2; loops++)
        for (uint32_t end = 0; end < net.end_count; end += loops ? 2 : 1)
            if (!net.used[end / 2] && (loops || net.degrees[net.joints[end]] % 2 == 1) &&
                !(follow(&net, end, &chain, error) &&
                  sink(chain.data, chain.count, context, error)))
                return false;
    return true;
}
