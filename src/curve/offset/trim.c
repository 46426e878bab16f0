// Removing loops.
//
// The points within the distance of the curve form a region. Its edge is made of the offsets on
// both sides and the caps at the ends, so the offset can enter it only where it meets one of those.
// Between two such cuts, a slice is either all outside or all inside.
#include "base/array.h"
#include "curve/offset/stroke.h"
#include "curve/query/nearest.h"

#include <batten/query.h>

static const double LEAST_SHARE = 1e-3;

typedef struct trimmer {
    const bat_offset *job;
    const bat_strokes *strokes;
    bool coarse;
    bat_array cuts;       ///< Stroke i runs from i to i + 1.
    bat_array repeats[2]; ///< The starts and the ends of stretches that follow earlier ones.
    bat_curve *miters;
    const bat_tree *miter_tree;
} trimmer;

static void free_trimmer(trimmer *trim) {
    bat_array_free(&trim->cuts);
    bat_array_free(trim->repeats);
    bat_array_free(trim->repeats + 1);
    bat_curve_free(trim->miters);
}

// Writes a stroke's unit tangent at `t`, and returns how far the true offset lies to one side.
static double side_error(const bat_offset *job, const bat_stroke *stroke, double t,
                         double tangent[2]) {
    double point[2], exact[3], velocity[3];
    bat_shape_at((bat_shape){stroke->degree, 2, 3}, stroke->coefs, t, point, tangent);
    if (!bat_normalize(tangent, 2, tangent) || stroke->kind != BAT_STROKE_FITTED)
        return 0;
    bat_offset_at(job, stroke->section, bat_mix(stroke->from, stroke->to, t), exact, velocity);
    bat_subtract(exact, point, 2, exact);
    return fabs(bat_cross2(tangent, exact));
}

// At a sharp tip, a small error across the strokes moves their crossing a long way along them.
static void check_tip(trimmer *trim, const bat_hit *hit, const bat_strokes *others) {
    const bat_offset *job = trim->job;
    const bat_stroke *pair[2];
    double tangents[2][2], error = 0;
    for (int i = 0; i < 2; i++) {
        const bat_strokes *strokes = i ? others : trim->strokes;
        double u = i ? hit->v : hit->u, index = bat_min(floor(u), (double)strokes->count - 1);
        pair[i] = strokes->items + (size_t)index;
        error += side_error(job, pair[i], u - index, tangents[i]);
    }
    double sine = fabs(bat_cross2(tangents[0], tangents[1]));
    double limit = fabs(job->distance) - 2 * job->tolerance;
    if (error <= 0.9 * job->tolerance * sine ||
        (others == trim->strokes && bat_dot(tangents[0], tangents[1], 2) > 0.9) ||
        bat_tree_nearest(job->track->tree, hit->point, limit, &(bat_place){0}) < limit)
        return;
    double share = bat_max(sine / 2, LEAST_SHARE);
    size_t count = job->track->count;
    for (int i = 0; i < 6; i++) {
        double *own =
            job->shares + (pair[i / 3]->section - job->track->sections + count + i % 3 - 1) % count;
        trim->coarse |= share < *own * 0.75;
        *own = bat_min(*own, share);
    }
}

