#include "render/crowding.h"

#include "base/memory.h"

#include <stdlib.h>

static const double FINEST_CELL = 0.75, MOST_CELLS = 4e6, FULL_WEIGHT = 100;

// Cells from `left` and `top` up to, but not including, `right` and `bottom`.
typedef struct cells {
    int left, top, right, bottom;
} cells;

static cells cells_of(const bat_crowding *map, bat_rect box) {
    box = bat_rect_move(box, -map->area.left, -map->area.top);
    return (cells){(int)bat_clamp(box.left / map->cell, 0, map->columns),
                   (int)bat_clamp(box.top / map->cell, 0, map->rows),
                   (int)bat_clamp(box.right / map->cell + 1, 0, map->columns),
                   (int)bat_clamp(box.bottom / map->cell + 1, 0, map->rows)};
}

// Tables have a row and a column of zeros in front.
static size_t slot(const bat_crowding *map, int column, int row) {
    return (size_t)row * (map->columns + 1) + column;
}

static void stamp(bat_crowding *map, bat_layer layer, bat_rect box, uint32_t value) {
    cells range = cells_of(map, box);
    for (int row = range.top; row < range.bottom; row++) {
        uint32_t *line = map->sums[layer] + slot(map, 1, row + 1);
        for (int column = range.left; column < range.right; column++)
            line[column] = line[column] > value ? line[column] : value;
    }
}

typedef struct pen {
    bat_crowding *map;
    const bat_mark *mark;
} pen;

static void stamp_chord(const double *from, const double *to, void *context) {
    const pen *with = context;
    const bat_paint *paint = &with->mark->paint;
    double radius = paint->width / 2;
    int steps = 1 + (int)(bat_distance(from, to, 2) / bat_max(with->map->cell, radius));
    for (int i = 0; i <= steps; i++) {
        double at[2];
        bat_lerp(from, to, (double)i / steps, 2, at);
        bat_rect dab = bat_rect_common(bat_rect_grow(bat_rect_at(at), radius), with->mark->box);
        stamp(with->map, BAT_LAYER_LINES, dab, (uint32_t)(paint->weight * FULL_WEIGHT));
    }
}

static void stamp_mark(bat_crowding *map, const bat_page *page, const bat_mark *mark) {
    if (mark->kind == BAT_MARK_TEXT || mark->kind == BAT_MARK_IMAGE) {
        stamp(map, BAT_LAYER_SOLID, mark->box, 1);
        return;
    }
    const bat_node *nodes = page->path.nodes + mark->first;
    if (mark->kind == BAT_MARK_PATH && mark->paint.weight > 0)
        bat_nodes_chords(nodes, mark->count, stamp_chord, &(pen){map, mark});
    for (size_t done = 0, length; mark->kind == BAT_MARK_SYMBOLS && done < mark->count;
         done += length) {
        bat_rect box = bat_symbol_box(page, mark, done, &length);
        double center[2] = {(box.left + box.right) / 2, (box.top + box.bottom) / 2};
        stamp(map, BAT_LAYER_SOLID, box, 1);
        stamp(map, BAT_LAYER_CENTERS, bat_rect_at(center), 1);
    }
}

static void accumulate(const bat_crowding *map, uint32_t *table) {
    for (int row = 1; row <= map->rows; row++) {
        uint32_t *line = table + slot(map, 0, row), *above = table + slot(map, 0, row - 1), sum = 0;
        for (int column = 1; column <= map->columns; column++) {
            sum += line[column];
            line[column] = sum + above[column];
        }
    }
}

bool bat_crowding_init(bat_crowding *map, const bat_page *page, bat_rect area, bat_error *error) {
    double width = area.right - area.left, height = area.bottom - area.top;
    *map = (bat_crowding){.area = area};
    map->cell = bat_max(FINEST_CELL, sqrt(width * height / MOST_CELLS));
    map->columns = 1 + (int)(width / map->cell);
    map->rows = 1 + (int)(height / map->cell);
    size_t size = slot(map, 0, map->rows + 1);
    map->claims = bat_alloc_zeroed(size * (BAT_LAYER_COUNT + 1), sizeof(uint32_t), error);
    if (!map->claims)
        return false;
    for (int layer = 0; layer < BAT_LAYER_COUNT; layer++)
        map->sums[layer] = map->claims + size * (layer + 1);
    for (size_t i = 0; i < page->count; i++)
        stamp_mark(map, page, &page->marks[i]);
    for (int layer = 0; layer < BAT_LAYER_COUNT; layer++)
        accumulate(map, map->sums[layer]);
    return true;
}

void bat_crowding_free(bat_crowding *map) {
    free(map->claims);
}

double bat_crowding_in(const bat_crowding *map, bat_layer layer, bat_rect box) {
    if (bat_rect_is_empty(box))
        return 0;
    cells range = cells_of(map, box);
    const uint32_t *sums = map->sums[layer];
    uint32_t sum = sums[slot(map, range.right, range.bottom)] -
                   sums[slot(map, range.left, range.bottom)] -
                   sums[slot(map, range.right, range.top)] + sums[slot(map, range.left, range.top)];
    if (layer == BAT_LAYER_CENTERS)
        return sum;
    return sum * map->cell * map->cell / (layer == BAT_LAYER_LINES ? FULL_WEIGHT : 1);
}

void bat_crowding_claim(bat_crowding *map, bat_rect box, int change) {
    cells range = cells_of(map, box);
    for (int row = range.top; row < range.bottom; row++)
        for (int column = range.left; column < range.right; column++)
            map->claims[slot(map, column, row)] += change;
}

double bat_crowding_claimed(const bat_crowding *map, bat_rect box) {
    cells range = cells_of(map, box);
    size_t count = 0;
    for (int row = range.top; row < range.bottom; row++)
        for (int column = range.left; column < range.right; column++)
            count += map->claims[slot(map, column, row)] != 0;
    return (double)count * map->cell * map->cell;
}
