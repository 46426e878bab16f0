#include "render/shapes.h"

// Corners are given along and across `axis`, in its length.
static bool add_polygon(bat_path *path, const double (*corners)[2], int count, const double *origin,
                        const double *axis, bat_error *error) {
    for (int i = 0; i < count; i++) {
        double at[2] = {origin[0] + corners[i][0] * axis[0] - corners[i][1] * axis[1],
                        origin[1] + corners[i][0] * axis[1] + corners[i][1] * axis[0]};
        if (!bat_path_push(path, i == 0 ? BAT_NODE_START : BAT_NODE_POINT, at, error))
            return false;
    }
    return bat_path_close(path, error);
}

bool bat_shape_marker(bat_path *path, bat_marker marker, const double *center, double radius,
                      bat_error *error) {
    const double k = 0.5523, arm = 1.3, bar = 0.16;
    const double circle[][2] = {{1, 0},   {1, k},   {k, 1},  {0, 1},  {-k, 1}, {-1, k}, {-1, 0},
                                {-1, -k}, {-k, -1}, {0, -1}, {k, -1}, {1, -k}, {1, 0}};
    const double square[][2] = {{.88, .88}, {-.88, .88}, {-.88, -.88}, {.88, -.88}};
    const double triangle[][2] = {{0, -1.3}, {1.15, .75}, {-1.15, .75}};
    const double plus[][2] = {{arm, bar},   {bar, bar},  {bar, arm},   {-bar, arm},
                              {-bar, bar},  {-arm, bar}, {-arm, -bar}, {-bar, -bar},
                              {-bar, -arm}, {bar, -arm}, {bar, -bar},  {arm, -bar}};
    bool turned = marker == BAT_MARKER_DIAMOND || marker == BAT_MARKER_CROSS;
    double axis[2] = {turned ? radius * sqrt(0.5) : radius, turned ? radius * sqrt(0.5) : 0};
    if (marker == BAT_MARKER_SQUARE || marker == BAT_MARKER_DIAMOND)
        return add_polygon(path, square, 4, center, axis, error);
    if (marker == BAT_MARKER_TRIANGLE)
        return add_polygon(path, triangle, 3, center, axis, error);
    if (marker != BAT_MARKER_CIRCLE)
        return add_polygon(path, plus, 12, center, axis, error);
    size_t first = path->count;
    if (!add_polygon(path, circle, 13, center, axis, error))
        return false;
    for (size_t i = 1; i < 12; i++)
        if (i % 3 != 0)
            path->nodes[first + i].kind = BAT_NODE_HANDLE;
    return true;
}

// Counting from one end of a path: the segment that starts at `near` and goes on by `step`.
static void segment_at(const bat_node *near, ptrdiff_t step, double t, double *point) {
    if (near[step].kind == BAT_NODE_HANDLE)
        bat_nodes_cubic_at(near, step, t, point);
    else
        bat_lerp(near->at, near[step].at, t, 2, point);
}

// The first parameter at which the segment is `distance` from `tip`, or -1.
static double find_exit(const bat_node *near, ptrdiff_t step, const double *tip, double distance) {
    enum { PROBES = 32, HALVINGS = 30 };
    double point[2];
    for (int probe = 1; probe <= PROBES; probe++) {
        double low = (probe - 1.0) / PROBES, high = (double)probe / PROBES;
        segment_at(near, step, high, point);
        if (bat_distance(point, tip, 2) < distance)
            continue;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            segment_at(near, step, middle, point);
            *(bat_distance(point, tip, 2) < distance ? &low : &high) = middle;
        }
        return high;
    }
    return -1;
}

// Drops the part of the path within `distance` of one end, and gives the new end.
static const bat_node *cut_back(bat_path *path, bool at_start, double distance) {
    ptrdiff_t step = at_start ? 1 : -1, last = (ptrdiff_t)path->count - 1;
    ptrdiff_t index = at_start ? 0 : last;
    double tip[2];
    bat_copy(path->nodes[index].at, 2, tip);
    while (index != (at_start ? last : 0) && path->nodes[index + at_start].kind != BAT_NODE_START) {
        bat_node *near = &path->nodes[index];
        int degree = near[step].kind == BAT_NODE_HANDLE ? 3 : 1;
        double t = find_exit(near, step, tip, distance);
        if (t < 0) {
            index += degree * step;
            continue;
        }
        for (int level = degree; level > 0; level--)
            for (int i = 0; i < level; i++)
                bat_lerp(near[i * step].at, near[(i + 1) * step].at, t, 2, near[i * step].at);
        path->count = at_start ? last - index + 1 : index + 1;
        if (!at_start)
            return near;
        near->kind = BAT_NODE_START;
        return memmove(path->nodes, near, path->count * sizeof *near);
    }
    return NULL;
}

bool bat_shape_arrowhead(bat_path *path, bool at_start, double length, bat_path *heads,
                         bat_error *error) {
    // The shaft ends in the notch, which is the unit of these corners.
    static const double NOTCH = 0.72;
    static const double corners[][2] = {{0, 0}, {1.39, 0.5}, {1, 0}, {1.39, -0.5}};
    if (path->count < 2)
        return true;
    bat_rect box = bat_nodes_box(path->nodes, path->count);
    length = bat_min(length, 0.6 * hypot(box.right - box.left, box.bottom - box.top));
    double tip[2], axis[2];
    bat_copy(path->nodes[at_start ? 0 : path->count - 1].at, 2, tip);
    const bat_node *notch = length > 0.01 ? cut_back(path, at_start, NOTCH * length) : NULL;
    if (!notch)
        return true;
    bat_subtract(notch->at, tip, 2, axis);
    return add_polygon(heads, corners, 4, tip, axis, error);
}
