#include "format/dxf/curves.h"

#include "base/vector.h"
#include "format/contour.h"
#include "format/dxf/spline.h"

#include <batten/conic.h>

enum { CLOSED = 1, POLYLINE_3D = 8, POLYLINE_MESHES = 16 | 64, FRAME_VERTEX = 16 };

// Files round a whole turn to as few as six digits.
static const double TURN_ROUNDING = 1e-6;

static void read_normal(const bat_dxf_entity *entity, double normal[3]) {
    normal[0] = bat_dxf_number(entity, 210, 0);
    normal[1] = bat_dxf_number(entity, 220, 0);
    normal[2] = bat_dxf_number(entity, 230, 1);
    if (!bat_normalize(normal, 3, normal))
        normal[2] = 1;
}

bat_matrix bat_dxf_plane(const bat_dxf_entity *entity) {
    double normal[3], x[3], y[3];
    read_normal(entity, normal);
    bat_dxf_axes(normal, x, y);
    return bat_affine_space(x, y, normal, (double[3]){0});
}

static bool read_line(bat_reader *reader, const bat_dxf_entity *entity, bat_curve_list *curves) {
    double ends[6];
    bat_dxf_point(entity, 10, ends);
    bat_dxf_point(entity, 11, ends + 3);
    return bat_distance(ends, ends + 3, 3) == 0 ||
           bat_curve_list_push(curves, bat_curve_polyline(ends, 2, 3, false, &reader->error),
                               &reader->error);
}

// Counter-clockwise on the unit circle, between fractions of a turn, and then through `placement`.
static bool add_arc(bat_reader *reader, double from, double to, bat_matrix placement,
                    bat_curve_list *curves) {
    double sweep = to - from - floor(to - from), start = 2 * BAT_PI * fmod(from, 1);
    // A whole turn is often written rounded; a sliver across the angle 0 runs from high to low.
    if (to - from > 0.5 ? bat_min(sweep, 1 - sweep) < TURN_ROUNDING : to < from && sweep == 0)
        sweep = 1;
    if (start + 2 * BAT_PI * sweep == start)
        return true;
    BAT_CURVE(unit) =
        bat_curve_arc((double[3]){0}, 3, 1, start, start + 2 * BAT_PI * sweep, &reader->error);
    return unit &&
           bat_curve_list_push(curves, bat_curve_transform(unit, &placement, &reader->error),
                               &reader->error);
}

static bool read_arc(bat_reader *reader, const bat_dxf_entity *entity, bat_curve_list *curves) {
    double center[3], radius = fabs(bat_dxf_number(entity, 40, 0));
    bool arc = bat_dxf_is(entity, "ARC");
    bat_dxf_point(entity, 10, center);
    bat_matrix circle =
        bat_affine_space((double[3]){radius}, (double[3]){0, radius}, (double[]){0, 0, 1}, center);
    return radius == 0 || add_arc(reader, arc ? bat_dxf_number(entity, 50, 0) / 360 : 0,
                                  arc ? bat_dxf_number(entity, 51, 360) / 360 : 1,
                                  bat_affine_product(bat_dxf_plane(entity), circle), curves);
}

// Unlike a circle's, its centre and axis are not in its own plane's coordinates.
static bool read_ellipse(bat_reader *reader, const bat_dxf_entity *entity, bat_curve_list *curves) {
    double center[3], major[3], minor[3], normal[3], turn = 2 * BAT_PI;
    bat_dxf_point(entity, 10, center);
    bat_dxf_point(entity, 11, major);
    read_normal(entity, normal);
    bat_cross3(normal, major, minor);
    if (!bat_normalize(minor, 3, minor))
        return true;
    bat_scale(minor, bat_norm(major, 3) * bat_dxf_number(entity, 40, 1), 3, minor);
    double from = bat_dxf_number(entity, 41, 0) / turn,
           to = bat_dxf_number(entity, 42, turn) / turn;
    return add_arc(reader, from, to == from ? from + 1 : to,
                   bat_affine_space(major, minor, normal, center), curves);
}

