// Where S_u x S_v vanishes, limits are taken along a line into the span. Every quantity becomes a
// power series in the distance along it, and a regular point is the case of a single term.
#include "surface/differential.h"

#include "base/vector.h"

// Curvature divides by the fourth power of S_u x S_v, so this serves where that has a double zero.
enum { MAX_TERMS = 9, MAX_ORDER = MAX_TERMS + 1 };

typedef struct vector_series {
    double terms[MAX_TERMS][3];
} vector_series;

typedef struct scalar_series {
    double terms[MAX_TERMS];
} scalar_series;

// The span is scaled to a unit square and its control points to unit size, so nothing overflows.
typedef struct expansion {
    int count, order; ///< Terms in each series; the highest derivative taken in each direction.
    double size, noise, widths[2], heading[2];
    double partials[(MAX_ORDER + 1) * (MAX_ORDER + 1)][4];
    vector_series du, dv, normal;
    int leading; ///< The first term of `normal` that is not zero.
} expansion;

// The series of the derivative taken `by_u` times by u and `by_v` times by v.
static void derivative_series(const expansion *e, int by_u, int by_v, vector_series *series) {
    double u_factor = 1 / e->size;
    memset(series->terms, 0, e->count * sizeof series->terms[0]);
    for (int k = 0; k < by_u + by_v; k++)
        u_factor *= e->widths[k < by_u ? BAT_U : BAT_V];
    for (int i = 0; i < e->count; u_factor *= e->heading[BAT_U] / ++i) {
        double factor = u_factor;
        for (int j = 0; i + j < e->count; factor *= e->heading[BAT_V] / ++j)
            bat_add_scaled(series->terms[i + j],
                           e->partials[(i + by_u) * (e->order + 1) + j + by_v], factor, 3,
                           series->terms[i + j]);
    }
    for (int k = 0; k < e->count && bat_norm(series->terms[k], 3) <= e->noise; k++)
        memset(series->terms[k], 0, sizeof series->terms[k]);
}

// Works out the series of S_u x S_v up to `count` terms; false if all of them are rounding noise.
static bool expand(const bat_surface *surface, const bat_surface_place *place, int count,
                   int derivatives, expansion *e) {
    e->count = count;
    e->order = count - 1 + derivatives;
    bat_surface_partials(surface, place, e->order, e->order, e->partials);
    derivative_series(e, 1, 0, &e->du);
    derivative_series(e, 0, 1, &e->dv);
    e->leading = count;
    for (int k = count - 1; k >= 0; k--) {
        double *term = e->normal.terms[k], noise = 0;
        term[0] = term[1] = term[2] = 0;
        for (int i = 0; i <= k; i++) {
            double cross[3];
            bat_cross3(e->du.terms[i], e->dv.terms[k - i], cross);
            bat_add_scaled(term, cross, 1, 3, term);
            noise += e->noise * (bat_norm(e->du.terms[i], 3) + bat_norm(e->dv.terms[k - i], 3));
        }
        if (bat_norm(term, 3) > noise)
            e->leading = k;
    }
    return e->leading < count;
}

static bool expand_as_needed(const bat_surface *surface, const bat_surface_place *place,
                             int derivatives, expansion *e) {
    bat_box box = bat_surface_span_box(surface, place->span);
    e->size = bat_box_size(&box);
    if (e->size == 0)
        return false;
    e->noise = 4 * bat_box_rounding(&box) / e->size;
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        const double *knots = surface->along[d].knots + place->span[d];
        e->widths[d] = knots[1] - knots[0];
        // From the right, except at the end of the span. Unequal steps avoid lines of symmetry.
        double step = (d == BAT_U ? 0.5 : 0.375) * e->widths[d];
        e->heading[d] = knots[1] - place->t[d] < 1e-6 * e->widths[d] ? -step : step;
    }
    if (expand(surface, place, 1, derivatives, e))
        return true;
    // A normal at a simple pole, by far the commonest limit, needs just one more term.
    return (derivatives == 1 && expand(surface, place, 2, derivatives, e)) ||
           expand(surface, place, MAX_TERMS, derivatives, e);
}

