// Airfoils. Selig's order runs from the trailing edge over the top to the nose, and back below.
// Lednicer's gives two counts, then the top and the bottom, each from the nose.
#include "format/points/table.h"

#include "base/box.h"
#include "base/vector.h"

enum { FEWEST_POINTS = 6, ELEMENT_BREAK = 999 };

static double x_of(const bat_array *points, size_t index) {
    return points->data[2 * index];
}

static void reverse(double *points, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        double held[2], *mirror = points + 2 * (count - 1 - i);
        bat_copy(mirror, 2, held);
        bat_copy(points + 2 * i, 2, mirror);
        bat_copy(held, 2, points + 2 * i);
    }
}

static void remove_point(bat_array *points, size_t index) {
    bat_copy(points->data + 2 * (index + 1), 2 * (--points->count - index),
             points->data + 2 * index);
}

// Whether the box is that of a section with its nose at 0 and a chord of 1 or 100.
static bool has_standard_chord(const bat_box *box) {
    double chord = box->high[0] > 10 ? 100 : 1;
    return fabs(box->low[0]) < 0.05 * chord && fabs(box->high[0] - chord) < 0.05 * chord &&
           box->high[1] - box->low[1] < 0.7 * chord;
}

// Where x falls back to the nose, if the points from `first` on are two runs from there; or 0.
static size_t second_side(const bat_array *points, size_t first, const bat_box *box) {
    double slack = 0.05 * (box->high[0] - box->low[0]);
    size_t found = 0;
    for (size_t i = first + 1; i < points->count; i++) {
        if (x_of(points, i) >= x_of(points, i - 1) - slack / 10)
            continue;
        if (found || x_of(points, i) > box->low[0] + slack)
            return 0;
        found = i;
    }
    bool two_runs = found > first + 1 && found + 1 < points->count;
    return two_runs && x_of(points, first) <= box->low[0] + slack ? found : 0;
}

static bool check_counts(bat_reader *reader, size_t split, const bat_box *box, size_t line) {
    const bat_array *points = &reader->points;
    const double *counts = points->data;
    size_t top = split - 1, bottom = points->count - split;
    if (counts[0] == (double)top && counts[1] == (double)bottom)
        return true;
    double tail = bat_mix(box->low[0], box->high[0], 0.99);
    if (x_of(points, split - 1) < tail || x_of(points, points->count - 1) < tail)
        return BAT_REFUSE(reader, line,
                          "this says %g and %g points, but there are %zu and %zu, and one side "
                          "stops short of the trailing edge",
                          counts[0], counts[1], top, bottom);
    bat_note(&reader->notes, line, "this says %g and %g points, but the sides have %zu and %zu",
             counts[0], counts[1], top, bottom);
    return true;
}

static void join_sides(bat_array *points, size_t split) {
    reverse(points->data, split);
    if (bat_distance(points->data + 2 * (split - 1), points->data + 2 * split, 2) == 0)
        remove_point(points, split);
}

static bool check_last_point(bat_reader *reader, size_t line) {
    const bat_array *points = &reader->points;
    bat_box others = bat_box_of(points->data, points->count - 1, 2);
    double last = x_of(points, points->count - 1);
    if (has_standard_chord(&others) && x_of(points, 0) > 0.9 * others.high[0] &&
        last > 2 * others.high[0])
        return BAT_REFUSE(reader, line, "x is %g, but the other points lie between %g and %g", last,
                          others.low[0], others.high[0]);
    return true;
}

static void put_top_first(bat_reader *reader) {
    bat_array *points = &reader->points;
    bat_box box = bat_box_of(points->data, points->count, 2);
    if (!has_standard_chord(&box) || x_of(points, 0) < 0.9 * box.high[0])
        return;
    if (x_of(points, points->count - 1) < 0.9 * box.high[0]) {
        bat_note(&reader->notes, 0, "the outline stops at x = %g, short of the trailing edge",
                 x_of(points, points->count - 1));
        return;
    }
    double area = 0;
    for (size_t i = 0; i < points->count; i++)
        area += bat_cross2(points->data + 2 * i, points->data + 2 * ((i + 1) % points->count));
    if (area < 0) {
        reverse(points->data, points->count);
        bat_note(&reader->notes, 0, "the lower side came first, so the points were reversed");
    }
}

bool bat_order_airfoil(bat_reader *reader, bool expected, size_t first_line, size_t last_line) {
    bat_array *points = &reader->points;
    if (points->width != 2 || points->count < FEWEST_POINTS)
        return true;
    for (size_t i = 0; expected && i < points->count; i++)
        if (x_of(points, i) == ELEMENT_BREAK && points->data[2 * i + 1] == ELEMENT_BREAK)
            return BAT_REFUSE(
                reader, 0,
                "point %zu is 999 999, which starts a second element; choose one with "
                "the option lines",
                i + 1);
    const double *counts = points->data;
    bat_box rest = bat_box_of(points->data + 2, points->count - 1, 2);
    bool counted = bat_is_whole(counts[0], 2, 1e9) && bat_is_whole(counts[1], 2, 1e9);
    bool sum_fits = counts[0] + counts[1] == (double)points->count - 1;
    bool standard = has_standard_chord(&rest);
    size_t split = second_side(points, counted, &rest);
    if (counted && (expected ? standard || sum_fits : standard && sum_fits) && split) {
        if (!check_counts(reader, split, &rest, first_line))
            return false;
        remove_point(points, 0);
        join_sides(points, split - 1);
    } else if (!expected) {
        return true;
    } else if (counted && standard && rest.high[0] < 10) {
        return BAT_REFUSE(reader, first_line,
                          "this says %g and %g points, but two sides that each run from the nose "
                          "to the tail do not follow",
                          counts[0], counts[1]);
    } else if (split && standard && !counted) {
        bat_note(&reader->notes, 0,
                 "both sides start at the nose, so they were put in Selig order");
        join_sides(points, split);
    } else if (!check_last_point(reader, last_line)) {
        return false;
    }
    put_top_first(reader);
    return true;
}
