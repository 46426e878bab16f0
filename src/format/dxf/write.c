// Each curve as the simplest DXF entity that holds it exactly.
#include "format/codecs.h"

#include "base/vector.h"
#include "format/affine.h"
#include "format/dxf/frame.h"
#include "format/dxf/strokes.h"
#include "format/segments.h"

#include <batten/offset.h>

enum { CLOSED = 1, RATIONAL = 4, PLANAR = 8, POLYLINE_3D = 8, MOST_SPLINE_KNOTS = INT16_MAX };

static void put_line(bat_dxf_output *output, const bat_dxf_stroke *line) {
    bat_dxf_start_entity(output, "LINE", 0);
    bat_dxf_put(output, "100 AcDbLine");
    bat_dxf_put_point(output, 10, line->start, 3);
    bat_dxf_put_point(output, 11, line->end, 3);
}

// Many cutters ignore the extrusion direction, so a clockwise arc runs backwards instead of
// hanging from -z.
static void put_arc(bat_dxf_output *output, const bat_dxf_stroke *arc) {
    bool backwards = arc->normal[2] < 0, circle = bat_dxf_stroke_is_circle(arc);
    double normal[3], x[3], y[3];
    bat_scale(arc->normal, backwards ? -1 : 1, 3, normal);
    bat_dxf_axes(normal, x, y);
    bat_dxf_start_entity(output, circle ? "CIRCLE" : "ARC", 0);
    bat_dxf_put(output, "100 AcDbCircle");
    const double *center = arc->center;
    bat_dxf_put_point(
        output, 10,
        (double[]){bat_dot(center, x, 3), bat_dot(center, y, 3), bat_dot(center, normal, 3)}, 3);
    bat_dxf_put_number(output, 40, arc->radius);
    if (normal[0] != 0 || normal[1] != 0)
        bat_dxf_put_point(output, 210, normal, 3);
    if (circle)
        return;
    bat_dxf_put(output, "100 AcDbArc");
    for (int last = 0; last < 2; last++) {
        double ray[3];
        bat_subtract(last == backwards ? arc->start : arc->end, center, 3, ray);
        double degrees = atan2(bat_dot(ray, y, 3), bat_dot(ray, x, 3)) / BAT_PI * 180;
        bat_dxf_put_number(output, 50 + last, degrees < 0 ? degrees + 360 : degrees);
    }
}

static void put_each(bat_dxf_output *output, const bat_dxf_strokes *strokes) {
    for (size_t i = 0; i < strokes->count; i++)
        (strokes->items[i].sweep > 0 ? put_arc : put_line)(output, &strokes->items[i]);
}

// A bulge grows without bound towards a full turn, so a long arc gets a vertex half way.
static int parts_of(const bat_dxf_stroke *stroke) {
    return stroke->sweep > 1.5 * BAT_PI ? 2 : 1;
}

static void put_level_polyline(bat_dxf_output *output, const bat_dxf_strokes *strokes,
                               bool closed) {
    size_t vertices = !closed;
    for (size_t i = 0; i < strokes->count; i++)
        vertices += parts_of(&strokes->items[i]);
    bat_dxf_start_entity(output, "LWPOLYLINE", 0);
    bat_dxf_put(output, "100 AcDbPolyline");
    bat_dxf_put_number(output, 90, (double)vertices);
    bat_dxf_put_number(output, 70, closed);
    if (strokes->items[0].start[2] != 0)
        bat_dxf_put_number(output, 38, strokes->items[0].start[2]);
    for (size_t i = 0; i < strokes->count; i++) {
        const bat_dxf_stroke *stroke = &strokes->items[i];
        double turn = copysign(stroke->sweep, stroke->normal[2]) / parts_of(stroke), ray[2];
        bat_subtract(stroke->start, stroke->center, 2, ray);
        double middle[2] = {stroke->center[0] + ray[0] * cos(turn) - ray[1] * sin(turn),
                            stroke->center[1] + ray[0] * sin(turn) + ray[1] * cos(turn)};
        for (int part = 0; part < parts_of(stroke); part++) {
            bat_dxf_put_point(output, 10, part ? middle : stroke->start, 2);
            if (turn != 0)
                bat_dxf_put_number(output, 42, tan(turn / 4));
        }
    }
    if (!closed)
        bat_dxf_put_point(output, 10, strokes->items[strokes->count - 1].end, 2);
}

