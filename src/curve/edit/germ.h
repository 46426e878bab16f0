// The Taylor series of a curve on one side of a parameter.
#ifndef BAT_CURVE_EDIT_GERM_H
#define BAT_CURVE_EDIT_GERM_H

#include "curve/curve.h"

/// One side of a joint: the polynomial of `span`, at `u`.
typedef struct bat_flank {
    const bat_curve *curve;
    size_t span;
    double u;
} bat_flank;

bat_flank bat_flank_at_start(const bat_curve *curve);
bat_flank bat_flank_at_end(const bat_curve *curve);

static inline double bat_flank_width(const bat_flank *side) {
    return side->curve->spline.knots[side->span + 1] - side->curve->spline.knots[side->span];
}

/// Writes term `order` of the series, in steps of `unit`, of each B-spline in play.
void bat_flank_basis(const bat_flank *side, double unit, int order, double *values);

typedef struct bat_germ {
    int order;
    double terms[BAT_MAX_DEGREE + 1][3]; ///< Coordinates beyond the dimension are 0.
    double weight[BAT_MAX_DEGREE + 1];   ///< The series of the denominator.
    double doubt[BAT_MAX_DEGREE + 1];    ///< How far each term moves within the tolerance.
} bat_germ;

/// The terms up to `order`, in steps of `unit` of the parameter. `tolerance` is as for
/// bat_curve_continuity().
void bat_germ_of(const bat_flank *side, double unit, int order, double tolerance, bat_germ *germ);

/// The first term after the point that is surely not zero, or 0 if there is none. Writes the
/// direction of travel, for a side that is `arriving` at the point or else leaving it.
int bat_germ_heading(const bat_germ *germ, bool arriving, double direction[3]);

/// The order up to which the terms lie along the unit vector `direction`; BAT_SMOOTH if all do.
int bat_germ_straight_order(const bat_germ *germ, const double direction[3]);

#endif
