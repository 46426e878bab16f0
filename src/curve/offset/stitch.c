// Joining runs of strokes, end to start, into curves.
#include "curve/offset/stroke.h"

#include <stdint.h>

#define NONE SIZE_MAX

// Strokes that are joined already.
typedef struct run {
    const bat_stroke *first, *last;
    size_t next, previous;
    bool used;
} run;

// An item with a number to sort by.
typedef struct entry {
    double key;
    size_t index;
} entry;

typedef struct stitcher {
    const bat_offset *job;
    run *runs;
    entry *starts; ///< The runs, in order of the level of their starts.
    size_t count;
} stitcher;

static int compare_entries(const void *first, const void *second) {
    const entry *a = first, *b = second;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key)
                            : (a->index > b->index) - (a->index < b->index);
}

// Along a direction that drawings seldom favour.
static double level(const double *point) {
    return 0.5403023058681398 * point[0] + 0.8414709848078965 * point[1];
}

// The nearest run within `reach` of `end` that nothing leads to yet.
static size_t nearest_start(const stitcher *stitch, const double *end, double reach,
                            bool bridging) {
    const entry *start = stitch->starts, *stop = start + stitch->count;
    double key = level(end), low = key - reach, high = key + reach;
    for (size_t count = stitch->count; count > 1; count -= count / 2)
        start += start[count / 2].key < low ? count / 2 : 0;
    size_t found = NONE;
    for (; start < stop && start->key <= high; start++) {
        const run *candidate = stitch->runs + start->index;
        double gap = bat_distance(candidate->first->coefs, end, 2);
        if (candidate->previous == NONE && gap <= reach && !(bridging && candidate->first->first)) {
            found = start->index;
            reach = gap;
        }
    }
    return found;
}

static void link_runs(stitcher *stitch, double reach, bool bridging) {
    for (size_t i = 0; i < stitch->count; i++) {
        run *from = stitch->runs + i;
        if (from->next != NONE || (bridging && from->last->last))
            continue;
        from->next = nearest_start(stitch, bat_stroke_end(from->last), reach, bridging);
        if (from->next != NONE)
            stitch->runs[from->next].previous = i;
    }
}

// Whether `after` is a line that only lengthens the line `before`, as the sides of a miter do.
static bool lengthens(const bat_offset *job, const bat_stroke *before, const bat_stroke *after) {
    return before->degree == 1 && after->degree == 1 &&
           (before->kind == BAT_STROKE_MITER || after->kind == BAT_STROKE_MITER) &&
           bat_segment_distance(after->coefs, before->coefs, bat_stroke_end(after), 2) <=
               job->rounding;
}

// The two as one line, which takes its share of the parameter from the one that is not a miter.
static bat_stroke lengthen(const bat_stroke *before, const bat_stroke *after) {
    bat_stroke line = before->kind == BAT_STROKE_MITER ? *after : *before;
    if (before->kind == after->kind)
        line.span += before->span;
    bat_stroke_set_line(&line, before->coefs, bat_stroke_end(after));
    return line;
}

static bool is_speck(const bat_offset *job, const bat_stroke *stroke, const double *pen) {
    bat_box box = bat_piece_box((bat_piece[]){bat_stroke_piece(stroke)});
    bat_box_add(&box, pen, 2);
    return bat_box_size(&box) <= job->snap;
}

static bool extend_path(const bat_offset *job, bat_strokes *path, bat_stroke stroke) {
    bat_stroke *last = path->count > 0 ? path->items + path->count - 1 : NULL;
    if (is_speck(job, &stroke, last ? bat_stroke_end(last) : stroke.coefs))
        return true;
    if (job->join == BAT_JOIN_BEVEL && stroke.kind == BAT_STROKE_ROUND) {
        bool continues = last && last->kind == BAT_STROKE_ROUND && stroke.joined &&
                         stroke.section == last->section;
        bat_stroke_set_line(&stroke, continues ? last->coefs : stroke.coefs,
                            bat_stroke_end(&stroke));
        stroke.span += continues ? last->span : 0;
        path->count -= continues;
    } else if (last && lengthens(job, last, &stroke)) {
        stroke = lengthen(last, &stroke);
        path->count--;
    }
    stroke.joined = true;
    return bat_strokes_add(path, &stroke, job->error);
}

