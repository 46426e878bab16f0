// New surfaces on the same knots, with control points or weights changed.
#include "base/matrix.h"
#include "base/vector.h"
#include "surface/surface.h"

#include <batten/surface_knots.h>

// Control points may lie beyond the horizon of a projective map while the surface does not, so
// the net is refined up to this size before giving up.
enum { MAX_HORIZON_POINTS = 20000 };

// A copy of the net to change, with a weight for every point.
typedef struct net {
    double *points, *weights;
} net;

static bool copy_net(const bat_surface *surface, bat_scratch *scratch, net *copy,
                     bat_error *error) {
    size_t count = bat_surface_net_size(surface);
    copy->points = bat_scratch_doubles(scratch, 3 * count, error);
    copy->weights = bat_scratch_doubles(scratch, count, error);
    if (!copy->weights)
        return false;
    bat_copy(surface->points, 3 * count, copy->points);
    for (size_t i = 0; i < count; i++)
        copy->weights[i] = surface->weights ? surface->weights[i] : 1;
    return true;
}

static bat_surface *with_net(const bat_surface *surface, const double *points,
                             const double *weights, bat_error *error) {
    return bat_surface_from_net(&surface->along[BAT_U], &surface->along[BAT_V], points, weights,
                                error);
}

// The same surface with a net that lies closer to it.
static bat_surface *tighten(const bat_surface *surface, bat_error *error) {
    BAT_SURFACE(result) = bat_surface_subdivide(surface, 1, error);
    for (bat_direction d = BAT_U; result && d <= BAT_V; d++) {
        const bat_spline *along = &surface->along[d];
        BAT_SURFACE(unclamped) = bat_surface_take(&result);
        result = bat_surface_segment(unclamped, d, bat_spline_start(along), bat_spline_end(along),
                                     error);
        if (result)
            result->along[d].periodic = along->periodic;
    }
    return bat_surface_take(&result);
}

bat_surface *bat_surface_transform(const bat_surface *surface, const bat_matrix *matrix,
                                   bat_error *error) {
    BAT_SCRATCH(scratch);
    net image;
    if (!bat_matrix_check(matrix, 3, error) || !copy_net(surface, &scratch, &image, error))
        return NULL;
    size_t count = bat_surface_net_size(surface), ahead = 0, behind = 0;
    for (size_t i = 0; i < count; i++) {
        double factor = bat_matrix_apply(matrix, image.points + 3 * i, image.points + 3 * i);
        ahead += factor > 0;
        behind += factor < 0;
        image.weights[i] *= fabs(factor);
    }
    if (ahead == count || behind == count)
        return with_net(surface, image.points,
                        bat_matrix_is_affine(matrix) ? surface->weights : image.weights, error);
    BAT_SURFACE(finer) = NULL;
    if (count <= MAX_HORIZON_POINTS && !(finer = tighten(surface, error)))
        return NULL;
    if (!finer || bat_surface_net_size(finer) <= count)
        return BAT_FAIL_NULL(error, BAT_INVALID,
                             "the matrix sends part of the surface to infinity");
    return bat_surface_transform(finer, matrix, error);
}

static bool set_with_repeats(const bat_surface *surface, size_t i, size_t j, const double *item,
                             size_t width, double *items, bat_error *error) {
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    if (i >= u->count || j >= v->count)
        return BAT_FAIL(error, BAT_INVALID,
                        "there is no control point (%zu, %zu): the net is %zu by %zu", i + 1, j + 1,
                        u->count, v->count);
    for (size_t row = i % bat_spline_period(u); row < u->count; row += bat_spline_period(u))
        for (size_t column = j % bat_spline_period(v); column < v->count;
             column += bat_spline_period(v))
            bat_copy(item, width, items + (row * v->count + column) * width);
    return true;
}

bat_surface *bat_surface_with_point(const bat_surface *surface, size_t i, size_t j,
                                    const double point[3], bat_error *error) {
    BAT_SCRATCH(scratch);
    net copy;
    if (!copy_net(surface, &scratch, &copy, error) ||
        !set_with_repeats(surface, i, j, point, 3, copy.points, error))
        return NULL;
    return with_net(surface, copy.points, surface->weights, error);
}

bat_surface *bat_surface_with_weight(const bat_surface *surface, size_t i, size_t j, double weight,
                                     bat_error *error) {
    BAT_SCRATCH(scratch);
    net copy;
    if (!copy_net(surface, &scratch, &copy, error) ||
        !set_with_repeats(surface, i, j, &weight, 1, copy.weights, error))
        return NULL;
    return with_net(surface, copy.points, copy.weights, error);
}
