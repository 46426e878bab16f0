// Offsets: checking the request, and running the stages.
#include "curve/offset/stroke.h"

// From further away than this many of its sizes, a curve is a point.
static const double MAX_DISTANCE = 1e12;

enum { MAX_ROUNDS = 3 };

static bool check_request(const bat_curve *curve, double distance,
                          const bat_offset_options *options, bat_error *error) {
    if (!bat_check_not_1d(curve, "offset", error))
        return false;
    if (curve->dimension == 3)
        return BAT_FAIL(error, BAT_INVALID,
                        "a 3D curve has no left or right to offset to; offset a 2D curve and place "
                        "the result in space");
    if (!(fabs(distance) <= BAT_MAX_COORDINATE))
        return BAT_FAIL(error, BAT_INVALID, "the distance must be finite and at most %g",
                        BAT_MAX_COORDINATE);
    if (options->join != BAT_JOIN_ROUND && options->join != BAT_JOIN_MITER &&
        options->join != BAT_JOIN_BEVEL)
        return BAT_FAIL(error, BAT_INVALID, "unknown join %d", (int)options->join);
    if (options->miter_limit != 0 && !(options->miter_limit >= 1 && options->miter_limit <= 1000))
        return BAT_FAIL(error, BAT_INVALID, "the miter limit must be from 1 to 1000, got %g",
                        options->miter_limit);
    return true;
}

static bool plan(const bat_curve *curve, double distance, const bat_offset_options *options,
                 bat_offset *job) {
    double size = bat_box_size(&curve->box), scale = job->track->tree->view.scale;
    if (fabs(distance) > MAX_DISTANCE * size)
        return BAT_FAIL(job->error, BAT_LIMIT,
                        "the distance is more than %g times the curve's size", MAX_DISTANCE);
    bat_box box = curve->box;
    for (int axis = 0; axis < 2; axis++) {
        box.low[axis] -= fabs(distance);
        box.high[axis] += fabs(distance);
    }
    double tolerance = options->tolerance;
    if (!bat_box_tolerance(&box, 1e-6 * size / bat_box_size(&box), &tolerance, job->error))
        return false;
    job->distance = distance * scale;
    job->rounding = bat_box_rounding(&box) * scale;
    // Loops cannot be told from the offset unless the tolerance is well below the distance.
    job->tolerance =
        bat_min(tolerance * scale, bat_max(fabs(job->distance) / 100, 4 * job->rounding));
    job->snap =
        bat_min(job->tolerance / 8, bat_max(1e-7 * fabs(job->distance), 16 * job->rounding));
    job->bridge = sqrt(job->tolerance * fabs(job->distance));
    job->join = options->join;
    job->miter_limit = options->miter_limit != 0 ? options->miter_limit : 4;
    job->keep_loops = options->keep_loops;
    return true;
}

static bool find_offsets(const bat_offset *job, const bat_curve *curve, int rounds,
                         bat_curve_list *offsets) {
    BAT_STROKES(strokes);
    BAT_STROKES(kept);
    BAT_AUTO(bat_array_free) bat_array miters = {.width = 2};
    bool coarse = false;
    if (!bat_offset_parallel(job, &strokes, &miters))
        return false;
    if (job->keep_loops)
        return bat_offset_stitch(job, &strokes, offsets);
    if (!bat_offset_trim(job, curve, &strokes, &miters, &kept, &coarse))
        return false;
    if (!coarse || rounds == 1)
        return bat_offset_stitch(job, &kept, offsets);
    bat_strokes_free(&strokes);
    bat_strokes_free(&kept);
    return find_offsets(job, curve, rounds - 1, offsets);
}

static bool run(bat_offset job, const bat_curve *curve, bat_curve_list *offsets) {
    if (fabs(job.distance) <= 2 * job.rounding)
        return bat_curve_list_push(offsets, bat_curve_copy(curve, job.error), job.error);
    BAT_AUTO(bat_release) double *shares = bat_alloc(job.track->count, sizeof(double), job.error);
    for (size_t i = 0; shares && i < job.track->count; i++)
        shares[i] = 1;
    job.shares = shares;
    return shares && find_offsets(&job, curve, MAX_ROUNDS, offsets);
}

bool bat_curve_offset(const bat_curve *curve, double distance, const bat_offset_options *options,
                      bat_curve_list *offsets, bat_error *error) {
    static const bat_offset_options defaults = {0};
    *offsets = (bat_curve_list){0};
    options = options ? options : &defaults;
    BAT_TRACK(track);
    bat_offset job = {.track = &track, .error = error};
    if (check_request(curve, distance, options, error) && bat_track_build(curve, &track, error) &&
        plan(curve, distance, options, &job) && run(job, curve, offsets))
        return true;
    bat_curve_list_free(offsets);
    return false;
}
