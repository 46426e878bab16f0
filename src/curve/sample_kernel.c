// Horner's rule on a span table. Parameters that stay in one span go four at a time, with its
// polynomial in registers; the others go singly, with the coordinates of a point in the lanes.
#include "base/simd.h"
#include "base/vector.h"
#include "curve/span_table.h"

enum { LANES = 4, BLOCK = 128, PREFETCH_DISTANCE = 256 };

// What the loops are specialised for.
typedef struct shape {
    int degree, dimension;
    bool rational;
} shape;

// Memory is slower than the arithmetic, so it is asked for early; and as used only once, so that
// it does not push the table out of the cache.
BAT_INLINE void fetch_ahead(const double *stream) {
    __builtin_prefetch(stream + PREFETCH_DISTANCE, 0, 0);
}

BAT_INLINE uint32_t bucket_of(const bat_span_table *table, double u) {
    return (int32_t)((u - table->start) * table->bucket_scale);
}

// Bisects among the spans that the bucket meets.
BAT_INLINE size_t find_span(const bat_span_table *table, double u) {
    const uint32_t *bucket = table->buckets + bucket_of(table, u);
    size_t span = bucket[0];
    for (size_t last = bucket[1]; span < last;) {
        size_t middle = (span + last) / 2;
        if (u >= table->ranges[middle + 1].start)
            span = middle + 1;
        else
            last = middle;
    }
    return span;
}

// Most buckets meet at most two spans, and one comparison without a branch picks between them.
BAT_INLINE void find_spans(const bat_span_table *table, const double *params, size_t count,
                           uint32_t *spans) {
    for (size_t i = 0; i < count; i++)
        spans[i] = bucket_of(table, params[i]);
    for (size_t i = 0; i < count; i++) {
        size_t span = table->buckets[spans[i]];
        spans[i] = span + (params[i] >= table->ranges[span + 1].start);
    }
    for (size_t i = 0; table->crowded && i < count; i++)
        if (params[i] >= table->ranges[spans[i] + 1].start)
            spans[i] = find_span(table, params[i]);
}

BAT_INLINE const bat_lanes *powers_of(const bat_span_table *table, size_t span, shape form) {
    return (const bat_lanes *)table->powers + span * (form.degree + 1);
}

BAT_INLINE bat_lanes horner(const bat_lanes *powers, int degree, bat_lanes t) {
    bat_lanes value = powers[degree];
#pragma GCC unroll 7
    for (int k = degree - 1; k >= 0; k--)
        value = value * t + powers[k];
    return value;
}

// Four points fill `dimension` vectors. For each lane of vector `part`, these pick the entry of
// its point, and the entry of its axis.
BAT_INLINE bat_lanes by_point(bat_lanes values, int part, int dimension) {
    int at = LANES * part;
    return (bat_lanes){values[at / dimension], values[(at + 1) / dimension],
                       values[(at + 2) / dimension], values[(at + 3) / dimension]};
}

BAT_INLINE bat_lanes by_axis(bat_lanes values, int part, int dimension) {
    int at = LANES * part;
    return (bat_lanes){values[at % dimension], values[(at + 1) % dimension],
                       values[(at + 2) % dimension], values[(at + 3) % dimension]};
}

// Evaluates fours for as long as they lie in the span of the first parameter.
BAT_INLINE size_t run_in_span(const bat_span_table *table, const double *params, size_t count,
                              double *points, shape form) {
    if (count < LANES || !bat_lanes_within(params, table->start, table->end))
        return 0;
    size_t span = find_span(table, params[0]), done = 0;
    const bat_span_range range = table->ranges[span];
    double end = bat_min(table->ranges[span + 1].start, table->end);
    if (!bat_lanes_within(params, range.start, end))
        return 0;
    bat_lanes parts[3][BAT_MAX_TABLE_DEGREE + 1], weights[BAT_MAX_TABLE_DEGREE + 1];
    for (int k = 0; k <= form.degree; k++) {
        bat_lanes power = powers_of(table, span, form)[k];
        weights[k] = bat_lanes_of(power[3]);
#pragma GCC unroll 3
        for (int part = 0; part < form.dimension; part++)
            parts[part][k] = by_axis(power, part, form.dimension);
    }
    do {
        bat_lanes t = (*(const bat_lanes *)(params + done) - range.start) * range.scale - 1;
        bat_lanes shrink = bat_lanes_of(1);
        if (form.rational)
            shrink /= horner(weights, form.degree, t);
        double *out = points + done * form.dimension;
        fetch_ahead(params + done);
        fetch_ahead(out);
        fetch_ahead(out + 2 * (size_t)LANES);
#pragma GCC unroll 3
        for (int part = 0; part < form.dimension; part++)
            ((bat_lanes *)out)[part] =
                horner(parts[part], form.degree, by_point(t, part, form.dimension)) *
                by_point(shrink, part, form.dimension);
        done += LANES;
    } while (done + LANES <= count && bat_lanes_within(params + done, range.start, end));
    return done;
}

