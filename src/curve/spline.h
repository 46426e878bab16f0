// A B-spline whose coefficients have any width: the form that the knot algorithms work on.
// A curve passes its homogeneous points, and a surface passes whole rows of its net.
#ifndef BAT_CURVE_SPLINE_H
#define BAT_CURVE_SPLINE_H

#include "base/memory.h"

typedef struct bat_spline {
    int degree;
    /// The parameter wraps. Either both ends are clamped and meet, or the spline is "wrapped": its
    /// last `degree` coefficients repeat the first, and its knots repeat with the period.
    bool periodic;
    size_t count, width;
    double *knots; ///< count + degree + 1
    double *coefs; ///< count * width
} bat_spline;

/// A spline that is freed when it leaves scope. Functions that write a `result` overwrite it, and
/// leave it safe to free on failure.
#define BAT_SPLINE(name) BAT_AUTO(bat_spline_free) bat_spline name = {0}

static inline size_t bat_spline_knot_count(const bat_spline *spline) {
    return spline->count + spline->degree + 1;
}

static inline double bat_spline_start(const bat_spline *spline) {
    return spline->knots[spline->degree];
}

static inline double bat_spline_end(const bat_spline *spline) {
    return spline->knots[spline->count];
}

static inline double *bat_spline_coef(const bat_spline *spline, size_t index) {
    return spline->coefs + index * spline->width;
}

/// Knots and coefficients are not cleared.
bool bat_spline_alloc(bat_spline *result, int degree, size_t count, size_t width, bat_error *error);
bool bat_spline_copy(const bat_spline *spline, bat_spline *result, bat_error *error);
void bat_spline_free(bat_spline *spline);

/// Moves the storage out of `spline`, which is left empty.
bat_spline bat_spline_take(bat_spline *spline);

bool bat_spline_is_clamped(const bat_spline *spline);
bool bat_spline_is_wrapped(const bat_spline *spline);

/// Given the knots of the domain, fills in the rest and marks the spline periodic.
void bat_spline_wrap_knots(bat_spline *spline);

/// As above, and repeats the first coefficients as the last `degree`.
void bat_spline_wrap(bat_spline *spline);

/// How many coefficients lie between one and its repeat; all of them if there is none.
size_t bat_spline_period(const bat_spline *spline);

/// Checks that knots are finite, never decrease, and repeat at most `degree` + 1 times.
bool bat_check_knots(const double *knots, size_t knot_count, int degree, bat_error *error);

/// Checks the knots as above, and that the domain is not empty.
bool bat_spline_check_knots(const bat_spline *spline, bat_error *error);

/// How far a parameter may be from a knot and still mean it.
double bat_spline_rounding(const bat_spline *spline);

/// Brings a caller's parameter into the domain: wraps it, or forgives rounding, or fails.
bool bat_spline_enter(const bat_spline *spline, double *u, bat_error *error);

/// The index i of the non-empty span [knots[i], knots[i + 1]) of the domain that holds `u`; the
/// first or last such span for a `u` at or beyond an end.
size_t bat_spline_span(const bat_spline *spline, double u);

/// The last span from `span` on that starts at or before `u`, for a walk over rising parameters.
static inline size_t bat_spline_span_from(const bat_spline *spline, size_t span, double u) {
    while (span + 1 < spline->count && spline->knots[span + 1] <= u)
        span++;
    return span;
}

/// The knot of `span` that `u` means, or else `u`.
double bat_spline_snap(const bat_spline *spline, size_t span, double u);

/// Enters the domain, snaps `u` to a knot and finds its span.
bool bat_spline_locate(const bat_spline *spline, double *u, size_t *span, bat_error *error);

/// How many knots equal `u`.
int bat_spline_multiplicity(const bat_spline *spline, double u);

/// The number of non-empty spans in the domain.
size_t bat_spline_span_count(const bat_spline *spline);

#endif
