// Each scan takes whole runs in vectors, and then the rest one value at a time.
#include "base/scan.h"

#include "base/vector.h"

// A run holds whole points of every dimension.
enum { LANES = 4, VECTORS = 3, RUN = LANES * VECTORS };

BAT_INLINE bat_lanes load(const double *values, size_t vector) {
    return ((const bat_lanes *)values)[vector];
}

size_t BAT_KERNEL(bat_find_large)(const double *values, size_t count, double limit) {
    size_t i = 0;
    // Unlike a maximum, a sum keeps a NaN.
    for (; i + RUN <= count; i += RUN) {
        bat_lanes room = bat_lanes_of(limit);
        for (size_t k = 0; k < VECTORS; k++)
            room -= bat_lanes_max(load(values + i, k), -load(values + i, k));
        if (bat_lanes_positive(room) != BAT_ALL_LANES)
            break;
    }
    while (i < count && fabs(values[i]) <= limit)
        i++;
    return i;
}

size_t BAT_KERNEL(bat_find_close)(const double *values, size_t first, size_t count, double gap) {
    size_t i = first;
    for (; i + RUN <= count; i += RUN) {
        int apart = BAT_ALL_LANES;
        for (size_t k = 0; k < VECTORS; k++)
            apart &= bat_lanes_positive(load(values + i, k) - load(values + i - 1, k) - gap);
        if (apart != BAT_ALL_LANES)
            break;
    }
    while (i < count && values[i] - values[i - 1] > gap)
        i++;
    return i < count ? i : count;
}

BAT_INLINE void widen(double *least, double *most, size_t axis, double low, double high) {
    least[axis] = bat_min(least[axis], low);
    most[axis] = bat_max(most[axis], high);
}

BAT_INLINE void box_in(const double *restrict points, size_t count, size_t dimension,
                       double *restrict least, double *restrict most) {
    size_t i = 0, total = count * dimension;
    for (size_t axis = 0; axis < dimension; axis++)
        least[axis] = most[axis] = points[axis];
    if (total >= 2 * (size_t)RUN) {
        bat_lanes low[VECTORS], high[VECTORS];
        for (size_t k = 0; k < VECTORS; k++)
            low[k] = high[k] = load(points, k);
        for (i = RUN; i + RUN <= total; i += RUN) {
            for (size_t k = 0; k < VECTORS; k++) {
                low[k] = bat_lanes_min(low[k], load(points + i, k));
                high[k] = bat_lanes_max(high[k], load(points + i, k));
            }
        }
        for (size_t j = 0; j < RUN; j++)
            widen(least, most, j % dimension, low[j / LANES][j % LANES],
                  high[j / LANES][j % LANES]);
    }
    for (; i < total; i += dimension)
        for (size_t axis = 0; axis < dimension; axis++)
            widen(least, most, axis, points[i + axis], points[i + axis]);
}

void BAT_KERNEL(bat_find_box)(const double *points, size_t count, int dimension, double *least,
                              double *most) {
    if (dimension == 1)
        box_in(points, count, 1, least, most);
    else if (dimension == 2)
        box_in(points, count, 2, least, most);
    else
        box_in(points, count, 3, least, most);
}
