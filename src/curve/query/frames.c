// Rotation-minimising frames.
//
// Carrying a normal along the curve differs from swinging it straight from the first tangent to the
// last by a turn about the tangent: the area that the tangent sweeps on the unit sphere. That area
// is an integral, which quadrature gives to rounding.
#include "base/quadrature.h"
#include "curve/query/differential.h"
#include "curve/query/track.h"

enum { MAX_DEPTH = 8 };

// The frame at the start of a step, a part of a section on which one quadrature is enough.
typedef struct station {
    bat_section step;
    double u, tangent[3], normal[3];
} station;

typedef struct frame_table {
    bat_track track; ///< Only its tree and headings.
    double twist;    ///< The turn per unit of length that closes the seam.
    size_t count;
    station stations[];
} frame_table;

typedef struct sweep {
    const bat_track *track;
    const station *from;
} sweep;

static double swept_area_rate(const void *context, double t) {
    const sweep *job = context;
    double heading[3], change[3], turn[3];
    bat_track_heading(job->track, &job->from->step, t, heading, change);
    bat_cross3(heading, change, turn);
    double speed = bat_norm(heading, 3);
    double divisor = speed * (speed + bat_dot(heading, job->from->tangent, 3));
    return divisor > 0 ? bat_dot(turn, job->from->tangent, 3) / divisor : 0;
}

// The smallest rotation that takes the tangent `from` to `to`. A reversal keeps the normal.
static void swing(const double *from, const double *to, double *normal) {
    double halfway[3];
    bat_add_scaled(from, to, 1, 3, halfway);
    double square = bat_dot(halfway, halfway, 3);
    if (square > 1e-12)
        bat_add_scaled(normal, halfway, -2 * bat_dot(normal, halfway, 3) / square, 3, normal);
    bat_add_scaled(normal, to, -bat_dot(normal, to, 3), 3, normal);
    if (!bat_normalize(normal, 3, normal))
        bat_perpendicular(to, normal);
}

static void spin(const double *tangent, double angle, double *normal) {
    double binormal[3];
    bat_cross3(tangent, normal, binormal);
    bat_scale(normal, cos(angle), 3, normal);
    bat_add_scaled(normal, binormal, sin(angle), 3, normal);
}

static void carry(const bat_track *track, const station *from, double t, double *tangent,
                  double *normal) {
    bat_track_tangent(track, &from->step, t, tangent);
    bat_copy(from->normal, 3, normal);
    swing(from->tangent, tangent, normal);
    spin(tangent, bat_gauss(swept_area_rate, &(sweep){track, from}, from->step.start, t), normal);
}

typedef struct builder {
    bat_track track;
    station *stations;
    size_t count, capacity;
    double tangent[3], normal[3]; ///< Where the last step ended.
} builder;

static void free_builder(builder *job) {
    bat_track_free(&job->track);
    free(job->stations);
}

static bool add_steps(builder *job, bat_section step, int depth, bat_error *error) {
    station next = {.step = step, .u = bat_tree_param(job->track.tree, step.piece, step.start)};
    bat_track_tangent(&job->track, &step, step.start, next.tangent);
    sweep swept = {&job->track, &next};
    if (depth < MAX_DEPTH &&
        fabs(bat_gauss(swept_area_rate, &swept, step.start, step.end) -
             bat_gauss_halves(swept_area_rate, &swept, step.start, step.end)) > 1e-13) {
        bat_section left = step, right = step;
        left.end = right.start = (step.start + step.end) / 2;
        return add_steps(job, left, depth + 1, error) && add_steps(job, right, depth + 1, error);
    }
    if (!bat_reserve(&job->stations, &job->capacity, job->count + 1, sizeof next, error))
        return false;
    bat_copy(job->normal, 3, next.normal);
    swing(job->tangent, next.tangent, next.normal);
    job->stations[job->count++] = next;
    carry(&job->track, &next, step.end, job->tangent, job->normal);
    return true;
}

