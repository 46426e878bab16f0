#include "render/scene/region.h"

#include "render/scene/chain.h"
#include "render/scene/polyline.h"

#include <math.h>
#include <stdlib.h>

// Where an edge along a line starts (+1) or ends (-1).
typedef struct bat_region_mark {
    bat_line_name line;
    int32_t point[2];
    int change;
} mark;

static int32_t whole(double coordinate) {
    return (int32_t)bat_rounded(coordinate);
}

bool bat_region_add_edge(bat_region *region, bat_line_name line, const double from[2],
                         const double to[2], bat_error *error) {
    if (!bat_reserve(&region->marks, &region->mark_capacity, region->mark_count + 2, sizeof(mark),
                     error))
        return false;
    region->marks[region->mark_count++] = (mark){line, {whole(from[0]), whole(from[1])}, 1};
    region->marks[region->mark_count++] = (mark){line, {whole(to[0]), whole(to[1])}, -1};
    return true;
}

static bool add_segment(bat_array *segments, const double from[2], const double to[2], double z,
                        bat_error *error) {
    segments->width = 6;
    return bat_add_segment(segments, (double[]){whole(from[0]), whole(from[1]), z},
                           (double[]){whole(to[0]), whole(to[1]), z}, error);
}

bool bat_region_add_border(bat_region *region, const double from[2], const double to[2],
                           bat_error *error) {
    return add_segment(&region->borders, from, to, BAT_SOFT_POINT, error);
}

static int compare_marks(const void *left, const void *right) {
    const mark *a = left, *b = right;
    if (a->line != b->line)
        return a->line < b->line ? -1 : 1;
    int axis = (int)(a->line & 1);
    int along = a->point[axis] - b->point[axis];
    return along ? along : a->point[!axis] - b->point[!axis];
}

// Walks along each line, and keeps the stretches that more edges pass one way than the other.
static bool cancel_edges(bat_region *region, bat_error *error) {
    if (region->mark_count > 0)
        qsort(region->marks, region->mark_count, sizeof(mark), compare_marks);
    int surplus = 0;
    for (size_t i = 0; i + 1 < region->mark_count; i++) {
        const mark *here = &region->marks[i], *next = here + 1;
        surplus += here->change;
        if (compare_marks(here, next) == 0)
            continue;
        const double ends[2][2] = {{here->point[0], here->point[1]},
                                   {next->point[0], next->point[1]}};
        for (int copy = 0; copy < abs(surplus); copy++)
            if (!add_segment(&region->segments, ends[surplus < 0], ends[surplus > 0], 0, error))
                return false;
    }
    region->mark_count = 0;
    return true;
}

typedef struct ring_output {
    const bat_scene *scene;
    bat_curve_list *rings;
} ring_output;

static bool add_ring(const double *points, size_t count, void *context, bat_error *error) {
    const ring_output *output = context;
    return bat_scene_add_polyline(output->scene, points, count, true, output->scene->tolerance,
                                  output->rings, error);
}

bool bat_region_rings(bat_region *region, const bat_scene *scene, bat_curve_list *rings,
                      bat_error *error) {
    if (!cancel_edges(region, error))
        return false;
    // Borders go last, since a joint takes its point from the first edge that ends there.
    region->segments.width = 6;
    for (size_t i = 0; i < region->borders.count; i++)
        if (!bat_array_push(&region->segments, region->borders.data + 6 * i, error))
            return false;
    return bat_chain_segments(&region->segments, true, add_ring, &(ring_output){scene, rings},
                              error);
}

void bat_region_free(bat_region *region) {
    free(region->marks);
    bat_array_free(&region->segments);
    bat_array_free(&region->borders);
    *region = (bat_region){0};
}
