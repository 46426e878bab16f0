// The offset of a whole curve before trimming: its sections, and the joins at its corners.
#include "base/array.h"
#include "base/root.h"
#include "curve/offset/stroke.h"

// Tangents this close to opposite do not tell which way the curve turns.
static const double REVERSAL = 1e-6;

// Where one section ends and the next starts.
typedef struct corner {
    enum { BREAK, SMOOTH, OUTER, INNER } kind;
    const bat_section *before, *after;
    double point[3], in[3], out[3];
    double angle;    ///< Positive to the left.
    double to, from; ///< Where the two offsets end and start.
} corner;

typedef struct tracer {
    const bat_offset *job;
    bat_strokes *strokes;
    bat_array *miters;
    double pace; ///< The curve's parameter for each unit of length, on average.
} tracer;

// How a section bends away from the line of a cusp; positive to the left of the way in.
static double flare(const bat_track *track, const corner *at, const bat_section *section,
                    double share) {
    double point[3], t = bat_mix(section->start, section->end, share);
    bat_place_point(track->tree, (bat_place){section->piece, t}, point);
    bat_subtract(point, at->point, 2, point);
    double across = bat_cross2(at->in, point);
    return fabs(across) > track->tree->rounding ? across / bat_dot(point, point, 2) : 0;
}

static double turn_at(const bat_offset *job, const corner *at) {
    double angle = atan2(bat_cross2(at->in, at->out), bat_dot(at->in, at->out, 2));
    if (BAT_PI - fabs(angle) > REVERSAL)
        return angle;
    double side = flare(job->track, at, at->after, 0.05) - flare(job->track, at, at->before, 0.95);
    // A curve that retraces itself has an outside on both sides.
    side = side != 0 ? side : -job->distance;
    return angle * side > 0 ? angle : angle + copysign(2 * BAT_PI, side);
}

typedef struct bisector {
    const bat_offset *job;
    const corner *at;
    const bat_section *section;
} bisector;

// How far the offset at `t` is beyond the line that halves the corner.
static double beyond(const void *context, double t) {
    const bisector *line = context;
    double point[3], velocity[3];
    bat_offset_at(line->job, line->section, t, point, velocity);
    bat_subtract(point, line->at->point, 2, point);
    return bat_dot(point, line->at->in, 2) + bat_dot(point, line->at->out, 2);
}

static bool meet_bisector(const bisector *line, double *t, double point[3]) {
    double start = line->section->start, end = line->section->end, velocity[3];
    double first = beyond(line, start), last = beyond(line, end);
    if (!(first < 0 && last > 0))
        return false;
    *t = bat_find_root(beyond, line, start, first, end, last);
    return bat_offset_at(line->job, line->section, *t, point, velocity) > 0;
}

// Offsets of lines, and any at a slight corner, cross on its bisector. Cutting them there settles
// corners that are too slight for trimming to see.
static void cut_inner_corner(const bat_offset *job, corner *at) {
    double to, from, end[3], start[3];
    if (meet_bisector(&(bisector){job, at, at->before}, &to, end) &&
        meet_bisector(&(bisector){job, at, at->after}, &from, start) &&
        bat_distance(end, start, 2) <= (fabs(at->angle) < 1e-3 ? job->snap : job->rounding)) {
        at->kind = SMOOTH;
        at->to = to;
        at->from = from;
    }
}

static corner corner_after(const bat_offset *job, size_t index) {
    const bat_track *track = job->track;
    corner at = {.before = track->sections + index,
                 .after = track->sections + (index + 1) % track->count};
    at.to = at.before->end;
    at.from = at.after->start;
    if (bat_track_breaks_after(track, index))
        return at;
    bat_track_pose(track, at.before, at.to, at.point, at.in);
    bat_track_tangent(track, at.after, at.from, at.out);
    at.angle = turn_at(job, &at);
    double sweep = at.angle * job->distance;
    at.kind = fabs(sweep) <= job->snap / 2 ? SMOOTH : sweep < 0 ? OUTER : INNER;
    if (at.kind == INNER && !job->keep_loops)
        cut_inner_corner(job, &at);
    return at;
}

// The point `radius` distances from the corner, `angle` on from where the offset arrives.
static void around(const bat_offset *job, const corner *at, double angle, double radius,
                   double point[2]) {
    bat_add_scaled(at->point, (double[]){-at->in[1], at->in[0]},
                   job->distance * radius * cos(angle), 2, point);
    bat_add_scaled(point, at->in, -job->distance * radius * sin(angle), 2, point);
}

static bool add_join_stroke(const tracer *trace, const corner *at, bat_stroke *stroke) {
    stroke->u = bat_tree_param(trace->job->track->tree, at->before->piece, at->before->end);
    stroke->span = bat_stroke_chord(stroke) * trace->pace;
    stroke->section = at->before;
    return bat_strokes_add(trace->strokes, stroke, trace->job->error);
}

