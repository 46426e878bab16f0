#include "format/contour.h"

#include "base/vector.h"

#include <float.h>

// The bulge of a quarter turn, with room for the few digits that files give.
static const double QUARTER_BULGE = 0.4143;

typedef struct bat_contour_step {
    int degree;
    double weight; ///< Of the middle point of a quadratic.
    double points[4][2];
} step;

void bat_contour_free(bat_contour *path) {
    free(path->steps);
    *path = (bat_contour){0};
}

void bat_contour_move(bat_contour *path, const double point[2]) {
    bat_copy(point, 2, path->start);
    bat_copy(point, 2, path->current);
    path->count = 0;
}

static void add_step(bat_contour *path, int degree, const double *points, double weight) {
    step next = {.degree = degree, .weight = weight};
    bool moves = false;
    bat_copy(path->current, 2, next.points[0]);
    for (size_t i = 0; i < (size_t)degree; i++) {
        bat_copy(points + 2 * i, 2, next.points[i + 1]);
        moves = moves || points[2 * i] != path->current[0] || points[2 * i + 1] != path->current[1];
    }
    bat_copy(next.points[degree], 2, path->current);
    path->failed = path->failed ||
                   !bat_reserve(&path->steps, &path->capacity, path->count + 1, sizeof next, NULL);
    if (moves && !path->failed)
        path->steps[path->count++] = next;
}

void bat_contour_bezier(bat_contour *path, int degree, const double *points) {
    add_step(path, degree, points, 1);
}

// `turn` is the linear map that carries the ellipse a quarter turn along itself. No centre is
// computed, so a nearly straight arc loses no digits.
static void add_arc(bat_contour *path, const double end[2], double bulge, const double turn[4]) {
    double half[2], middle[2], square = bulge * bulge;
    bat_subtract(end, path->current, 2, half);
    bat_scale(half, 0.5, 2, half);
    bat_lerp(path->current, end, 0.5, 2, middle);
    double left[2] = {bat_dot(turn, half, 2), bat_dot(turn + 2, half, 2)};
    if (fabs(bulge) > QUARTER_BULGE) {
        double half_bulge = bulge / (1 + hypot(1, bulge));
        bat_add_scaled(middle, left, -bulge, 2, middle);
        add_arc(path, middle, half_bulge, turn);
        add_arc(path, end, half_bulge, turn);
        return;
    }
    bat_add_scaled(middle, left, -2 * bulge / (1 - square), 2, middle);
    add_step(path, 2, (double[]){middle[0], middle[1], end[0], end[1]},
             (1 - square) / (1 + square));
}

void bat_contour_bulge(bat_contour *path, const double end[2], double bulge) {
    if (bulge == 0)
        bat_contour_bezier(path, 1, end);
    else
        add_arc(path, end, bulge, (double[]){0, -1, 1, 0});
}

void bat_contour_corner(bat_contour *path, const double end[2], bool level_first) {
    double x = (level_first ? end : path->current)[0], y = (level_first ? path->current : end)[1];
    add_step(path, 2, (double[]){x, y, end[0], end[1]}, sqrt(0.5));
}

void bat_direction_of_degrees(double degrees, double direction[2]) {
    int quarters;
    double rest = remquo(degrees, 90, &quarters) * (BAT_PI / 180);
    const double cycle[5] = {sin(rest), cos(rest), 0 - sin(rest), -cos(rest), sin(rest)};
    direction[0] = cycle[(quarters & 3) + 1];
    direction[1] = cycle[quarters & 3];
}