// Each vertex is x, y and the bulge of the side that leaves it.
static bool add_bulged(bat_reader *reader, const bat_dxf_entity *entity, const bat_array *vertices,
                       double elevation, bat_curve_list *curves) {
    bat_error *error = &reader->error;
    bool closed = bat_dxf_integer(entity, 70, 0) & CLOSED;
    BAT_CONTOUR(path);
    BAT_AUTO(bat_curve_list_free) bat_curve_list flat = {0};
    if (vertices->count < 2)
        return true;
    bat_contour_move(&path, vertices->data);
    for (size_t i = 1; i < vertices->count + closed; i++)
        bat_contour_bulge(&path, vertices->data + 3 * (i % vertices->count),
                          vertices->data[3 * i - 1]);
    if (!bat_contour_finish(&path, closed, &flat, error))
        return false;
    if (flat.count == 0)
        return true;
    bat_matrix placement = bat_affine_product(
        bat_dxf_plane(entity), bat_matrix_translation(3, (double[]){0, 0, elevation}));
    BAT_CURVE(lifted) = bat_curve_with_dimension(flat.items[0], 3, error);
    return lifted &&
           bat_curve_list_push(curves, bat_curve_transform(lifted, &placement, error), error);
}

static bool read_light_polyline(bat_reader *reader, const bat_dxf_entity *entity,
                                bat_curve_list *curves) {
    BAT_AUTO(bat_array_free) bat_array vertices = {.width = 3};
    for (size_t i = 0; i < entity->count; i++) {
        const bat_dxf_group *group = &entity->groups[i];
        if (group->code == 10 &&
            !bat_array_push(&vertices, (double[3]){group->number}, &reader->error))
            return false;
        if ((group->code == 20 || group->code == 42) && vertices.count > 0)
            vertices.data[3 * vertices.count - (group->code == 20 ? 2 : 1)] = group->number;
    }
    return add_bulged(reader, entity, &vertices, bat_dxf_number(entity, 38, 0), curves);
}

// Its vertices are the entities that follow it.
static bool read_polyline(bat_reader *reader, const bat_dxf_entity *entity,
                          bat_curve_list *curves) {
    int flags = bat_dxf_integer(entity, 70, 0);
    BAT_AUTO(bat_array_free) bat_array vertices = {.width = 3};
    for (const bat_dxf_entity *vertex = entity + 1; bat_dxf_is(vertex, "VERTEX"); vertex++) {
        double point[3];
        bat_dxf_point(vertex, 10, point);
        if (!(flags & POLYLINE_3D))
            point[2] = bat_dxf_number(vertex, 42, 0);
        if (!bat_dxf_check_numbers(reader, vertex) ||
            (!(bat_dxf_integer(vertex, 70, 0) & FRAME_VERTEX) &&
             !bat_array_push(&vertices, point, &reader->error)))
            return false;
    }
    if (!(flags & POLYLINE_3D))
        return add_bulged(reader, entity, &vertices, bat_dxf_number(entity, 30, 0), curves);
    return vertices.count < 2 ||
           bat_curve_list_push(
               curves,
               bat_curve_polyline(vertices.data, vertices.count, 3, flags & CLOSED, &reader->error),
               &reader->error);
}

// A helix starts with the spline that draws it.
static bool read_helix(bat_reader *reader, const bat_dxf_entity *entity, bat_curve_list *curves) {
    bat_dxf_entity spline = {entity->groups, 1};
    while (spline.count < entity->count &&
           strcmp(entity->groups[spline.count].text, "AcDbHelix") != 0)
        spline.count++;
    return bat_dxf_read_spline(reader, &spline, curves);
}

bat_dxf_curve_reader *bat_dxf_reader_for(const bat_dxf_entity *entity) {
    static const struct {
        const char *type;
        bat_dxf_curve_reader *read;
    } READERS[] = {{"LINE", read_line},
                   {"ARC", read_arc},
                   {"CIRCLE", read_arc},
                   {"ELLIPSE", read_ellipse},
                   {"LWPOLYLINE", read_light_polyline},
                   {"SPLINE", bat_dxf_read_spline},
                   {"HELIX", read_helix}};
    for (size_t i = 0; i < sizeof READERS / sizeof *READERS; i++)
        if (bat_dxf_is(entity, READERS[i].type))
            return READERS[i].read;
    bool curve =
        bat_dxf_is(entity, "POLYLINE") && !(bat_dxf_integer(entity, 70, 0) & POLYLINE_MESHES);
    return curve ? read_polyline : NULL;
}
