// A swept point is linear in the moving frame, so the frame alone is fitted: by quintics that match
// its value and derivative at their ends, and its value at two points between.
#include "base/array.h"
#include "base/bernstein.h"
#include "base/vector.h"
#include "curve/evaluate.h"
#include "surface/construct/net.h"

#include <batten/measure.h>
#include <batten/surface_construct.h>

enum { DEGREE = 5, MAX_DEPTH = 24, MAX_PIECES_PER_SPAN = 10000 };

// Where the profile's x, y and z axes go, then where its origin does.
enum { X_AXIS = 0, Y_AXIS = 3, Z_AXIS = 6, ORIGIN = 9, POSE_WIDTH = 12 };

typedef struct pose {
    double at[POSE_WIDTH];
} pose;

typedef struct station {
    double t;
    pose value, rate;
} station;

typedef struct sweeper {
    const bat_curve *path;
    double tolerance, reach[3]; ///< How far the profile extends along each of its axes.
    size_t span, pieces;        ///< The span being fitted, and its pieces so far.
    pose joints[2], mitres[2];  ///< At each end of that span: the pose, and that less the frame.
    double mitred_length;       ///< Of that span, or 0 if it has no corner.
    bat_array knots, coefs;
} sweeper;

static void free_sweeper(sweeper *job) {
    bat_array_free(&job->knots);
    bat_array_free(&job->coefs);
}

static bool frame_pose(const bat_curve *path, double t, pose *result, bat_error *error) {
    bat_frame frame;
    if (!bat_curve_frames(path, BAT_FRAME_ROTATION_MINIMIZING, &t, 1, &frame, error))
        return false;
    bat_copy(frame.normal, 3, result->at + X_AXIS);
    bat_copy(frame.binormal, 3, result->at + Y_AXIS);
    bat_copy(frame.tangent, 3, result->at + Z_AXIS);
    bat_copy(frame.point, 3, result->at + ORIGIN);
    return true;
}

// The limit of the frame at the end of a span, from inside it.
static bool pose_at_end(const bat_curve *path, size_t span, pose *result, bat_error *error) {
    const double *knots = path->spline.knots + span;
    double width = knots[1] - knots[0];
    double step = bat_max(1e-12 * width, 2 * bat_spline_rounding(&path->spline));
    if (!frame_pose(path, knots[1] - bat_min(step, width / 2), result, error))
        return false;
    bat_curve_at_span(path, span, knots[1], result->at + ORIGIN);
    return true;
}

static bool moves_on(const bat_curve *path, size_t span) {
    int degree = path->spline.degree;
    bat_box box =
        bat_box_of(path->points + (span - degree) * path->dimension, degree + 1, path->dimension);
    return path->spline.knots[span] < path->spline.knots[span + 1] && bat_box_size(&box) > 0;
}

// The nearest span that moves, from `span` on in steps of 1 or -1; 0 if there is none.
static size_t moving_span(const bat_curve *path, size_t span, int step) {
    size_t first = path->spline.degree, end = path->spline.count;
    bool closed = bat_curve_is_closed(path);
    for (size_t tries = first; tries < end; tries++, span += step) {
        if (span < first || span >= end) {
            if (!closed)
                break;
            span = step > 0 ? first : end - 1;
        }
        if (moves_on(path, span))
            return span;
    }
    return 0;
}

// The pose at the start of `span`. At a corner the profile is stretched into the plane that halves
// the turn, where the two sides meet.
static bool joint_before(const sweeper *job, size_t span, pose *joint, bat_error *error) {
    const bat_curve *path = job->path;
    size_t before = moving_span(path, span - 1, -1), after = moving_span(path, span, 1);
    pose arriving;
    if (before > 0 && !pose_at_end(path, before, after > 0 ? &arriving : joint, error))
        return false;
    if (after > 0 && !frame_pose(path, path->spline.knots[after], joint, error))
        return false;
    if (before == 0 || after == 0)
        return true;
    double *tangent = joint->at + Z_AXIS, halfway[3], t = path->spline.knots[after];
    bat_lerp(arriving.at + Z_AXIS, tangent, 0.5, 3, halfway);
    if (bat_distance(arriving.at + ORIGIN, joint->at + ORIGIN, 3) > job->tolerance)
        return BAT_FAIL(error, BAT_INVALID, "the path has a gap at %.15g", t);
    if (bat_norm(halfway, 3) < 1e-3)
        return BAT_FAIL(error, BAT_INVALID, "the path turns straight back at %.15g", t);
    for (double *axis = joint->at; axis < tangent; axis += 3)
        bat_add_scaled(axis, tangent, -bat_dot(axis, halfway, 3) / bat_dot(tangent, halfway, 3), 3,
                       axis);
    bat_normalize(halfway, 3, tangent);
    return true;
}

