// The life of a surface, and what it stores.
#include "surface/surface.h"

#include "base/vector.h"

void bat_transpose(const double *table, size_t rows, size_t columns, size_t width, double *result) {
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns; j++)
            for (size_t k = 0; k < width; k++)
                result[(j * rows + i) * width + k] = *table++;
}

bool bat_fail_along(bat_direction direction, bat_error *error) {
    if (error) {
        bat_error cause = *error;
        bat_set_error(error, cause.status, "along %c: %s", "uv"[direction], cause.message);
    }
    return false;
}

// Everything but the net.
static bat_surface *allocate(const bat_spline *u, const bat_spline *v, size_t width,
                             bat_error *error) {
    if (!bat_check_count((double)u->count * (double)v->count, error))
        return NULL;
    BAT_SURFACE(surface) = bat_alloc_zeroed(1, sizeof(bat_surface), error);
    if (!surface)
        return NULL;
    surface->width = width;
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        const bat_spline *source = d == BAT_U ? u : v;
        double *knots = bat_alloc(bat_spline_knot_count(source), sizeof(double), error);
        if (!knots)
            return NULL;
        bat_copy(source->knots, bat_spline_knot_count(source), knots);
        surface->along[d] = (bat_spline){.degree = source->degree,
                                         .periodic = source->periodic,
                                         .count = source->count,
                                         .width = d == BAT_U ? v->count * width : 0,
                                         .knots = knots};
    }
    if (width == 4) {
        surface->points = bat_alloc(bat_surface_net_size(surface), 3 * sizeof(double), error);
        if (surface->points)
            surface->weights = bat_alloc(bat_surface_net_size(surface), sizeof(double), error);
        if (!surface->weights)
            return NULL;
    }
    return bat_surface_take(&surface);
}

static bool allocate_net(bat_surface *surface, bat_error *error) {
    bat_spline *rows = &surface->along[BAT_U];
    rows->coefs = bat_alloc(rows->count, rows->width * sizeof(double), error);
    return rows->coefs != NULL;
}

static bat_surface *finish(bat_surface **unchecked, bat_error *error) {
    bat_surface *surface = *unchecked;
    size_t count = bat_surface_net_size(surface);
    if (!surface->weights)
        surface->points = surface->along[BAT_U].coefs;
    if (!bat_spline_check_knots(&surface->along[BAT_U], error) ||
        !bat_spline_check_knots(&surface->along[BAT_V], error) ||
        (surface->weights && !bat_check_weights(surface->weights, count, error)) ||
        !bat_check_values(surface->points, count, 3, "point", error))
        return NULL;
    surface->box = bat_box_of(surface->points, count, 3);
    return bat_surface_take(unchecked);
}

bat_surface *bat_surface_adopt(bat_spline *rows, bat_direction direction, const bat_spline *across,
                               bat_error *error) {
    BAT_SPLINE(taken);
    taken = bat_spline_take(rows);
    size_t width = taken.width / across->count;
    BAT_SURFACE(surface) = direction == BAT_U ? allocate(&taken, across, width, error)
                                              : allocate(across, &taken, width, error);
    if (!surface)
        return NULL;
    if (direction == BAT_U) {
        surface->along[BAT_U].coefs = taken.coefs;
        taken.coefs = NULL;
    } else {
        if (!allocate_net(surface, error))
            return NULL;
        bat_transpose(taken.coefs, taken.count, across->count, width, surface->along[BAT_U].coefs);
    }
    for (size_t i = 0; surface->weights && i < bat_surface_net_size(surface); i++) {
        const double *entry = surface->along[BAT_U].coefs + 4 * i;
        bat_project(entry, 4, 3, surface->points + 3 * i);
        surface->weights[i] = entry[3];
    }
    return finish(&surface, error);
}

bat_surface *bat_surface_from_net(const bat_spline *u, const bat_spline *v, const double *points,
                                  const double *weights, bat_error *error) {
    BAT_SURFACE(surface) = allocate(u, v, weights ? 4 : 3, error);
    if (!surface || !allocate_net(surface, error))
        return NULL;
    size_t count = bat_surface_net_size(surface);
    double *net = surface->along[BAT_U].coefs;
    bat_copy(points, 3 * count, weights ? surface->points : net);
    for (size_t i = 0; weights && i < count; i++) {
        bat_scale(points + 3 * i, weights[i], 3, net + 4 * i);
        net[4 * i + 3] = surface->weights[i] = weights[i];
    }
    return finish(&surface, error);
}

bool bat_surface_rows(const bat_surface *surface, bat_direction direction, bat_spline *rows,
                      bat_error *error) {
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    if (direction == BAT_U)
        return bat_spline_copy(u, rows, error);
    if (!bat_spline_alloc(rows, v->degree, v->count, u->count * surface->width, error))
        return false;
    rows->periodic = v->periodic;
    bat_copy(v->knots, bat_spline_knot_count(v), rows->knots);
    bat_transpose(u->coefs, u->count, v->count, surface->width, rows->coefs);
    return true;
}

bat_surface *bat_surface_copy(const bat_surface *surface, bat_error *error) {
    return bat_surface_from_net(&surface->along[BAT_U], &surface->along[BAT_V], surface->points,
                                surface->weights, error);
}

void bat_surface_free(bat_surface *surface) {
    if (!surface)
        return;
    free(atomic_load(&surface->span_tree));
    if (surface->width == 4)
        free(surface->points);
    free(surface->weights);
    bat_spline_free(&surface->along[BAT_U]);
    bat_spline_free(&surface->along[BAT_V]);
    free(surface);
}

void bat_surface_release(bat_surface **surface) {
    bat_surface_free(bat_surface_take(surface));
}

bat_surface *bat_surface_take(bat_surface **surface) {
    bat_surface *taken = *surface;
    *surface = NULL;
    return taken;
}

bool bat_surface_list_push(bat_surface_list *list, bat_surface *surface, bat_error *error) {
    if (!surface || !bat_reserve(&list->items, &list->capacity, list->count + 1,
                                 sizeof(bat_surface *), error)) {
        bat_surface_free(surface);
        return false;
    }
    list->items[list->count++] = surface;
    return true;
}

void bat_surface_list_free(bat_surface_list *list) {
    for (size_t i = 0; i < list->count; i++)
        bat_surface_free(list->items[i]);
    free(list->items);
    *list = (bat_surface_list){0};
}

size_t bat_surface_bytes(const bat_surface *surface) {
    size_t per_point = surface->weights ? 8 : 3;
    return sizeof *surface + bat_surface_net_size(surface) * per_point * sizeof(double);
}

int bat_surface_degree(const bat_surface *surface, bat_direction direction) {
    return surface->along[direction].degree;
}

size_t bat_surface_count(const bat_surface *surface, bat_direction direction) {
    return surface->along[direction].count;
}

const double *bat_surface_points(const bat_surface *surface) {
    return surface->points;
}

const double *bat_surface_weights(const bat_surface *surface) {
    return surface->weights;
}

const double *bat_surface_knots(const bat_surface *surface, bat_direction direction) {
    return surface->along[direction].knots;
}

void bat_surface_domain(const bat_surface *surface, bat_direction direction, double *start,
                        double *end) {
    *start = bat_spline_start(&surface->along[direction]);
    *end = bat_spline_end(&surface->along[direction]);
}

bool bat_surface_is_periodic(const bat_surface *surface, bat_direction direction) {
    return surface->along[direction].periodic;
}
