// Lines and arcs. Those that the curve has already are kept; between them and its corners, each
// biarc reaches as far as the tolerance allows.
#include "curve/offset/arc.h"
#include "curve/query/track.h"

#include <batten/offset.h>

// Angles below the first count as straight, and joints below the second as smooth.
static const double STRAIGHT = 1e-9, SMOOTH = 1e-7;

// The share of the tolerance that samples may use; the rest is for what lies between them.
static const double SAMPLED_SHARE = 0.9;

// Positions along the track count sections, with fractions.
typedef struct fitter {
    bat_track track;
    double tolerance;
    double pen[3]; ///< The end of the last arc.
    bool pen_down;
    bat_curve_list *arcs;
    bat_error *error;
} fitter;

typedef struct pose {
    double point[3], tangent[3];
} pose;

typedef struct biarc {
    int count;
    bat_arc arcs[2];
} biarc;

// A whole `position` is the end of a section if `arriving`, or else the start of the next.
static pose pose_at(const fitter *job, double position, bool arriving) {
    double index = arriving ? ceil(position) - 1 : floor(position);
    const bat_section *section = job->track.sections + (size_t)index;
    pose result;
    bat_track_pose(&job->track, section, bat_mix(section->start, section->end, position - index),
                   result.point, result.tangent);
    return result;
}

static bool one_arc(const pose *from, const pose *to, double slack, biarc *fit) {
    fit->count = 1;
    return bat_arc_between(from->point, from->tangent, to->point, fit->arcs) &&
           bat_distance(fit->arcs->tangents[1], to->tangent, 3) <= slack;
}

// The biarc whose four tangent legs are equal.
static bool two_arcs(const pose *from, const pose *to, biarc *fit) {
    double chord[3], sum[3], turn[3], joint[3];
    bat_subtract(to->point, from->point, 3, chord);
    bat_add_scaled(from->tangent, to->tangent, 1, 3, sum);
    bat_subtract(from->tangent, to->tangent, 3, turn);
    double square = bat_dot(chord, chord, 3), along = bat_dot(chord, sum, 3);
    if (!(along > 0))
        return false;
    double leg = square / (along + sqrt(along * along + bat_dot(turn, turn, 3) * square));
    bat_lerp(from->point, to->point, 0.5, 3, joint);
    bat_add_scaled(joint, turn, leg / 2, 3, joint);
    fit->count = 2;
    return bat_arc_between(from->point, from->tangent, joint, fit->arcs) &&
           bat_arc_between(joint, fit->arcs->tangents[1], to->point, fit->arcs + 1);
}

static double error_at(const fitter *job, const bat_section *section, double share,
                       const biarc *fit) {
    double point[3], t = bat_mix(section->start, section->end, share);
    bat_place_point(job->track.tree, (bat_place){section->piece, t}, point);
    double error = bat_arc_distance(fit->arcs, point);
    return fit->count == 1 ? error : bat_min(error, bat_arc_distance(fit->arcs + 1, point));
}

static bool stays_near(const fitter *job, double start, double end, const biarc *fit,
                       double limit) {
    int per_section = 8 + job->track.tree->shape.degree;
    for (size_t index = (size_t)start; (double)index < end; index++) {
        const bat_section *section = job->track.sections + index;
        double from = bat_max(start - (double)index, 0), to = bat_min(end - (double)index, 1);
        // A sliver of one section may be most of the stretch's length.
        int count = (int)bat_max(per_section, 20 * (to - from) / (end - start));
        double step = (to - from) / count, before = index > (size_t)start ? limit : 0;
        for (int i = 1; i <= count; i++) {
            double share = from + i * step, error = error_at(job, section, share, fit);
            // Near the limit, a peak between two samples could pass it.
            for (int third = 1; third < 3 && error <= limit && bat_max(before, error) > 0.6 * limit;
                 third++)
                if (error_at(job, section, share - third * step / 3, fit) > limit)
                    return false;
            if (error > limit)
                return false;
            before = error;
        }
    }
    return true;
}

// Overwrites `fit` if the stretch has one.
static bool try_fit(const fitter *job, double start, double end, biarc *fit) {
    pose from = pose_at(job, start, false), to = pose_at(job, end, true);
    biarc trial;
    if (!(one_arc(&from, &to, STRAIGHT, &trial) || two_arcs(&from, &to, &trial)) ||
        !stays_near(job, start, end, &trial, SAMPLED_SHARE * job->tolerance))
        return false;
    *fit = trial;
    return true;
}

static bool is_straight(const bat_arc *arc) {
    return bat_distance(arc->tangents[0], arc->tangents[1], 3) <= STRAIGHT;
}

// Whether the sections from `first` to before `end` are one line or arc as they stand.
static bool is_exact(const fitter *job, size_t first, size_t end, biarc *fit) {
    const bat_tree *tree = job->track.tree;
    pose from = pose_at(job, (double)first, false), to = pose_at(job, (double)end, true);
    biarc trial;
    if (!one_arc(&from, &to, SMOOTH, &trial) ||
        (tree->shape.width == tree->shape.dimension && !is_straight(trial.arcs)) ||
        (tree->shape.degree > 1 &&
         !stays_near(job, (double)first, (double)end, &trial, tree->rounding)))
        return false;
    *fit = trial;
    return true;
}