// The turn that takes the normal, after one lap, to where it started.
static double seam_angle(builder *job) {
    const station *first = job->stations;
    double turn[3];
    swing(job->tangent, first->tangent, job->normal);
    bat_cross3(job->normal, first->normal, turn);
    return atan2(bat_dot(turn, first->tangent, 3), bat_dot(job->normal, first->normal, 3));
}

static void *build_frames(const void *owner, bat_error *error) {
    const bat_curve *curve = owner;
    BAT_AUTO(free_builder) builder job = {0};
    bat_frame first;
    double length = 1;
    if (!bat_track_build(curve, &job.track, error) ||
        !bat_frenet_frame(curve, bat_spline_start(&curve->spline), &first, error) ||
        (job.track.tree->closed && !bat_curve_length(curve, &length, error)))
        return NULL;
    bat_copy(first.tangent, 3, job.tangent);
    bat_copy(first.normal, 3, job.normal);
    for (size_t i = 0; i < job.track.count; i++)
        if (!add_steps(&job, job.track.sections[i], 0, error))
            return NULL;
    size_t station_bytes = job.count * sizeof(station);
    size_t heading_bytes = job.track.heading_count * sizeof(double);
    frame_table *table = bat_alloc(1, sizeof *table + station_bytes + heading_bytes, error);
    if (!table || !job.stations)
        return table;
    *table = (frame_table){.track.tree = job.track.tree, .count = job.count};
    table->twist = job.track.tree->closed && length > 0 ? seam_angle(&job) / length : 0;
    memcpy(table->stations, job.stations, station_bytes);
    table->track.headings = memcpy(table->stations + job.count, job.track.headings, heading_bytes);
    return table;
}

static const station *station_before(const frame_table *table, double u) {
    const station *found = table->stations;
    for (size_t count = table->count; count > 1; count -= count / 2)
        found += found[count / 2].u <= u ? count / 2 : 0;
    return found;
}

static bool minimizing_frame(const bat_curve *curve, double u, bat_frame *frame, bat_error *error) {
    const frame_table *table =
        bat_cache_get(&curve->caches[BAT_CACHE_FRAMES], build_frames, curve, error);
    size_t span;
    double length = 0, tangent[3];
    if (!table || !bat_spline_locate(&curve->spline, &u, &span, error) ||
        !bat_curve_at(curve, u, frame->point, error) ||
        !bat_curve_tangent(curve, u, frame->tangent, error) ||
        (table->twist != 0 &&
         !bat_curve_length_between(curve, bat_spline_start(&curve->spline), u, &length, error)))
        return false;
    const station *from = station_before(table, u);
    bat_piece piece = bat_tree_piece(table->track.tree, from->step.piece);
    double t = u < piece.end ? (u - piece.start) / (piece.end - piece.start) : 1;
    carry(&table->track, from, bat_clamp(t, from->step.start, from->step.end), tangent,
          frame->normal);
    swing(tangent, frame->tangent, frame->normal);
    spin(frame->tangent, table->twist * length, frame->normal);
    bat_cross3(frame->tangent, frame->normal, frame->binormal);
    return true;
}

bool bat_curve_frames(const bat_curve *curve, bat_frame_method method, const double *params,
                      size_t count, bat_frame *frames, bat_error *error) {
    if (!bat_check_not_1d(curve, "frame", error))
        return false;
    if (method != BAT_FRAME_FRENET && method != BAT_FRAME_ROTATION_MINIMIZING)
        return BAT_FAIL(error, BAT_INVALID, "unknown frame method %d", (int)method);
    // In the plane, the frame with its normal to the left does not spin either.
    bool frenet = method == BAT_FRAME_FRENET || curve->dimension == 2;
    for (size_t i = 0; i < count; i++)
        if (!(frenet ? bat_frenet_frame : minimizing_frame)(curve, params[i], frames + i, error))
            return false;
    return true;
}
