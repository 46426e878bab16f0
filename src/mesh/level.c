#include "mesh/level.h"

#include "base/sets.h"
#include "mesh/creases.h"
#include "mesh/edges.h"

#include <stdlib.h>

static bool copy_edges(const bat_edges *edges, bat_level *level, bat_error *error) {
    const bat_mesh *mesh = level->mesh;
    level->edge_count = edges->count;
    level->origins = bat_alloc(2 * edges->count, sizeof(uint32_t), error);
    level->sides = level->origins ? bat_alloc(mesh->corner_count, sizeof(uint32_t), error) : NULL;
    if (!level->sides)
        return false;
    for (size_t side = 0; side < 2 * edges->count; side++)
        level->origins[side] = edges->items[side / 2].ends[side % 2];
    for (size_t corner = 0; corner < mesh->corner_count; corner++) {
        uint32_t forward = 2 * edges->of_corner[corner];
        level->sides[corner] = forward + (level->origins[forward] != mesh->corners[corner]);
    }
    return true;
}

static bool add_sharp(bat_sharp_list *list, size_t *capacity, uint32_t index, bool forced,
                      const bat_crease *crease, bat_error *error) {
    if (!forced && !(crease && crease->sharpness > 0))
        return true;
    if (!bat_reserve(&list->items, capacity, list->count + 1, sizeof(bat_sharp), error))
        return false;
    list->items[list->count++] =
        (bat_sharp){index, !forced, forced ? BAT_SHARP : crease->sharpness};
    return true;
}

static bool find_sharp_edges(const bat_edges *edges, bat_level *level, bat_error *error) {
    size_t capacity = 0;
    for (uint32_t i = 0; i < edges->count; i++) {
        const bat_edge *edge = &edges->items[i];
        if (!add_sharp(&level->sharp_edges, &capacity, i, edge->face_count != 2,
                       bat_mesh_find_crease(level->mesh, edge->ends[0], edge->ends[1]), error))
            return false;
    }
    return true;
}

typedef struct vertex_use {
    uint32_t faces, fans;
} vertex_use;

// Each face joins two of the sides that leave a vertex; sides that are joined make a fan.
static void count_uses(const bat_level *level, uint32_t *parents, vertex_use *uses) {
    const bat_mesh *mesh = level->mesh;
    for (size_t vertex = 0; vertex < mesh->vertex_count; vertex++)
        uses[vertex] = (vertex_use){0};
    bat_sets_start(parents, 2 * level->edge_count);
    for (size_t face = 0; face < mesh->face_count; face++)
        for (uint32_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
            uses[mesh->corners[corner]].faces++;
            bat_sets_join(parents, level->sides[corner],
                          level->sides[bat_mesh_previous(mesh, face, corner)] ^ 1);
        }
    for (size_t side = 0; side < 2 * level->edge_count; side++)
        uses[level->origins[side]].fans += parents[side] == side;
}

static bool find_sharp_vertices(bat_level *level, bool smooth_corners, bat_error *error) {
    const bat_mesh *mesh = level->mesh;
    BAT_SCRATCH(scratch);
    uint32_t *parents = bat_scratch_alloc(&scratch, 2 * level->edge_count, sizeof *parents, error);
    vertex_use *uses = bat_scratch_alloc(&scratch, mesh->vertex_count, sizeof *uses, error);
    if (!uses)
        return false;
    count_uses(level, parents, uses);
    size_t capacity = 0;
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        bool forced = uses[i].fans > 1 || (uses[i].faces == 1 && !smooth_corners);
        if (!add_sharp(&level->sharp_vertices, &capacity, i, forced,
                       bat_mesh_find_crease(mesh, i, i), error))
            return false;
    }
    return true;
}

bool bat_level_first(const bat_mesh *mesh, bat_mesh_rules rules, bat_level *level,
                     bat_error *error) {
    BAT_EDGES(edges);
    *level = (bat_level){.mesh = mesh};
    return bat_mesh_edges(mesh, &edges, error) && copy_edges(&edges, level, error) &&
           find_sharp_edges(&edges, level, error) &&
           find_sharp_vertices(level, rules.smooth_corners, error);
}

void bat_level_free(bat_level *level) {
    free(level->origins);
    free(level->sides);
    free(level->sharp_edges.items);
    free(level->sharp_vertices.items);
    *level = (bat_level){0};
}
