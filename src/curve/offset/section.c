// The offset of one smooth section: exact beside a line or an arc, and otherwise cubics that match
// its points and derivatives.
#include "base/root.h"
#include "curve/offset/arc.h"
#include "curve/offset/stroke.h"

// The share of the tolerance that samples may use; the rest is for what lies between them, and for
// ends that snap together.
static const double SAMPLED_SHARE = 0.7;

enum { SPEED_SAMPLES = 16, MAX_DEPTH = 24 };

typedef struct follower {
    const bat_offset *job;
    const bat_section *section;
    bat_strokes *strokes;
    bool joined;
} follower;

typedef struct sample {
    double t, point[3], velocity[3];
} sample;

double bat_offset_at(const bat_offset *job, const bat_section *section, double t, double point[3],
                     double velocity[3]) {
    const bat_tree *tree = job->track->tree;
    const double *coefs = bat_tree_coefs(tree, section->piece);
    double heading[3], change[3], tangent[3];
    point[2] = velocity[2] = 0;
    if (tree->plane_cubic)
        bat_shape_at(BAT_PLANE_CUBIC, coefs, t, point, velocity);
    else
        bat_shape_at(tree->shape, coefs, t, point, velocity);
    bat_track_heading(job->track, section, t, heading, change);
    double size = bat_norm(heading, 2), turning = 0;
    if (bat_normalize(heading, 2, tangent))
        turning = bat_cross2(tangent, change) / size;
    else
        bat_track_tangent(job->track, section, t, tangent);
    bat_add_scaled(point, (double[]){-tangent[1], tangent[0]}, job->distance, 2, point);
    bat_add_scaled(velocity, tangent, -job->distance * turning, 2, velocity);
    return bat_dot(velocity, tangent, 2);
}

static sample sample_at(const follower *walk, double t) {
    sample result = {.t = t};
    bat_offset_at(walk->job, walk->section, t, result.point, result.velocity);
    return result;
}

static int sample_count(const follower *walk, const sample *from, const sample *to) {
    return 6 + (int)(walk->section->heading_degree * (to->t - from->t));
}

static bool add_stroke(follower *walk, bat_stroke *stroke, const sample *from, const sample *to) {
    bat_piece piece = bat_tree_piece(walk->job->track->tree, walk->section->piece);
    stroke->section = walk->section;
    stroke->from = from->t;
    stroke->to = to->t;
    stroke->u = bat_mix(piece.start, piece.end, from->t);
    stroke->span = (piece.end - piece.start) * (to->t - from->t);
    stroke->joined = walk->joined;
    walk->joined = true;
    return bat_strokes_add(walk->strokes, stroke, walk->job->error);
}

static bool is_line(const follower *walk, const sample *from, const sample *to) {
    int count = walk->section->heading_degree > 0 ? sample_count(walk, from, to) : 0;
    for (int i = 1; i < count; i++) {
        sample at = sample_at(walk, bat_mix(from->t, to->t, (double)i / count));
        if (bat_segment_distance(at.point, from->point, to->point, 2) > walk->job->rounding / 2)
            return false;
    }
    return true;
}

static bool is_arc(const follower *walk, const sample *from, const sample *to, bat_arc *arc) {
    double tangent[3];
    int count = sample_count(walk, from, to);
    if (walk->job->track->tree->shape.width == 2 || !bat_normalize(from->velocity, 3, tangent) ||
        !bat_arc_between(from->point, tangent, to->point, arc))
        return false;
    for (int i = 1; i < count; i++)
        if (bat_arc_distance(arc,
                             sample_at(walk, bat_mix(from->t, to->t, (double)i / count)).point) >
            walk->job->rounding / 2)
            return false;
    return true;
}

