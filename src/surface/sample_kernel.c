// One row of samples, with the coordinates of a point in the lanes of a vector. The B-spline basis
// costs no more here than Horner's rule would, and is stable at every degree.
#include "base/simd.h"
#include "surface/sample.h"

// Memory is slower than the arithmetic, so the output is asked for this many doubles early.
enum { PREFETCH_DISTANCE = 256 };

// A control point of the isocurve that the row lies on.
BAT_INLINE bat_lanes blend_column(const bat_sample_row *row, size_t column, bool rational) {
    const bat_spline *u = &row->surface->along[BAT_U];
    const double *entry = row->first_row + column * (rational ? 4 : 3);
    bat_lanes sum = {0};
    for (int i = 0; i <= u->degree; i++, entry += u->width)
        sum += row->u_basis[i] * (bat_lanes){entry[0], entry[1], entry[2], rational ? entry[3] : 0};
    return sum;
}

BAT_INLINE bat_lanes blend_point(const bat_lanes *controls, const double *basis, int degree,
                                 bool rational) {
    bat_lanes sum = controls[0] * basis[0];
#pragma GCC unroll 8
    for (int k = 1; k <= degree; k++)
        sum += controls[k] * basis[k];
    if (rational)
        sum /= sum[3];
    return sum;
}

BAT_INLINE void run(const bat_sample_row *row, double *points, int degree, bool rational) {
    bat_lanes controls[BAT_MAX_DEGREE + 1];
    const double *basis = row->v_basis;
    size_t order = degree + 1;
    for (size_t r = 0; r < row->run_count; r++) {
        const bat_sample_run samples = row->runs[r];
        bool follows = r > 0 && samples.first_column == row->runs[r - 1].first_column + 1;
#pragma GCC unroll 8
        for (int k = 0; k <= degree; k++) {
            if (follows && k < degree)
                controls[k] = controls[k + 1];
            else
                controls[k] = blend_column(row, samples.first_column + k, rational);
        }
        // The fourth lane spills into the next point, which then overwrites it.
        for (size_t i = 1; i < samples.count; i++, basis += order, points += 3) {
            __builtin_prefetch(points + PREFETCH_DISTANCE, 1);
            *(bat_lanes *)points = blend_point(controls, basis, degree, rational);
        }
        bat_lanes last = blend_point(controls, basis, degree, rational);
        for (int axis = 0; axis < 3; axis++)
            *points++ = last[axis];
        basis += order;
    }
}

BAT_INLINE void run_degree(const bat_sample_row *row, double *points, bool rational) {
    int degree = row->surface->along[BAT_V].degree;
    if (degree == 1)
        run(row, points, 1, rational);
    else if (degree == 2)
        run(row, points, 2, rational);
    else if (degree == 3)
        run(row, points, 3, rational);
    else if (degree == 5)
        run(row, points, 5, rational);
    else if (degree == 7)
        run(row, points, 7, rational);
    else
        run(row, points, degree, rational);
}

void BAT_KERNEL(bat_sample_row)(const bat_sample_row *row, double *points) {
    if (row->surface->weights)
        run_degree(row, points, true);
    else
        run_degree(row, points, false);
}

BAT_INLINE void blend_rows(const double *const *rows, const double *basis, int degree, size_t count,
                           double *restrict sum, const double *upcoming) {
    enum { LANES = 4, LINE = 8 };
    size_t i = 0;
    for (; i + LINE <= count; i += LINE) {
        __builtin_prefetch(upcoming + i, 1);
        for (size_t at = i; at != i + LINE; at += LANES) {
            bat_lanes value = basis[0] * *(const bat_lanes *)(rows[0] + at);
            for (int k = 1; k <= degree; k++)
                value += basis[k] * *(const bat_lanes *)(rows[k] + at);
            *(bat_lanes *)(sum + at) = value;
        }
    }
    for (; i < count; i++) {
        sum[i] = 0;
        for (int k = 0; k <= degree; k++)
            sum[i] += basis[k] * rows[k][i];
    }
}

void BAT_KERNEL(bat_blend_rows)(const double *const *rows, const double *basis, int degree,
                                size_t count, double *sum, const double *upcoming) {
    // Copies, which stores cannot alias, stay in registers.
    if (degree == 3)
        blend_rows((const double *[]){rows[0], rows[1], rows[2], rows[3]},
                   (double[]){basis[0], basis[1], basis[2], basis[3]}, 3, count, sum, upcoming);
    else
        blend_rows(rows, basis, degree, count, sum, upcoming);
}