bool bat_surface_normal_at(const bat_surface *surface, const bat_surface_place *place,
                           double normal[3]) {
    expansion e;
    return expand_as_needed(surface, place, 1, &e) &&
           bat_normalize(e.normal.terms[e.leading], 3, normal) && isfinite(bat_norm(normal, 3));
}

static bool fail_no_normal(double u, double v, bat_error *error) {
    return BAT_FAIL(error, BAT_INVALID,
                    "the surface has no normal at (%.15g, %.15g): it has no area there", u, v);
}

bool bat_surface_normal(const bat_surface *surface, double u, double v, double normal[3],
                        bat_error *error) {
    bat_surface_place place;
    return bat_surface_locate(surface, u, v, &place, error) &&
           (bat_surface_normal_at(surface, &place, normal) || fail_no_normal(u, v, error));
}

static scalar_series dot_series(const expansion *e, const vector_series *a,
                                const vector_series *b) {
    scalar_series dot = {{0}};
    for (int i = 0; i < e->count; i++)
        for (int j = 0; i + j < e->count; j++)
            dot.terms[i + j] += bat_dot(a->terms[i], b->terms[j], 3);
    return dot;
}

static void add_product(const expansion *e, const scalar_series *a, const scalar_series *b,
                        double factor, scalar_series *sum) {
    for (int i = 0; i < e->count; i++)
        for (int j = 0; i + j < e->count; j++)
            sum->terms[i + j] += factor * a->terms[i] * b->terms[j];
}

// A coefficient of the second fundamental form, times the length of S_u x S_v.
static scalar_series bending(const expansion *e, int by_u, int by_v) {
    vector_series second;
    derivative_series(e, by_u, by_v, &second);
    return dot_series(e, &second, &e->normal);
}

// The limit of `series` over the length of S_u x S_v to the `power`; false if there is none.
static bool limit_of_ratio(const expansion *e, const scalar_series *series, int power,
                           double *limit) {
    int order = power * e->leading;
    if (order >= e->count)
        return false;
    double divisor = pow(bat_norm(e->normal.terms[e->leading], 3), power);
    for (int k = 0; k < order; k++)
        if (fabs(series->terms[k]) >
            (1e-9 + 1e3 * e->noise) * (divisor + fabs(series->terms[order])))
            return false;
    *limit = series->terms[order] / divisor;
    return true;
}

bool bat_surface_curvature(const bat_surface *surface, double u, double v, double *gaussian,
                           double *mean, bat_error *error) {
    bat_surface_place place;
    expansion e;
    if (!bat_surface_locate(surface, u, v, &place, error))
        return false;
    if (!expand_as_needed(surface, &place, 2, &e))
        return fail_no_normal(u, v, error);
    scalar_series E = dot_series(&e, &e.du, &e.du), F = dot_series(&e, &e.du, &e.dv),
                  G = dot_series(&e, &e.dv, &e.dv);
    scalar_series L = bending(&e, 2, 0), M = bending(&e, 1, 1), N = bending(&e, 0, 2);
    scalar_series determinant = {{0}}, half_trace = {{0}};
    add_product(&e, &L, &N, 1, &determinant);
    add_product(&e, &M, &M, -1, &determinant);
    add_product(&e, &E, &N, 0.5, &half_trace);
    add_product(&e, &F, &M, -1, &half_trace);
    add_product(&e, &G, &L, 0.5, &half_trace);
    if (limit_of_ratio(&e, &determinant, 4, gaussian) && limit_of_ratio(&e, &half_trace, 3, mean)) {
        *gaussian = *gaussian / e.size / e.size;
        *mean /= e.size;
        if (isfinite(*gaussian) && isfinite(*mean))
            return true;
    }
    return BAT_FAIL(error, BAT_INVALID, "the curvature has no finite limit at (%.15g, %.15g)", u,
                    v);
}
