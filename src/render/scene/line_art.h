// The lines that a drawing of a solid is made of.
#ifndef BAT_RENDER_SCENE_LINE_ART_H
#define BAT_RENDER_SCENE_LINE_ART_H

#include "render/scene/sight.h"

typedef enum bat_feature {
    BAT_SILHOUETTES = 1,
    BAT_BOUNDARIES = 2,
    BAT_CREASES = 4,
    BAT_CROSSINGS = 8, ///< Where the solid passes through itself or an earlier one.
    BAT_WIRES = 16,    ///< The edges of all faces.
} bat_feature;

/// Appends the `wanted` features, a sum of bat_feature. An edge that is also one of the `taken`
/// features is left out, so that nothing is drawn twice.
bool bat_scene_features(const bat_scene *scene, size_t solid, int wanted, int taken,
                        bat_seen_lines *strokes, bat_error *error);

#endif
