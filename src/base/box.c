#include "base/box.h"

#include "base/scan.h"
#include "base/vector.h"

#include <float.h>

bat_box bat_box_of(const double *points, size_t count, int dimension) {
    bat_box box = {{0}, {0}};
    if (count > 0)
        BAT_BEST_KERNEL(bat_find_box)(points, count, dimension, box.low, box.high);
    return box;
}

void bat_box_add(bat_box *box, const double *point, int dimension) {
    for (int axis = 0; axis < dimension; axis++) {
        box->low[axis] = bat_min(box->low[axis], point[axis]);
        box->high[axis] = bat_max(box->high[axis], point[axis]);
    }
}

void bat_box_join(bat_box *box, const bat_box *other) {
    bat_box_add(box, other->low, 3);
    bat_box_add(box, other->high, 3);
}

double bat_box_size(const bat_box *box) {
    return bat_distance(box->low, box->high, 3);
}

double bat_box_distance(const bat_box *box, const double point[3]) {
    double nearest[3];
    for (int axis = 0; axis < 3; axis++)
        nearest[axis] = bat_clamp(point[axis], box->low[axis], box->high[axis]);
    return bat_distance(nearest, point, 3);
}

double bat_box_rounding(const bat_box *box) {
    double magnitude = 0;
    for (int axis = 0; axis < 3; axis++)
        magnitude = bat_max(magnitude, bat_max(fabs(box->low[axis]), fabs(box->high[axis])));
    return 16 * DBL_EPSILON * magnitude;
}

bool bat_box_ends_meet(const bat_box *box, const double *a, const double *b, int dimension) {
    return bat_distance(a, b, dimension) <= 1e-12 * bat_box_size(box) + bat_box_rounding(box);
}

bool bat_box_tolerance(const bat_box *box, double relative_default, double *tolerance,
                       bat_error *error) {
    double finest = 4 * bat_box_rounding(box);
    if (!isfinite(*tolerance) || *tolerance < 0)
        return BAT_FAIL(error, BAT_INVALID, "the tolerance must be a positive number");
    if (*tolerance == 0)
        *tolerance = bat_max(relative_default * bat_box_size(box), bat_max(finest, DBL_MIN));
    if (*tolerance < finest)
        return BAT_FAIL(error, BAT_TOLERANCE,
                        "a tolerance of %g is finer than numbers resolve at these coordinates; "
                        "the finest is %.2g",
                        *tolerance, 1.05 * finest);
    return true;
}
