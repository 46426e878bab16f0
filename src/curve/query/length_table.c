#include "curve/query/length_table.h"

#include "base/quadrature.h"

// Enough to even out the most uneven weights.
enum { MAX_DEPTH = 256 };

typedef struct builder {
    bat_length_table *table;
    size_t bytes;
    double scale;
    size_t span;
    double negligible; ///< The error allowed in one step of this span.
    bat_error *error;
} builder;

double bat_piece_speed(const void *piece, double t) {
    const bat_piece *part = piece;
    double point[3], velocity[3] = {0};
    if (part->degree == 3 && part->width == 2 && part->dimension == 2)
        bat_shape_at(BAT_PLANE_CUBIC, part->coefs, t, point, velocity);
    else if (part->degree == 3 && part->width == 3 && part->dimension == 3)
        bat_shape_at((bat_shape){3, 3, 3}, part->coefs, t, point, velocity);
    else
        bat_shape_at(bat_piece_shape(part), part->coefs, t, point, velocity);
    return bat_norm(velocity, 3);
}

static bool make_room(builder *job, size_t count) {
    size_t bytes = sizeof(bat_length_table) + count * sizeof(bat_length_step);
    return bat_reserve(&job->table, &job->bytes, bytes, 1, job->error);
}

static bool add_step(builder *job, double end, double length) {
    if (!make_room(job, job->table->count + 1))
        return false;
    job->table->steps[job->table->count++] =
        (bat_length_step){job->span, end, length / job->scale, 0};
    return true;
}

typedef struct polygon {
    double length, chord;
    bool steady; ///< The speed stays well away from 0, so no kink can hide between two nodes.
} polygon;

static polygon survey(const bat_piece *part) {
    int dimension = part->dimension;
    double storage[BAT_BERNSTEIN_ROOM], chord[3], leg[3], least = INFINITY, most = 0;
    const double *points = bat_shape_points(bat_piece_shape(part), part->coefs, storage);
    bat_subtract(points + part->degree * dimension, points, dimension, chord);
    polygon result = {.chord = bat_norm(chord, dimension)};
    for (int i = 0; i < part->degree; i++, points += dimension) {
        bat_subtract(points + dimension, points, dimension, leg);
        double length = bat_norm(leg, dimension);
        result.length += length;
        most = bat_max(most, length);
        least = bat_min(least, bat_dot(leg, chord, dimension));
    }
    result.steady = least > most * result.chord / 8 && bat_piece_weight_ratio(part) < 4;
    return result;
}

// Moves the piece's first point to the origin, so that small parts keep their digits.
static void recenter(const bat_piece *part, double *coefs) {
    double first[3];
    bat_piece_control(part, 0, first);
    for (int i = 0; i <= part->degree; i++, coefs += part->width)
        bat_add_scaled(coefs, first, part->width > part->dimension ? -coefs[part->dimension] : -1,
                       part->dimension, coefs);
}

static bool add_part(builder *job, const bat_piece *part, int depth) {
    polygon outline = survey(part);
    if (outline.length <= job->negligible || depth == MAX_DEPTH ||
        part->width * part->degree == part->dimension)
        return add_step(job, part->end, outline.chord);
    if (outline.steady) {
        double length = bat_gauss_halves(bat_piece_speed, part, 0, 1);
        if (fabs(length - bat_gauss(bat_piece_speed, part, 0, 1)) <=
            job->negligible + 2e-14 * length)
            return add_step(job, part->end, length);
    }
    bat_halves halves;
    bat_piece_halve(part, &halves);
    recenter(&halves.right, halves.storage[1]);
    return add_part(job, &halves.left, depth + 1) && add_part(job, &halves.right, depth + 1);
}

static bool add_any_spans(builder *job, const bat_curve *curve) {
    const bat_spline *spline = &curve->spline;
    for (job->span = spline->degree; job->span < spline->count; job->span++) {
        if (spline->knots[job->span] == spline->knots[job->span + 1])
            continue;
        double coefs[BAT_BERNSTEIN_ROOM];
        bat_view view = bat_span_view(curve, job->span, job->scale);
        bat_piece piece = bat_local_piece(curve, job->span, &view, coefs);
        piece.start = 0;
        piece.end = 1;
        job->negligible = 1e-15 * survey(&piece).length / piece.degree;
        if (!add_part(job, &piece, 0))
            return false;
    }
    return true;
}

static bool add_cubic_spans(builder *job, const bat_curve *curve) {
    bat_cubic_steps_kernel *kernel = BAT_BEST_KERNEL(bat_cubic_steps);
    if (!make_room(job, 3 * curve->spline.count + BAT_CUBIC_STEPS))
        return false;
    for (size_t span = 3; span < curve->spline.count;) {
        size_t count = job->table->count;
        if (!make_room(job, count + BAT_CUBIC_STEPS))
            return false;
        size_t room = (job->bytes - sizeof(bat_length_table)) / sizeof(bat_length_step) - count;
        job->table->count += kernel(curve, job->scale, &span, job->table->steps + count, room);
    }
    return true;
}

// Summed in blocks, so that a million steps lose no more than a thousand would.
static void add_up(bat_length_table *table) {
    double blocks = 0, block = 0;
    for (size_t i = 0; i < table->count; i++) {
        block += table->steps[i].length;
        table->steps[i].total = blocks + block;
        if (i % 1024 == 1023) {
            blocks += block;
            block = 0;
        }
    }
}

static void *build_table(const void *owner, bat_error *error) {
    const bat_curve *curve = owner;
    builder job = {.scale = bat_view_of(&curve->box).scale, .error = error};
    if (!make_room(&job, 0))
        return NULL;
    job.table->count = 0;
    if (!(bat_is_plane_cubic(curve) ? add_cubic_spans : add_any_spans)(&job, curve)) {
        free(job.table);
        return NULL;
    }
    add_up(job.table);
    return job.table;
}

const bat_length_table *bat_curve_length_table(const bat_curve *curve, bat_error *error) {
    return bat_cache_get(&curve->caches[BAT_CACHE_LENGTHS], build_table, curve, error);
}
