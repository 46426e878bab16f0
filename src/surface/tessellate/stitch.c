// The nodes of a tiling: ordering them, welding them, and sharing them between sheets that meet.
#include "base/sets.h"
#include "base/vector.h"
#include "curve/pieces.h"
#include "surface/tessellate/tiling.h"

enum { MAX_SEARCH_DEPTH = 50 };

// A unit vector along which the points of real models seldom tie.
static const double SKEW[3] = {0.7390851332, 0.5671432904, 0.3634303423};

// A node on the edge of a sheet.
typedef struct rim_node {
    double key; ///< Its distance along SKEW.
    uint32_t index;
} rim_node;

typedef struct rim_nodes {
    rim_node *items; ///< In order of key.
    size_t count, capacity;
} rim_nodes;

static void free_rim_nodes(rim_nodes *rim) {
    free(rim->items);
}

bat_surface_place bat_surface_place_within(const bat_surface *surface, const bat_range *range,
                                           const double t[2]) {
    bat_surface_place place = {.t = {t[BAT_U], t[BAT_V]}};
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        place.span[d] = bat_spline_span(
            &surface->along[d], t[d] < range->along[d][1] ? t[d] : nextafter(t[d], -INFINITY));
    return place;
}

static int compare_nodes(const void *first, const void *second) {
    const bat_tile_node *a = first, *b = second;
    if (a->sheet != b->sheet)
        return a->sheet < b->sheet ? -1 : 1;
    if (a->fixed != b->fixed)
        return a->fixed < b->fixed ? -1 : 1;
    return (a->running > b->running) - (a->running < b->running);
}

