#include "curve/construct/band.h"

#include "base/vector.h"
#include "curve/basis.h"

#include <stdlib.h>

// The border fades along the band. Below this it is dropped, before it turns subnormal and slow.
static const double NEGLIGIBLE = 1e-100;

static size_t stride_of(const bat_band *band) {
    return band->order + band->border + band->width;
}

static double *row_of(const bat_band *band, size_t unknown) {
    return band->rows + unknown * stride_of(band);
}

bool bat_band_start(bat_band *band, const bat_spline *spline, bat_error *error) {
    size_t repeats = bat_spline_is_wrapped(spline) ? spline->degree : 0;
    size_t unknowns = spline->count - repeats;
    *band = (bat_band){.unknowns = unknowns,
                       .order = spline->degree + 1,
                       .border = repeats < unknowns ? repeats : unknowns,
                       .width = spline->width};
    band->rows = bat_alloc_zeroed(unknowns + 1, stride_of(band) * sizeof(double), error);
    return band->rows != NULL;
}

void bat_band_free(bat_band *band) {
    free(band->rows);
    band->rows = NULL;
}

// Rotates two rows of `length` so that `equation` starts with zero.
static void rotate(double *restrict row, double *restrict equation, size_t length) {
    if (fabs(equation[0]) < NEGLIGIBLE)
        return;
    double norm = sqrt(row[0] * row[0] + equation[0] * equation[0]);
    double cosine = row[0] / norm, sine = equation[0] / norm;
    row[0] = norm;
    for (size_t i = 1; i < length; i++) {
        double kept = row[i];
        row[i] = cosine * kept + sine * equation[i];
        equation[i] = cosine * equation[i] - sine * kept;
    }
}

void bat_band_add(bat_band *band, size_t first, const double *weights, const double *value) {
    size_t order = band->order, stride = stride_of(band);
    size_t start = first > band->border ? first : band->border;
    double *equation = row_of(band, band->unknowns), *border = equation + order;
    memset(equation, 0, (order + band->border) * sizeof(double));
    bat_copy(value, band->width, border + band->border);
    for (size_t i = first; i < first + order; i++) {
        if (i >= start && i < band->unknowns)
            equation[i - start] = weights[i - first];
        else
            border[i % band->unknowns] += weights[i - first];
    }

    for (size_t i = start; i < first + order && i < band->unknowns; i++) {
        rotate(row_of(band, i), equation, stride);
        for (size_t j = 1; j < order; j++)
            equation[j - 1] = equation[j];
        equation[order - 1] = 0;
    }
    for (size_t i = 0; i < band->border; i++) {
        rotate(row_of(band, i) + order + i, border + i, stride - order - i);
        if (start < band->unknowns && fabs(row_of(band, start)[order + i]) < NEGLIGIBLE)
            row_of(band, start)[order + i] = 0;
    }
}

void bat_band_observe(bat_band *band, const bat_spline *spline, size_t span, double offset,
                      const double *value, double importance) {
    // Measured from the span's start, even a span one ulp wide has parameters inside it.
    double knots[2 * (BAT_MAX_DEGREE + 1)], weights[BAT_MAX_DEGREE + 1], side[4];
    size_t first = span - spline->degree;
    for (size_t i = 0; i < 2 * band->order; i++)
        knots[i] = spline->knots[first + i] - spline->knots[span];
    bat_basis_on_span(knots, spline->degree, spline->degree, offset, 0, weights);
    bat_scale(weights, importance, band->order, weights);
    bat_scale(value, importance, band->width, side);
    bat_band_add(band, first, weights, side);
}

// Solves for one unknown, after all those that its row holds.
static bool substitute(const bat_band *band, size_t unknown, bat_spline *spline) {
    const double *row = row_of(band, unknown), *border = row + band->order;
    bool in_border = unknown < band->border;
    double *coef = bat_spline_coef(spline, unknown), pivot = in_border ? border[unknown] : row[0];
    bat_copy(border + band->border, band->width, coef);
    for (size_t i = in_border ? unknown + 1 : 0; i < band->border; i++)
        bat_add_scaled(coef, bat_spline_coef(spline, i), -border[i], band->width, coef);
    for (size_t i = 1; !in_border && i < band->order && unknown + i < band->unknowns; i++)
        bat_add_scaled(coef, coef + i * band->width, -row[i], band->width, coef);
    for (size_t i = 0; i < band->width; i++) {
        coef[i] /= pivot;
        if (!isfinite(coef[i]))
            return false;
    }
    return true;
}

bool bat_band_solve(const bat_band *band, const double *origin, bat_spline *spline,
                    bat_error *error) {
    bool solved = true;
    for (size_t i = band->border; solved && i-- > 0;)
        solved = substitute(band, i, spline);
    for (size_t i = band->unknowns; solved && i-- > band->border;)
        solved = substitute(band, i, spline);
    if (!solved)
        return BAT_FAIL(error, BAT_TOLERANCE, "the parameters are too uneven for degree %d",
                        spline->degree);
    for (size_t i = 0; i < band->unknowns; i++)
        bat_add_scaled(bat_spline_coef(spline, i), origin, 1, band->width,
                       bat_spline_coef(spline, i));
    for (size_t i = band->unknowns; i < spline->count; i++)
        bat_copy(bat_spline_coef(spline, i - band->unknowns), band->width,
                 bat_spline_coef(spline, i));
    return true;
}
