#include "format/dxf/strokes.h"

#include "base/vector.h"
#include "format/segments.h"

static const double SAME_CIRCLE = 1e-11;

static bat_dxf_stroke stroke_of(const bat_segment *segment) {
    bat_dxf_stroke stroke = {0};
    bat_copy(segment->points[0], 3, stroke.start);
    bat_copy(segment->points[segment->degree], 3, stroke.end);
    if (segment->degree == 1)
        return stroke;
    double middle[3], across[3], along[3];
    bat_lerp(stroke.start, stroke.end, 0.5, 3, middle);
    bat_subtract(segment->points[1], middle, 3, across);
    bat_subtract(stroke.end, middle, 3, along);
    if (fabs(across[2]) + fabs(along[2]) <= segment->rounding)
        across[2] = along[2] = 0;
    // On a flat arc, rounding along the chord would swing the centre far to one side.
    double half = bat_dot(along, along, 3);
    bat_add_scaled(across, along, -bat_dot(across, along, 3) / half, 3, across);
    double height = bat_dot(across, across, 3);
    bat_cross3(across, along, stroke.normal);
    if (!(height > 0) || !bat_normalize(stroke.normal, 3, stroke.normal))
        return stroke;
    bat_add_scaled(middle, across, -half / height, 3, stroke.center);
    stroke.radius = bat_distance(stroke.start, stroke.center, 3);
    stroke.sweep = 2 * atan(sqrt(height / half));
    return stroke;
}

static bool continues(const bat_dxf_stroke *last, const bat_dxf_stroke *next, double rounding) {
    double slack = 8 * rounding + SAME_CIRCLE * bat_distance(next->start, next->end, 3);
    return last->sweep > 0 && next->sweep > 0 && last->sweep + next->sweep < 2 * BAT_PI + 1e-9 &&
           bat_distance(last->end, next->start, 3) <= slack &&
           bat_distance(last->center, next->center, 3) <= slack &&
           bat_distance(last->normal, next->normal, 3) * next->radius <= slack;
}

bool bat_dxf_strokes_add(bat_dxf_strokes *strokes, const bat_curve *curve, bool trusted,
                         bat_error *error) {
    const bat_pieces *pieces = bat_curve_pieces(curve, error);
    for (size_t i = 0; pieces && i < pieces->count; i++) {
        bat_piece piece = bat_pieces_get(pieces, i);
        bat_segment segment = bat_segment_of(&piece, &curve->box);
        if (segment.kind == BAT_SEGMENT_POINT)
            continue;
        if (segment.kind != BAT_SEGMENT_LINE && segment.kind != BAT_SEGMENT_CIRCULAR && !trusted) {
            strokes->incomplete = true;
            return true;
        }
        bat_dxf_stroke next = stroke_of(&segment);
        bat_dxf_stroke *last = strokes->count ? &strokes->items[strokes->count - 1] : NULL;
        if (last && continues(last, &next, segment.rounding)) {
            last->sweep += next.sweep;
            bat_copy(next.end, 3, last->end);
            continue;
        }
        if (!bat_reserve(&strokes->items, &strokes->capacity, strokes->count + 1, sizeof next,
                         error))
            return false;
        strokes->items[strokes->count++] = next;
    }
    return pieces != NULL;
}

void bat_dxf_strokes_free(bat_dxf_strokes *strokes) {
    free(strokes->items);
    *strokes = (bat_dxf_strokes){0};
}

bool bat_dxf_stroke_is_circle(const bat_dxf_stroke *stroke) {
    return stroke->sweep > 2 * BAT_PI - 1e-9;
}
