#include <batten/polygon.h>

#include "base/array.h"
#include "base/vector.h"
#include "curve/construct/sites.h"

// Each level works in place, in an array with room for twice the points and one more.
static double *point_at(const bat_array *polygon, size_t index) {
    return polygon->data + index * polygon->width;
}

static void double_points(bat_array *polygon) {
    polygon->count *= 2;
    for (size_t i = polygon->count; i-- > 0;)
        bat_copy(point_at(polygon, i / 2), polygon->width, point_at(polygon, i));
}

static void average_neighbours(bat_array *polygon, bool closed) {
    if (closed)
        bat_copy(polygon->data, polygon->width, point_at(polygon, polygon->count));
    else
        polygon->count--;
    for (size_t i = 0; i < polygon->count * polygon->width; i++)
        polygon->data[i] = (polygon->data[i] + polygon->data[i + polygon->width]) / 2;
}

// Sixteenths of the old points from `first` on that make the new point after old point `index`.
// Next to an open end, it lies on the polynomial through the nearest points.
static const double *four_point_mask(size_t count, size_t index, bool closed, size_t *first) {
    static const double INNER[4] = {-1, 9, 9, -1}, LINE[4] = {8, 8};
    static const double PARABOLA[2][4] = {{6, 12, -2}, {-2, 12, 6}};
    static const double CUBIC[2][4] = {{5, 15, -5, 1}, {1, -5, 15, 5}};
    if (closed || (index > 0 && index + 2 < count)) {
        *first = index + count - 1;
        return INNER;
    }
    *first = index > 0 && count > 3 ? count - 4 : 0;
    if (count == 2)
        return LINE;
    return count == 3 ? PARABOLA[index > 0] : CUBIC[index > 0];
}

static void fill_between(bat_array *polygon, bool closed) {
    size_t old_count = polygon->count / 2, width = polygon->width;
    polygon->count -= !closed;
    for (size_t i = 1; i < polygon->count; i += 2) {
        size_t first;
        const double *mask = four_point_mask(old_count, i / 2, closed, &first);
        double sum[3] = {0};
        for (size_t k = 0; k < 4; k++)
            bat_add_scaled(sum, point_at(polygon, 2 * ((first + k) % old_count)), mask[k] / 16,
                           width, sum);
        bat_copy(sum, width, point_at(polygon, i));
    }
}

// How many times a level averages, or 0 for the four-point scheme.
static bool check_rules(const bat_polygon_rules *rules, size_t count, int *averages,
                        bat_error *error) {
    if ((unsigned)rules->scheme > BAT_POLYGON_FOUR_POINT)
        return BAT_FAIL(error, BAT_INVALID, "there is no scheme %d", (int)rules->scheme);
    if (!bat_check_levels(rules->levels, error))
        return false;
    *averages = rules->scheme == BAT_POLYGON_CHAIKIN ? 2 : 0;
    if (rules->scheme == BAT_POLYGON_LANE_RIESENFELD) {
        *averages = rules->degree;
        if (!bat_check_positive_degree(rules->degree, error))
            return false;
    }
    if (!rules->closed && count < (size_t)*averages)
        return BAT_FAIL(error, BAT_INVALID, "degree %d needs at least %d points, got %zu",
                        *averages, *averages, count);
    return bat_check_count(ldexp((double)count, rules->levels), error);
}

bool bat_polygon_subdivide(const double *points, size_t count, int dimension,
                           const bat_polygon_rules *rules, bat_array *result, bat_error *error) {
    *result = (bat_array){0};
    bat_samples samples = {
        .dimension = dimension, .count = count, .points = points, .closed = rules->closed};
    BAT_SITES(sites);
    int averages;
    if (!bat_sites_of(&samples, false, &sites, error) ||
        !check_rules(rules, sites.count, &averages, error) ||
        !bat_array_alloc(result, (sites.count << rules->levels) + 1, dimension, error))
        return false;
    result->count = sites.count;
    bat_copy(points, sites.count * dimension, result->data);
    for (int level = 0; level < rules->levels; level++) {
        double_points(result);
        for (int i = 0; i < averages; i++)
            average_neighbours(result, rules->closed);
        if (averages == 0)
            fill_between(result, rules->closed);
    }
    return true;
}
