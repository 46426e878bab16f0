// The length of a plane cubic, with no trial and error.
//
// As a complex number the velocity is a quadratic, and the speed is smooth except at its two roots.
// A Gauss rule is exact to rounding on a step if they lie outside a certain ellipse with its foci
// at the step's ends, so each step is made as long as that allows.
#include "base/quadrature.h"
#include "curve/query/length_table.h"

// The ellipse's long axis over the step. Errors fall as (1.4 + sqrt(1.4^2 - 1))^-32.
static const double ELLIPSE = 1.4;

// Stepping this far across a cusp costs the square of it.
static const double LEAST_STEP = 3e-8;

enum { BATCH = 32 };

// a t^2 + b t + c, and its roots; each a real and an imaginary part.
typedef struct velocity {
    double a[2], b[2], c[2], roots[2][2];
} velocity;

BAT_INLINE void divide(const double *top, const double *bottom, double *result) {
    double square = bat_dot(bottom, bottom, 2), inverse = 1 / square;
    bool near = square * 1e4 > bat_dot(top, top, 2) && square > 1e-300;
    result[0] = near ? bat_dot(top, bottom, 2) * inverse : 100;
    result[1] = near ? bat_cross2(bottom, top) * inverse : 0;
}

BAT_INLINE void find_roots(velocity *v) {
    const double *a = v->a, *b = v->b, *c = v->c;
    double x = b[0] * b[0] - b[1] * b[1] - 4 * (a[0] * c[0] - a[1] * c[1]);
    double y = 2 * b[0] * b[1] - 4 * (a[0] * c[1] + a[1] * c[0]);
    double larger = sqrt((sqrt(x * x + y * y) + fabs(x)) / 2), smaller = y / (2 * larger + 1e-300);
    double root[2] = {x >= 0 ? larger : smaller, x >= 0 ? smaller : larger};
    double sign = copysign(1, bat_dot(root, b, 2));
    double q[2] = {-(b[0] + sign * root[0]) / 2, -(b[1] + sign * root[1]) / 2};
    divide(q, a, v->roots[0]);
    divide(c, q, v->roots[1]);
}

BAT_INLINE void span_velocity(const bat_curve *curve, size_t span, double scale, velocity *v) {
    const double *point = curve->points + 2 * (span - 3);
    double p[8];
    bat_local_plane_cubic(curve, span, &(bat_view){{point[0], point[1]}, scale}, p);
    for (int i = 0; i < 2; i++) {
        double first = p[2 + i] - p[i], second = p[4 + i] - p[2 + i], third = p[6 + i] - p[4 + i];
        v->a[i] = 3 * (third - 2 * second + first);
        v->b[i] = 6 * (second - first);
        v->c[i] = 3 * first;
    }
    find_roots(v);
}

BAT_INLINE double step_end(const velocity *v, double start) {
    double reach[2];
    for (int i = 0; i < 2; i++) {
        double x = v->roots[i][0] - start, y = v->roots[i][1];
        reach[i] = ELLIPSE * sqrt(x * x + y * y) - x;
    }
    double step = bat_min(reach[0], reach[1]) * (2 / (ELLIPSE * ELLIPSE - 1));
    return bat_min(start + bat_max(step, LEAST_STEP), 1);
}

BAT_INLINE double step_length(const velocity *v, double start, double end) {
    bat_lanes sum = {0};
    for (int i = 0; i < BAT_GAUSS_COUNT; i += 4) {
        bat_lanes t = start + (end - start) * *(const bat_lanes *)(BAT_GAUSS_NODES + i);
        bat_lanes x = (v->a[0] * t + v->b[0]) * t + v->c[0];
        bat_lanes y = (v->a[1] * t + v->b[1]) * t + v->c[1];
        bat_lanes square = x * x + y * y;
        bat_lanes speed = {sqrt(square[0]), sqrt(square[1]), sqrt(square[2]), sqrt(square[3])};
        sum += speed * *(const bat_lanes *)(BAT_GAUSS_WEIGHTS + i);
    }
    return (sum[0] + sum[1] + (sum[2] + sum[3])) * (end - start);
}

size_t BAT_KERNEL(bat_cubic_steps)(const bat_curve *curve, double scale, size_t *span,
                                   bat_length_step *steps, size_t room) {
    const double *knots = curve->spline.knots;
    // Roots first, for several spans, so that their long chains of arithmetic overlap.
    velocity batch[BATCH];
    size_t first = *span, last = first + BATCH, count = 0;
    last = last < curve->spline.count ? last : curve->spline.count;
    for (size_t i = first; i < last; i++)
        if (knots[i] < knots[i + 1])
            span_velocity(curve, i, scale, batch + (i - first));
    double unit = 1 / scale;
    size_t i = first;
    for (; i < last && count + BAT_CUBIC_STEPS <= room; i++) {
        const velocity *v = batch + (i - first);
        for (double start = knots[i] < knots[i + 1] ? 0 : 1; start < 1;) {
            double end = step_end(v, start);
            steps[count++] = (bat_length_step){i, end, step_length(v, start, end) * unit, 0};
            start = end;
        }
    }
    *span = i;
    return count;
}
