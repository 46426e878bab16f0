#include "format/svg/shapes.h"

#include "base/vector.h"
#include "format/contour.h"
#include "format/svg/path_data.h"

typedef struct shape {
    bat_reader *reader;
    const bat_svg_node *node;
    const bat_svg_space *space;
    bat_contour *path;
} shape;

static double length(const shape *s, const char *name, bat_svg_axis axis, double fallback) {
    return bat_svg_length(s->reader, s->node, name, s->space, axis, fallback);
}

static void read_pair(const shape *s, const char *x, const char *y, double pair[2]) {
    pair[0] = length(s, x, BAT_SVG_X, 0);
    pair[1] = length(s, y, BAT_SVG_Y, 0);
}

// One radius stands in for the other.
static void read_radii(const shape *s, double radii[2]) {
    double x = length(s, "rx", BAT_SVG_X, -1), y = length(s, "ry", BAT_SVG_Y, -1);
    radii[0] = bat_max(x < 0 ? y : x, 0);
    radii[1] = bat_max(y < 0 ? x : y, 0);
}

static void trace_ellipse(const shape *s) {
    double center[2], radii[2];
    read_pair(s, "cx", "cy", center);
    if (bat_svg_is(s->node, "circle"))
        radii[0] = radii[1] = length(s, "r", BAT_SVG_DIAGONAL, 0);
    else
        read_radii(s, radii);
    if (radii[0] <= 0 || radii[1] <= 0)
        return;
    bat_contour_move(s->path, (double[]){center[0] + radii[0], center[1]});
    for (int quarter = 1; quarter <= 4; quarter++) {
        double ray[2];
        bat_direction_of_degrees(90.0 * quarter, ray);
        bat_contour_corner(s->path,
                           (double[]){center[0] + radii[0] * ray[0], center[1] + radii[1] * ray[1]},
                           quarter % 2 == 0);
    }
}

static void trace_rect(const shape *s) {
    double low[2], size[2], r[2], x[4], y[4];
    read_pair(s, "x", "y", low);
    read_pair(s, "width", "height", size);
    read_radii(s, r);
    if (size[0] <= 0 || size[1] <= 0)
        return;
    bool rounded = r[0] > 0 && r[1] > 0;
    for (int axis = 0; axis < 2; axis++) {
        double *stops = axis ? y : x, radius = rounded ? bat_min(r[axis], size[axis] / 2) : 0;
        stops[0] = low[axis];
        stops[1] = low[axis] + radius;
        stops[2] = low[axis] + (size[axis] - radius);
        stops[3] = low[axis] + size[axis];
    }
    const double ends[8][2] = {{x[2], y[0]}, {x[3], y[1]}, {x[3], y[2]}, {x[2], y[3]},
                               {x[1], y[3]}, {x[0], y[2]}, {x[0], y[1]}, {x[1], y[0]}};
    bat_contour_move(s->path, ends[7]);
    for (size_t side = 0; side < 4; side++) {
        bat_contour_bezier(s->path, 1, ends[2 * side]);
        bat_contour_corner(s->path, ends[2 * side + 1], side % 2 == 0);
    }
}

static void trace_line(const shape *s) {
    double point[2];
    read_pair(s, "x1", "y1", point);
    bat_contour_move(s->path, point);
    read_pair(s, "x2", "y2", point);
    bat_contour_bezier(s->path, 1, point);
}

static void trace_points(const shape *s) {
    const char *at = bat_svg_attribute(s->node, "points");
    double point[2];
    size_t count = 0;
    for (at = bat_skip_spaces(at ? at : ""); bat_scan_number(&at, &point[count % 2]);
         at = bat_svg_skip_separator(at)) {
        if (++count == 2)
            bat_contour_move(s->path, point);
        else if (count % 2 == 0)
            bat_contour_bezier(s->path, 1, point);
    }
    if (*at)
        bat_note(&s->reader->notes, s->node->line, "left out the points from '%s' on",
                 BAT_EXCERPT(at));
    else if (count % 2)
        bat_note(&s->reader->notes, s->node->line,
                 "left out the last x of the points, which has no y");
}

static const struct shape_kind {
    const char *name;
    void (*trace)(const shape *s);
    bool closed;
} KINDS[] = {
    {"rect", trace_rect, true},        {"circle", trace_ellipse, true},
    {"ellipse", trace_ellipse, true},  {"line", trace_line, false},
    {"polyline", trace_points, false}, {"polygon", trace_points, true},
};

static const struct shape_kind *kind_of(const bat_svg_node *node) {
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        if (bat_svg_is(node, KINDS[i].name))
            return &KINDS[i];
    return NULL;
}

bool bat_svg_is_shape(const bat_svg_node *node) {
    return bat_svg_is(node, "path") || kind_of(node);
}

static bool read_path(bat_reader *reader, const bat_svg_node *node, bat_curve_list *curves) {
    const char *data = bat_svg_attribute(node, "d");
    if (!data || strcmp(data, "none") == 0 || bat_svg_path(data, curves, &reader->error))
        return true;
    if (reader->error.status != BAT_INVALID)
        return false;
    bat_note(&reader->notes, node->line, "%s; the rest was left out", reader->error.message);
    return true;
}

bool bat_svg_outline(bat_reader *reader, const bat_svg_node *node, const bat_svg_space *space,
                     bat_curve_list *curves) {
    const struct shape_kind *kind = kind_of(node);
    if (!kind)
        return read_path(reader, node, curves);
    BAT_CONTOUR(path);
    kind->trace(&(shape){reader, node, space, &path});
    if (path.count == 0)
        bat_note_skipped(&reader->notes, "of no size");
    return bat_contour_finish(&path, kind->closed, curves, &reader->error);
}