// The pose inside the span, where the mitres of its ends fade into each other. They do so by
// length, or the surface would fold where the path slows down.
static bool pose_at(const sweeper *job, double t, pose *result, bat_error *error) {
    const double *knots = job->path->spline.knots + job->span;
    double share = (t - knots[0]) / (knots[1] - knots[0]), length;
    if (!frame_pose(job->path, t, result, error))
        return false;
    if (job->mitred_length > 0) {
        if (!bat_curve_length_between(job->path, knots[0], t, &length, error))
            return false;
        share = length / job->mitred_length;
    }
    for (int k = 0; k < ORIGIN; k++)
        result->at[k] += bat_mix(job->mitres[0].at[k], job->mitres[1].at[k], share);
    return true;
}

// The axes' derivative comes from differences on the side of `step`, and the origin's is exact.
static bool find_rate(const sweeper *job, double step, station *at, bat_error *error) {
    pose near, far;
    if (!pose_at(job, at->t + step, &near, error) || !pose_at(job, at->t + 2 * step, &far, error))
        return false;
    for (int k = 0; k < ORIGIN; k++)
        at->rate.at[k] = (4 * near.at[k] - far.at[k] - 3 * at->value.at[k]) / (2 * step);
    double vectors[6];
    bat_curve_derivatives_span(job->path, job->span, at->t, 1, vectors);
    bat_copy(vectors + job->path->dimension, job->path->dimension, at->rate.at + ORIGIN);
    return true;
}

static bool fit(const sweeper *job, const station *from, const station *to, pose coefs[DEGREE + 1],
                bat_error *error) {
    pose inner[2];
    for (int i = 0; i < 2; i++)
        if (!pose_at(job, bat_mix(from->t, to->t, (i + 1) / 3.0), &inner[i], error))
            return false;
    double reach = (to->t - from->t) / DEGREE;
    for (int k = 0; k < POSE_WIDTH; k++) {
        double start = from->value.at[k], end = to->value.at[k] - start;
        double second = reach * from->rate.at[k], fifth = end - reach * to->rate.at[k];
        // The Bernstein polynomials at 1/3 are 32, 80, 80, 40, 10 and 1, over 243.
        double early = 243 * (inner[0].at[k] - start) - 80 * second - 10 * fifth - end;
        double late = 243 * (inner[1].at[k] - start) - 10 * second - 80 * fifth - 32 * end;
        double offsets[DEGREE] = {0, second, (2 * early - late) / 120, (2 * late - early) / 120,
                                  fifth};
        for (int i = 0; i < DEGREE; i++)
            coefs[i].at[k] = start + offsets[i];
    }
    coefs[DEGREE] = to->value;
    return true;
}

// The furthest that any point of the profile strays, where the error of such a fit peaks.
static bool measure_fit(const sweeper *job, double start, double end, const pose *coefs,
                        double *worst, bat_error *error) {
    *worst = 0;
    for (int i = 0; i < 3; i++) {
        double share = (2 * i + 1) / 6.0, distance = 0;
        pose exact;
        if (!pose_at(job, bat_mix(start, end, share), &exact, error))
            return false;
        for (int part = 0; part <= ORIGIN; part += 3) {
            double vectors[DEGREE + 1][3], fitted[3];
            for (int k = 0; k <= DEGREE; k++)
                bat_copy(coefs[k].at + part, 3, vectors[k]);
            bat_bernstein_at((double *)vectors, DEGREE, 3, share, fitted);
            distance += bat_distance(fitted, exact.at + part, 3) *
                        (part == ORIGIN ? 1 : job->reach[part / 3]);
        }
        *worst = bat_max(*worst, distance);
    }
    return true;
}

