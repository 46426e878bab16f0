#include "curve/query/intersect/cubics.h"
#include "curve/query/local.h"

enum { MAX_DEPTH = 14 };

// A crossing this near the end of a part may be seen from its neighbour too.
static const double END_ZONE = 1e-6;

typedef struct cubic {
    double points[8];
    double start, width;
} cubic;

typedef struct finder {
    double margin;
    bat_crossing *crossings;
    int count;
} finder;

// The extent along each of four directions.
BAT_INLINE void project(const double *p, bat_lanes x, bat_lanes y, bat_lanes *low,
                        bat_lanes *high) {
    bat_lanes first = x * p[0] + y * p[1], second = x * p[2] + y * p[3];
    bat_lanes third = x * p[4] + y * p[5], last = x * p[6] + y * p[7];
    *low = bat_lanes_min(bat_lanes_min(first, second), bat_lanes_min(third, last));
    *high = bat_lanes_max(bat_lanes_max(first, second), bat_lanes_max(third, last));
}

// Looks along both axes and across both chords.
BAT_INLINE bool are_apart(const double *a, const double *b, double margin) {
    bat_lanes x = {1, 0, a[1] - a[7], b[1] - b[7]}, y = {0, 1, a[6] - a[0], b[6] - b[0]};
    bat_lanes a_low, a_high, b_low, b_high;
    project(a, x, y, &a_low, &a_high);
    project(b, x, y, &b_low, &b_high);
    bat_lanes length = bat_lanes_max(x, -x) + bat_lanes_max(y, -y);
    return bat_lanes_positive(bat_lanes_max(a_low - b_high, b_low - a_high) - length * margin) != 0;
}

BAT_INLINE bool cross_at_most_once(const double *a, const double *b) {
    bat_lanes x = (bat_lanes){a[2], a[4], a[6], a[6]} - (bat_lanes){a[0], a[2], a[4], a[4]};
    bat_lanes y = (bat_lanes){a[3], a[5], a[7], a[7]} - (bat_lanes){a[1], a[3], a[5], a[5]};
    bat_lanes first = x * (b[3] - b[1]) - y * (b[2] - b[0]);
    bat_lanes second = x * (b[5] - b[3]) - y * (b[4] - b[2]);
    bat_lanes third = x * (b[7] - b[5]) - y * (b[6] - b[4]);
    bat_lanes least = bat_lanes_min(bat_lanes_min(first, second), third);
    bat_lanes most = bat_lanes_max(bat_lanes_max(first, second), third);
    return (bat_lanes_positive(least) == BAT_ALL_LANES) ||
           (bat_lanes_positive(-most) == BAT_ALL_LANES);
}

// Newton's method on both cubics at once, from where their chords cross.
BAT_INLINE bool find_crossing(const double *a, const double *b, bat_crossing *found) {
    bat_lanes p[4];
    for (int i = 0; i < 4; i++)
        p[i] = (bat_lanes){a[2 * i], a[2 * i + 1], b[2 * i], b[2 * i + 1]};
    bat_lanes linear = 3 * (p[1] - p[0]), square = 3 * (p[2] - p[1]) - linear;
    bat_lanes slope = p[3] - p[0], cube = slope - linear - square, at = p[0];
    double s = 0, t = 0;
    for (int round = 0; round < 8; round++) {
        double x = at[2] - at[0], y = at[3] - at[1],
               area = slope[0] * slope[3] - slope[1] * slope[2];
        double ds = (x * slope[3] - y * slope[2]) / area, dt = (x * slope[1] - y * slope[0]) / area;
        s += ds;
        t += dt;
        if (!(bat_max(fabs(s - 0.5), fabs(t - 0.5)) < 0.75))
            return false;
        if (round > 0 && fabs(ds) + fabs(dt) < 1e-9) {
            bat_lanes speeds = slope * slope;
            *found = (bat_crossing){s,
                                    t,
                                    {at[0] + ds * slope[0], at[1] + ds * slope[1]},
                                    fabs(area) /
                                        sqrt((speeds[0] + speeds[1]) * (speeds[2] + speeds[3]))};
            return bat_max(fabs(s - 0.5), fabs(t - 0.5)) < 0.5 + END_ZONE;
        }
        bat_lanes u = {s, s, t, t};
        at = (cube * u + square) * (u * u) + (linear * u + p[0]);
        slope = (3 * cube * u + 2 * square) * u + linear;
    }
    return false;
}

BAT_INLINE double extent(const double *p) {
    return fabs(p[6] - p[0]) + fabs(p[7] - p[1]) + fabs(p[4] - p[2]) + fabs(p[5] - p[3]) +
           fabs(p[2] - p[0] - p[6] + p[4]) + fabs(p[3] - p[1] - p[7] + p[5]);
}

// Two points to a vector.
BAT_INLINE void halve(const double *p, double *left, double *right) {
    bat_lanes head = *(const bat_lanes *)p, tail = *(const bat_lanes *)(p + 4);
    bat_lanes inner = {head[2], head[3], tail[0], tail[1]};
    bat_lanes before = (head + inner) / 2, after = (inner + tail) / 2,
              second = (before + after) / 2;
    bat_lanes middle = (second + (bat_lanes){second[2], second[3], second[0], second[1]}) / 2;
    *(bat_lanes *)left = (bat_lanes){head[0], head[1], before[0], before[1]};
    *(bat_lanes *)(left + 4) = (bat_lanes){second[0], second[1], middle[2], middle[3]};
    *(bat_lanes *)right = (bat_lanes){middle[0], middle[1], second[2], second[3]};
    *(bat_lanes *)(right + 4) = (bat_lanes){after[2], after[3], tail[2], tail[3]};
}

// For parts that are not apart. False if they need more care.
static bool cross(finder *job, const cubic *a, const cubic *b, int depth) {
    bat_crossing found;
    if (cross_at_most_once(a->points, b->points) && find_crossing(a->points, b->points, &found)) {
        if (!(found.sine > 10 * BAT_LEAST_SINE) || job->count == BAT_CUBIC_CROSSINGS ||
            bat_max(fabs(found.s - 0.5), fabs(found.t - 0.5)) > 0.5 - END_ZONE)
            return false;
        found.s = a->start + a->width * found.s;
        found.t = b->start + b->width * found.t;
        job->crossings[job->count++] = found;
        return true;
    }
    if (depth == MAX_DEPTH)
        return false;
    bool first = extent(a->points) >= extent(b->points);
    const cubic *whole = first ? a : b, *other = first ? b : a;
    cubic halves[2];
    halve(whole->points, halves[0].points, halves[1].points);
    for (int i = 0; i < 2; i++) {
        halves[i].width = whole->width / 2;
        halves[i].start = whole->start + i * halves[i].width;
        if (!are_apart(halves[i].points, other->points, job->margin) &&
            !cross(job, first ? halves + i : a, first ? b : halves + i, depth + 1))
            return false;
    }
    return true;
}

int BAT_KERNEL(bat_cross_cubics)(const double a[8], const double b[8], double margin,
                                 bat_crossing crossings[BAT_CUBIC_CROSSINGS]) {
    if (are_apart(a, b, margin))
        return 0;
    finder job = {margin, crossings, 0};
    cubic first = {.width = 1}, second = {.width = 1};
    memcpy(first.points, a, sizeof first.points);
    memcpy(second.points, b, sizeof second.points);
    return cross(&job, &first, &second, 0) ? job.count : -1;
}