static bool add_round(const tracer *trace, const corner *at) {
    int count = (int)ceil(fabs(at->angle) / (BAT_PI / 2 + 1e-6));
    double step = at->angle / count, start[2], middle[2], end[2];
    for (int i = 0; i < count; i++) {
        bat_stroke stroke = {.kind = BAT_STROKE_ROUND, .joined = i > 0};
        around(trace->job, at, i * step, 1, start);
        around(trace->job, at, (i + 0.5) * step, 1 / cos(step / 2), middle);
        around(trace->job, at, (i + 1) * step, 1, end);
        bat_stroke_set_arc(&stroke, start, middle, cos(step / 2), end);
        if (!add_join_stroke(trace, at, &stroke))
            return false;
    }
    return true;
}

static bool add_miter(const tracer *trace, const corner *at) {
    const bat_offset *job = trace->job;
    double half = fabs(at->angle) / 2, points[5][2] = {{at->point[0], at->point[1]}};
    bool clipped = job->miter_limit * cos(half) < 1;
    double reach =
        fabs(job->distance) * (clipped ? (job->miter_limit - cos(half)) / sin(half) : tan(half));
    around(job, at, 0, 1, points[1]);
    around(job, at, at->angle, 1, points[4]);
    bat_add_scaled(points[1], at->in, reach, 2, points[2]);
    bat_add_scaled(points[4], at->out, -reach, 2, points[3]);
    for (int i = 0; i < 5; i++)
        if (!bat_array_push(trace->miters, points[i], job->error))
            return false;
    for (int i = 1; i < 4; i += clipped ? 1 : 2) {
        bat_stroke stroke = {.kind = BAT_STROKE_MITER, .joined = i > 1};
        bat_stroke_set_line(&stroke, points[i], points[i + 1]);
        if (!add_join_stroke(trace, at, &stroke))
            return false;
    }
    return true;
}

// Bevels start out round, and are flattened once they have been trimmed.
static bool add_join(const tracer *trace, const corner *at) {
    if (at->kind == OUTER && trace->job->join == BAT_JOIN_MITER)
        return add_miter(trace, at);
    return !(at->kind == OUTER || (at->kind == INNER && trace->job->keep_loops)) ||
           add_round(trace, at);
}

// Sections keep their whole share of the parameter when corners shorten them.
static bool add_section(const tracer *trace, const corner *start, const corner *end) {
    bat_strokes *strokes = trace->strokes;
    const bat_section *section = start->after;
    size_t first = strokes->count;
    if (start->from < end->to &&
        !bat_offset_section(trace->job, section, start->from, end->to, strokes))
        return false;
    for (size_t i = first; i < strokes->count; i++) {
        bat_stroke *stroke = strokes->items + i;
        stroke->span *= (section->end - section->start) / (end->to - start->from);
        stroke->first = start->kind == BREAK && stroke->from == section->start;
        stroke->last = end->kind == BREAK && stroke->to == section->end;
        if (stroke->from == start->from)
            stroke->u = bat_tree_param(trace->job->track->tree, section->piece, section->start);
    }
    return true;
}

static double average_pace(const bat_track *track) {
    double length = 0, span = 0, start[3], end[3];
    for (const bat_section *section = track->sections; section < track->sections + track->count;
         section++) {
        bat_piece piece = bat_tree_piece(track->tree, section->piece);
        bat_place_point(track->tree, (bat_place){section->piece, section->start}, start);
        bat_place_point(track->tree, (bat_place){section->piece, section->end}, end);
        length += bat_distance(start, end, 2);
        span += (piece.end - piece.start) * (section->end - section->start);
    }
    return span / length;
}

bool bat_offset_parallel(const bat_offset *job, bat_strokes *strokes, bat_array *miters) {
    tracer trace = {job, strokes, miters, average_pace(job->track)};
    size_t first = strokes->count;
    corner start = corner_after(job, job->track->count - 1);
    for (size_t i = 0; i < job->track->count; i++) {
        corner end = corner_after(job, i);
        if (!add_section(&trace, &start, &end) || !add_join(&trace, &end))
            return false;
        start = end;
    }
    for (size_t i = first + 1; i < strokes->count; i++) {
        bat_stroke *stroke = strokes->items + i;
        stroke->joined |= bat_distance(bat_stroke_end(stroke - 1), stroke->coefs, 2) <= job->snap;
    }
    return true;
}

static bool add_cap(const tracer *trace, const bat_section *section, bool last) {
    corner at = {.before = section, .angle = copysign(BAT_PI, -trace->job->distance)};
    bat_track_pose(trace->job->track, section, last ? section->end : section->start, at.point,
                   at.in);
    bat_scale(at.in, last ? 1 : -1, 2, at.in);
    return add_round(trace, &at);
}

bool bat_offset_caps(const bat_offset *job, bat_strokes *strokes) {
    const bat_track *track = job->track;
    tracer trace = {job, strokes, NULL, 0};
    for (size_t i = 0; i < track->count; i++)
        if (bat_track_breaks_after(track, i) &&
            !(add_cap(&trace, track->sections + i, true) &&
              add_cap(&trace, track->sections + (i + 1) % track->count, false)))
            return false;
    return true;
}