// Appends the runs from `first` on, with a line across any gap between two.
static bool trace_path(stitcher *stitch, size_t first, bat_strokes *path) {
    const bat_offset *job = stitch->job;
    for (size_t i = first; i != NONE && !stitch->runs[i].used; i = stitch->runs[i].next) {
        run *part = stitch->runs + i;
        part->used = true;
        for (const bat_stroke *stroke = part->first; stroke <= part->last; stroke++)
            if (!extend_path(job, path, *stroke))
                return false;
        if (part->next == NONE)
            break;
        bat_stroke bridge = {.kind = BAT_STROKE_EXACT,
                             .u = part->last->u + part->last->span,
                             .span = part->last->span / 16};
        bat_stroke_set_line(&bridge, bat_stroke_end(part->last),
                            stitch->runs[part->next].first->coefs);
        if (!extend_path(job, path, bridge))
            return false;
    }
    return true;
}

// Appends the path that starts with run `first`, unless it is too short to mean anything, or is the
// tip of a miter that has come out on the far side of the curve.
static bool add_path(stitcher *stitch, size_t first, bat_curve_list *curves, entry *lengths) {
    const bat_offset *job = stitch->job;
    BAT_STROKES(path);
    if (!trace_path(stitch, first, &path))
        return false;
    bool closed = stitch->runs[first].previous != NONE;
    if (closed && path.count > 2 && lengthens(job, path.items + path.count - 1, path.items))
        path.items[0] = lengthen(path.items + --path.count, path.items);
    double length = 0;
    bool only_miter = !closed;
    for (size_t i = 0; i < path.count; i++) {
        length += bat_stroke_chord(path.items + i);
        only_miter &= path.items[i].kind == BAT_STROKE_MITER;
    }
    if (length <= 4 * job->snap || only_miter)
        return true;
    lengths[curves->count] = (entry){-length, curves->count};
    return bat_curve_list_push(
        curves, bat_strokes_curve(&path, &job->track->tree->view, closed, job->error), job->error);
}

static bool sort_curves(bat_curve_list *curves, entry *lengths, bat_error *error) {
    bat_curve **sorted = bat_alloc(curves->count, sizeof(bat_curve *), error);
    if (!sorted)
        return false;
    qsort(lengths, curves->count, sizeof *lengths, compare_entries);
    for (size_t i = 0; i < curves->count; i++)
        sorted[i] = curves->items[lengths[i].index];
    free(curves->items);
    *curves = (bat_curve_list){sorted, curves->count, curves->count};
    return true;
}

bool bat_offset_stitch(const bat_offset *job, const bat_strokes *strokes, bat_curve_list *curves) {
    BAT_SCRATCH(scratch);
    size_t room = 1;
    for (size_t i = 1; i < strokes->count; i++)
        room += !strokes->items[i].joined;
    stitcher stitch = {job, bat_scratch_alloc(&scratch, room, sizeof(run), job->error), NULL, 0};
    stitch.starts = bat_scratch_alloc(&scratch, room, sizeof(entry), job->error);
    if (!stitch.runs || !stitch.starts)
        return false;
    for (size_t i = 0; i < strokes->count; i++) {
        const bat_stroke *stroke = strokes->items + i;
        if (i == 0 || !stroke->joined) {
            stitch.starts[stitch.count] = (entry){level(stroke->coefs), stitch.count};
            stitch.runs[stitch.count++] = (run){stroke, stroke, NONE, NONE, false};
        }
        stitch.runs[stitch.count - 1].last = stroke;
    }
    qsort(stitch.starts, stitch.count, sizeof(entry), compare_entries);
    link_runs(&stitch, job->snap, false);
    if (!job->keep_loops)
        link_runs(&stitch, job->bridge, true);
    entry *lengths = stitch.starts;
    for (int loops = 0; loops < 2; loops++)
        for (size_t i = 0; i < stitch.count; i++)
            if (!stitch.runs[i].used && (loops || stitch.runs[i].previous == NONE) &&
                !add_path(&stitch, i, curves, lengths))
                return false;
    return sort_curves(curves, lengths, job->error);
}
