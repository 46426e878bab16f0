// The main operations of every kernel module, on one set of objects.
#ifndef BAT_TESTS_OPERATIONS_H
#define BAT_TESTS_OPERATIONS_H

#include "test.h"

#include <batten/batten.h>

enum { POINTS = 12, SAMPLES = 100 };

typedef struct fixture {
    double plane[POINTS * 2], space[POINTS * 3];
    bat_curve *cubic, *loop, *spatial, *circle, *edges[4];
    bat_surface *torus, *sheet;
    bat_mesh *quads, *triangles;
} fixture;

static inline void fixture_make(fixture *f) {
    static const double SQUARE[4][4] = {{0, 0, 1, 0}, {0, 1, 1, 1}, {0, 0, 0, 1}, {1, 0, 1, 1}};
    static const double WEIGHTS[POINTS] = {1, 2, 1, 0.5, 1, 1, 3, 1, 1, 1, 2, 1};
    static const double VERTICES[] = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
    static const uint32_t CORNERS[] = {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3};
    uint64_t seed = 9;
    for (int i = 0; i < POINTS * 3; i++)
        f->space[i] = i % 3 == 0 ? i / 9.0 : test_random(&seed);
    for (int i = 0; i < POINTS * 2; i++)
        f->plane[i] = 3 * test_random(&seed);
    bat_curve_spec spec = {.dimension = 2, .degree = 3, .count = POINTS, .points = f->plane};
    f->cubic = bat_curve_new(&spec, NULL);
    spec.closed = true;
    spec.weights = WEIGHTS;
    f->loop = bat_curve_new(&spec, NULL);
    f->spatial = bat_curve_new(
        &(bat_curve_spec){.dimension = 3, .degree = 4, .count = POINTS, .points = f->space}, NULL);
    f->circle = bat_curve_circle((double[]){2, 1}, 2, 0.5, NULL);
    for (int i = 0; i < 4; i++)
        f->edges[i] = bat_curve_bezier(SQUARE[i], NULL, 2, 2, NULL);
    f->torus = bat_surface_revolve(f->circle, (double[]){0, 0, 1}, (double[3]){0}, 2 * M_PI, NULL);
    f->sheet = bat_surface_extrude(f->spatial, (double[]){0, 0, 1}, NULL);
    f->quads = bat_tessellate((const bat_surface *[]){f->torus}, 1,
                              &(bat_tessellation_spec){.divisions = {4, 4}}, NULL, NULL);
    f->triangles = bat_mesh_new(&(bat_mesh_spec){.vertex_count = 4,
                                                 .vertices = VERTICES,
                                                 .face_count = 4,
                                                 .face_size = 3,
                                                 .corners = CORNERS,
                                                 .crease_count = 1,
                                                 .creases = &(bat_crease){0, 1, 1.5}},
                                NULL);
    assert_true(f->cubic && f->loop && f->spatial && f->sheet && f->quads && f->triangles);
}

static inline void fixture_free(fixture *f) {
    bat_curve *curves[] = {f->cubic,    f->loop,     f->spatial,  f->circle,
                           f->edges[0], f->edges[1], f->edges[2], f->edges[3]};
    for (size_t i = 0; i < sizeof curves / sizeof curves[0]; i++)
        bat_curve_free(curves[i]);
    bat_surface_free(f->torus);
    bat_surface_free(f->sheet);
    bat_mesh_free(f->quads);
    bat_mesh_free(f->triangles);
}

/// Where an operation may put its results.
typedef struct outcome {
    double value, numbers[SAMPLES * 3];
    bool flag;
    bat_curve *curve, *other;
    bat_surface *surface;
    bat_mesh *mesh;
    bat_array array;
    bat_curve_list curves;
    bat_surface_list surfaces;
    bat_intersections found;
    bat_continuity continuity;
    bat_surface_joint joint;
    bat_frame frame;
    bat_error error;
} outcome;

static inline double sum_of(const double *values, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += values[i];
    return sum;
}

static inline double curve_digest(const bat_curve *curve) {
    return curve ? sum_of(bat_curve_points(curve), bat_curve_count(curve) * 2) : 0;
}