static bool add_pieces(sweeper *job, const station *from, const station *to, int depth,
                       bat_error *error) {
    pose coefs[DEGREE + 1];
    double worst;
    if (!fit(job, from, to, coefs, error) ||
        !measure_fit(job, from->t, to->t, coefs, &worst, error))
        return false;
    if (worst <= job->tolerance / 2) {
        // Within a span the pieces join C1, so one knot fewer, and no point at the joint, will do.
        bool smooth = job->pieces++ > 0;
        job->coefs.count -= smooth;
        for (int i = 1; i <= DEGREE; i++)
            if (!bat_array_push(&job->coefs, coefs[i].at, error) ||
                (i > smooth && !bat_array_push(&job->knots, &from->t, error)))
                return false;
        return true;
    }
    station middle = {.t = (from->t + to->t) / 2};
    if (depth == MAX_DEPTH || job->pieces >= MAX_PIECES_PER_SPAN)
        return BAT_FAIL(error, BAT_TOLERANCE,
                        "the path turns too sharply near %.6g for a tolerance of %g", middle.t,
                        job->tolerance);
    return pose_at(job, middle.t, &middle.value, error) &&
           find_rate(job, 1e-4 * (to->t - from->t), &middle, error) &&
           add_pieces(job, from, &middle, depth + 1, error) &&
           add_pieces(job, &middle, to, depth + 1, error);
}

static bool add_span(sweeper *job, bat_error *error) {
    const double *knots = job->path->spline.knots + job->span;
    station ends[2] = {{.t = knots[0], .value = job->joints[0]},
                       {.t = knots[1], .value = job->joints[1]}};
    double step = 1e-5 * (knots[1] - knots[0]);
    if (!frame_pose(job->path, knots[0], &job->mitres[0], error) ||
        !pose_at_end(job->path, job->span, &job->mitres[1], error))
        return false;
    for (int end = 0; end < 2; end++)
        bat_subtract(job->joints[end].at, job->mitres[end].at, POSE_WIDTH, job->mitres[end].at);
    job->pieces = 0;
    job->mitred_length = 0;
    if (bat_norm(job->mitres[0].at, ORIGIN) + bat_norm(job->mitres[1].at, ORIGIN) > 1e-6 &&
        !bat_curve_length_between(job->path, knots[0], knots[1], &job->mitred_length, error))
        return false;
    return find_rate(job, step, &ends[0], error) && find_rate(job, -step, &ends[1], error) &&
           add_pieces(job, &ends[0], &ends[1], 0, error);
}

static bool fit_path(sweeper *job, bat_error *error) {
    const bat_spline *path = &job->path->spline;
    if (moving_span(job->path, path->degree, 1) == 0)
        return BAT_FAIL(error, BAT_INVALID, "the path never moves");
    if (!joint_before(job, path->degree, &job->joints[1], error) ||
        !bat_array_push(&job->coefs, job->joints[1].at, error) ||
        !bat_array_push(&job->knots, &path->knots[path->degree], error))
        return false;
    for (job->span = path->degree; job->span < path->count; job->span++) {
        if (path->knots[job->span] == path->knots[job->span + 1])
            continue;
        job->joints[0] = job->joints[1];
        if (!joint_before(job, job->span + 1, &job->joints[1], error) || !add_span(job, error))
            return false;
    }
    for (int i = 0; i <= DEGREE; i++)
        if (!bat_array_push(&job->knots, &path->knots[path->count], error))
            return false;
    return true;
}

bat_surface *bat_surface_sweep(const bat_curve *profile, const bat_curve *path, double tolerance,
                               bat_error *error) {
    BAT_AUTO(free_sweeper)
    sweeper job = {
        .path = path, .tolerance = tolerance, .knots.width = 1, .coefs.width = POSE_WIDTH};
    bat_box box = path->box;
    for (int axis = 0; axis < 3; axis++)
        job.reach[axis] = bat_max(-profile->box.low[axis], profile->box.high[axis]);
    for (int axis = 0; axis < 3; axis++)
        box.high[axis] += bat_norm(job.reach, 3);
    if (!bat_check_spatial(profile, error) || !bat_check_spatial(path, error) ||
        !bat_box_tolerance(&box, 1e-6, &job.tolerance, error) || !fit_path(&job, error))
        return NULL;
    bat_spline v = {DEGREE, path->spline.periodic, job.coefs.count, 0, job.knots.data, NULL};
    BAT_AUTO(bat_release) double *net = bat_alloc_net(profile->spline.count, v.count, 3, error);
    if (!net)
        return NULL;
    for (size_t i = 0; i < profile->spline.count; i++) {
        double local[3];
        bat_spatial_point(profile, i, local);
        for (size_t j = 0; j < v.count; j++) {
            const double *axes = job.coefs.data + j * POSE_WIDTH;
            double *point = net + 3 * (i * v.count + j);
            bat_copy(axes + ORIGIN, 3, point);
            for (size_t axis = 0; axis < 3; axis++)
                bat_add_scaled(point, axes + 3 * axis, local[axis], 3, point);
        }
    }
    return bat_surface_product(&profile->spline, profile->weights, &v, NULL, net, error);
}
