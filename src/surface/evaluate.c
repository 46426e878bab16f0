#include "surface/evaluate.h"

#include "base/vector.h"
#include "curve/basis.h"

bool bat_surface_locate(const bat_surface *surface, double u, double v, bat_surface_place *place,
                        bat_error *error) {
    *place = (bat_surface_place){.t = {u, v}};
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        if (!bat_spline_locate(&surface->along[d], &place->t[d], &place->span[d], error))
            return bat_fail_along(d, error);
    return true;
}

static void basis_at(const bat_surface *surface, const bat_surface_place *place,
                     bat_direction direction, int order, double *values) {
    const bat_spline *along = &surface->along[direction];
    bat_basis_on_span(along->knots, along->degree, place->span[direction], place->t[direction],
                      order, values);
}

// The position in the net of the first point in play on row `i` of those in play.
static size_t row_in_play(const bat_surface *surface, const size_t span[2], int i) {
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    return (span[BAT_U] - u->degree + i) * v->count + span[BAT_V] - v->degree;
}

// The weighted sum of the control points in play, measured from `origin`, and then of the weights.
static void blend(const bat_surface *surface, const bat_surface_place *place, const double *u_basis,
                  const double *v_basis, const double origin[3], double result[4]) {
    double sum[4] = {0};
    for (int i = 0; i <= surface->along[BAT_U].degree; i++) {
        size_t index = row_in_play(surface, place->span, i);
        double row[4] = {0};
        for (int j = 0; j <= surface->along[BAT_V].degree; j++, index++) {
            double share = surface->weights ? v_basis[j] * surface->weights[index] : v_basis[j];
            for (int axis = 0; axis < 3; axis++)
                row[axis] += share * (surface->points[3 * index + axis] - origin[axis]);
            row[3] += share;
        }
        bat_add_scaled(sum, row, u_basis[i], 4, sum);
    }
    bat_copy(sum, 4, result);
}

void bat_surface_point(const bat_surface *surface, const bat_surface_place *place,
                       double point[3]) {
    double u_basis[BAT_MAX_DEGREE + 1], v_basis[BAT_MAX_DEGREE + 1], sum[4];
    basis_at(surface, place, BAT_U, 0, u_basis);
    basis_at(surface, place, BAT_V, 0, v_basis);
    blend(surface, place, u_basis, v_basis, (double[3]){0}, sum);
    bat_project(sum, surface->width, 3, point);
}

// Leibniz's rule on A = w S, solved for each derivative of S in turn.
static void divide_by_weight(const bat_surface *surface, int u_order, int v_order,
                             double (*partials)[4]) {
    int p = surface->along[BAT_U].degree, q = surface->along[BAT_V].degree, columns = v_order + 1;
    for (int k = 0; k <= u_order; k++) {
        for (int l = 0; l <= v_order; l++) {
            double *partial = partials[k * columns + l], u_binomial = 1;
            for (int i = 0; i <= k && i <= p; u_binomial = u_binomial * (k - i) / (i + 1), i++) {
                double binomial = u_binomial;
                for (int j = 0; j <= l && j <= q; binomial = binomial * (l - j) / (j + 1), j++)
                    if (i + j > 0)
                        bat_add_scaled(partial, partials[(k - i) * columns + l - j],
                                       -binomial * partials[i * columns + j][3], 3, partial);
            }
            bat_scale(partial, 1 / partials[0][3], 3, partial);
        }
    }
}

void bat_surface_partials(const bat_surface *surface, const bat_surface_place *place, int u_order,
                          int v_order, double (*partials)[4]) {
    // Measured from the point itself, derivatives keep their digits far from the origin, and
    // also beside a pole, where they are small.
    double point[3], u_basis[BAT_MAX_DEGREE + 1], v_basis[BAT_MAX_DEGREE + 1];
    bat_surface_point(surface, place, point);
    for (int k = 0; k <= u_order; k++) {
        basis_at(surface, place, BAT_U, k, u_basis);
        for (int l = 0; l <= v_order; l++) {
            basis_at(surface, place, BAT_V, l, v_basis);
            blend(surface, place, u_basis, v_basis, point, partials[k * (v_order + 1) + l]);
        }
    }
    if (surface->weights)
        divide_by_weight(surface, u_order, v_order, partials);
    bat_copy(point, 3, partials[0]);
}

bat_box bat_surface_span_box(const bat_surface *surface, const size_t span[2]) {
    bat_box box = bat_box_of(surface->points + 3 * row_in_play(surface, span, 0), 1, 3);
    for (int i = 0; i <= surface->along[BAT_U].degree; i++)
        for (int j = 0; j <= surface->along[BAT_V].degree; j++)
            bat_box_add(&box, surface->points + 3 * (row_in_play(surface, span, i) + j), 3);
    return box;
}

bool bat_surface_at(const bat_surface *surface, double u, double v, double point[3],
                    bat_error *error) {
    bat_surface_place place;
    if (!bat_surface_locate(surface, u, v, &place, error))
        return false;
    bat_surface_point(surface, &place, point);
    return true;
}

bool bat_surface_derivative(const bat_surface *surface, double u, double v, int u_order,
                            int v_order, double vector[3], bat_error *error) {
    bat_surface_place place;
    if (!bat_check_order(u_order, error) || !bat_check_order(v_order, error) ||
        !bat_surface_locate(surface, u, v, &place, error))
        return false;
    size_t count = (size_t)(u_order + 1) * (v_order + 1);
    BAT_AUTO(bat_release) double(*partials)[4] = bat_alloc(count, sizeof *partials, error);
    if (!partials)
        return false;
    bat_surface_partials(surface, &place, u_order, v_order, partials);
    bat_copy(partials[count - 1], 3, vector);
    return isfinite(bat_norm(vector, 3)) ||
           BAT_FAIL(error, BAT_LIMIT, "the derivative is too large for a number");
}

bat_curve *bat_surface_isocurve(const bat_surface *surface, bat_direction fixed, double t,
                                bat_error *error) {
    const bat_spline *along = &surface->along[bat_other_direction(fixed)];
    bat_surface_place place;
    BAT_SPLINE(curve);
    place.t[fixed] = t;
    if (!bat_spline_locate(&surface->along[fixed], &place.t[fixed], &place.span[fixed], error) ||
        !bat_spline_alloc(&curve, along->degree, along->count, surface->width, error))
        return NULL;
    curve.periodic = along->periodic;
    bat_copy(along->knots, bat_spline_knot_count(along), curve.knots);
    double basis[BAT_MAX_DEGREE + 1];
    basis_at(surface, &place, fixed, 0, basis);
    const bat_spline *net = &surface->along[BAT_U];
    size_t strides[2] = {net->width, surface->width};
    int degree = surface->along[fixed].degree;
    for (size_t j = 0; j < curve.count; j++) {
        const double *entry = net->coefs + (place.span[fixed] - degree) * strides[fixed] +
                              j * strides[bat_other_direction(fixed)];
        double *coef = bat_spline_coef(&curve, j);
        bat_scale(entry, basis[0], curve.width, coef);
        for (int i = 1; i <= degree; i++)
            bat_add_scaled(coef, entry + i * strides[fixed], basis[i], curve.width, coef);
    }
    return bat_curve_adopt(&curve, 3, error);
}
