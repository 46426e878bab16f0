// The contacts between two parts of pieces, by halving and Newton's method.
#include "curve/query/intersect/contact.h"
#include "curve/query/intersect/cubics.h"

// A part with its unweighted control points.
typedef struct outline {
    bat_shape shape;
    const bat_part *part;
    const double *points;
    double chord[3];
    bat_box box;
} outline;

typedef enum verdict { FAILED, SETTLED, HALVE_FIRST, HALVE_SECOND } verdict;

BAT_INLINE outline outline_of(bat_shape shape, const bat_part *part, double *storage) {
    outline result = {
        .shape = shape, .part = part, .points = bat_shape_points(shape, part->coefs, storage)};
    bat_subtract(result.points + shape.degree * shape.dimension, result.points, shape.dimension,
                 result.chord);
    result.box = bat_shape_box(shape, result.points);
    return result;
}

// The area that two vectors span, seen along `normal`; in 2D, along z.
BAT_INLINE double wedge(const double *a, const double *b, const double *normal, int dimension) {
    if (dimension == 2)
        return bat_cross2(a, b);
    double cross[3];
    bat_cross3(a, b, cross);
    return bat_dot(cross, normal, 3);
}

BAT_INLINE void project(const outline *part, const double *direction, double *low, double *high) {
    int n = part->shape.dimension;
    *low = *high = bat_dot(part->points, direction, n);
#pragma GCC unroll 3
    for (int i = 1; i <= part->shape.degree; i++) {
        double value = bat_dot(part->points + i * n, direction, n);
        *low = bat_min(*low, value);
        *high = bat_max(*high, value);
    }
}

BAT_INLINE bool apart_along(const outline *a, const outline *b, const double *direction,
                            double margin) {
    double low[2], high[2];
    project(a, direction, low, high);
    project(b, direction, low + 1, high + 1);
    double gap = bat_max(low[0] - high[1], low[1] - high[0]);
    return gap * fabs(gap) > margin * margin * bat_dot(direction, direction, a->shape.dimension);
}

BAT_INLINE bool apart_across(const outline *a, const outline *b, const double *chord,
                             const double *normal, double margin) {
    double across[3] = {-chord[1], chord[0]};
    if (a->shape.dimension == 3)
        bat_cross3(normal, chord, across);
    return apart_along(a, b, across, margin);
}

BAT_INLINE bool are_apart(const outline *a, const outline *b, const double *normal, double margin) {
    double gap = -1;
    for (int i = 0; i < a->shape.dimension; i++)
        gap = bat_max(gap, bat_max(a->box.low[i] - b->box.high[i], b->box.low[i] - a->box.high[i]));
    return gap > margin || apart_across(a, b, a->chord, normal, margin) ||
           apart_across(a, b, b->chord, normal, margin) ||
           (a->shape.dimension == 3 && apart_along(a, b, normal, margin));
}

// If no direction of one part is a direction of the other, they cannot meet twice.
BAT_INLINE bool cross_at_most_once(const outline *a, const outline *b, const double *normal) {
    int n = a->shape.dimension;
    double least = INFINITY, most = -INFINITY;
#pragma GCC unroll 3
    for (int i = 0; i < a->shape.degree; i++) {
#pragma GCC unroll 3
        for (int j = 0; j < b->shape.degree; j++) {
            double first[3], second[3];
            bat_subtract(a->points + (i + 1) * n, a->points + i * n, n, first);
            bat_subtract(b->points + (j + 1) * n, b->points + j * n, n, second);
            double area = wedge(first, second, normal, n);
            least = bat_min(least, area);
            most = bat_max(most, area);
        }
    }
    return (least >= 0) != (most <= 0);
}

// The multiples of `da` and `db` that close `gap`, or come closest. Returns the square of the area
// between them.
BAT_INLINE double close_gap(const double *gap, const double *da, const double *db, int n,
                            double steps[2]) {
    double normal[3] = {0};
    if (n == 3)
        bat_cross3(da, db, normal);
    double area = wedge(da, db, normal, n), inverse = 1 / area;
    steps[0] = wedge(gap, db, normal, n) * inverse;
    steps[1] = wedge(gap, da, normal, n) * inverse;
    return n == 3 ? area : area * area;
}

