#include "render/scene/sight.h"
#include "curve/curve.h"

#include "base/array.h"
#include "base/vector.h"
#include "render/scene/polyline.h"

#include <stdlib.h>

// Screen units by which rounding may put a line behind the facet that it lies on.
static const double ROUNDING = 4;

// A part shorter than this many tolerances, about a line's width, is noise where a line grazes.
static const double SPECK = 16;

// Where the shadow of a facet on a segment starts (+1) or ends (-1).
typedef struct shadow_end {
    double t;
    int change;
    bat_sight sight;
} shadow_end;

// A stretch of a polyline that is seen in one way. It ends at `t` of the way along `segment`.
typedef struct run {
    bat_sight sight;
    size_t segment;
    double t, length;
} run;

typedef struct tracer {
    const bat_scene *scene;
    double slack;
    bat_index_list found;
    shadow_end *ends;
    size_t end_count, end_capacity;
    run *runs;
    size_t run_count, run_capacity;
} tracer;

static void release_tracer(tracer *state) {
    bat_index_list_free(&state->found);
    free(state->ends);
    free(state->runs);
}

// To where a linear function with these values at the ends is not negative.
static bool narrow_to_positive(double start, double end, double range[2]) {
    if (start < 0 && end < 0)
        return false;
    if (start < 0)
        range[0] = bat_max(range[0], start / (start - end));
    else if (end < 0)
        range[1] = bat_min(range[1], start / (start - end));
    return range[0] < range[1];
}

bool bat_narrow_to_facet(const bat_facet *facet, const double *a, const double *b,
                         double range[2]) {
    for (int i = 0; i < 3; i++)
        if (!narrow_to_positive(bat_facet_side(facet, i, a), bat_facet_side(facet, i, b), range))
            return false;
    return true;
}

static bool find_shadows(tracer *state, const double *a, const double *b, bat_error *error) {
    const bat_scene *scene = state->scene;
    bat_extent extent = bat_screen_extent((const double *[]){a, b}, 2, 0);
    extent.high[2] = INFINITY;
    state->end_count = 0;
    if (!bat_extent_tree_find(&scene->tree, &extent, &state->found, error) ||
        !bat_reserve(&state->ends, &state->end_capacity, 2 * state->found.count, sizeof(shadow_end),
                     error))
        return false;
    for (size_t i = 0; i < state->found.count; i++) {
        const bat_facet *facet = &scene->facets[state->found.items[i]];
        const bat_placed_solid *placed = &scene->solids[facet->solid];
        double allowance = (ROUNDING + state->slack + placed->deviation) * facet->steepness;
        double range[2] = {0, 1};
        if (!bat_narrow_to_facet(facet, a, b, range) ||
            !narrow_to_positive(bat_facet_depth(facet, a) - a[2] - allowance,
                                bat_facet_depth(facet, b) - b[2] - allowance, range))
            continue;
        bat_sight sight = placed->solid->translucent ? BAT_VEILED : BAT_HIDDEN;
        state->ends[state->end_count++] = (shadow_end){range[0], 1, sight};
        state->ends[state->end_count++] = (shadow_end){range[1], -1, sight};
    }
    return true;
}

static int compare_ends(const void *left, const void *right) {
    const shadow_end *a = left, *b = right;
    return (a->t > b->t) - (a->t < b->t);
}

// Lengthens the latest run if it is seen in the same way.
static void append_run(run *runs, size_t *count, run next) {
    if (*count > 0 && runs[*count - 1].sight == next.sight)
        next.length += runs[--*count].length;
    runs[(*count)++] = next;
}

static bool add_runs(tracer *state, const double *points, size_t segment, bat_error *error) {
    const double *a = points + 3 * segment, *b = a + 3;
    if (!find_shadows(state, a, b, error) ||
        !bat_reserve(&state->runs, &state->run_capacity, state->run_count + state->end_count + 1,
                     sizeof(run), error))
        return false;
    if (state->end_count > 0)
        qsort(state->ends, state->end_count, sizeof(shadow_end), compare_ends);
    int shadows[BAT_SIGHT_COUNT] = {0};
    double length = bat_distance(a, b, 2), done = 0;
    for (size_t i = 0; i <= state->end_count; i++) {
        double t = i < state->end_count ? state->ends[i].t : 1;
        bat_sight sight = shadows[BAT_HIDDEN]   ? BAT_HIDDEN
                          : shadows[BAT_VEILED] ? BAT_VEILED
                                                : BAT_IN_SIGHT;
        if (t > done)
            append_run(state->runs, &state->run_count,
                       (run){sight, segment, t, (t - done) * length});
        if (i < state->end_count)
            shadows[state->ends[i].sight] += state->ends[i].change;
        done = t;
    }
    return true;
}