static bool add_cubics(follower *walk, const sample *from, const sample *to, int depth) {
    bat_stroke stroke = {.kind = BAT_STROKE_FITTED, .degree = 3};
    double third = (to->t - from->t) / 3, cubic[8], error = 0;
    bat_copy(from->point, 2, cubic);
    bat_add_scaled(from->point, from->velocity, third, 2, cubic + 2);
    bat_add_scaled(to->point, to->velocity, -third, 2, cubic + 4);
    bat_copy(to->point, 2, cubic + 6);
    int count = sample_count(walk, from, to);
    for (int i = 1; i < count; i++) {
        double t = (double)i / count, point[2], velocity[2];
        bat_shape_at(BAT_PLANE_CUBIC, cubic, t, point, velocity);
        error = bat_max(error,
                        bat_distance(point, sample_at(walk, bat_mix(from->t, to->t, t)).point, 2));
    }
    const bat_offset *job = walk->job;
    double tolerance = job->tolerance * job->shares[walk->section - job->track->sections];
    double excess = error / (SAMPLED_SHARE * bat_max(tolerance, 4 * job->rounding));
    if (excess <= 1) {
        for (int i = 0; i < 4; i++)
            bat_copy((double[]){cubic[2 * i], cubic[2 * i + 1], 1}, 3, stroke.coefs + 3 * i);
        return add_stroke(walk, &stroke, from, to);
    }
    if (depth == MAX_DEPTH || third < DBL_EPSILON * to->t)
        return BAT_FAIL(walk->job->error, BAT_TOLERANCE, "cannot follow the offset to within %g",
                        walk->job->tolerance / walk->job->track->tree->view.scale);
    // The error falls with the fourth power of the step.
    int parts = excess > 600 ? 3 : (int)ceil(1.05 * sqrt(sqrt(excess)));
    sample start = *from;
    for (int i = 1; i <= parts; i++) {
        sample end = i < parts ? sample_at(walk, bat_mix(from->t, to->t, (double)i / parts)) : *to;
        if (!add_cubics(walk, &start, &end, depth + 1))
            return false;
        start = end;
    }
    return true;
}

// A stretch on which the offset has no cusp. One that runs backwards is always inside a loop.
static bool add_stretch(follower *walk, double start, double end, bool backwards) {
    if (backwards && !walk->job->keep_loops)
        walk->joined = false;
    if (!(start < end) || (backwards && !walk->job->keep_loops))
        return true;
    sample from = sample_at(walk, start), to = sample_at(walk, end);
    bat_stroke stroke = {.kind = BAT_STROKE_EXACT};
    bat_arc arc;
    if (is_line(walk, &from, &to))
        bat_stroke_set_line(&stroke, from.point, to.point);
    else if (is_arc(walk, &from, &to, &arc))
        bat_stroke_set_arc(&stroke, arc.start, arc.corner, arc.weight, arc.end);
    else
        return add_cubics(walk, &from, &to, 0);
    return add_stroke(walk, &stroke, &from, &to);
}

// Biased, so that an offset that shrinks to a point does not count as running backwards.
static double speed_at(const void *context, double t) {
    const follower *walk = context;
    double point[3], velocity[3];
    return bat_offset_at(walk->job, walk->section, t, point, velocity) + 8 * walk->job->rounding;
}

bool bat_offset_section(const bat_offset *job, const bat_section *section, double from, double to,
                        bat_strokes *strokes) {
    follower walk = {job, section, strokes, false};
    double start = from, before = from, speed = speed_at(&walk, from);
    int count = section->heading_degree > 0 ? SPEED_SAMPLES : 0;
    for (int i = 1; i <= count; i++) {
        double t = bat_mix(from, to, (double)i / count), next = speed_at(&walk, t);
        if ((next < 0) != (speed < 0)) {
            double cusp = bat_find_root(speed_at, &walk, before, speed, t, next);
            if (!add_stretch(&walk, start, cusp, speed < 0))
                return false;
            start = cusp;
        }
        before = t;
        speed = next;
    }
    return add_stretch(&walk, start, to, speed < 0);
}