// `other`, the curve of the strokes `others`, is NULL for the offset's meetings with itself.
static bool add_cuts(trimmer *trim, const bat_curve *offset, const bat_curve *other,
                     const bat_strokes *others) {
    bat_error *error = trim->job->error;
    BAT_AUTO(bat_intersections_free) bat_intersections found = {0};
    // Strokes that only the curve's own rounding keeps apart still meet.
    double finest =
        bat_max(bat_box_rounding(&offset->box), bat_box_rounding(&(other ? other : offset)->box));
    double reach = trim->job->rounding > 4 * finest ? trim->job->rounding : 0;
    bool ok = other ? bat_curve_intersect(offset, other, reach, &found, error)
                    : bat_curve_self_intersections(offset, reach, &found, error);
    for (size_t i = 0; i < found.hit_count; i++)
        check_tip(trim, found.hits + i, others);
    for (size_t i = 0; ok && i < found.hit_count; i++)
        ok = bat_array_push(&trim->cuts, &found.hits[i].u, error) &&
             (other || bat_array_push(&trim->cuts, &found.hits[i].v, error));
    for (size_t i = 0; ok && i < 2 * found.overlap_count; i++)
        ok = bat_array_push(&trim->cuts, found.overlaps[i / 2].u + i % 2, error) &&
             (other || bat_array_push(&trim->cuts, found.overlaps[i / 2].v + i % 2, error));
    // Miters may run along each other, and only one of them can be the edge.
    for (size_t i = 0; ok && !other && trim->miters && i < found.overlap_count; i++) {
        const double *v = found.overlaps[i].v;
        ok = v[0] > v[1] || (bat_array_push(trim->repeats, v, error) &&
                             bat_array_push(trim->repeats + 1, v + 1, error));
    }
    return ok;
}

static bool cut_with_far_side(trimmer *trim, const bat_curve *curve, const bat_curve *offset) {
    bat_offset far = *trim->job;
    bool loop = far.track->tree->closed && !curve->may_jump && !trim->miters;
    BAT_AUTO(bat_intersections_free) bat_intersections found = {0};
    if (loop && !bat_curve_self_intersections(curve, 0, &found, far.error))
        return false;
    // A simple loop keeps its two sides apart, unless a miter reaches through it.
    if (loop && found.hit_count + found.overlap_count == 0)
        return true;
    far.distance = -far.distance;
    far.join = BAT_JOIN_ROUND;
    BAT_STROKES(strokes);
    if (!bat_offset_parallel(&far, &strokes, NULL) || !bat_offset_caps(&far, &strokes))
        return false;
    if (strokes.count == 0)
        return true;
    BAT_CURVE(other) = bat_strokes_curve(&strokes, NULL, false, far.error);
    return other && add_cuts(trim, offset, other, &strokes);
}

// One polygon that goes round each miter in turn, and returns the way it came.
static bool outline_miters(trimmer *trim, const bat_array *miters) {
    size_t count = miters->count / 5;
    bat_error *error = trim->job->error;
    if (count == 0)
        return true;
    BAT_AUTO(bat_release) double *points = bat_alloc(7 * count, 2 * sizeof(double), error);
    if (!points)
        return false;
    for (size_t i = 0; i < count; i++) {
        bat_copy(miters->data + 10 * i, 10, points + 12 * i);
        bat_copy(miters->data + 10 * i, 2, points + 12 * i + 10);
        bat_copy(miters->data + 10 * i, 2, points + 2 * (7 * count - 1 - i));
    }
    trim->miters = bat_curve_polyline(points, 7 * count, 2, false, error);
    trim->miter_tree = trim->miters ? bat_curve_tree(trim->miters, error) : NULL;
    return trim->miter_tree != NULL;
}

// The point is moved outward a little, off the edge of its own miter.
static bool in_miter(const trimmer *trim, const double *point, const double *velocity) {
    const bat_offset *job = trim->job;
    double moved[2] = {-velocity[1], velocity[0]};
    if (!trim->miter_tree || !bat_normalize(moved, 2, moved))
        return false;
    bat_add_scaled(point, moved, copysign(job->snap, job->distance), 2, moved);
    bat_view_enter(&trim->miter_tree->view, moved, 2, moved);
    bool on_edge;
    return bat_tree_winding(trim->miter_tree, moved, 0, &on_edge) != 0;
}

typedef struct tally {
    double inside, outside; ///< Lengths.
    bool deep;              ///< Some of it is too near by more than the tolerance.
} tally;

