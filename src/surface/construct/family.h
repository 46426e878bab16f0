// Curves rewritten with one degree and one knot vector, so that their control points correspond.
#ifndef BAT_SURFACE_CONSTRUCT_FAMILY_H
#define BAT_SURFACE_CONSTRUCT_FAMILY_H

#include "surface/surface.h"

typedef struct bat_family {
    size_t count;
    bool rational;
    bat_spline *members; ///< Of (w x, w y, w z, w).
} bat_family;

#define BAT_FAMILY(name) BAT_AUTO(bat_family_free) bat_family name = {0}

/// The domain is that of the curves if they share it, or else [0, 1].
bool bat_family_of(const bat_curve *const *curves, size_t count, bat_family *family,
                   bat_error *error);
void bat_family_free(bat_family *family);

/// Gives all members the same weights, at a higher degree if need be. Blends of their control
/// points are then the same blends of the curves.
bool bat_family_share_weights(bat_family *family, bat_error *error);

/// The unweighted control point `index` of a member.
static inline void bat_family_point(const bat_family *family, size_t member, size_t index,
                                    double point[3]) {
    bat_project(bat_spline_coef(&family->members[member], index), 4, 3, point);
}

#endif