static bool add_piece(fitter *job, const double *start, const bat_arc *arc, const double *end) {
    const bat_tree *tree = job->track.tree;
    int dimension = tree->shape.dimension, count = arc ? 3 : 2;
    if (!job->pen_down)
        bat_copy(start, 3, job->pen);
    job->pen_down = true;
    if (bat_distance(job->pen, end, 3) <= tree->rounding / 4)
        return true;
    double points[9];
    bat_view_leave(&tree->view, job->pen, dimension, points);
    bat_view_leave(&tree->view, arc ? arc->corner : end, dimension, points + dimension);
    bat_view_leave(&tree->view, end, dimension, points + (count - 1) * dimension);
    bat_copy(end, 3, job->pen);
    const double weights[3] = {1, arc ? arc->weight : 1, 1};
    return bat_curve_list_push(
        job->arcs, bat_curve_bezier(points, arc ? weights : NULL, count, dimension, job->error),
        job->error);
}

static bool add_fit(fitter *job, const biarc *fit) {
    for (const bat_arc *arc = fit->arcs; arc < fit->arcs + fit->count; arc++) {
        double length = bat_distance(arc->start, arc->end, 3);
        bool line = is_straight(arc) && arc->curvature * length * length < job->tolerance / 2;
        if (!add_piece(job, arc->start, line ? NULL : arc, arc->end))
            return false;
    }
    return true;
}

// Nearly the furthest position up to `end` that one biarc reaches, or `start` if there is none.
static double reach(const fitter *job, double start, double end, double step, biarc *fit) {
    double good = start, bad = INFINITY;
    for (double next = bat_min(start + step, end); next > good && next < bad;) {
        *(try_fit(job, start, next, fit) ? &good : &bad) = next;
        if (bad - good < (good - start) / 16)
            break;
        next = bad == INFINITY ? bat_min(start + 1.5 * (good - start), end) : (good + bad) / 2;
    }
    // Two even steps are better than a long one and a sliver.
    double half = (start + end) / 2;
    return good < end && end - good < (good - start) / 2 && try_fit(job, start, half, fit) ? half
                                                                                           : good;
}

static bool add_smooth(fitter *job, double start, double end) {
    for (double step = 1; start < end;) {
        biarc fit;
        double next = reach(job, start, end, step, &fit);
        if (next > start) {
            if (!add_fit(job, &fit))
                return false;
            step = next - start;
        } else {
            // The curve turns within a distance that doubles cannot show, so it gets a corner.
            next = bat_min(start + 1.0 / 64, end);
            pose from = pose_at(job, start, false), to = pose_at(job, next, true);
            if (bat_distance(from.point, to.point, 3) > job->tolerance)
                return BAT_FAIL(
                    job->error, BAT_TOLERANCE,
                    "arcs cannot follow the curve to within %g: its weights are too uneven",
                    job->tolerance / job->track.tree->view.scale);
            if (!add_piece(job, from.point, NULL, to.point))
                return false;
        }
        start = next;
    }
    return true;
}

static bool is_smooth_before(const fitter *job, size_t index) {
    pose in = pose_at(job, (double)index, true), out = pose_at(job, (double)index, false);
    return !bat_track_breaks_after(&job->track, index - 1) &&
           bat_distance(in.tangent, out.tangent, 3) <= SMOOTH;
}

static bool add_all(fitter *job) {
    const bat_track *track = &job->track;
    for (size_t first = 0, end = 1; first < track->count; first = end++) {
        biarc fit;
        bool exact = is_exact(job, first, end, &fit);
        if (exact) {
            while (end < track->count &&
                   track->sections[end].piece == track->sections[first].piece &&
                   is_exact(job, first, end + 1, &fit))
                end++;
        } else {
            while (end < track->count && is_smooth_before(job, end) &&
                   !is_exact(job, end, end + 1, &fit))
                end++;
        }
        if (!(exact ? add_fit(job, &fit) : add_smooth(job, (double)first, (double)end)))
            return false;
        job->pen_down = !bat_track_breaks_after(track, end - 1);
    }
    return true;
}

bool bat_curve_arcs(const bat_curve *curve, double tolerance, bat_curve_list *arcs,
                    bat_error *error) {
    *arcs = (bat_curve_list){0};
    fitter job = {.arcs = arcs, .error = error};
    bool ok = bat_check_not_1d(curve, "arcs", error) &&
              bat_box_tolerance(&curve->box, 1e-4, &tolerance, error) &&
              bat_track_build(curve, &job.track, error);
    if (ok) {
        job.tolerance = tolerance * job.track.tree->view.scale;
        ok = add_all(&job);
    }
    bat_track_free(&job.track);
    if (!ok)
        bat_curve_list_free(arcs);
    return ok;
}