void bat_contour_arc(bat_contour *path, const double radii[2], double rotation, bool large,
                     bool sweep, const double end[2]) {
    double rx = fabs(radii[0]), ry = fabs(radii[1]), axis[2], chord[2];
    bat_direction_of_degrees(rx == ry ? 0 : rotation, axis);
    bat_subtract(end, path->current, 2, chord);
    // Half the chord where the ellipse is the unit circle. Radii that are too small grow to fit.
    double reach = rx > 0 && ry > 0
                       ? hypot(bat_dot(axis, chord, 2) / rx, bat_cross2(axis, chord) / ry) / 2
                       : 0;
    if (reach == 0) {
        bat_contour_bezier(path, 1, end);
        return;
    }
    // Near a half turn the square root would blow rounding up to 1e-8.
    double rounding = DBL_EPSILON * (4 + bat_min(bat_norm(end, 2) / bat_min(rx, ry), 1e6));
    double bulge = reach > 1 - rounding ? 1 : reach / (1 + sqrt((1 - reach) * (1 + reach)));
    double c = axis[0], s = axis[1], wide = rx / ry, tall = ry / rx;
    double turn[4] = {c * s * (wide - tall), -(c * c * wide + s * s * tall),
                      s * s * wide + c * c * tall, c * s * (tall - wide)};
    add_arc(path, end, (sweep ? 1 : -1) * (large ? 1 / bulge : bulge), turn);
}

// Writes the points and weights of the step after its first, at `degree`.
static void elevate_step(const step *from, int degree, double *points, double *weights) {
    const double *first = from->points[0], *last = from->points[from->degree];
    double inner = from->degree == 2 && degree == 3 ? (1 + 2 * from->weight) / 3 : from->weight;
    for (int i = 1; i < degree; i++, points += 2) {
        const double *anchor = from->degree == 2 && i == 2 ? last : first;
        double toward[2];
        bat_subtract(from->points[1], anchor, 2, toward);
        if (from->degree == degree)
            bat_copy(from->points[i], 2, points);
        else
            bat_add_scaled(anchor, toward,
                           from->degree == 1 ? (double)i / degree : 2 * from->weight / (3 * inner),
                           2, points);
        *weights++ = inner;
    }
    bat_copy(last, 2, points);
    *weights = 1;
}

static bat_curve *build(const bat_contour *path, bool closed, bat_error *error) {
    int degree = 1;
    bool rational = false;
    for (size_t i = 0; i < path->count; i++) {
        degree = path->steps[i].degree > degree ? path->steps[i].degree : degree;
        rational = rational || path->steps[i].weight != 1;
    }
    size_t count = path->count * degree + 1;
    BAT_SPLINE(spline);
    BAT_AUTO(bat_release) double *weights = bat_alloc(count, sizeof(double), error);
    if (!weights || !bat_spline_alloc(&spline, degree, count, 2, error))
        return NULL;
    bat_copy(path->start, 2, spline.coefs);
    weights[0] = 1;
    for (size_t i = 0; i < path->count; i++)
        elevate_step(&path->steps[i], degree, bat_spline_coef(&spline, i * degree + 1),
                     weights + i * degree + 1);
    for (size_t i = 0; i < bat_spline_knot_count(&spline); i++)
        spline.knots[i] = bat_clamp(floor(((double)i - 1) / degree), 0, (double)path->count);
    spline.periodic = closed;
    return bat_curve_adopt_weighted(&spline, rational ? weights : NULL, error);
}

// Relative steps come back to the start only to within rounding, which is no side of the shape.
static void close_up(bat_contour *path) {
    double size = bat_norm(path->start, 2);
    for (size_t i = 0; i < path->count; i++)
        size = bat_max(size, bat_norm(path->steps[i].points[0], 2));
    if (path->count > 1 && bat_distance(path->start, path->current, 2) <= 64 * DBL_EPSILON * size) {
        step *last = &path->steps[path->count - 1];
        bat_copy(path->start, 2, last->points[last->degree]);
        bat_copy(path->start, 2, path->current);
    }
    bat_contour_bezier(path, 1, path->start);
}

bool bat_contour_finish(bat_contour *path, bool closed, bat_curve_list *curves, bat_error *error) {
    if (closed)
        close_up(path);
    if (path->failed)
        return BAT_FAIL(error, BAT_NO_MEMORY, "out of memory");
    bool ok = path->count == 0 || bat_curve_list_push(curves, build(path, closed, error), error);
    bat_contour_move(path, path->current);
    return ok;
}