// Runs shorter than `least` join the run before them; at the start, the first that is long enough.
static void absorb_short_runs(tracer *state, double least) {
    size_t longest = 0, kept = 0;
    for (size_t i = 1; i < state->run_count && state->runs[longest].length < least; i++)
        if (state->runs[i].length > state->runs[longest].length)
            longest = i;
    bat_sight sight = state->runs[longest].sight;
    for (size_t i = 0; i < state->run_count; i++) {
        run next = state->runs[i];
        sight = next.sight = next.length < least ? sight : next.sight;
        append_run(state->runs, &kept, next);
    }
    state->run_count = kept;
}

static bool add_stroke(const bat_scene *scene, const double *points, run before, run part,
                       bat_seen_lines *strokes, bat_error *error) {
    size_t count = part.segment - before.segment + 2;
    BAT_AUTO(bat_release) double *stroke = bat_alloc(count, 3 * sizeof(double), error);
    if (!stroke)
        return false;
    const double *first = points + 3 * before.segment, *last = points + 3 * part.segment;
    bat_copy(first, 3 * count, stroke);
    bat_lerp(first, first + 3, before.t, 3, stroke);
    bat_lerp(last, last + 3, part.t, 3, stroke + 3 * (count - 1));
    return bat_scene_add_polyline(scene, stroke, count, false, scene->tolerance / 4,
                                  &strokes->curves[part.sight], error);
}

bool bat_scene_trace(const bat_scene *scene, const double *points, size_t count, double slack,
                     bat_seen_lines *strokes, bat_error *error) {
    BAT_AUTO(release_tracer) tracer state = {.scene = scene, .slack = slack};
    for (size_t segment = 0; segment + 1 < count; segment++)
        if (!add_runs(&state, points, segment, error))
            return false;
    if (state.run_count == 0)
        return true;
    // Chinks between facets must close first, or they would break a long run into specks.
    absorb_short_runs(&state, 1);
    absorb_short_runs(&state, scene->tolerance);
    absorb_short_runs(&state, SPECK * scene->tolerance);
    strokes->ends[0] = state.runs[0].sight;
    strokes->ends[1] = state.runs[state.run_count - 1].sight;
    for (size_t i = 0; i < state.run_count; i++)
        if (!add_stroke(scene, points, i ? state.runs[i - 1] : (run){0}, state.runs[i], strokes,
                        error))
            return false;
    return true;
}

bool bat_scene_trace_curve(const bat_scene *scene, const bat_curve *curve, bat_seen_lines *strokes,
                           bat_error *error) {
    BAT_AUTO(bat_array_free) bat_array corners = {0};
    BAT_CURVE(spatial) = bat_curve_with_dimension(curve, 3, error);
    double tolerance = scene->tolerance / scene->scale / 4;
    if (!spatial ||
        !bat_curve_flatten(spatial, bat_max(tolerance, 8 * bat_box_rounding(&spatial->box)),
                           &corners, error))
        return false;
    for (double *point = corners.data; point < corners.data + 3 * corners.count; point += 3)
        if (!bat_scene_project(scene, point, point, error))
            return false;
    return bat_scene_trace(scene, corners.data, corners.count, scene->tolerance, strokes, error);
}

bool bat_scene_sight_of(const bat_scene *scene, const double point[3], bat_sight *sight,
                        bat_error *error) {
    BAT_AUTO(release_tracer) tracer state = {.scene = scene, .slack = scene->tolerance};
    if (!find_shadows(&state, point, point, error))
        return false;
    *sight = BAT_IN_SIGHT;
    for (size_t i = 0; i < state.end_count; i++)
        if (state.ends[i].sight > *sight)
            *sight = state.ends[i].sight;
    return true;
}

void bat_seen_lines_free(bat_seen_lines *strokes) {
    for (int sight = 0; sight < BAT_SIGHT_COUNT; sight++)
        bat_curve_list_free(&strokes->curves[sight]);
}