/// Frees the results, and gives a number that depends on them.
static inline double outcome_digest(outcome *o) {
    double sum = o->value + o->flag + sum_of(o->numbers, (size_t)SAMPLES * 3) +
                 curve_digest(o->curve) + curve_digest(o->other) +
                 sum_of(o->array.data, o->array.count * o->array.width) +
                 (double)(o->surfaces.count + o->found.hit_count + o->found.overlap_count) +
                 o->continuity.geometric + o->joint.geometric + o->frame.normal[0];
    for (size_t i = 0; i < o->curves.count; i++)
        sum += curve_digest(o->curves.items[i]);
    if (o->surface)
        sum += sum_of(bat_surface_points(o->surface), 12);
    if (o->mesh)
        sum += bat_mesh_area(o->mesh);
    bat_curve_free(o->curve);
    bat_curve_free(o->other);
    bat_surface_free(o->surface);
    bat_mesh_free(o->mesh);
    bat_array_free(&o->array);
    bat_curve_list_free(&o->curves);
    bat_surface_list_free(&o->surfaces);
    bat_intersections_free(&o->found);
    return sum;
}

static inline bool wave(double u, double *point, void *context, bat_error *error) {
    (void)context;
    (void)error;
    point[0] = u;
    point[1] = fabs(sin(u));
    return true;
}

static inline bat_curve *interpolate_by(const fixture *f, bat_interpolation_method method,
                                        bool closed, bat_error *error) {
    bat_interpolation how = bat_interpolation_defaults(method);
    bat_samples samples = {2, POINTS, f->plane, .spacing = BAT_PARAMS_CHORD, .closed = closed};
    return bat_curve_interpolate(&samples, &how, error);
}

#define PLANE_SAMPLES(is_closed) (&(bat_samples){2, POINTS, f->plane, .closed = (is_closed)})
#define CURVES(...) ((const bat_curve *[]){__VA_ARGS__})

