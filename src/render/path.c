#include "render/path.h"

#include "base/memory.h"

#include <stdlib.h>

void bat_path_free(bat_path *path) {
    free(path->nodes);
    *path = (bat_path){0};
}

bool bat_path_push(bat_path *path, bat_node_kind kind, const double *at, bat_error *error) {
    bat_node node = {{at[0], at[1]}, kind};
    if (path->count == path->capacity &&
        !(bat_check_count((double)path->count, error) &&
          bat_reserve(&path->nodes, &path->capacity, path->count + 1, sizeof node, error)))
        return false;
    path->nodes[path->count++] = node;
    return true;
}

bool bat_path_close(bat_path *path, bat_error *error) {
    for (size_t i = path->count; i-- > 0;)
        if (path->nodes[i].kind == BAT_NODE_START)
            return bat_path_push(path, BAT_NODE_CLOSE, path->nodes[i].at, error);
    return true;
}

size_t bat_subpath_length(const bat_node *nodes, size_t count) {
    size_t length = 1;
    while (length < count && nodes[length].kind != BAT_NODE_START)
        length++;
    return length;
}

void bat_nodes_cubic_at(const bat_node *nodes, ptrdiff_t step, double t, double *point) {
    double s = 1 - t;
    for (int axis = 0; axis < 2; axis++)
        point[axis] = s * s * (s * nodes[0].at[axis] + 3 * t * nodes[step].at[axis]) +
                      t * t * (3 * s * nodes[2 * step].at[axis] + t * nodes[3 * step].at[axis]);
}

void bat_nodes_chords(const bat_node *nodes, size_t count,
                      void visit(const double *from, const double *to, void *context),
                      void *context) {
    for (size_t i = 1; i < count; i++) {
        if (nodes[i].kind == BAT_NODE_START)
            continue;
        if (nodes[i].kind != BAT_NODE_HANDLE) {
            visit(nodes[i - 1].at, nodes[i].at, context);
            continue;
        }
        const bat_node *cubic = &nodes[i - 1];
        double length = 0, from[2] = {cubic->at[0], cubic->at[1]}, to[2];
        for (int k = 0; k < 3; k++)
            length += bat_distance(cubic[k].at, cubic[k + 1].at, 2);
        int steps = 1 + (int)(1.5 * sqrt(length));
        for (int k = 1; k <= steps; k++) {
            bat_nodes_cubic_at(cubic, 1, (double)k / steps, to);
            visit(from, to, context);
            bat_copy(to, 2, from);
        }
        i += 2;
    }
}

static void add_chord(const double *from, const double *to, void *context) {
    bat_rect *box = context;
    *box = bat_rect_union(*box, bat_rect_union(bat_rect_at(from), bat_rect_at(to)));
}

bat_rect bat_nodes_box(const bat_node *nodes, size_t count) {
    bat_rect box = BAT_EMPTY_RECT;
    bat_nodes_chords(nodes, count, add_chord, &box);
    return box;
}
