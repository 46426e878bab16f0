// The parts of a solid's facets that can be seen.
#ifndef BAT_RENDER_SCENE_FRAGMENTS_H
#define BAT_RENDER_SCENE_FRAGMENTS_H

#include "render/scene/scene.h"

enum { BAT_FRAGMENT_ROOM = 16 };

/// Names a straight line on the screen, so that edges along it can be matched without a tolerance.
/// The lowest bit is the axis along which the line runs most.
typedef uint64_t bat_line_name;

typedef struct bat_fragment_corner {
    double point[2];
    bat_line_name line; ///< Of the edge from here to the next corner.
} bat_fragment_corner;

/// A convex polygon that runs counter-clockwise.
typedef struct bat_fragment {
    int count;
    bat_fragment_corner corners[BAT_FRAGMENT_ROOM];
} bat_fragment;

typedef bool bat_fragment_sink(const bat_fragment *fragment, size_t triangle, void *context,
                               bat_error *error);

/// Sets `whole` for each triangle of the solid that nothing covers, and gives `sink` the visible
/// parts of the others.
bool bat_scene_find_fragments(const bat_scene *scene, size_t solid, bool *whole,
                              bat_fragment_sink *sink, void *context, bat_error *error);

/// The whole of a facet that is not edge-on.
void bat_facet_fragment(const bat_scene *scene, const bat_facet *facet, bat_fragment *fragment);

/// The corner of the facet that is corner `i` of that fragment, and the one that starts its edge.
static inline int bat_fragment_source(const bat_facet *facet, int i) {
    return facet->facing > 0 ? i : (3 - i) % 3;
}

static inline int bat_fragment_edge_source(const bat_facet *facet, int i) {
    return facet->facing > 0 ? i : 2 - i;
}

#endif
