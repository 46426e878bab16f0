// The curve algorithms, applied to whole rows of the net.
#include "base/vector.h"
#include "curve/edit/degree.h"
#include "curve/refine.h"
#include "surface/surface.h"

#include <batten/knots.h>
#include <batten/surface_knots.h>

static bat_surface *with_rows(const bat_surface *surface, bat_direction direction, bat_spline *rows,
                              bat_error *error) {
    return bat_surface_adopt(rows, direction, &surface->along[bat_other_direction(direction)],
                             error);
}

// Refuses a net with this many more rows before any work is done on it.
static bool check_growth(const bat_surface *surface, bat_direction direction, double rows,
                         bat_error *error) {
    return bat_check_count(((double)surface->along[direction].count + rows) *
                               (double)surface->along[bat_other_direction(direction)].count,
                           error);
}

bat_surface *bat_surface_insert_knot(const bat_surface *surface, bat_direction direction, double t,
                                     int times, bat_error *error) {
    BAT_SPLINE(rows);
    BAT_SPLINE(result);
    if (!bat_surface_rows(surface, direction, &rows, error) ||
        !bat_spline_insert_knot(&rows, t, times, &result, error))
        return NULL;
    return with_rows(surface, direction, &result, error);
}

bat_surface *bat_surface_refine(const bat_surface *surface, bat_direction direction,
                                const double *knots, size_t count, bat_error *error) {
    BAT_SPLINE(rows);
    BAT_SPLINE(result);
    if (!check_growth(surface, direction, (double)count, error) ||
        !bat_surface_rows(surface, direction, &rows, error) ||
        !bat_spline_refine(&rows, knots, count, &result, error))
        return NULL;
    return with_rows(surface, direction, &result, error);
}

static bat_surface *subdivide_along(const bat_surface *surface, bat_direction direction, int levels,
                                    bat_error *error) {
    BAT_SPLINE(rows);
    BAT_SPLINE(result);
    if (!bat_surface_rows(surface, direction, &rows, error) ||
        !bat_spline_subdivide(&rows, levels, &result, error))
        return NULL;
    return with_rows(surface, direction, &result, error);
}

bat_surface *bat_surface_subdivide(const bat_surface *surface, int levels, bat_error *error) {
    double count = 1;
    for (const bat_spline *along = surface->along; along < surface->along + 2; along++)
        count *=
            (double)along->count + (double)bat_spline_span_count(along) * (ldexp(1, levels) - 1);
    if (!bat_check_count(count, error))
        return NULL;
    BAT_SURFACE(half) = subdivide_along(surface, BAT_V, levels, error);
    return half ? subdivide_along(half, BAT_U, levels, error) : NULL;
}

bat_surface *bat_surface_segment(const bat_surface *surface, bat_direction direction, double start,
                                 double end, bat_error *error) {
    const bat_spline *along = &surface->along[direction];
    double turns = (end - start) / (bat_spline_end(along) - bat_spline_start(along));
    BAT_SPLINE(rows);
    BAT_SPLINE(result);
    if ((along->periodic && turns > 1 &&
         !check_growth(surface, direction, turns * (double)along->count, error)) ||
        !bat_surface_rows(surface, direction, &rows, error) ||
        !bat_spline_segment(&rows, start, end, &result, error))
        return NULL;
    return with_rows(surface, direction, &result, error);
}

bool bat_surface_split(const bat_surface *surface, bat_direction direction, double t,
                       bat_surface **before, bat_surface **after, bat_error *error) {
    BAT_SPLINE(rows);
    BAT_SPLINE(left);
    BAT_SPLINE(right);
    *before = *after = NULL;
    if (!bat_surface_rows(surface, direction, &rows, error) ||
        !bat_spline_split(&rows, t, &left, &right, error))
        return false;
    BAT_SURFACE(first) = with_rows(surface, direction, &left, error);
    *after = first ? with_rows(surface, direction, &right, error) : NULL;
    if (*after)
        *before = bat_surface_take(&first);
    return *after != NULL;
}

bat_surface *bat_surface_elevate(const bat_surface *surface, bat_direction direction, int by,
                                 bat_error *error) {
    double spans = (double)bat_spline_span_count(&surface->along[direction]);
    BAT_SPLINE(rows);
    BAT_SPLINE(result);
    if (!check_growth(surface, direction, spans * bat_min(by, BAT_MAX_DEGREE), error) ||
        !bat_surface_rows(surface, direction, &rows, error) ||
        !bat_spline_elevate(&rows, by, &result, error))
        return NULL;
    return with_rows(surface, direction, &result, error);
}

// Appends the segment of `surface` on each span of `direction`.
static bool push_strips(const bat_surface *surface, bat_direction direction, bat_surface_list *list,
                        bat_error *error) {
    BAT_SPLINE(rows);
    if (!bat_surface_rows(surface, direction, &rows, error))
        return false;
    for (size_t span = rows.degree; span < rows.count; span++) {
        double start = rows.knots[span], end = rows.knots[span + 1];
        BAT_SPLINE(strip);
        if (start < end &&
            !(bat_spline_segment(&rows, start, end, &strip, error) &&
              bat_surface_list_push(list, with_rows(surface, direction, &strip, error), error)))
            return false;
    }
    return true;
}

bool bat_surface_beziers(const bat_surface *surface, bat_surface_list *patches, bat_error *error) {
    BAT_AUTO(bat_surface_list_free) bat_surface_list strips = {0};
    double count = 1;
    *patches = strips;
    for (const bat_spline *along = surface->along; along < surface->along + 2; along++)
        count *= (double)bat_spline_span_count(along) * (along->degree + 1);
    bool ok = bat_check_count(count, error) && push_strips(surface, BAT_U, &strips, error);
    for (size_t i = 0; ok && i < strips.count; i++)
        ok = push_strips(strips.items[i], BAT_V, patches, error);
    if (!ok)
        bat_surface_list_free(patches);
    return ok;
}

bat_surface *bat_surface_reverse(const bat_surface *surface, bat_direction direction,
                                 bat_error *error) {
    // Any curve that runs along `direction` has the knots to be reversed.
    bat_direction across = bat_other_direction(direction);
    BAT_CURVE(edge) =
        bat_surface_isocurve(surface, across, bat_spline_start(&surface->along[across]), error);
    BAT_CURVE(reversed) = edge ? bat_curve_reverse(edge, error) : NULL;
    BAT_SPLINE(rows);
    BAT_SPLINE(result);
    if (!reversed || !bat_surface_rows(surface, direction, &rows, error) ||
        !bat_spline_copy(&rows, &result, error))
        return NULL;
    bat_copy(reversed->spline.knots, bat_spline_knot_count(&rows), result.knots);
    for (size_t i = 0; i < rows.count; i++)
        bat_copy(bat_spline_coef(&rows, i), rows.width,
                 bat_spline_coef(&result, rows.count - 1 - i));
    return with_rows(surface, direction, &result, error);
}

bat_surface *bat_surface_transpose(const bat_surface *surface, bat_error *error) {
    BAT_SPLINE(rows);
    if (!bat_surface_rows(surface, BAT_V, &rows, error))
        return NULL;
    return bat_surface_adopt(&rows, BAT_U, &surface->along[BAT_U], error);
}
