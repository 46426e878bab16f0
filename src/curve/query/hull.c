// The convex hull of the control points, by Andrew's monotone chain.
#include "base/array.h"
#include "curve/query/local.h"

#include <batten/measure.h>

static int compare_points(const void *first, const void *second) {
    const double *a = first, *b = second;
    int axis = a[0] == b[0];
    return (a[axis] > b[axis]) - (a[axis] < b[axis]);
}

// How far `middle` lies to the right of the line from `first` to `last`.
static double bulge(const double *first, const double *middle, const double *last) {
    double along[2], offset[2];
    bat_subtract(last, first, 2, along);
    bat_subtract(middle, first, 2, offset);
    return bat_normalize(along, 2, along) ? bat_cross2(offset, along) : 0;
}

// Appends a point to the chain that starts at corner `first`, and drops the corners it hides.
static void extend(bat_array *chain, size_t first, const double *point) {
    double *next = chain->data + 2 * chain->count;
    for (; chain->count >= first + 2 && bulge(next - 4, next - 2, point) <= 0; next -= 2)
        chain->count--;
    bat_copy(point, 2, next);
    chain->count++;
}

// Drops corners that only rounding has lifted off an edge.
static void drop_flat_corners(bat_array *hull, double rounding) {
    size_t kept = 0, count = hull->count;
    for (size_t i = 0; i < count; i++) {
        const double *corner = hull->data + 2 * i, *after = hull->data + 2 * ((i + 1) % count);
        const double *before = hull->data + 2 * (kept > 0 ? kept - 1 : count - 1);
        if (kept + count - i <= 2 || bat_segment_distance(corner, before, after, 2) > rounding)
            bat_copy(corner, 2, hull->data + 2 * kept++);
    }
    hull->count = kept;
}

static bool plane_hull(const bat_curve *curve, bat_array *hull, bat_error *error) {
    size_t count = curve->spline.count;
    BAT_AUTO(bat_release) double *sorted = bat_alloc(count, 2 * sizeof(double), error);
    if (!sorted || !bat_array_alloc(hull, 2 * count, 2, error))
        return false;
    bat_copy(curve->points, 2 * count, sorted);
    qsort(sorted, count, 2 * sizeof(double), compare_points);
    hull->count = 0;
    for (size_t i = 0; i < count; i++)
        extend(hull, 0, sorted + 2 * i);
    size_t turn = hull->count - 1;
    for (size_t i = count - 1; i-- > 0;)
        extend(hull, turn, sorted + 2 * i);
    hull->count = bat_box_size(&curve->box) > 0 ? hull->count - 1 : 1;
    drop_flat_corners(hull, bat_box_rounding(&curve->box) / 4);
    return true;
}

bool bat_curve_hull(const bat_curve *curve, bat_array *corners, bat_error *error) {
    *corners = (bat_array){.width = curve->dimension};
    if (curve->dimension == 3)
        return BAT_FAIL(
            error, BAT_INVALID,
            "the hull of a 3D curve is a solid, not a list of corners; take the hull of "
            "its projection to 2D");
    if (curve->dimension == 2)
        return plane_hull(curve, corners, error);
    const bat_box *box = &curve->box;
    if (!bat_array_alloc(corners, box->low[0] < box->high[0] ? 2 : 1, 1, error))
        return false;
    corners->data[0] = box->low[0];
    corners->data[corners->count - 1] = box->high[0];
    return true;
}
