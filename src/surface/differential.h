// Normals and curvatures on known spans.
#ifndef BAT_SURFACE_DIFFERENTIAL_H
#define BAT_SURFACE_DIFFERENTIAL_H

#include "surface/evaluate.h"

/// False where the surface has no area, and so no normal even in the limit.
bool bat_surface_normal_at(const bat_surface *surface, const bat_surface_place *place,
                           double normal[3]);

#endif
