#include "curve/flatten.h"

#include "base/array.h"
#include "base/vector.h"

// Only weights of wildly different sizes need more halvings than this.
enum { MAX_DEPTH = 56 };

typedef struct walk {
    double tolerance;
    bat_piece_sink *sink;
    void *context;
    bat_error *error;
} walk;

static bool too_deep(const walk *job) {
    return BAT_FAIL(job->error, BAT_TOLERANCE,
                    "cannot follow the curve to within %g: its weights are too uneven",
                    job->tolerance);
}

// Whether every control point, and so the whole piece, is within `tolerance` of the chord.
static bool is_flat(const bat_piece *piece, double tolerance) {
    double first[3], last[3], point[3];
    bat_piece_control(piece, 0, first);
    bat_piece_control(piece, piece->degree, last);
    for (int i = 1; i < piece->degree; i++) {
        bat_piece_control(piece, i, point);
        if (bat_segment_distance(point, first, last, piece->dimension) > tolerance)
            return false;
    }
    return true;
}

static bool flatten_part(const bat_piece *part, const walk *job, int depth) {
    if (is_flat(part, job->tolerance))
        return job->sink(part, job->context, job->error);
    if (depth == MAX_DEPTH)
        return too_deep(job);
    bat_halves halves;
    bat_piece_halve(part, &halves);
    return flatten_part(&halves.left, job, depth + 1) &&
           flatten_part(&halves.right, job, depth + 1);
}

// The end point at control `end` and its handle, which points toward control `inner`.
static void hermite_end(const bat_piece *part, int end, int inner, double *point, double *handle) {
    double ratio = part->degree / 3.0;
    if (part->width > part->dimension)
        ratio *= part->coefs[inner * part->width + part->dimension] /
                 part->coefs[end * part->width + part->dimension];
    bat_piece_control(part, end, point);
    bat_piece_control(part, inner, handle);
    bat_subtract(handle, point, part->dimension, handle);
    bat_add_scaled(point, handle, ratio, part->dimension, handle);
}

// The difference from the cubic is a rational Bézier, so its control points bound it.
static double cubic_error(const bat_piece *part, const double *cubic) {
    static const double one[4] = {1, 1, 1, 1};
    enum { ROOM = BAT_MAX_DEGREE + 4 };
    int degree = part->degree;
    double weight[ROOM], raised_weight[ROOM], gaps[ROOM] = {0};
    for (int i = 0; i <= degree; i++)
        weight[i] = part->width > part->dimension ? part->coefs[(i + 1) * part->width - 1] : 1;
    bat_bernstein_multiply(weight, degree, one, 3, raised_weight);
    for (int axis = 0; axis < part->dimension; axis++) {
        double exact[ROOM], raised[ROOM], fitted[4], weighted[ROOM];
        bat_bernstein_component(part->coefs, degree, part->width, axis, exact);
        bat_bernstein_component(cubic, 3, part->dimension, axis, fitted);
        bat_add_scaled(exact, weight, -cubic[axis], degree + 1, exact);
        bat_add_scaled(fitted, one, -cubic[axis], 4, fitted);
        bat_bernstein_multiply(exact, degree, one, 3, raised);
        bat_bernstein_multiply(weight, degree, fitted, 3, weighted);
        for (int i = 0; i <= degree + 3; i++)
            gaps[i] = hypot(gaps[i], (raised[i] - weighted[i]) / raised_weight[i]);
    }
    double largest = 0;
    for (int i = 0; i <= degree + 3; i++)
        largest = bat_max(largest, gaps[i]);
    return largest;
}

static bool cubics_part(const bat_piece *part, const walk *job, int depth) {
    size_t n = part->dimension;
    int degree = part->degree;
    double coefs[12];
    bool exact = degree == 0 || (degree <= 3 && part->width == part->dimension);
    if (exact) {
        for (int i = 0; i <= degree; i++)
            bat_piece_control(part, i, coefs + i * n);
        for (int raised = degree; raised < 3; raised++)
            bat_bernstein_elevate(coefs, raised, part->dimension, coefs);
    } else {
        hermite_end(part, 0, 1, coefs, coefs + n);
        hermite_end(part, degree, degree - 1, coefs + 3 * n, coefs + 2 * n);
    }
    if (exact || cubic_error(part, coefs) <= job->tolerance) {
        bat_piece cubic = {3, part->dimension, part->dimension, part->start, part->end, coefs};
        return job->sink(&cubic, job->context, job->error);
    }
    if (depth == MAX_DEPTH)
        return too_deep(job);
    bat_halves halves;
    bat_piece_halve(part, &halves);
    return cubics_part(&halves.left, job, depth + 1) && cubics_part(&halves.right, job, depth + 1);
}

bool bat_piece_cubics(const bat_piece *piece, double tolerance, bat_piece_sink *sink, void *context,
                      bat_error *error) {
    return cubics_part(piece, &(walk){tolerance, sink, context, error}, 0);
}

static bool add_chord(const bat_piece *part, void *context, bat_error *error) {
    bat_array *points = context;
    double first[3], last[3];
    bat_piece_control(part, 0, first);
    bat_piece_control(part, part->degree, last);
    bool continues =
        points->count > 0 && bat_distance(first, points->data + (points->count - 1) * points->width,
                                          part->dimension) == 0;
    return (continues || bat_array_push(points, first, error)) &&
           bat_array_push(points, last, error);
}

bool bat_curve_flatten(const bat_curve *curve, double tolerance, bat_array *points,
                       bat_error *error) {
    *points = (bat_array){.width = curve->dimension};
    const bat_pieces *pieces = bat_curve_pieces(curve, error);
    if (!pieces || !bat_box_tolerance(&curve->box, 1e-4, &tolerance, error))
        return false;
    for (size_t i = 0; i < pieces->count; i++) {
        bat_piece piece = bat_pieces_get(pieces, i);
        if (!flatten_part(&piece, &(walk){tolerance, add_chord, points, error}, 0)) {
            bat_array_free(points);
            return false;
        }
    }
    return true;
}

static bool add_cubic(const bat_piece *cubic, void *context, bat_error *error) {
    bat_curve_list *cubics = context;
    bat_piece placed = *cubic;
    // In a span a few ulps wide, halving runs out of parameters before it runs out of shape.
    if (placed.end <= placed.start)
        placed.end = nextafter(placed.start, INFINITY);
    return bat_check_count(4.0 * (double)cubics->count, error) &&
           bat_curve_list_push(cubics, bat_piece_curve(&placed, error), error);
}

bool bat_curve_cubics(const bat_curve *curve, double tolerance, bat_curve_list *cubics,
                      bat_error *error) {
    *cubics = (bat_curve_list){0};
    const bat_pieces *pieces = bat_curve_pieces(curve, error);
    if (!pieces || !bat_box_tolerance(&curve->box, 1e-6, &tolerance, error))
        return false;
    for (size_t i = 0; i < pieces->count; i++) {
        bat_piece piece = bat_pieces_get(pieces, i);
        if (!bat_piece_cubics(&piece, tolerance, add_cubic, cubics, error)) {
            bat_curve_list_free(cubics);
            return false;
        }
    }
    return true;
}
