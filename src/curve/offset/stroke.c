#include "curve/offset/stroke.h"

#include <float.h>

enum { MAX_STROKES = 10000000 };

void bat_strokes_free(bat_strokes *strokes) {
    free(strokes->items);
    *strokes = (bat_strokes){0};
}

bool bat_strokes_add(bat_strokes *strokes, const bat_stroke *stroke, bat_error *error) {
    if (strokes->count == MAX_STROKES)
        return BAT_FAIL(error, BAT_LIMIT,
                        "the offset needs more than %d pieces; give a larger tolerance",
                        MAX_STROKES);
    if (!bat_reserve(&strokes->items, &strokes->capacity, strokes->count + 1, sizeof *stroke,
                     error))
        return false;
    strokes->items[strokes->count++] = *stroke;
    return true;
}

void bat_stroke_set_line(bat_stroke *stroke, const double *start, const double *end) {
    stroke->degree = 1;
    bat_copy((double[]){start[0], start[1], 1, end[0], end[1], 1}, 6, stroke->coefs);
}

void bat_stroke_set_arc(bat_stroke *stroke, const double *start, const double *corner,
                        double weight, const double *end) {
    stroke->degree = 2;
    bat_copy((double[]){start[0], start[1], 1, corner[0] * weight, corner[1] * weight, weight,
                        end[0], end[1], 1},
             9, stroke->coefs);
}

bat_stroke bat_stroke_part(const bat_stroke *stroke, double start, double end) {
    bat_stroke part = *stroke;
    if (start == 0 && end == 1)
        return part;
    bat_piece piece = bat_stroke_piece(stroke);
    bat_piece_restrict(&piece, start, end, part.coefs);
    if (part.degree == 2) {
        double points[6], *c = part.coefs;
        bat_shape_points(bat_piece_shape(&piece), c, points);
        bat_stroke_set_arc(&part, points, points + 2, c[5] / sqrt(c[2] * c[8]), points + 4);
    }
    for (int i = 0; part.degree != 2 && i <= part.degree; i++)
        part.coefs[3 * i + 2] = 1;
    part.u += start * stroke->span;
    part.span *= end - start;
    part.from = bat_mix(stroke->from, stroke->to, start);
    part.to = bat_mix(stroke->from, stroke->to, end);
    part.joined |= start > 0;
    part.first &= start == 0;
    part.last &= end == 1;
    return part;
}

// Writes the stroke's control points at the spline's degree, from point `skip` on.
static void append_points(const bat_stroke *stroke, int skip, const bat_view *view,
                          bat_spline *spline, double *weights) {
    double coefs[12];
    bat_copy(stroke->coefs, 12, coefs);
    for (int degree = stroke->degree; degree < spline->degree; degree++)
        bat_bernstein_elevate(coefs, degree, 3, coefs);
    for (int i = skip; i <= spline->degree; i++) {
        double *point = bat_spline_coef(spline, spline->count);
        bat_project(coefs + 3 * i, 3, 2, point);
        if (view)
            bat_view_leave(view, point, 2, point);
        weights[spline->count++] = coefs[3 * i + 2];
    }
}

bat_curve *bat_strokes_curve(const bat_strokes *strokes, const bat_view *view, bool closed,
                             bat_error *error) {
    int degree = 1;
    bool rational = false;
    double u = view ? strokes->items->u : 0, extent = fabs(u);
    for (size_t i = 0; i < strokes->count; i++) {
        degree = strokes->items[i].degree > degree ? strokes->items[i].degree : degree;
        rational |= strokes->items[i].degree == 2;
        extent += strokes->items[i].span;
    }
    BAT_SPLINE(spline);
    BAT_AUTO(bat_release)
    double *weights = bat_alloc(strokes->count, (degree + 1) * sizeof(double), error);
    if (!weights || !bat_spline_alloc(&spline, degree, strokes->count * (degree + 1), 2, error))
        return NULL;
    spline.count = 0;
    double *knot = spline.knots, least_span = bat_max(1024 * DBL_EPSILON * extent, DBL_MIN);
    for (size_t i = 0; i < strokes->count; i++) {
        const bat_stroke *stroke = strokes->items + i;
        int shared = i > 0 && stroke->joined;
        // Rounding must not carry the parameter away from the curve's own.
        if (view && fabs(stroke->u - u) < least_span / 2)
            u = stroke->u;
        append_points(stroke, shared, view, &spline, weights);
        for (int k = shared; k <= degree; k++)
            *knot++ = u;
        u += view ? bat_max(stroke->span, least_span) : 1;
    }
    for (int k = 0; k <= degree; k++)
        *knot++ = u;
    if (closed)
        bat_copy(spline.coefs, 2, bat_spline_coef(&spline, spline.count - 1));
    spline.periodic = closed;
    return bat_curve_adopt_weighted(&spline, rational ? weights : NULL, error);
}
