// The visible part of a solid, as bands of equal light or equal value.
#ifndef BAT_RENDER_SCENE_SHADE_H
#define BAT_RENDER_SCENE_SHADE_H

#include "render/scene/scene.h"

#include <batten/curve.h>

enum { BAT_MAX_BANDS = 256 };

typedef struct bat_shading {
    int band_count;
    double light[3]; ///< A unit vector in view coordinates.
    /// What the bands share out evenly: the solid's values, or if it has none the cosine between
    /// the light and the normal on the side that is seen. The outer bands take what lies beyond.
    double range[2];
} bat_shading;

/// Rings to fill in this order. So that no background shows between them, a base lies
/// under all bands, and each band runs on under the next few.
typedef struct bat_bands {
    bat_curve_list base;
    int base_band; ///< The band whose colour suits the base.
    bat_curve_list rings[BAT_MAX_BANDS];
} bat_bands;

/// `bands` starts as all zero. Free it after a failure too.
bool bat_scene_shade(const bat_scene *scene, size_t solid, const bat_shading *shading,
                     bat_bands *bands, bat_error *error);
void bat_bands_free(bat_bands *bands);

#endif
