#include "curve/span_table.h"

#include "base/bernstein.h"
#include "base/vector.h"
#include "curve/refine.h"

// About the middle of a span the power basis magnifies rounding by 2^(degree / 2), and a division
// magnifies it by the spread of the weights. Beyond this product, 1e-13 is not certain.
enum { MAX_MAGNIFICATION = 128, BUCKETS_PER_SPAN = 2, CACHE_LINE = 64 };

static bool suits_power_basis(const bat_curve *curve) {
    const bat_spline *spline = &curve->spline;
    double allowed_spread = MAX_MAGNIFICATION / exp2(spline->degree / 2.0);
    if (curve->may_jump || allowed_spread < 2)
        return false;
    for (size_t span = spline->degree; curve->weights && span < spline->count; span++) {
        bat_box weights = bat_box_of(curve->weights + span - spline->degree, spline->degree + 1, 1);
        if (weights.high[0] > allowed_spread * weights.low[0])
            return false;
    }
    return true;
}

// Taylor's expansion about the middle of the span, from differences of its Bézier points.
static void to_powers(const bat_curve *curve, size_t span, double *powers) {
    int degree = curve->spline.degree, width = (int)curve->spline.width;
    double bezier[BAT_BERNSTEIN_ROOM], binomials[BAT_MAX_DEGREE + 1];
    bat_spline_span_bezier(&curve->spline, span, bezier);
    bat_binomials(degree, binomials);
    for (int k = 0; k <= degree; k++, powers += 4) {
        double value[4] = {0};
        bat_bernstein_at(bezier, degree - k, width, 0.5, value);
        for (int lane = 0; lane < 4; lane++)
            powers[lane] = lane < curve->dimension ? binomials[k] * value[lane] : 0;
        if (curve->weights)
            powers[3] = binomials[k] * value[curve->dimension];
        for (int i = 0; i < (degree - k) * width; i++)
            bezier[i] = (bezier[i + width] - bezier[i]) / 2;
    }
}

static void fill_buckets(bat_span_table *table, size_t spans, size_t bucket_count) {
    size_t bucket = 0;
    for (size_t i = 0; i + 1 < spans; i++) {
        size_t last = (size_t)((table->ranges[i].end - table->start) * table->bucket_scale);
        while (bucket <= last)
            table->buckets[bucket++] = (uint32_t)i;
    }
    while (bucket < bucket_count)
        table->buckets[bucket++] = (uint32_t)(spans - 1);
}

static void *build_table(const void *owner, bat_error *error) {
    const bat_curve *curve = owner;
    const bat_spline *spline = &curve->spline;
    if (!suits_power_basis(curve))
        return bat_alloc_zeroed(1, sizeof(bat_span_table), error);
    size_t spans = bat_spline_span_count(spline), stride = 4 * (size_t)(spline->degree + 1);
    size_t bucket_count = BUCKETS_PER_SPAN * spans + 2;
    bat_span_table *table =
        bat_alloc(1,
                  sizeof *table + CACHE_LINE + bucket_count * sizeof(uint32_t) +
                      spans * (stride * sizeof(double) + sizeof(bat_span_range)),
                  error);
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
    table->buckets = (uint32_t *)(table->ranges + spans);
    for (size_t span = spline->degree, i = 0; span < spline->count; span++) {
        double start = spline->knots[span], end = spline->knots[span + 1];
        if (start == end)
            continue;
        table->ranges[i] =
            (bat_span_range){start, i + 1 < spans ? end : INFINITY, 2 / (end - start)};
        to_powers(curve, span, table->powers + i++ * stride);
    }
    fill_buckets(table, spans, bucket_count);
    return table;
}

const bat_span_table *bat_curve_span_table(const bat_curve *curve, bat_error *error) {
    return bat_cache_get(&curve->caches[BAT_CACHE_SPAN_TABLE], build_table, curve, error);
}
