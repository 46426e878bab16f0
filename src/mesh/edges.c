#include "mesh/edges.h"

#include <stdlib.h>
#include <string.h>

// A side of a face, filed under the lower of its two vertices.
typedef struct side {
    uint32_t corner, higher;
} side;

// Sorts the sides by their lower vertex. Those of vertex v end at ends[v].
static void file_sides(const bat_mesh *mesh, uint32_t *ends, side *sides) {
    memset(ends, 0, (mesh->vertex_count + 1) * sizeof *ends);
    for (int pass = 0; pass < 2; pass++) {
        for (size_t face = 0; face < mesh->face_count; face++)
            for (uint32_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
                uint32_t a = mesh->corners[corner];
                uint32_t b = mesh->corners[bat_mesh_next(mesh, face, corner)];
                uint32_t lower = a < b ? a : b;
                if (pass == 0)
                    ends[lower + 1]++;
                else
                    sides[ends[lower]++] = (side){corner, a < b ? b : a};
            }
        for (size_t vertex = 0; pass == 0 && vertex < mesh->vertex_count; vertex++)
            ends[vertex + 1] += ends[vertex];
    }
}

// Gives each corner the first corner along the same edge, and counts the edges.
static bool find_leaders(const bat_mesh *mesh, uint32_t *leaders, size_t *count, bat_error *error) {
    BAT_SCRATCH(scratch);
    uint32_t *ends = bat_scratch_alloc(&scratch, mesh->vertex_count + 1, sizeof *ends, error);
    uint32_t *met = bat_scratch_alloc(&scratch, mesh->vertex_count, sizeof *met, error);
    side *sides = bat_scratch_alloc(&scratch, mesh->corner_count, sizeof *sides, error);
    if (!sides)
        return false;
    file_sides(mesh, ends, sides);
    // met[v] is 1 + the place of the latest new side that led to v.
    memset(met, 0, mesh->vertex_count * sizeof *met);
    for (uint32_t vertex = 0, i = 0; vertex < mesh->vertex_count; vertex++)
        for (uint32_t start = i; i < ends[vertex]; i++) {
            uint32_t *place = &met[sides[i].higher];
            if (*place <= start) {
                *place = i + 1;
                ++*count;
            }
            leaders[sides[i].corner] = sides[*place - 1].corner;
        }
    return true;
}

bool bat_mesh_edges(const bat_mesh *mesh, bat_edges *edges, bat_error *error) {
    size_t count = 0;
    *edges = (bat_edges){.of_corner = bat_alloc(mesh->corner_count, sizeof(uint32_t), error)};
    if (edges->of_corner && find_leaders(mesh, edges->of_corner, &count, error))
        edges->items = bat_alloc(count, sizeof(bat_edge), error);
    if (!edges->of_corner || !edges->items) {
        bat_edges_free(edges);
        return false;
    }
    for (size_t face = 0; face < mesh->face_count; face++)
        for (uint32_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
            uint32_t leader = edges->of_corner[corner], from = mesh->corners[corner];
            if (leader == corner) {
                uint32_t to = mesh->corners[bat_mesh_next(mesh, face, corner)];
                edges->of_corner[corner] = (uint32_t)edges->count;
                edges->items[edges->count++] = (bat_edge){{from, to}, {corner, BAT_NO_INDEX}, 1, 1};
                continue;
            }
            edges->of_corner[corner] = edges->of_corner[leader];
            bat_edge *edge = &edges->items[edges->of_corner[leader]];
            if (++edge->face_count == 2)
                edge->corners[1] = corner;
            edge->forward_count += from == edge->ends[0];
        }
    return true;
}

void bat_edges_free(bat_edges *edges) {
    free(edges->items);
    free(edges->of_corner);
    *edges = (bat_edges){0};
}
