// The life of a curve, and what it stores.
#include "curve/curve.h"

#include "base/scan.h"
#include "base/vector.h"

static bool has_full_inner_knot(const bat_spline *spline) {
    const double *knots = spline->knots;
    size_t degree = spline->degree, count = spline->count;
    for (size_t i = degree + 1; i < count; i++) {
        if (degree > 0)
            i = bat_find_close(knots, i + 1, count + 1, 0) - 1;
        if (knots[i] == knots[i + degree] && knots[i] < bat_spline_end(spline))
            return true;
    }
    return false;
}

static bat_curve *allocate(bat_spline *spline, int dimension, bat_error *error) {
    bat_curve *curve = bat_alloc_zeroed(1, sizeof *curve, error);
    if (!curve) {
        bat_spline_free(spline);
        return NULL;
    }
    curve->spline = bat_spline_take(spline);
    curve->dimension = dimension;
    curve->points = curve->spline.coefs;
    return curve;
}

static bat_curve *finish(bat_curve **unchecked, bat_error *error) {
    bat_curve *curve = *unchecked;
    size_t count = curve->spline.count;
    if (!bat_spline_check_knots(&curve->spline, error) ||
        (curve->weights && !bat_check_weights(curve->weights, count, error)) ||
        !bat_check_values(curve->points, count, curve->dimension, "point", error))
        return NULL;
    curve->box = bat_box_of(curve->points, count, curve->dimension);
    curve->may_jump = has_full_inner_knot(&curve->spline);
    return bat_curve_take(unchecked);
}

bat_curve *bat_curve_adopt(bat_spline *spline, int dimension, bat_error *error) {
    BAT_CURVE(curve) = allocate(spline, dimension, error);
    if (!curve)
        return NULL;
    size_t count = curve->spline.count, width = curve->spline.width;
    if (width > (size_t)dimension) {
        curve->points = bat_alloc(count, dimension * sizeof(double), error);
        curve->weights = curve->points ? bat_alloc(count, sizeof(double), error) : NULL;
        if (!curve->weights)
            return NULL;
        for (size_t i = 0; i < count; i++) {
            const double *coef = bat_spline_coef(&curve->spline, i);
            bat_project(coef, width, dimension, curve->points + i * dimension);
            curve->weights[i] = coef[dimension];
        }
    }
    return finish(&curve, error);
}

bat_curve *bat_curve_adopt_weighted(bat_spline *points, const double *weights, bat_error *error) {
    int dimension = (int)points->width;
    BAT_CURVE(curve) = allocate(points, dimension, error);
    if (!curve)
        return NULL;
    if (weights) {
        bat_spline *spline = &curve->spline;
        spline->width++;
        spline->coefs = bat_alloc(spline->count, spline->width * sizeof(double), error);
        curve->weights = spline->coefs ? bat_alloc(spline->count, sizeof(double), error) : NULL;
        if (!curve->weights)
            return NULL;
        for (size_t i = 0; i < spline->count; i++) {
            double *coef = bat_spline_coef(spline, i);
            bat_scale(curve->points + i * dimension, weights[i], dimension, coef);
            coef[dimension] = curve->weights[i] = weights[i];
        }
    }
    return finish(&curve, error);
}

bool bat_curve_copy_points(const bat_curve *curve, bat_spline *result, bat_error *error) {
    bat_spline view = curve->spline;
    view.width = curve->dimension;
    view.coefs = curve->points;
    return bat_spline_copy(&view, result, error);
}

bat_curve *bat_curve_copy(const bat_curve *curve, bat_error *error) {
    bat_spline copy;
    if (!bat_curve_copy_points(curve, &copy, error))
        return NULL;
    return bat_curve_adopt_weighted(&copy, curve->weights, error);
}

void bat_curve_free(bat_curve *curve) {
    if (!curve)
        return;
    for (int i = 0; i < BAT_CACHE_COUNT; i++)
        free(atomic_load(&curve->caches[i]));
    if (curve->points != curve->spline.coefs)
        free(curve->points);
    free(curve->weights);
    bat_spline_free(&curve->spline);
    free(curve);
}

void bat_curve_release(bat_curve **curve) {
    bat_curve_free(bat_curve_take(curve));
}

bat_curve *bat_curve_take(bat_curve **curve) {
    bat_curve *taken = *curve;
    *curve = NULL;
    return taken;
}

bool bat_curve_list_push(bat_curve_list *list, bat_curve *curve, bat_error *error) {
    if (!curve ||
        !bat_reserve(&list->items, &list->capacity, list->count + 1, sizeof(bat_curve *), error)) {
        bat_curve_free(curve);
        return false;
    }
    list->items[list->count++] = curve;
    return true;
}

void bat_curve_list_free(bat_curve_list *list) {
    for (size_t i = 0; i < list->count; i++)
        bat_curve_free(list->items[i]);
    free(list->items);
    *list = (bat_curve_list){0};
}

size_t bat_curve_bytes(const bat_curve *curve) {
    size_t per_point = 1 + curve->spline.width * (curve->weights ? 2 : 1);
    return sizeof *curve + curve->spline.count * per_point * sizeof(double);
}

int bat_curve_degree(const bat_curve *curve) {
    return curve->spline.degree;
}

int bat_curve_dimension(const bat_curve *curve) {
    return curve->dimension;
}

size_t bat_curve_count(const bat_curve *curve) {
    return curve->spline.count;
}

const double *bat_curve_points(const bat_curve *curve) {
    return curve->points;
}

const double *bat_curve_weights(const bat_curve *curve) {
    return curve->weights;
}

const double *bat_curve_knots(const bat_curve *curve) {
    return curve->spline.knots;
}

void bat_curve_domain(const bat_curve *curve, double *start, double *end) {
    *start = bat_spline_start(&curve->spline);
    *end = bat_spline_end(&curve->spline);
}

bool bat_curve_is_periodic(const bat_curve *curve) {
    return curve->spline.periodic;
}