// Moves `t` to an end of the piece that `point` cannot be told from.
BAT_INLINE double snap(const outline *part, double t, const double *point, double tolerance) {
    int n = part->shape.dimension;
    double first[3], last[3];
    bat_subtract(part->points, point, n, first);
    bat_subtract(part->points + part->shape.degree * n, point, n, last);
    if (part->part->start == 0 && bat_dot(first, first, n) <= tolerance * tolerance)
        return 0;
    bool ends = part->part->start + part->part->width == 1;
    return ends && bat_dot(last, last, n) <= tolerance * tolerance ? 1 : t;
}

// Newton's method from where the chords cross. Where it leaves one part, the other follows.
BAT_INLINE bool find_crossing(const bat_contacts *job, const outline *a, const outline *b,
                              bat_contact *contact) {
    int n = a->shape.dimension;
    double gap[3], steps[2], pa[3] = {0}, pb[3], da[3], db[3],
                             limit = job->tolerance * job->tolerance;
    bat_subtract(b->points, a->points, n, gap);
    close_gap(gap, a->chord, b->chord, n, steps);
    double s = bat_clamp(steps[0], 0, 1), t = bat_clamp(steps[1], 0, 1), moved = 1;
    for (int round = 0; round < 10; round++) {
        bat_shape_at(a->shape, a->part->coefs, s, pa, da);
        bat_shape_at(b->shape, b->part->coefs, t, pb, db);
        bat_subtract(pb, pa, n, gap);
        double area = close_gap(gap, da, db, n, steps), square = bat_dot(gap, gap, n);
        double aa = bat_dot(da, da, n), bb = bat_dot(db, db, n);
        // Where a curve stops, rounding alone gives it a direction.
        if (!(area > BAT_LEAST_SINE * BAT_LEAST_SINE * aa * bb + 64 * limit * (aa + bb)))
            return false;
        if (moved < 1e-8 || square <= 1e-33) {
            if (square > limit)
                return false;
            double near = bat_min(job->tolerance, 1e-14);
            *contact = bat_contact_at(job, a->part, snap(a, s, pa, near), b->part,
                                      snap(b, t, pb, near), pa, sqrt(square), BAT_MERIT_CROSSING);
            contact->reach *= sqrt(aa * bb / area);
            return true;
        }
        double next_s = s + steps[0], next_t = t + steps[1];
        if (next_s < 0 || next_s > 1) {
            next_s = bat_clamp(next_s, 0, 1);
            next_t = t + ((next_s - s) * bat_dot(da, db, n) - bat_dot(gap, db, n)) / bb;
        }
        if (next_t < 0 || next_t > 1) {
            next_t = bat_clamp(next_t, 0, 1);
            next_s = s + ((next_t - t) * bat_dot(da, db, n) + bat_dot(gap, da, n)) / aa;
            next_s = bat_clamp(next_s, 0, 1);
        }
        moved = fabs(next_s - s) + fabs(next_t - t);
        s = next_s;
        t = next_t;
    }
    return false;
}

// Parts that halving cannot resolve any further are points.
static bool add_specks(bat_contacts *job, const bat_part *a, const bat_part *b) {
    double s = a->start + a->width == 1, t = b->start + b->width == 1;
    double pa[3] = {0}, pb[3] = {0}, velocity[3];
    bat_shape_at(job->sides[0].tree->shape, a->coefs, s, pa, velocity);
    bat_shape_at(job->sides[1].tree->shape, b->coefs, t, pb, velocity);
    bat_contact contact =
        bat_contact_at(job, a, s, b, t, pa, bat_distance(pa, pb, 3), BAT_MERIT_EDGE);
    return bat_contacts_add(job, &contact);
}

