#include "render/placement.h"

#include "render/crowding.h"

enum { DIRECTIONS = 24, ROUNDS = 3 };

// In points.
static const double REACHES[] = {0, 1.5, 3.5, 6, 11, 16, 23, 32, 44};
static const double CLEARANCE = 0.9, LABEL_CLEARANCE = 2, ELBOW_ROOM = 4;

// Costs, against 1 for each point that a label stands further off.
static const double ON_SOLID = 1000, ON_LINE = 7, LINE_AREA = 1.6, CROWDED_AREA = 0.06,
                    NEAR_OTHER_MARKER = 4.5, WRONG_WAY = 2.4, MOVED = 2.5, LEADER = 3;

bat_rect bat_label_box(const bat_label_spot *label) {
    const double *way = label->direction;
    double distance = label->gap + label->reach, corner[2];
    // The box slides round the anchor: centred on the axes, and corner first on the diagonals.
    double longest = bat_max(bat_max(fabs(way[0]), fabs(way[1])), 1e-9);
    for (int i = 0; i < 2; i++)
        corner[i] =
            label->anchor[i] + way[i] * distance + (way[i] / longest - 1) * label->size[i] / 2;
    return (bat_rect){corner[0], corner[1], corner[0] + label->size[0], corner[1] + label->size[1]};
}

static double solid_under(const bat_crowding *map, bat_rect box) {
    return bat_crowding_in(map, BAT_LAYER_SOLID, bat_rect_grow(box, CLEARANCE / 3)) +
           bat_crowding_claimed(map, bat_rect_grow(box, LABEL_CLEARANCE / 2));
}

// A leader should not run over other marks on its way.
static double leader_cost(const bat_crowding *map, const bat_label_spot *label) {
    double cost = LEADER;
    for (int step = 1; 2 * step < label->reach; step++) {
        double at[2];
        bat_add_scaled(label->anchor, label->direction, label->gap + 2 * step, 2, at);
        bat_rect spot = bat_rect_grow(bat_rect_at(at), 0.5);
        cost += 0.5 * bat_crowding_in(map, BAT_LAYER_LINES, spot) + 2 * solid_under(map, spot);
    }
    return cost;
}

// Stops adding once the cost passes `best`.
static double spot_cost(const bat_crowding *map, const bat_label_spot *label, double best) {
    bat_rect box = label->box, anchor = bat_rect_at(label->anchor);
    double cost = label->reach;
    if (label->toward[0] != 0 || label->toward[1] != 0)
        cost += WRONG_WAY * (1 - bat_dot(label->toward, label->direction, 2));
    else
        cost += 0.2 * (label->direction[1] + 1);
    if (!bat_rect_holds(map->area, box))
        cost += 100 * ON_SOLID;
    double lines = bat_crowding_in(map, BAT_LAYER_LINES, bat_rect_grow(box, CLEARANCE));
    cost += lines > 0 ? bat_min(ON_LINE, 4 * lines) + LINE_AREA * lines : 0;
    cost += CROWDED_AREA * bat_crowding_in(map, BAT_LAYER_LINES, bat_rect_grow(box, ELBOW_ROOM));
    // A reader gives a label to the nearest marker.
    bat_rect near = bat_rect_grow(box, bat_min(label->gap + label->reach, 9) + 1.5);
    double own =
        bat_crowding_in(map, BAT_LAYER_CENTERS, bat_rect_common(near, bat_rect_grow(anchor, 1)));
    cost += NEAR_OTHER_MARKER * bat_min(bat_crowding_in(map, BAT_LAYER_CENTERS, near) - own, 2);
    if (cost >= best)
        return cost;
    double solid = solid_under(map, box);
    if (solid > 0)
        return cost + ON_SOLID + solid;
    cost += CROWDED_AREA * bat_crowding_claimed(map, bat_rect_grow(box, ELBOW_ROOM));
    return label->reach > BAT_LEADER_REACH ? cost + leader_cost(map, label) : cost;
}

static void consider(const bat_crowding *map, bat_label_spot trial, double extra,
                     bat_label_spot *best, double *best_cost) {
    trial.box = bat_label_box(&trial);
    double cost = extra + spot_cost(map, &trial, *best_cost - extra);
    if (cost < *best_cost) {
        *best = trial;
        *best_cost = cost;
    }
}

static void place_one(const bat_crowding *map, const double (*directions)[2],
                      bat_label_spot *label) {
    bat_label_spot trial = *label;
    double best = INFINITY;
    if (label->direction[0] != 0 || label->direction[1] != 0)
        consider(map, trial, -MOVED, label, &best);
    for (size_t ring = 0; ring < sizeof REACHES / sizeof *REACHES && REACHES[ring] < best; ring++) {
        trial.reach = REACHES[ring];
        for (int i = 0; i < DIRECTIONS; i++) {
            bat_copy(directions[i], 2, trial.direction);
            consider(map, trial, 0, label, &best);
        }
    }
}

static void claim(bat_crowding *map, const bat_label_spot *label, int change) {
    bat_crowding_claim(map, bat_rect_grow(label->box, LABEL_CLEARANCE / 4), change);
    for (int step = 0; label->reach > BAT_LEADER_REACH && step < label->reach; step++) {
        double at[2];
        bat_add_scaled(label->anchor, label->direction, label->gap + step, 2, at);
        bat_crowding_claim(map, bat_rect_at(at), change);
    }
}

bool bat_place_labels(const bat_page *page, bat_rect area, bat_label_spot *labels, size_t count,
                      bat_error *error) {
    // Only the part of the area that some label can reach is worth mapping.
    bat_rect reached = BAT_EMPTY_RECT;
    for (size_t i = 0; i < count; i++) {
        double reach = labels[i].gap + REACHES[sizeof REACHES / sizeof *REACHES - 1] +
                       bat_max(labels[i].size[0], labels[i].size[1]) + 1;
        reached = bat_rect_union(reached, bat_rect_grow(bat_rect_at(labels[i].anchor), reach));
    }
    bat_crowding map;
    bat_rect common = bat_rect_common(area, reached);
    if (!bat_crowding_init(&map, page, bat_rect_is_empty(common) ? area : common, error))
        return false;
    double directions[DIRECTIONS][2];
    for (int i = 0; i < DIRECTIONS; i++) {
        directions[i][0] = cos(2 * BAT_PI * i / DIRECTIONS);
        directions[i][1] = -sin(2 * BAT_PI * i / DIRECTIONS);
    }
    // In the first round each label sees only those before it; later rounds let it give way.
    for (int round = 0; round < ROUNDS; round++) {
        for (bat_label_spot *label = labels; label < labels + count; label++) {
            if (round > 0)
                claim(&map, label, -1);
            place_one(&map, directions, label);
            label->on_solid = solid_under(&map, label->box) > 0;
            label->on_line = bat_crowding_in(&map, BAT_LAYER_LINES, label->box) > 0;
            claim(&map, label, 1);
        }
    }
    bat_crowding_free(&map);
    return true;
}
