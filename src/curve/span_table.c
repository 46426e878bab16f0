#include "curve/span_table.h"

#include "base/bernstein.h"
#include "base/simd.h"
#include "base/vector.h"
#include "curve/refine.h"

// About the middle of a span the power basis magnifies rounding by 2^(degree / 2), and a division
// magnifies it by the spread of the weights. Beyond this product, 1e-13 is not certain.
enum { MAX_MAGNIFICATION = 128, BUCKETS_PER_SPAN = 4, CACHE_LINE = 64 };

enum { MAX_ORDER = BAT_MAX_TABLE_DEGREE + 1 };

static bool spread_within(const double *weights, size_t count, double allowed) {
    bat_box range = bat_box_of(weights, count, 1);
    return range.high[0] <= allowed * range.low[0];
}

static bool suits_power_basis(const bat_curve *curve) {
    const bat_spline *spline = &curve->spline;
    double allowed_spread = MAX_MAGNIFICATION / exp2(spline->degree / 2.0);
    if (curve->may_jump || spline->degree > BAT_MAX_TABLE_DEGREE)
        return false;
    if (!curve->weights || spread_within(curve->weights, spline->count, allowed_spread))
        return true;
    for (size_t first = 0; first + spline->degree < spline->count; first++)
        if (!spread_within(curve->weights + first, spline->degree + 1, allowed_spread))
            return false;
    return true;
}

// Row i has the powers of Bernstein polynomial i on [-1, 1], which is a multiple of
// (1 + t)^i (1 - t)^(degree - i). Every entry is exact.
static void bernstein_powers(int degree, double rows[MAX_ORDER][MAX_ORDER]) {
    double binomials[MAX_ORDER];
    bat_binomials(degree, binomials);
    for (int i = 0; i <= degree; i++) {
        rows[i][0] = ldexp(binomials[i], -degree);
        for (int factors = 1; factors <= degree; factors++) {
            rows[i][factors] = 0;
            for (int k = factors; k > 0; k--)
                rows[i][k] += factors <= i ? rows[i][k - 1] : -rows[i][k - 1];
        }
    }
}

// Measured from the span's first point, so that distance from the origin adds no rounding.
static void to_powers(const bat_curve *curve, size_t span, double rows[MAX_ORDER][MAX_ORDER],
                      bat_lanes *powers) {
    int degree = curve->spline.degree, dimension = curve->dimension;
    double bezier[4 * MAX_ORDER];
    bat_lanes points[MAX_ORDER];
    bat_spline_span_bezier(&curve->spline, span, bezier);
    for (int i = 0; i <= degree; i++) {
        const double *coef = bezier + i * curve->spline.width;
        points[i] = (bat_lanes){coef[0], dimension > 1 ? coef[1] : 0, dimension > 2 ? coef[2] : 0,
                                curve->weights ? coef[dimension] : 0};
        if (i > 0)
            points[i] -= points[0];
    }
    for (int k = 0; k <= degree; k++) {
        bat_lanes sum = {0};
        for (int i = 1; i <= degree; i++)
            sum += rows[i][k] * points[i];
        powers[k] = sum;
    }
    powers[0] += points[0];
}

static void fill_buckets(bat_span_table *table, size_t spans) {
    size_t bucket = 0;
    for (size_t i = 0; i + 1 < spans; i++) {
        size_t last = (size_t)((table->ranges[i + 1].start - table->start) * table->bucket_scale);
        table->crowded |= last < bucket;
        while (bucket <= last)
            table->buckets[bucket++] = (uint32_t)i;
    }
    while (bucket < BUCKETS_PER_SPAN * spans + 2)
        table->buckets[bucket++] = (uint32_t)(spans - 1);
}

static size_t bytes_for(int degree, size_t spans) {
    size_t each = (degree + 1) * sizeof(bat_lanes) + sizeof(bat_span_range) +
                  BUCKETS_PER_SPAN * sizeof(uint32_t);
    return sizeof(bat_span_table) + CACHE_LINE + (spans + 1) * each;
}

size_t bat_span_table_bytes(const bat_curve *curve) {
    return bytes_for(curve->spline.degree, curve->spline.count - curve->spline.degree);
}

static void *build_table(const void *owner, bat_error *error) {
    const bat_curve *curve = owner;
    const bat_spline *spline = &curve->spline;
    if (!suits_power_basis(curve))
        return bat_alloc_zeroed(1, sizeof(bat_span_table), error);
    size_t spans = bat_spline_span_count(spline), stride = 4 * (size_t)(spline->degree + 1);
    bat_span_table *table = bat_alloc(1, bytes_for(spline->degree, spans), error);
    if (!table)
        return NULL;
    char *storage = (char *)(table + 1);
    *table = (bat_span_table){.accurate = true,
                              .rational = curve->weights != NULL,
                              .degree = spline->degree,
                              .dimension = curve->dimension,
                              .start = bat_spline_start(spline),
                              .end = bat_spline_end(spline)};
    table->bucket_scale = (double)(BUCKETS_PER_SPAN * spans) / (table->end - table->start);
    table->powers = (double *)(storage + CACHE_LINE - (uintptr_t)storage % CACHE_LINE);
    table->ranges = (bat_span_range *)(table->powers + spans * stride);
    table->buckets = (uint32_t *)(table->ranges + spans + 1);
    double rows[MAX_ORDER][MAX_ORDER];
    bernstein_powers(spline->degree, rows);
    for (size_t span = spline->degree, i = 0; span < spline->count; span++) {
        double start = spline->knots[span], end = spline->knots[span + 1];
        if (start == end)
            continue;
        table->ranges[i] = (bat_span_range){start, 2 / (end - start)};
        to_powers(curve, span, rows, (bat_lanes *)(table->powers + i++ * stride));
    }
    table->ranges[spans] = (bat_span_range){INFINITY, 0};
    fill_buckets(table, spans);
    return table;
}

const bat_span_table *bat_curve_span_table(const bat_curve *curve, bat_error *error) {
    return bat_cache_get(&curve->caches[BAT_CACHE_SPAN_TABLE], build_table, curve, error);
}
