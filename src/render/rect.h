// Rectangles on a page, in points, with y down.
#ifndef BAT_RENDER_RECT_H
#define BAT_RENDER_RECT_H

#include "base/vector.h"

typedef struct bat_rect {
    double left, top, right, bottom;
} bat_rect;

#define BAT_EMPTY_RECT ((bat_rect){INFINITY, INFINITY, -INFINITY, -INFINITY})

static inline bat_rect bat_rect_at(const double *point) {
    return (bat_rect){point[0], point[1], point[0], point[1]};
}

static inline bool bat_rect_is_empty(bat_rect a) {
    return a.left > a.right || a.top > a.bottom;
}

static inline bat_rect bat_rect_grow(bat_rect a, double by) {
    return (bat_rect){a.left - by, a.top - by, a.right + by, a.bottom + by};
}

static inline bat_rect bat_rect_move(bat_rect a, double x, double y) {
    return (bat_rect){a.left + x, a.top + y, a.right + x, a.bottom + y};
}

static inline bat_rect bat_rect_union(bat_rect a, bat_rect b) {
    return (bat_rect){bat_min(a.left, b.left), bat_min(a.top, b.top), bat_max(a.right, b.right),
                      bat_max(a.bottom, b.bottom)};
}

static inline bat_rect bat_rect_common(bat_rect a, bat_rect b) {
    bat_rect common = {bat_max(a.left, b.left), bat_max(a.top, b.top), bat_min(a.right, b.right),
                       bat_min(a.bottom, b.bottom)};
    return bat_rect_is_empty(common) ? BAT_EMPTY_RECT : common;
}

static inline bool bat_rect_holds(bat_rect outer, bat_rect inner) {
    return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top &&
           inner.bottom <= outer.bottom;
}

#endif