// A fitted stroke is judged by the true offset, which shows loops much thinner than the tolerance.
static void judge(const trimmer *trim, const bat_stroke *stroke, tally *votes) {
    const bat_offset *job = trim->job;
    double point[3], velocity[3], distance = fabs(job->distance);
    if (stroke->kind == BAT_STROKE_FITTED)
        bat_offset_at(job, stroke->section, (stroke->from + stroke->to) / 2, point, velocity);
    else
        bat_shape_at((bat_shape){stroke->degree, 2, 3}, stroke->coefs, 0.5, point, velocity);
    double limit = bat_max(distance * (1 - 1e-12) - job->rounding, 0);
    double nearest = bat_tree_nearest(job->track->tree, point, limit, &(bat_place){0});
    votes->deep |= nearest < limit - 2 * job->tolerance;
    *(nearest < limit || in_miter(trim, point, velocity) ? &votes->inside : &votes->outside) +=
        bat_stroke_chord(stroke);
}

// Whether the strokes break off at `u`, at a cusp or an inner corner, and so inside a loop.
static bool dangles(const trimmer *trim, double u, bool arriving) {
    size_t count = trim->strokes->count, index = (size_t)u;
    const bat_stroke *before = trim->strokes->items + (index + count - 1) % count;
    const bat_stroke *after = trim->strokes->items + index % count;
    return (double)index == u && !after->joined && !(arriving ? before->last : after->first) &&
           (index % count > 0 ||
            bat_distance(bat_stroke_end(before), after->coefs, 2) > trim->job->snap);
}

// Appends the part [start, end] of the strokes if it is outside. `resume` is where the last slice
// that was kept ends.
static bool keep_slice(const trimmer *trim, double start, double end, double *resume,
                       bat_strokes *kept) {
    size_t first = kept->count;
    tally votes = {0};
    for (size_t i = (size_t)start; (double)i < end && !votes.deep; i++) {
        bat_stroke part = bat_stroke_part(trim->strokes->items + i, bat_max(start - (double)i, 0),
                                          bat_min(end - (double)i, 1));
        part.joined &= kept->count > first || start == *resume;
        judge(trim, &part, &votes);
        if (!bat_strokes_add(kept, &part, trim->job->error))
            return false;
    }
    // A loop may be too thin for distances to show.
    bool stub = dangles(trim, start, false) ? end != floor(end)
                                            : dangles(trim, end, true) && start != floor(start);
    if (votes.deep || votes.inside > votes.outside ||
        (stub && votes.outside < trim->job->bridge / 2))
        kept->count = first;
    else
        *resume = end;
    return true;
}

static bool keep_slices(trimmer *trim, bat_strokes *kept) {
    bat_sort_doubles(trim->cuts.data, trim->cuts.count);
    size_t passed[2] = {0, 0};
    for (int side = 0; side < 2; side++)
        bat_sort_doubles(trim->repeats[side].data, trim->repeats[side].count);
    double start = 0, resume = -1;
    for (size_t i = 0; i < trim->cuts.count; start = trim->cuts.data[i++]) {
        for (int side = 0; side < 2; side++)
            while (passed[side] < trim->repeats[side].count &&
                   trim->repeats[side].data[passed[side]] <= start)
                passed[side]++;
        if (trim->cuts.data[i] > start && passed[0] == passed[1] &&
            !keep_slice(trim, start, trim->cuts.data[i], &resume, kept))
            return false;
    }
    return true;
}

bool bat_offset_trim(const bat_offset *job, const bat_curve *curve, const bat_strokes *strokes,
                     const bat_array *miters, bat_strokes *kept, bool *coarse) {
    if (strokes->count == 0)
        return true;
    BAT_AUTO(free_trimmer) trimmer trim = {.job = job, .strokes = strokes};
    trim.cuts.width = trim.repeats[0].width = trim.repeats[1].width = 1;
    BAT_CURVE(offset) = bat_strokes_curve(strokes, NULL, false, job->error);
    if (!offset || !outline_miters(&trim, miters) || !add_cuts(&trim, offset, NULL, strokes) ||
        !cut_with_far_side(&trim, curve, offset))
        return false;
    for (size_t i = 1; i <= strokes->count; i++)
        if ((i == strokes->count || !strokes->items[i].joined) &&
            !bat_array_push(&trim.cuts, &(double){(double)i}, job->error))
            return false;
    *coarse = trim.coarse;
    return keep_slices(&trim, kept);
}