static void put_space_polyline(bat_dxf_output *output, const bat_dxf_strokes *strokes,
                               bool closed) {
    size_t polyline = bat_dxf_start_entity(output, "POLYLINE", 0);
    bat_dxf_put(output, "100 AcDb3dPolyline 66 1 10 0 20 0 30 0");
    bat_dxf_put_number(output, 70, POLYLINE_3D | closed);
    for (size_t i = 0; i < strokes->count + !closed; i++) {
        bat_dxf_start_entity(output, "VERTEX", polyline);
        bat_dxf_put(output, "100 AcDbVertex 100 AcDb3dPolylineVertex");
        bat_dxf_put_point(output, 10,
                          i < strokes->count ? strokes->items[i].start : strokes->items[i - 1].end,
                          3);
        bat_dxf_put(output, "70 32");
    }
    bat_dxf_start_entity(output, "SEQEND", polyline);
}

static bool is_level(const bat_curve *curve) {
    return curve->box.high[2] - curve->box.low[2] <= bat_box_rounding(&curve->box);
}

static void put_spline(bat_dxf_output *output, const bat_curve *curve) {
    const bat_spline *spline = &curve->spline;
    if (bat_spline_knot_count(spline) > MOST_SPLINE_KNOTS)
        bat_note(&output->writer->notes, 0,
                 "a spline has more than %d knots, which some CAD programs refuse",
                 MOST_SPLINE_KNOTS);
    bat_dxf_start_entity(output, "SPLINE", 0);
    bat_dxf_put(output, is_level(curve) ? "100 AcDbSpline 210 0 220 0 230 1" : "100 AcDbSpline");
    bat_dxf_put_number(output, 70,
                       (bat_curve_is_closed(curve) ? CLOSED : 0) | (curve->weights ? RATIONAL : 0) |
                           (is_level(curve) ? PLANAR : 0));
    bat_dxf_put_number(output, 71, spline->degree);
    bat_dxf_put_number(output, 72, (double)bat_spline_knot_count(spline));
    bat_dxf_put_number(output, 73, (double)spline->count);
    bat_dxf_put(output, "74 0 42 1e-12 43 1e-12");
    for (size_t i = 0; i < bat_spline_knot_count(spline); i++)
        bat_dxf_put_number(output, 40, spline->knots[i]);
    for (size_t i = 0; i < spline->count; i++) {
        double point[3] = {0};
        bat_copy(curve->points + i * curve->dimension, curve->dimension, point);
        bat_dxf_put_point(output, 10, point, 3);
        if (curve->weights)
            bat_dxf_put_number(output, 41, curve->weights[i]);
    }
}

static bool put_as_arcs(bat_dxf_output *output, const bat_curve *curve) {
    bat_writer *writer = output->writer;
    BAT_AUTO(bat_curve_list_free) bat_curve_list arcs = {0};
    BAT_AUTO(bat_dxf_strokes_free) bat_dxf_strokes strokes = {0};
    if (!bat_curve_arcs(curve, writer->options.tolerance, &arcs, &writer->error))
        return false;
    for (size_t i = 0; i < arcs.count; i++)
        if (!bat_dxf_strokes_add(&strokes, arcs.items[i], true, &writer->error))
            return false;
    put_each(output, &strokes);
    return true;
}

static bool put_curve(bat_dxf_output *output, const bat_curve *curve) {
    bat_writer *writer = output->writer;
    BAT_AUTO(bat_dxf_strokes_free) bat_dxf_strokes strokes = {0};
    if (!bat_dxf_strokes_add(&strokes, curve, false, &writer->error))
        return false;
    bool straight = true, exact = !strokes.incomplete, closed = bat_curve_is_closed(curve);
    for (size_t i = 0; i < strokes.count; i++)
        straight = straight && strokes.items[i].sweep == 0;
    if (exact && strokes.count == 0)
        bat_note_skipped(&writer->notes, "of no length");
    else if (exact && (strokes.count == 1 || writer->options.arcs))
        put_each(output, &strokes);
    else if (writer->options.arcs)
        return put_as_arcs(output, curve);
    else if (exact && is_level(curve))
        put_level_polyline(output, &strokes, closed);
    else if (exact && straight)
        put_space_polyline(output, &strokes, closed);
    else
        put_spline(output, curve);
    return true;
}

bool bat_write_dxf(bat_writer *writer) {
    bat_dxf_output output = {.writer = writer};
    if (!bat_dxf_open(&output))
        return false;
    for (size_t i = 0; i < writer->count; i++) {
        BAT_AUTO(bat_curve_list_free) bat_curve_list parts = {0};
        output.layer = bat_writer_layer(writer, i);
        if (!bat_curve_unbroken(writer->objects[i].curve, &parts, &writer->error))
            return false;
        for (size_t j = 0; j < parts.count; j++)
            if (!put_curve(&output, parts.items[j]))
                return false;
    }
    bat_dxf_close(&output);
    return true;
}
