// Paths of lines and cubics on a page.
#ifndef BAT_RENDER_PATH_H
#define BAT_RENDER_PATH_H

#include "base/error.h"
#include "render/rect.h"

typedef enum bat_node_kind {
    BAT_NODE_START,  ///< Of a subpath.
    BAT_NODE_POINT,  ///< The end of a line or a cubic.
    BAT_NODE_HANDLE, ///< A cubic has two before its end.
    BAT_NODE_CLOSE,  ///< A line back to the start, where it lies.
} bat_node_kind;

typedef struct bat_node {
    double at[2];
    bat_node_kind kind;
} bat_node;

/// Start from all zero.
typedef struct bat_path {
    bat_node *nodes;
    size_t count, capacity;
} bat_path;

void bat_path_free(bat_path *path);
bool bat_path_push(bat_path *path, bat_node_kind kind, const double *at, bat_error *error);

/// Closes the last subpath.
bool bat_path_close(bat_path *path, bat_error *error);

/// The number of nodes in the subpath that starts at `nodes`.
size_t bat_subpath_length(const bat_node *nodes, size_t count);

/// A point of the cubic whose control points are `step` nodes apart.
void bat_nodes_cubic_at(const bat_node *nodes, ptrdiff_t step, double t, double *point);

/// Calls `visit` with chords that follow the path to a fraction of a point.
void bat_nodes_chords(const bat_node *nodes, size_t count,
                      void visit(const double *from, const double *to, void *context),
                      void *context);

bat_rect bat_nodes_box(const bat_node *nodes, size_t count);

#endif
