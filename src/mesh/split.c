// Side s of a level becomes edge s of the next, from its origin to the edge's new point. After
// those comes an inner edge for each corner, which starts at the new point that follows it.
#include "mesh/split.h"

#include "mesh/creases.h"

#include <string.h>

static void put_three(uint32_t *items, uint32_t a, uint32_t b, uint32_t c) {
    memcpy(items, (uint32_t[]){a, b, c}, 3 * sizeof *items);
}

static void put_four(uint32_t *items, uint32_t a, uint32_t b, uint32_t c, uint32_t d) {
    memcpy(items, (uint32_t[]){a, b, c, d}, 4 * sizeof *items);
}

// A quad for each corner.
static void split_into_quads(const bat_level *level, uint32_t *corners) {
    const bat_mesh *mesh = level->mesh;
    uint32_t center = (uint32_t)(mesh->vertex_count + level->edge_count);
    for (size_t face = 0; face < mesh->face_count; face++, center++) {
        size_t end = mesh->starts[face + 1];
        uint32_t before = bat_level_edge_point(level, level->sides[end - 1]);
        for (size_t corner = mesh->starts[face]; corner < end; corner++) {
            uint32_t after = bat_level_edge_point(level, level->sides[corner]);
            put_four(corners + 4 * corner, mesh->corners[corner], after, center, before);
            before = after;
        }
    }
}

// A triangle for each corner, then the one in the middle.
static void split_into_triangles(const bat_level *level, uint32_t *corners) {
    const bat_mesh *mesh = level->mesh;
    for (size_t first = 0; first < mesh->corner_count; first += 3) {
        uint32_t *middle = corners + 4 * first + 9;
        for (size_t i = 0; i < 3; i++)
            middle[i] = bat_level_edge_point(level, level->sides[first + i]);
        for (size_t i = 0; i < 3; i++)
            put_three(corners + 4 * first + 3 * i, mesh->corners[first + i], middle[i],
                      middle[(i + 2) % 3]);
    }
}

bat_mesh *bat_split_faces(const bat_level *level, bat_mesh_scheme scheme, bat_error *error) {
    const bat_mesh *mesh = level->mesh;
    int size = scheme == BAT_MESH_LOOP ? 3 : 4;
    size_t centers = scheme == BAT_MESH_LOOP ? 0 : mesh->face_count,
           corners = 4 * mesh->corner_count;
    bat_mesh *finer = bat_mesh_alloc(mesh->vertex_count + level->edge_count + centers,
                                     corners / size, corners, error);
    if (!finer)
        return NULL;
    bat_mesh_set_face_size(finer, size);
    (scheme == BAT_MESH_LOOP ? split_into_triangles : split_into_quads)(level, finer->corners);
    return finer;
}

static uint32_t forwards(uint32_t edge) {
    return 2 * edge;
}

static uint32_t backwards(uint32_t edge) {
    return 2 * edge + 1;
}

static void number_quad_edges(const bat_level *level, bat_level *next) {
    const bat_mesh *mesh = level->mesh;
    uint32_t inner = 2 * (uint32_t)level->edge_count;
    for (size_t face = 0; face < mesh->face_count; face++) {
        uint32_t end = mesh->starts[face + 1], previous = end - 1;
        for (uint32_t corner = mesh->starts[face]; corner < end; previous = corner++) {
            memcpy(next->origins + forwards(inner + corner),
                   next->mesh->corners + 4 * (size_t)corner + 1, 2 * sizeof(uint32_t));
            put_four(next->sides + 4 * (size_t)corner, forwards(level->sides[corner]),
                     forwards(inner + corner), backwards(inner + previous),
                     backwards(level->sides[previous] ^ 1));
        }
    }
}

static void number_triangle_edges(const bat_level *level, bat_level *next) {
    uint32_t inner = 2 * (uint32_t)level->edge_count;
    for (uint32_t first = 0; first < level->mesh->corner_count; first += 3)
        for (uint32_t i = 0; i < 3; i++) {
            uint32_t corner = first + i, previous = first + (i + 2) % 3;
            size_t child = 4 * (size_t)first + 3 * i;
            memcpy(next->origins + forwards(inner + corner), next->mesh->corners + child + 1,
                   2 * sizeof(uint32_t));
            put_three(next->sides + child, forwards(level->sides[corner]), forwards(inner + corner),
                      backwards(level->sides[previous] ^ 1));
            next->sides[4 * (size_t)first + 9 + (i + 2) % 3] = backwards(inner + corner);
        }
}

// Item i that is still sharp becomes the `parts` items from `parts` * i on.
static bool inherit_sharpness(const bat_sharp_list *list, uint32_t parts, bat_sharp_list *next,
                              bat_error *error) {
    next->items = bat_alloc(parts * list->count, sizeof(bat_sharp), error);
    if (!next->items)
        return false;
    for (size_t i = 0; i < list->count; i++) {
        bat_sharp sharp = list->items[i];
        double left = bat_sharpness_after(sharp.sharpness);
        for (uint32_t part = 0; part < parts && left > 0; part++)
            next->items[next->count++] = (bat_sharp){parts * sharp.index + part, sharp.given, left};
    }
    return true;
}

bool bat_split_edges(const bat_level *level, bat_mesh_scheme scheme, const bat_mesh *finer,
                     bat_level *next, bat_error *error) {
    size_t count = 2 * level->edge_count + level->mesh->corner_count;
    *next = (bat_level){.mesh = finer, .edge_count = count};
    next->origins = bat_alloc(2 * count, sizeof(uint32_t), error);
    next->sides = next->origins ? bat_alloc(finer->corner_count, sizeof(uint32_t), error) : NULL;
    if (!next->sides)
        return false;
    for (uint32_t side = 0; side < 2 * level->edge_count; side++) {
        next->origins[forwards(side)] = level->origins[side];
        next->origins[backwards(side)] = bat_level_edge_point(level, side);
    }
    (scheme == BAT_MESH_LOOP ? number_triangle_edges : number_quad_edges)(level, next);
    return inherit_sharpness(&level->sharp_edges, 2, &next->sharp_edges, error) &&
           inherit_sharpness(&level->sharp_vertices, 1, &next->sharp_vertices, error);
}

bool bat_split_creases(const bat_level *level, bat_mesh *finer, bat_error *error) {
    const bat_sharp_list *edges = &level->sharp_edges, *vertices = &level->sharp_vertices;
    bat_crease *creases = bat_alloc(2 * edges->count + vertices->count, sizeof *creases, error);
    if (!creases)
        return false;
    finer->creases = creases;
    for (size_t i = 0; i < edges->count; i++) {
        const bat_sharp *edge = &edges->items[i];
        double left = edge->given ? bat_sharpness_after(edge->sharpness) : 0;
        for (uint32_t side = forwards(edge->index); side / 2 == edge->index && left > 0; side++)
            creases[finer->crease_count++] =
                (bat_crease){level->origins[side], bat_level_edge_point(level, side), left};
    }
    for (size_t i = 0; i < vertices->count; i++) {
        bat_sharp vertex = vertices->items[i];
        double left = vertex.given ? bat_sharpness_after(vertex.sharpness) : 0;
        if (left > 0)
            creases[finer->crease_count++] = (bat_crease){vertex.index, vertex.index, left};
    }
    bat_mesh_sort_creases(finer);
    return true;
}
