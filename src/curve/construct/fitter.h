// Least squares with knots chosen to keep a tolerance.
//
// Knots are only ever a subset of those that would interpolate the points. So the equations stay
// well conditioned, and adding knots ends in success.
#ifndef BAT_CURVE_CONSTRUCT_FITTER_H
#define BAT_CURVE_CONSTRUCT_FITTER_H

#include "curve/spline.h"

typedef enum bat_mark {
    BAT_MARK_NONE,
    BAT_MARK_KNOT,   ///< At the datum for an odd degree, and halfway to the next for an even one.
    BAT_MARK_CORNER, ///< The curve passes through the datum, and is only continuous there.
} bat_mark;

typedef struct bat_datum {
    double u, point[3];
    double miss; ///< The distance to the latest spline.
    unsigned char mark, best_mark;
} bat_datum;

/// The first and last datum are corners, or else both knots and one point, for a smooth loop.
typedef struct bat_fitter {
    int degree, dimension;
    double tolerance;
    bool sliding; ///< A miss is measured to the curve nearby, not at the datum's parameter.
    bat_datum *data;
    size_t count;
    bat_spline spline;
} bat_fitter;

#define BAT_FITTER(name) BAT_AUTO(bat_fitter_free) bat_fitter name
void bat_fitter_free(bat_fitter *fitter);

/// The next marked datum after number `index`, which is not the last.
size_t bat_fitter_next(const bat_fitter *fitter, size_t index);

/// Fits the spline on the marked knots, and measures the misses.
bool bat_fitter_solve(bat_fitter *fitter, bat_error *error);

/// Marks a knot in each span that misses, or else within `reach` spans of it. Returns how many
/// spans miss, and writes how many knots it added.
size_t bat_fitter_split(bat_fitter *fitter, size_t reach, size_t *added);

/// Adds knots until no datum is missed.
bool bat_fitter_refine(bat_fitter *fitter, bat_error *error);

/// From a fit that misses nothing, looks for one with fewer knots.
bool bat_fitter_thin(bat_fitter *fitter, bat_error *error);

/// The distance from any datum in the domain to the latest spline.
double bat_fitter_miss(const bat_fitter *fitter, const bat_datum *datum);

/// Marks the corners of data whose last repeats the first if `closed`.
void bat_mark_corners(bat_fitter *fitter, double angle, bool closed);

#endif
