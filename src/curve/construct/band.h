// Least squares for the coefficients of a spline, in time and memory linear in their number.
//
// Equations are rotated one at a time into a triangular band (Givens), which never squares the
// condition number. The coefficients that a wrapped spline repeats form a dense border.
#ifndef BAT_CURVE_CONSTRUCT_BAND_H
#define BAT_CURVE_CONSTRUCT_BAND_H

#include "curve/spline.h"

typedef struct bat_band {
    size_t unknowns;
    size_t order;  ///< Entries in the band of a row.
    size_t border; ///< Leading unknowns that any equation may hold.
    size_t width;
    double *rows; ///< The band, border and right side of each unknown, then a row to work in.
} bat_band;

#define BAT_BAND(name) BAT_AUTO(bat_band_free) bat_band name = {0}

/// Starts with no equations for the coefficients of `spline`.
bool bat_band_start(bat_band *band, const bat_spline *spline, bat_error *error);
void bat_band_free(bat_band *band);

/// Adds the equation that `weights` blend degree + 1 coefficients, from number `first`, into
/// `value`. `first` must not decrease from one equation to the next.
void bat_band_add(bat_band *band, size_t first, const double *weights, const double *value);

/// Adds the equation that `spline`, of a width up to 4, takes `value` at `offset` from the start of
/// `span`, with both sides multiplied by `importance`.
void bat_band_observe(bat_band *band, const bat_spline *spline, size_t span, double offset,
                      const double *value, double importance);

/// An importance at which an equation holds to rounding, whatever the others say.
#define BAT_BAND_PINNED 1e9

/// Writes the coefficients of `spline`, plus `origin`. Equations for values measured from one of
/// them keep the digits of data far from zero. Fails if they do not determine the coefficients.
bool bat_band_solve(const bat_band *band, const double *origin, bat_spline *spline,
                    bat_error *error);

#endif
