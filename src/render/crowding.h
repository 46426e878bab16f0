// A coarse picture of what is already on a page, so that asking about a box takes constant time
// however much is drawn.
#ifndef BAT_RENDER_CROWDING_H
#define BAT_RENDER_CROWDING_H

#include "render/page.h"

#include <stdint.h>

typedef enum bat_layer {
    BAT_LAYER_LINES,   ///< Strokes, by their weight.
    BAT_LAYER_SOLID,   ///< Markers, arrowheads and text.
    BAT_LAYER_CENTERS, ///< One count for each marker.
    BAT_LAYER_COUNT,
} bat_layer;

typedef struct bat_crowding {
    bat_rect area;
    double cell;
    int columns, rows;
    uint32_t *sums[BAT_LAYER_COUNT]; ///< Summed-area tables.
    uint32_t *claims;                ///< How many movable labels touch each cell.
} bat_crowding;

/// On failure there is nothing to free.
bool bat_crowding_init(bat_crowding *map, const bat_page *page, bat_rect area, bat_error *error);
void bat_crowding_free(bat_crowding *map);

/// The weighted area of lines or the area of solids, in square points, or the number of centres.
/// It counts every cell that the box touches, so 0 means clear.
double bat_crowding_in(const bat_crowding *map, bat_layer layer, bat_rect box);

void bat_crowding_claim(bat_crowding *map, bat_rect box, int change);
double bat_crowding_claimed(const bat_crowding *map, bat_rect box);

#endif