// clang-format off
#define OPERATIONS(X) \
    X(polyline, o->curve = bat_curve_polyline(f->plane, POINTS, 2, true, e)) \
    X(copy, o->curve = bat_curve_copy(f->loop, e)) \
    X(derivatives, bat_curve_derivatives(f->loop, 0.3, 3, o->numbers, e)) \
    X(pyramid, bat_curve_pyramid(f->loop, 0.3, &o->array, NULL, e)) \
    X(sample, bat_curve_sample(f->loop, SAMPLES, o->numbers, e)) \
    X(bounds, bat_curve_bounds(f->loop, o->numbers, o->numbers + 3, e)) \
    X(flatten, bat_curve_flatten(f->loop, 0, &o->array, e)) \
    X(cubics, bat_curve_cubics(f->circle, 1e-4, &o->curves, e)) \
    X(transform, o->curve = bat_curve_transform(f->loop, &(bat_matrix){2, {{1}, {0, 1}, {0.1, 0, 1}}}, e)) \
    X(with_dimension, o->curve = bat_curve_with_dimension(f->loop, 3, e)) \
    X(with_weight, o->curve = bat_curve_with_weight(f->cubic, 2, 3, e)) \
    X(insert_knot, o->curve = bat_curve_insert_knot(f->loop, 0.3, 2, e)) \
    X(refine, o->curve = bat_curve_refine(f->cubic, (double[]){0.7, 0.2}, 2, e)) \
    X(subdivide, o->curve = bat_curve_subdivide(f->loop, 2, e)) \
    X(segment, o->curve = bat_curve_segment(f->loop, 0.5, 2.2, e)) \
    X(split, bat_curve_split(f->cubic, 0.4, &o->curve, &o->other, e)) \
    X(beziers, bat_curve_beziers(f->loop, &o->curves, e)) \
    X(reverse, o->curve = bat_curve_reverse(f->loop, e)) \
    X(basis, bat_basis_bspline(bat_curve_knots(f->cubic), POINTS + 4, 3, 0.4, 1, o->numbers, e)) \
    X(natural, o->curve = interpolate_by(f, BAT_INTERPOLATE_NATURAL, true, e)) \
    X(not_a_knot, o->curve = interpolate_by(f, BAT_INTERPOLATE_NOT_A_KNOT, false, e)) \
    X(monotone, o->curve = interpolate_by(f, BAT_INTERPOLATE_MONOTONE, false, e)) \
    X(hobby, o->curve = interpolate_by(f, BAT_INTERPOLATE_HOBBY, true, e)) \
    X(lagrange, o->curve = interpolate_by(f, BAT_INTERPOLATE_LAGRANGE, false, e)) \
    X(bspline, o->curve = interpolate_by(f, BAT_INTERPOLATE_BSPLINE, true, e)) \
    X(hermite, o->curve = bat_curve_hermite(PLANE_SAMPLES(false), f->plane, e)) \
    X(fit, o->curve = bat_curve_fit(PLANE_SAMPLES(true), 3, 6, e)) \
    X(fit_within, o->curve = bat_curve_fit_within(PLANE_SAMPLES(false), &(bat_fitting){3, 0.1, 2, false}, e)) \
    X(approximate, o->curve = bat_curve_approximate(&(bat_function){wave, NULL, 2, f->plane[0], 4}, 3, 1e-2, e)) \
    X(conic, o->curve = bat_curve_conic(f->plane, 2, -0.5, e)) \
    X(elevate, o->curve = bat_curve_elevate(f->loop, 2, e)) \
    X(reduce, o->curve = bat_curve_reduce(f->spatial, 10, e)) \
    X(remove_knot, o->curve = bat_curve_remove_knot(f->loop, 0.5, 1, 10, NULL, e)) \
    X(hodograph, o->curve = bat_curve_hodograph(f->loop, 2, e)) \
    X(join, o->curve = bat_curve_join(CURVES(f->edges[0], f->edges[3], f->cubic), 3, false, 10, e)) \
    X(continuity, bat_curve_continuity(f->circle, 0.25, 0, &o->continuity, e)) \
    X(connect, o->curve = bat_curve_connect(f->loop, f->cubic, 2, true, e)) \
    X(polygon, bat_polygon_subdivide(f->plane, POINTS, 2, &(bat_polygon_rules){.levels = 3}, &o->array, e)) \
    X(horner, bat_curve_at_by(f->loop, BAT_EVALUATE_HORNER, 0.3, o->numbers, e)) \
    X(differences, bat_curve_forward_differences(f->loop, 20, o->numbers, e)) \
    X(halving, bat_curve_adaptive_subdivision(f->cubic, 0.1, &o->curves, e)) \
    X(frames, bat_curve_frames(f->spatial, BAT_FRAME_ROTATION_MINIMIZING, (double[]){0.7}, 1, &o->frame, e)) \
    X(inflections, bat_curve_inflections(f->loop, &o->array, e)) \
    X(hull, bat_curve_hull(f->loop, &o->array, e)) \
    X(area, bat_curve_area(f->loop, &o->value, e)) \
    X(length, bat_curve_length(f->cubic, &o->value, e)) \
    X(by_length, bat_curve_sample_by_length(f->loop, SAMPLES, o->numbers, e)) \
    X(nearest, bat_curve_nearest(f->loop, f->space, o->numbers, &o->value, e)) \
    X(solve, bat_curve_solve(f->loop, 0, 1.5, &o->array, e)) \
    X(contains, bat_curve_contains(f->circle, (double[]){2, 1}, BAT_FILL_NONZERO, &o->flag, e)) \
    X(intersect, bat_curve_intersect(f->cubic, f->loop, 0, &o->found, e)) \
    X(overlap, bat_curve_intersect(f->circle, f->circle, 0, &o->found, e)) \
    X(self_intersections, bat_curve_self_intersections(f->cubic, 0, &o->found, e)) \
    X(offset, bat_curve_offset(f->cubic, 0.1, &(bat_offset_options){.tolerance = 1e-2}, &o->curves, e)) \
    X(arcs, bat_curve_arcs(f->cubic, 0.1, &o->curves, e)) \
    X(patch, o->surface = bat_surface_bezier(f->space, NULL, 3, 4, e)) \
    X(surface_derivative, bat_surface_derivative(f->torus, 0.3, 0.4, 2, 1, o->numbers, e)) \
    X(surface_curvature, bat_surface_curvature(f->torus, 0.3, 0.4, o->numbers, &o->value, e)) \
    X(surface_sample, bat_surface_sample(f->torus, 10, 10, o->numbers, e)) \
    X(isocurve, o->curve = bat_surface_isocurve(f->torus, BAT_V, 0.3, e)) \
    X(surface_weight, o->surface = bat_surface_with_weight(f->sheet, 1, 1, 2, e)) \
    X(surface_subdivide, o->surface = bat_surface_subdivide(f->torus, 1, e)) \
    X(surface_segment, o->surface = bat_surface_segment(f->torus, BAT_V, 0.1, 0.6, e)) \
    X(surface_elevate, o->surface = bat_surface_elevate(f->sheet, BAT_U, 1, e)) \
    X(surface_beziers, bat_surface_beziers(f->torus, &o->surfaces, e)) \
    X(ruled, o->surface = bat_surface_ruled(f->circle, f->spatial, e)) \
    X(revolve, o->surface = bat_surface_revolve(f->cubic, f->space + 3, f->space, 2, e)) \
    X(coons, o->surface = bat_surface_coons((const bat_curve **)f->edges, BAT_COONS_CUBIC, e)) \
    X(surface_interpolate, o->surface = bat_surface_interpolate(f->space, 3, 4, (bat_surface_interpolation[2]){{0}}, e)) \
    X(loft, o->surface = bat_surface_loft(CURVES(f->cubic, f->spatial, f->circle), 3, NULL, e)) \
    X(sweep, o->surface = bat_surface_sweep(f->circle, f->spatial, 0.1, e)) \
    X(surface_area, bat_surface_area(f->sheet, &o->value, e)) \
    X(surface_nearest, bat_surface_nearest(f->torus, f->plane, o->numbers, o->numbers + 1, &o->value, e)) \
    X(surface_continuity, bat_surface_continuity(f->sheet, f->sheet, 0, &o->joint, e)) \
    X(tessellate, o->mesh = bat_tessellate((const bat_surface *[]){f->torus, f->sheet}, 2, &(bat_tessellation_spec){.tolerance = 0.3}, &o->array, e)) \
    X(mesh_closed, bat_mesh_is_closed(f->quads, &o->flag, e)) \
    X(mesh_volume, bat_mesh_volume(f->quads, &o->value, e)) \
    X(mesh_mirror, o->mesh = bat_mesh_transform(f->quads, &(bat_matrix){3, {{-1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}}}, e)) \
    X(triangulate, o->mesh = bat_mesh_triangulate(f->quads, e)) \
    X(catmull_clark, o->mesh = bat_mesh_subdivide(f->triangles, (bat_mesh_rules){.scheme = BAT_MESH_CATMULL_CLARK}, 3, e)) \
    X(loop, o->mesh = bat_mesh_subdivide(f->triangles, (bat_mesh_rules){.scheme = BAT_MESH_LOOP}, 2, e)) \
    X(doo_sabin, o->mesh = bat_mesh_subdivide(f->quads, (bat_mesh_rules){.scheme = BAT_MESH_DOO_SABIN}, 2, e)) \
    X(limit, o->mesh = bat_mesh_limit(f->triangles, (bat_mesh_rules){.scheme = BAT_MESH_LOOP}, e))
// clang-format on

#define DEFINE_OPERATION(name, call)                                                               \
    static bool run_##name(const fixture *f, outcome *o) {                                         \
        bat_error *e = &o->error;                                                                  \
        return (call);                                                                             \
    }
OPERATIONS(DEFINE_OPERATION)

#define LIST_OPERATION(name, call) {#name, run_##name},
static const struct operation {
    const char *name;
    bool (*run)(const fixture *f, outcome *o);
} operations[] = {OPERATIONS(LIST_OPERATION)};

enum { OPERATION_COUNT = sizeof operations / sizeof *operations };

#endif
