// A short cut for the commonest pair: plane cubics that miss each other or cross cleanly.
#ifndef BAT_CURVE_QUERY_INTERSECT_CUBICS_H
#define BAT_CURVE_QUERY_INTERSECT_CUBICS_H

/// Crossings at a smaller angle count as running side by side.
#define BAT_LEAST_SINE 1e-3

typedef struct bat_crossing {
    double s, t, point[3];
    double sine; ///< Of the angle between the curves.
} bat_crossing;

enum { BAT_CUBIC_CROSSINGS = 9 };

/// Writes the crossings and returns their number, or -1 if the cubics come within `margin` in any
/// other way, such as at an end or a tangency.
typedef int bat_cross_cubics_kernel(const double a[8], const double b[8], double margin,
                                    bat_crossing crossings[BAT_CUBIC_CROSSINGS]);
bat_cross_cubics_kernel bat_cross_cubics_portable, bat_cross_cubics_avx2;

#endif
