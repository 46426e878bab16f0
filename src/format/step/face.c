#include "format/step/face.h"

#include "base/vector.h"
#include "format/segments.h"

#include <batten/surface_knots.h>

// Corners and sides count counter-clockwise from (u0, v0). Side i runs from corner i to corner
// i + 1, so the last two run against their curves.
enum { SIDES = 4 };

static bool same_curve(const bat_curve *a, const bat_curve *b, double tolerance) {
    for (size_t i = 0; i < a->spline.count; i++)
        if (bat_distance(a->points + 3 * i, b->points + 3 * i, 3) > tolerance ||
            (a->weights && b->weights &&
             fabs(a->weights[i] / a->weights[0] * b->weights[0] / b->weights[i] - 1) > 1e-9))
            return false;
    return true;
}

static bool find_sides(const bat_surface *surface, bat_curve_list *sides, bat_error *error) {
    for (int side = 0; side < SIDES; side++) {
        bat_direction fixed = side % 2 ? BAT_U : BAT_V;
        const bat_spline *across = &surface->along[fixed];
        double t = side == 1 || side == 2 ? bat_spline_end(across) : bat_spline_start(across);
        if (!bat_curve_list_push(sides, bat_surface_isocurve(surface, fixed, t, error), error))
            return false;
    }
    return true;
}

static void put_corners(bat_step_output *output, const bat_surface *surface, double tolerance,
                        size_t vertices[SIDES]) {
    size_t row = surface->along[BAT_V].count, last = bat_surface_net_size(surface) - 1;
    const size_t corners[SIDES] = {0, last + 1 - row, last, row - 1};
    for (int i = 0; i < SIDES; i++) {
        const double *point = surface->points + 3 * corners[i];
        int same = 0;
        while (same < i && bat_distance(point, surface->points + 3 * corners[same], 3) > tolerance)
            same++;
        vertices[i] = same < i ? vertices[same]
                               : bat_step_put(output, "VERTEX_POINT('',#%zu)",
                                              bat_step_put_point(output, point, 3));
    }
}

// A side that is only a point, as at a pole, has no edge. A seam is one edge, used both ways.
static size_t put_loop(bat_step_output *output, bat_curve *const *sides, const size_t *vertices,
                       const bool closed[2], double tolerance) {
    size_t edges[SIDES] = {0}, uses[SIDES];
    bat_step_list loop = {.items = uses};
    for (int side = 0; side < SIDES; side++) {
        bool forward = side < 2;
        size_t from = vertices[side], to = vertices[(side + 1) % SIDES];
        if (bat_box_size(&sides[side]->box) <= tolerance)
            continue;
        if (!forward && edges[side - 2] && closed[side % 2 ? BAT_U : BAT_V])
            edges[side] = edges[side - 2];
        else
            edges[side] =
                bat_step_put(output, "EDGE_CURVE('',#%zu,#%zu,#%zu,.T.)", forward ? from : to,
                             forward ? to : from, bat_step_put_curve(output, sides[side]));
        uses[loop.count++] =
            bat_step_put(output, "ORIENTED_EDGE('',*,*,#%zu,.%c.)", edges[side], "FT"[forward]);
    }
    return loop.count ? bat_step_put_list(output, "EDGE_LOOP('',", &loop)
                      : bat_step_put(output, "VERTEX_LOOP('',#%zu)", vertices[0]);
}

static bool put_shell(bat_step_output *output, const bat_surface *surface, double tolerance,
                      bat_step_list *shells) {
    BAT_AUTO(bat_curve_list_free) bat_curve_list sides = {0};
    if (!find_sides(surface, &sides, &output->writer->error))
        return false;
    bool closed[2] = {same_curve(sides.items[1], sides.items[3], tolerance),
                      same_curve(sides.items[0], sides.items[2], tolerance)};
    for (int direction = 0; direction < 2; direction++)
        closed[direction] = closed[direction] && surface->along[direction].count > 2;
    size_t vertices[SIDES], geometry = bat_step_put_surface(output, surface, closed);
    put_corners(output, surface, tolerance, vertices);
    size_t loop = put_loop(output, sides.items, vertices, closed, tolerance);
    size_t bound = bat_step_put(output, "FACE_OUTER_BOUND('',#%zu,.T.)", loop);
    size_t face = bat_step_put(output, "ADVANCED_FACE('',(#%zu),#%zu,.T.)", bound, geometry);
    return bat_step_list_add(output, shells, bat_step_put(output, "OPEN_SHELL('',(#%zu))", face));
}

static bool put_stretches(bat_step_output *output, const bat_surface *surface,
                          bat_direction direction, double tolerance, bat_step_list *shells) {
    const bat_spline *spline = &surface->along[direction];
    double first = bat_spline_start(spline), last = bat_spline_end(spline);
    double end = first;
    while (end < last) {
        double start = end;
        end = bat_spline_next_break(spline, start);
        bool whole = start == first && end == last && bat_spline_is_clamped(spline);
        BAT_SURFACE(cut) =
            whole ? NULL
                  : bat_surface_segment(surface, direction, start, end, &output->writer->error);
        const bat_surface *part = whole ? surface : cut;
        if (!part || !(direction == BAT_U ? put_stretches(output, part, BAT_V, tolerance, shells)
                                          : put_shell(output, part, tolerance, shells)))
            return false;
    }
    return true;
}

bool bat_step_put_shells(bat_step_output *output, const bat_surface *surface, double tolerance,
                         bat_step_list *shells) {
    return put_stretches(output, surface, BAT_U, tolerance, shells);
}
