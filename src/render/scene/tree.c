#include "render/scene/tree.h"

#include <math.h>
#include <stdlib.h>

enum { LEAF_SIZE = 6, DEEPEST_BY_PLACE = 64 };

// Nodes lie in the order of a walk, so a search needs no stack.
typedef struct bat_tree_node {
    bat_extent extent;
    uint32_t first; // The first item of a leaf, or else the node that follows all below this one.
    uint32_t count; // 0 unless it is a leaf.
} node;

static void widen(bat_extent *extent, const bat_extent *other) {
    for (int axis = 0; axis < 3; axis++) {
        float low = other->low[axis], high = other->high[axis];
        extent->low[axis] = low < extent->low[axis] ? low : extent->low[axis];
        extent->high[axis] = high > extent->high[axis] ? high : extent->high[axis];
    }
}

static float middle(const bat_tree_item *item, int axis) {
    return item->extent.low[axis] + item->extent.high[axis];
}

// Parts the items at the middle of their longest spread, and counts those before it.
static size_t partition(bat_tree_item *items, size_t count) {
    bat_extent spread = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    // A sample is enough to choose a plane.
    for (size_t i = 0; i < count; i += 1 + count / 32) {
        float x = middle(&items[i], 0), y = middle(&items[i], 1), z = middle(&items[i], 2);
        widen(&spread, &(bat_extent){{x, y, z}, {x, y, z}});
    }
    int axis = 0;
    for (int other = 1; other < 3; other++)
        if (spread.high[other] - spread.low[other] > spread.high[axis] - spread.low[axis])
            axis = other;
    float plane = (spread.low[axis] + spread.high[axis]) / 2;
    size_t before = 0;
    for (size_t i = 0; i < count; i++)
        if (middle(&items[i], axis) < plane) {
            bat_tree_item item = items[i];
            items[i] = items[before];
            items[before++] = item;
        }
    return before;
}

static bool add_nodes(bat_extent_tree *tree, size_t first, size_t count, int depth,
                      bat_error *error) {
    size_t index = tree->node_count++;
    if (!bat_reserve(&tree->nodes, &tree->node_capacity, index + 1, sizeof(node), error))
        return false;
    if (count <= LEAF_SIZE) {
        tree->nodes[index] = (node){tree->items[first].extent, (uint32_t)first, (uint32_t)count};
        for (size_t i = 1; i < count; i++)
            widen(&tree->nodes[index].extent, &tree->items[first + i].extent);
        return true;
    }
    size_t before = depth < DEEPEST_BY_PLACE ? partition(tree->items + first, count) : 0;
    if (before == 0 || before == count)
        before = count / 2;
    if (!add_nodes(tree, first, before, depth + 1, error))
        return false;
    size_t second = tree->node_count;
    if (!add_nodes(tree, first + before, count - before, depth + 1, error))
        return false;
    tree->nodes[index] = (node){tree->nodes[index + 1].extent, (uint32_t)tree->node_count, 0};
    widen(&tree->nodes[index].extent, &tree->nodes[second].extent);
    return true;
}

bool bat_extent_tree_build(bat_extent_tree *tree, bat_error *error) {
    return tree->item_count == 0 || add_nodes(tree, 0, tree->item_count, 0, error);
}

void bat_extent_tree_free(bat_extent_tree *tree) {
    free(tree->items);
    free(tree->nodes);
    *tree = (bat_extent_tree){0};
}

static inline bool meet(const bat_extent *a, const bat_extent *b) {
    return (a->low[0] <= b->high[0]) & (b->low[0] <= a->high[0]) & (a->low[1] <= b->high[1]) &
           (b->low[1] <= a->high[1]) & (a->low[2] <= b->high[2]) & (b->low[2] <= a->high[2]);
}

bool bat_extent_tree_find(const bat_extent_tree *tree, const bat_extent *extent,
                          bat_index_list *found, bat_error *error) {
    size_t count = found->count = 0;
    for (size_t index = 0; index < tree->node_count;) {
        const node *here = &tree->nodes[index++];
        if (!meet(&here->extent, extent)) {
            index = here->count ? index : here->first;
            continue;
        }
        if (count + LEAF_SIZE > found->capacity &&
            !bat_reserve(&found->items, &found->capacity, count + LEAF_SIZE, sizeof(uint32_t),
                         error))
            return false;
        for (size_t i = here->first; i < here->first + here->count; i++) {
            found->items[count] = tree->items[i].index;
            count += meet(&tree->items[i].extent, extent);
        }
    }
    found->count = count;
    return true;
}

void bat_index_list_free(bat_index_list *list) {
    free(list->items);
    *list = (bat_index_list){0};
}