static int compare_keys(const void *first, const void *second) {
    const rim_node *a = first, *b = second;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

const bat_tile_node *bat_tiling_side(const bat_tiling *tiling, uint32_t sheet,
                                     const bat_range *range, bat_direction fixed, int end,
                                     size_t *count) {
    const double *running = range->along[bat_other_direction(fixed)];
    bat_tile_node wanted = {range->along[fixed][end], running[0], sheet, 0};
    const bat_tile_node *first =
        bsearch(&wanted, tiling->lines[fixed], tiling->node_count, sizeof wanted, compare_nodes);
    for (*count = 1; first[*count - 1].running < running[1];)
        ++*count;
    return first;
}

static bool push_node(bat_tiling *tiling, size_t *count, uint32_t sheet, const double t[2],
                      bat_error *error) {
    if (!bat_reserve(&tiling->lines[BAT_U], &tiling->node_capacity, *count + 1,
                     sizeof(bat_tile_node), error))
        return false;
    tiling->lines[BAT_U][(*count)++] = (bat_tile_node){t[BAT_U], t[BAT_V], sheet, 0};
    return true;
}

// Sorts the `count` nodes that have been pushed, drops repeats, and finds their points.
static bool order_nodes(bat_tiling *tiling, size_t count, bat_error *error) {
    bat_tile_node *nodes = tiling->lines[BAT_U];
    qsort(nodes, count, sizeof *nodes, compare_nodes);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (kept == 0 || compare_nodes(&nodes[kept - 1], &nodes[i]) != 0)
            nodes[kept++] = nodes[i];
    tiling->node_count = kept;
    free(tiling->lines[BAT_V]);
    free(tiling->points);
    free(tiling->sets);
    tiling->lines[BAT_V] = bat_alloc(kept, sizeof *nodes, error);
    tiling->points = bat_alloc(kept, sizeof *tiling->points, error);
    tiling->sets = bat_alloc(kept, sizeof *tiling->sets, error);
    if (!tiling->lines[BAT_V] || !tiling->points || !tiling->sets)
        return false;
    for (uint32_t i = 0; i < kept; i++) {
        const bat_sheet *sheet = &tiling->sheets[nodes[i].sheet];
        double t[2] = {nodes[i].fixed, nodes[i].running};
        bat_surface_place place = bat_surface_place_within(sheet->surface, &sheet->range, t);
        bat_surface_point(sheet->surface, &place, tiling->points[i]);
        nodes[i].index = i;
        tiling->lines[BAT_V][i] = (bat_tile_node){t[BAT_V], t[BAT_U], nodes[i].sheet, i};
    }
    qsort(tiling->lines[BAT_V], kept, sizeof *nodes, compare_nodes);
    return true;
}

static bool join_if_near(bat_tiling *tiling, uint32_t a, uint32_t b) {
    bool near = bat_distance(tiling->points[a], tiling->points[b], 3) <= tiling->weld;
    if (near)
        bat_sets_join(tiling->sets, a, b);
    return near;
}

// Inside a sheet only neighbours are welded, so surfaces that merely cross stay apart.
static void weld_neighbours(bat_tiling *tiling) {
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        for (const bat_tile_node *node = tiling->lines[d] + 1;
             node < tiling->lines[d] + tiling->node_count; node++)
            if (node[-1].sheet == node->sheet && node[-1].fixed == node->fixed)
                join_if_near(tiling, node[-1].index, node->index);
}

static bool weld(bat_tiling *tiling, rim_nodes *rim, bat_error *error) {
    bat_sets_start(tiling->sets, tiling->node_count);
    weld_neighbours(tiling);
    rim->count = 0;
    for (uint32_t i = 0; i < tiling->node_count; i++) {
        const bat_tile_node *node = &tiling->lines[BAT_U][i];
        const bat_range *range = &tiling->sheets[node->sheet].range;
        if (node->fixed > range->along[BAT_U][0] && node->fixed < range->along[BAT_U][1] &&
            node->running > range->along[BAT_V][0] && node->running < range->along[BAT_V][1])
            continue;
        if (!bat_reserve(&rim->items, &rim->capacity, rim->count + 1, sizeof(rim_node), error))
            return false;
        rim->items[rim->count++] = (rim_node){bat_dot(tiling->points[i], SKEW, 3), i};
    }
    if (rim->count > 1)
        qsort(rim->items, rim->count, sizeof(rim_node), compare_keys);
    for (size_t i = 1; i < rim->count; i++)
        for (size_t j = i; j-- > 0 && rim->items[i].key - rim->items[j].key <= 2 * tiling->weld;)
            if (join_if_near(tiling, rim->items[i].index, rim->items[j].index))
                break;
    return true;
}

typedef struct approach {
    const double *point;
    double precision, distance, t;
} approach;

// Lowers `best->distance` if the piece comes closer than that to the point.
static void approach_piece(const bat_piece *piece, int depth, approach *best) {
    bat_box box = bat_piece_box(piece);
    if (bat_box_distance(&box, best->point) >= best->distance)
        return;
    if (depth < MAX_SEARCH_DEPTH && bat_box_size(&box) > best->precision) {
        bat_halves halves;
        bat_piece_halve(piece, &halves);
        approach_piece(&halves.left, depth + 1, best);
        approach_piece(&halves.right, depth + 1, best);
        return;
    }
    double nearest[3];
    bat_piece_at(piece, 0.5, nearest);
    if (bat_distance(nearest, best->point, 3) < best->distance) {
        best->distance = bat_distance(nearest, best->point, 3);
        best->t = (piece->start + piece->end) / 2;
    }
}

static size_t first_with_key(const rim_nodes *rim, double key) {
    size_t low = 0, high = rim->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (rim->items[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

typedef struct sharing {
    bat_tiling *tiling;
    const rim_nodes *rim;
    uint32_t *sides; ///< For each set, the last side that is known to hold one of its nodes.
    size_t count;    ///< Of nodes, with the new ones.
} sharing;

// Gives a side, of the four that each sheet has, a node wherever another lies on this piece of it.
static bool share_on_piece(sharing *share, uint32_t side, const bat_piece *piece,
                           bat_error *error) {
    bat_tiling *tiling = share->tiling;
    const rim_nodes *rim = share->rim;
    bat_direction fixed = side / 2 % 2;
    bat_box box = bat_piece_box(piece);
    double last_key = bat_dot(box.high, SKEW, 3) + 2 * tiling->weld;
    for (size_t i = first_with_key(rim, bat_dot(box.low, SKEW, 3) - 2 * tiling->weld);
         i < rim->count && rim->items[i].key <= last_key; i++) {
        uint32_t set = bat_sets_find(tiling->sets, rim->items[i].index);
        if (share->sides[set] == side)
            continue;
        approach best = {tiling->points[rim->items[i].index], tiling->weld / 8, tiling->weld, 0};
        approach_piece(piece, 0, &best);
        if (best.distance == tiling->weld)
            continue;
        double t[2] = {best.t, best.t};
        t[fixed] = tiling->sheets[side / 4].range.along[fixed][side % 2];
        share->sides[set] = side;
        if (!push_node(tiling, &share->count, side / 4, t, error))
            return false;
    }
    return true;
}

static bool share_on_side(sharing *share, uint32_t side, double (*net)[4], bat_error *error) {
    const bat_sheet *sheet = &share->tiling->sheets[side / 4];
    bat_direction fixed = side / 2 % 2, running = bat_other_direction(fixed);
    int end = (int)(side % 2);
    size_t count;
    const bat_tile_node *nodes =
        bat_tiling_side(share->tiling, side / 4, &sheet->range, fixed, end, &count);
    for (size_t i = 0; i < count; i++)
        share->sides[bat_sets_find(share->tiling->sets, nodes[i].index)] = side;
    double t[2], line[BAT_MAX_DEGREE + 1][4];
    t[fixed] = sheet->range.along[fixed][end];
    for (t[running] = sheet->range.along[running][0];
         t[running] < sheet->range.along[running][1];) {
        bat_surface_place place = bat_surface_place_within(sheet->surface, &sheet->range, t);
        bat_patch patch = bat_surface_patch(sheet->surface, place.span, net);
        size_t strides[2] = {patch.degree[BAT_V] + 1, 1};
        for (int k = 0; k <= patch.degree[running]; k++)
            bat_copy(net[k * strides[running] + strides[fixed] * end * patch.degree[fixed]], 4,
                     line[k]);
        t[running] = patch.range.along[running][1];
        bat_piece piece = {patch.degree[running],         3,          4,
                           patch.range.along[running][0], t[running], (double *)line};
        if (!share_on_piece(share, side, &piece, error))
            return false;
    }
    return true;
}

// Pushes the nodes that sheets lack along their edges, and raises `count` by their number.
static bool share_nodes(bat_tiling *tiling, const rim_nodes *rim, size_t *count, bat_error *error) {
    BAT_AUTO(bat_release) uint32_t *sides = bat_alloc(tiling->node_count, sizeof *sides, error);
    BAT_AUTO(bat_release) double(*net)[4] = NULL;
    sharing share = {tiling, rim, sides, tiling->node_count};
    size_t room = 0;
    if (!sides)
        return false;
    memset(sides, 0xff, tiling->node_count * sizeof *sides);
    for (uint32_t side = 0; side < 4 * tiling->sheet_count; side++)
        if (!bat_reserve(&net, &room, bat_patch_size(tiling->sheets[side / 4].surface), sizeof *net,
                         error) ||
            !share_on_side(&share, side, net, error))
            return false;
    *count = share.count;
    return true;
}

bool bat_tiling_stitch(bat_tiling *tiling, bat_error *error) {
    BAT_AUTO(free_rim_nodes) rim_nodes rim = {0};
    size_t count = 0;
    for (const bat_cell *cell = tiling->cells; cell < tiling->cells + tiling->cell_count; cell++) {
        for (int corner = 0; corner < 4; corner++) {
            double t[2] = {cell->range.along[BAT_U][corner / 2],
                           cell->range.along[BAT_V][corner % 2]};
            if (!push_node(tiling, &count, cell->sheet, t, error))
                return false;
        }
    }
    if (!order_nodes(tiling, count, error) || !weld(tiling, &rim, error) ||
        !share_nodes(tiling, &rim, &count, error))
        return false;
    return count == tiling->node_count ||
           (order_nodes(tiling, count, error) && weld(tiling, &rim, error));
}