// The square of the part's size, or 0 if it is not worth halving.
BAT_INLINE double extent(const outline *part, double tolerance) {
    double diagonal[3];
    bat_subtract(part->box.high, part->box.low, part->shape.dimension, diagonal);
    double square = bat_dot(diagonal, diagonal, part->shape.dimension);
    bool speck = 4 * square <= tolerance * tolerance;
    return speck || part->part->width <= 1.0 / (1LL << BAT_MAX_HALVINGS) ? 0 : square;
}

BAT_INLINE verdict judge(bat_contacts *job, bat_shape first, const bat_part *first_part,
                         bat_shape second, const bat_part *second_part) {
    double storage[2][BAT_BERNSTEIN_ROOM], normal[3] = {0};
    outline a = outline_of(first, first_part, storage[0]);
    outline b = outline_of(second, second_part, storage[1]);
    if (first.dimension == 3)
        bat_cross3(a.chord, b.chord, normal);
    if (are_apart(&a, &b, normal, 2 * job->tolerance))
        return SETTLED;
    bat_contact contact;
    if (cross_at_most_once(&a, &b, normal) && find_crossing(job, &a, &b, &contact))
        return bat_contacts_add(job, &contact) ? SETTLED : FAILED;
    double a_size = extent(&a, job->tolerance), b_size = extent(&b, job->tolerance);
    if (a_size == 0 && b_size == 0)
        return add_specks(job, first_part, second_part) ? SETTLED : FAILED;
    // Halving settles most pairs sooner, so only those that stay parallel are compared.
    int n = first.dimension;
    double along = bat_dot(a.chord, b.chord, n);
    if (along * along > 0.999 * bat_dot(a.chord, a.chord, n) * bat_dot(b.chord, b.chord, n)) {
        bat_outcome outcome = bat_compare_alongside(job, first_part, second_part);
        if (outcome != BAT_UNSETTLED)
            return outcome == BAT_SETTLED ? SETTLED : FAILED;
    }
    return a_size >= b_size ? HALVE_FIRST : HALVE_SECOND;
}

// Kept out of the recursion, with its large arrays.
__attribute__((noinline)) static verdict judge_parts(bat_contacts *job, const bat_part *a,
                                                     const bat_part *b) {
    bat_shape first = job->sides[0].tree->shape, second = job->sides[1].tree->shape;
    if (job->sides[0].tree->plane_cubic && job->sides[1].tree->plane_cubic)
        return judge(job, BAT_PLANE_CUBIC, a, BAT_PLANE_CUBIC, b);
    if (first.dimension == 3)
        return judge(job, (bat_shape){first.degree, 3, first.width}, a,
                     (bat_shape){second.degree, 3, second.width}, b);
    return judge(job, (bat_shape){first.degree, 2, first.width}, a,
                 (bat_shape){second.degree, 2, second.width}, b);
}

static bool cross_with_care(bat_contacts *job, const bat_part *a, const bat_part *b, int depth) {
    verdict next = judge_parts(job, a, b);
    if (next == FAILED || next == SETTLED)
        return next == SETTLED;
    bool second = next == HALVE_SECOND;
    bat_part halves[2];
    bat_halve_part(job, second, second ? b : a, depth, halves);
    for (int i = 0; i < 2; i++)
        if (!cross_with_care(job, second ? a : halves + i, second ? halves + i : b, depth + 1))
            return false;
    return true;
}

bool bat_cross_parts(bat_contacts *job, const bat_part *a, const bat_part *b, int depth) {
    bat_crossing crossings[BAT_CUBIC_CROSSINGS];
    int count = -1;
    if (job->sides[0].tree->plane_cubic && job->sides[1].tree->plane_cubic)
        count =
            BAT_BEST_KERNEL(bat_cross_cubics)(a->coefs, b->coefs, 2 * job->tolerance, crossings);
    for (const bat_crossing *at = crossings; at - crossings < count; at++) {
        bat_contact contact =
            bat_contact_at(job, a, at->s, b, at->t, at->point, 0, BAT_MERIT_CROSSING);
        contact.reach /= at->sine;
        if (!bat_contacts_add(job, &contact))
            return false;
    }
    job->tangled |= count < 0;
    return count >= 0 || cross_with_care(job, a, b, depth);
}