BAT_INLINE size_t count_in_domain(const bat_span_table *table, const double *params, size_t count) {
    size_t i = 0;
    while (i + LANES <= count && bat_lanes_within(params + i, table->start, table->end)) {
        fetch_ahead(params + i);
        i += LANES;
    }
    while (i < count && params[i] >= table->start && params[i] <= table->end)
        i++;
    return i;
}

BAT_INLINE bat_lanes point_at(const bat_span_table *table, size_t span, double u, shape form) {
    bat_lanes t = (bat_lanes_of(u) - table->ranges[span].start) * table->ranges[span].scale - 1;
    bat_lanes value = horner(powers_of(table, span, form), form.degree, t);
    return value * (form.rational ? 1 / value[3] : 1);
}

// At most BLOCK parameters. Finding all their spans first lets the table's loads overlap.
BAT_INLINE size_t run_scattered(const bat_span_table *table, const double *params, size_t count,
                                double *points, shape form) {
    uint32_t spans[BLOCK];
    count = count_in_domain(table, params, count);
    find_spans(table, params, count, spans);
    size_t i = 0;
    // The fourth lane spills into the next point, which then overwrites it.
    for (; form.dimension == 3 && i + 1 < count; i++) {
        fetch_ahead(points + 3 * i);
        *(bat_lanes *)(points + 3 * i) = point_at(table, spans[i], params[i], form);
    }
    for (; i < count; i++) {
        bat_lanes point = point_at(table, spans[i], params[i], form);
        for (int axis = 0; axis < form.dimension; axis++)
            points[i * form.dimension + axis] = point[axis];
    }
    return count;
}

BAT_INLINE size_t run(const bat_span_table *shared, const double *params, size_t count,
                      double *points, shape form) {
    const bat_span_table table = *shared; // a copy, so that stores cannot alias it
    for (size_t done = 0; done < count;) {
        size_t in_span =
            run_in_span(&table, params + done, count - done, points + done * form.dimension, form);
        done += in_span;
        // After a long run, a few single points step over the knot to the next one.
        size_t block = in_span > 2 * (size_t)LANES ? LANES : BLOCK;
        block = block < count - done ? block : count - done;
        size_t scattered =
            run_scattered(&table, params + done, block, points + done * form.dimension, form);
        done += scattered;
        if (scattered < block)
            return done;
    }
    return count;
}

BAT_INLINE size_t run_degree(const bat_span_table *table, const double *params, size_t count,
                             double *points, int dimension, bool rational) {
    if (table->degree == 3)
        return run(table, params, count, points, (shape){3, dimension, rational});
    if (table->degree == 7)
        return run(table, params, count, points, (shape){7, dimension, rational});
    return run(table, params, count, points, (shape){table->degree, dimension, rational});
}

BAT_INLINE size_t run_dimension(const bat_span_table *table, const double *params, size_t count,
                                double *points, bool rational) {
    if (table->dimension == 1)
        return run_degree(table, params, count, points, 1, rational);
    if (table->dimension == 2)
        return run_degree(table, params, count, points, 2, rational);
    return run_degree(table, params, count, points, 3, rational);
}

size_t BAT_KERNEL(bat_sample)(const bat_span_table *table, const double *params, size_t count,
                              double *points) {
    return table->rational ? run_dimension(table, params, count, points, true)
                           : run_dimension(table, params, count, points, false);
}
