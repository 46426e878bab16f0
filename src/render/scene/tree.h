// A tree of boxes, to find the facets that may cover something.
#ifndef BAT_RENDER_SCENE_TREE_H
#define BAT_RENDER_SCENE_TREE_H

#include "base/memory.h"

#include <stdint.h>

typedef struct bat_extent {
    float low[3], high[3];
} bat_extent;

typedef struct bat_tree_item {
    bat_extent extent;
    uint32_t index;
} bat_tree_item;

typedef struct bat_extent_tree {
    bat_tree_item *items;
    size_t item_count;
    struct bat_tree_node *nodes;
    size_t node_count, node_capacity;
} bat_extent_tree;

typedef struct bat_index_list {
    uint32_t *items;
    size_t count, capacity;
} bat_index_list;

/// Builds the nodes over the items, which the tree owns and reorders.
bool bat_extent_tree_build(bat_extent_tree *tree, bat_error *error);
void bat_extent_tree_free(bat_extent_tree *tree);

/// Overwrites `found` with the indices of the items whose extents meet `extent`.
bool bat_extent_tree_find(const bat_extent_tree *tree, const bat_extent *extent,
                          bat_index_list *found, bat_error *error);

void bat_index_list_free(bat_index_list *list);

#endif
