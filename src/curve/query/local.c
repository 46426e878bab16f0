#include "curve/query/local.h"

#include "curve/refine.h"

bat_view bat_view_of(const bat_box *box) {
    int exponent;
    frexp(bat_box_size(box), &exponent);
    bat_view view = {.scale = ldexp(1, exponent < -1000 ? 1000 : -exponent)};
    bat_lerp(box->low, box->high, 0.5, 3, view.origin);
    return view;
}

void bat_view_enter(const bat_view *view, const double *point, int dimension, double *local) {
    for (int i = 0; i < dimension; i++)
        local[i] = (point[i] - view->origin[i]) * view->scale;
}

void bat_view_leave(const bat_view *view, const double *local, int dimension, double *point) {
    for (int i = 0; i < dimension; i++)
        point[i] = local[i] / view->scale + view->origin[i];
}

bat_piece bat_local_piece(const bat_curve *curve, size_t span, const bat_view *view,
                          double *coefs) {
    int degree = curve->spline.degree, dimension = curve->dimension;
    int width = (int)curve->spline.width;
    double local[BAT_BERNSTEIN_ROOM], *knots = curve->spline.knots + span;
    for (int i = 0; i <= degree; i++) {
        size_t index = span - degree + i;
        double *coef = local + i * width;
        bat_view_enter(view, curve->points + index * dimension, dimension, coef);
        if (curve->weights) {
            bat_scale(coef, curve->weights[index], dimension, coef);
            coef[dimension] = curve->weights[index];
        }
    }
    bat_spline window = {degree, false, degree + 1, width, knots - degree, local};
    bat_spline_span_bezier(&window, degree, coefs);
    if (degree == 0)
        bat_bernstein_elevate(coefs, degree++, width, coefs);
    return (bat_piece){degree, dimension, width, knots[0], knots[1], coefs};
}

void bat_piece_restrict(const bat_piece *piece, double start, double end, double *coefs) {
    double unused[BAT_BERNSTEIN_ROOM];
    bat_bernstein_split(piece->coefs, piece->degree, piece->width, end, coefs, unused);
    if (start > 0)
        bat_bernstein_split(coefs, piece->degree, piece->width, start / end, unused, coefs);
}

double bat_piece_weight_ratio(const bat_piece *piece) {
    if (piece->width == piece->dimension)
        return 1;
    double least = INFINITY, most = 0;
    for (int i = 1; i <= piece->degree + 1; i++) {
        least = bat_min(least, piece->coefs[i * piece->width - 1]);
        most = bat_max(most, piece->coefs[i * piece->width - 1]);
    }
    return most / least;
}

// A sum over pairs of control points, which unlike x' w - x w' has no terms that cancel.
static void rational_heading(const bat_piece *piece, bat_heading *heading) {
    int degree = piece->degree, dimension = piece->dimension;
    double storage[BAT_BERNSTEIN_ROOM], factors[BAT_MAX_DEGREE + 1], row[2 * BAT_MAX_DEGREE];
    const double *points = bat_shape_points(bat_piece_shape(piece), piece->coefs, storage);
    heading->degree = 2 * degree - 2;
    bat_binomials(heading->degree, row);
    bat_binomials(degree, factors);
    for (int i = 0; i <= degree; i++)
        factors[i] *= piece->coefs[i * piece->width + dimension];
    for (int axis = 0; axis < dimension; axis++) {
        double *sum = memset(heading->axes[axis], 0, (heading->degree + 1) * sizeof *sum);
        for (int i = 0; i < degree; i++)
            for (int j = i + 1; j <= degree; j++)
                sum[i + j - 1] += (j - i) * factors[i] * factors[j] / row[i + j - 1] *
                                  (points[j * dimension + axis] - points[i * dimension + axis]);
    }
}

void bat_piece_heading(const bat_piece *piece, bat_heading *heading) {
    if (piece->width > piece->dimension) {
        rational_heading(piece, heading);
        return;
    }
    heading->degree = piece->degree - 1;
    for (int axis = 0; axis < piece->dimension; axis++) {
        double *values = heading->axes[axis];
        bat_bernstein_component(piece->coefs, piece->degree, piece->width, axis, values);
        bat_bernstein_derivative(values, piece->degree, 1, values);
    }
}

bool bat_check_not_1d(const bat_curve *curve, const char *quantity, bat_error *error) {
    if (curve->dimension == 1)
        return BAT_FAIL(error, BAT_INVALID, "a 1D curve has no %s: it never leaves its line",
                        quantity);
    return true;
}
