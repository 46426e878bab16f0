// Many points at once: the choice between the span table and de Boor's algorithm.
#include "base/simd.h"
#include "base/vector.h"
#include "curve/evaluate.h"
#include "curve/span_table.h"

// The table pays for its time and memory only with this many points, in all and for each span.
enum { MIN_POINTS = 32, MIN_POINTS_PER_SPAN = 4, BATCH = 512 };
// A table larger than this may not be larger than the results too.
enum { SMALL_TABLE_BYTES = 16 << 20 };

// Leaves `table` NULL where de Boor's algorithm should do the work.
static bool choose_table(const bat_curve *curve, size_t count, const bat_span_table **table,
                         bat_error *error) {
    *table = NULL;
    if (count < MIN_POINTS ||
        count < MIN_POINTS_PER_SPAN * (curve->spline.count - curve->spline.degree))
        return true;
    size_t bytes = bat_span_table_bytes(curve);
    if (bytes > SMALL_TABLE_BYTES && bytes > count * curve->dimension * sizeof(double))
        return true;
    const bat_span_table *cached = bat_curve_span_table(curve, error);
    if (cached && cached->accurate)
        *table = cached;
    return cached != NULL;
}

static bool by_de_boor(const bat_curve *curve, const double *params, size_t count, double *points,
                       bat_error *error) {
    const bat_spline *spline = &curve->spline;
    size_t span = spline->degree;
    for (size_t i = 0; i < count; i++, points += curve->dimension) {
        double u = params[i];
        if (u >= spline->knots[span + 1] && span + 1 < spline->count)
            span++;
        if (u >= spline->knots[span] && u < spline->knots[span + 1] && !curve->may_jump) {
            bat_curve_at_span(curve, span, u, points);
            continue;
        }
        if (curve->may_jump ? !bat_spline_locate(spline, &u, &span, error)
                            : !bat_spline_enter(spline, &u, error))
            return false;
        span = bat_spline_span(spline, u);
        bat_curve_at_span(curve, span, u, points);
    }
    return true;
}

static bool evaluate(const bat_curve *curve, const bat_span_table *table, const double *params,
                     size_t count, double *points, bat_error *error) {
    if (!table)
        return by_de_boor(curve, params, count, points, error);
    bat_sample_kernel *kernel = BAT_BEST_KERNEL(bat_sample);
    size_t dimension = curve->dimension;
    for (size_t done = 0; done < count; done++) {
        done += kernel(table, params + done, count - done, points + done * dimension);
        if (done == count)
            break;
        double u = params[done];
        if (!bat_spline_enter(&curve->spline, &u, error))
            return false;
        kernel(table, &u, 1, points + done * dimension);
    }
    return true;
}

bool bat_curve_at_many(const bat_curve *curve, const double *params, size_t count, double *points,
                       bat_error *error) {
    const bat_span_table *table;
    return choose_table(curve, count, &table, error) &&
           evaluate(curve, table, params, count, points, error);
}

bool bat_curve_sample(const bat_curve *curve, size_t count, double *points, bat_error *error) {
    if (count < 2)
        return BAT_FAIL(error, BAT_INVALID, "needs at least 2 samples, got %zu", count);
    const bat_span_table *table;
    if (!choose_table(curve, count, &table, error))
        return false;
    double start = bat_spline_start(&curve->spline), end = bat_spline_end(&curve->spline);
    double step = (end - start) / (double)(count - 1), params[BATCH];
    for (size_t first = 0; first < count; first += BATCH) {
        int size = count - first < BATCH ? (int)(count - first) : BATCH;
        for (int i = 0; i < size; i++)
            params[i] = bat_min(start + ((double)first + i) * step, end);
        if (!evaluate(curve, table, params, size, points + first * curve->dimension, error))
            return false;
    }
    // De Boor's algorithm gives the end points of a clamped curve exactly.
    return bat_curve_at(curve, start, points, error) &&
           bat_curve_at(curve, end, points + (count - 1) * curve->dimension, error);
}
