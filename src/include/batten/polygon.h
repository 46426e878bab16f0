// Smoothing a polygon by subdivision.
#ifndef BATTEN_POLYGON_H
#define BATTEN_POLYGON_H

#include <batten/array.h>
#include <stdbool.h>

typedef enum bat_polygon_scheme {
    BAT_POLYGON_CHAIKIN,         ///< Cuts each corner at the quarters: Lane-Riesenfeld of degree 2.
    BAT_POLYGON_LANE_RIESENFELD, ///< Tends to the uniform B-spline of `degree` on the points.
    BAT_POLYGON_FOUR_POINT,      ///< Keeps the points, and adds the middle of the cubic on four.
} bat_polygon_scheme;

typedef struct bat_polygon_rules {
    bat_polygon_scheme scheme;
    int levels;
    int degree;  ///< Lane-Riesenfeld's, at least 1.
    bool closed; ///< The result does not repeat its first point; a repeat in the input is dropped.
} bat_polygon_rules;

/// The polygon that `rules` make of `count` points. Averaging drops the ends of an open one.
BAT_API bool bat_polygon_subdivide(const double *points, size_t count, int dimension,
                                   const bat_polygon_rules *rules, bat_array *result,
                                   bat_error *error);

#endif
