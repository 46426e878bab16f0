// Limit positions. Most vertices have a mask for theirs. The others depend only on the faces
// around them, so just those faces are subdivided, again and again, until a mask holds.
#include "base/vector.h"
#include "mesh/creases.h"
#include "mesh/doo_sabin.h"
#include "mesh/edges.h"
#include "mesh/masks.h"
#include "mesh/subdivide.h"

#include <stdlib.h>

// No mask ever holds where a crease ends. Rings shrink by 0.66 or less, so this leaves rounding.
enum { MOST_ROUNDS = 80 };

// The first `count` vertices of the current mesh stand for these of the original.
typedef struct pending {
    uint32_t *originals;
    size_t count;
    bool *unsettled;
} pending;

static bool is_unsettled(const pending *left, uint32_t vertex) {
    return vertex < left->count && left->unsettled[vertex];
}

static bool touches_unsettled(const bat_mesh *mesh, size_t face, const pending *left) {
    for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
        if (is_unsettled(left, mesh->corners[corner]))
            return true;
    return false;
}

static uint32_t keep_vertex(const bat_mesh *mesh, uint32_t vertex, uint32_t *numbers,
                            bat_mesh *part) {
    if (numbers[vertex] == BAT_NO_INDEX) {
        numbers[vertex] = (uint32_t)part->vertex_count++;
        bat_copy(mesh->vertices + 3 * (size_t)vertex, 3,
                 part->vertices + 3 * (size_t)numbers[vertex]);
    }
    return numbers[vertex];
}

// The faces and creases at the unsettled vertices, which come first in the result.
static bat_mesh *surroundings(const bat_mesh *mesh, const pending *left, bat_error *error) {
    BAT_SCRATCH(scratch);
    uint32_t *numbers = bat_scratch_alloc(&scratch, mesh->vertex_count, sizeof *numbers, error);
    bat_crease *creases = bat_scratch_alloc(&scratch, mesh->crease_count, sizeof *creases, error);
    BAT_MESH(part) =
        creases ? bat_mesh_alloc(mesh->vertex_count, mesh->face_count, mesh->corner_count, error)
                : NULL;
    if (!part)
        return NULL;
    memset(numbers, 0xff, mesh->vertex_count * sizeof *numbers);
    part->vertex_count = part->face_count = part->corner_count = part->starts[0] = 0;
    for (uint32_t vertex = 0; vertex < left->count; vertex++)
        if (left->unsettled[vertex])
            keep_vertex(mesh, vertex, numbers, part);
    for (size_t face = 0; face < mesh->face_count; face++) {
        if (!touches_unsettled(mesh, face, left))
            continue;
        for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
            part->corners[part->corner_count++] =
                keep_vertex(mesh, mesh->corners[corner], numbers, part);
        part->starts[++part->face_count] = (uint32_t)part->corner_count;
    }
    size_t kept = 0;
    for (size_t i = 0; i < mesh->crease_count; i++) {
        bat_crease crease = mesh->creases[i];
        if (is_unsettled(left, crease.from) || is_unsettled(left, crease.to))
            creases[kept++] =
                (bat_crease){numbers[crease.from], numbers[crease.to], crease.sharpness};
    }
    return bat_mesh_set_creases(part, creases, kept, error) ? bat_mesh_take(&part) : NULL;
}

// Estimates the limits of the pending vertices, and marks those that need more.
static bool estimate(const bat_mesh *mesh, bat_mesh_rules rules, pending *left, double *limits,
                     bat_error *error) {
    BAT_LEVEL(level);
    BAT_SCRATCH(scratch);
    double *points = bat_scratch_doubles(&scratch, 3 * mesh->vertex_count, error);
    bool *unsettled = bat_scratch_alloc(&scratch, mesh->vertex_count, sizeof(bool), error);
    if (!unsettled || !bat_level_first(mesh, rules, &level, error) ||
        !bat_level_limit_points(&level, rules.scheme, points, unsettled, error))
        return false;
    for (size_t i = 0; i < left->count; i++) {
        bat_copy(points + 3 * i, 3, limits + 3 * (size_t)left->originals[i]);
        left->unsettled[i] = unsettled[i];
    }
    return true;
}

static bool find_limits(const bat_mesh *mesh, bat_mesh_rules rules, double *limits,
                        bat_error *error) {
    BAT_SCRATCH(scratch);
    BAT_MESH(finer) = NULL;
    pending left = {.count = mesh->vertex_count};
    left.originals = bat_scratch_alloc(&scratch, left.count, sizeof(uint32_t), error);
    left.unsettled = bat_scratch_alloc(&scratch, left.count, sizeof(bool), error);
    if (!left.unsettled)
        return false;
    for (uint32_t i = 0; i < left.count; i++)
        left.originals[i] = i;
    for (int round = 0; round < MOST_ROUNDS; round++, mesh = finer) {
        if (!estimate(mesh, rules, &left, limits, error))
            return false;
        size_t kept = 0;
        for (size_t i = 0; i < left.count; i++)
            if (left.unsettled[i])
                left.originals[kept++] = left.originals[i];
        if (kept == 0)
            break;
        BAT_MESH(part) = surroundings(mesh, &left, error);
        left.count = kept;
        bat_mesh_free(finer);
        finer = part ? bat_mesh_subdivide(part, rules, 1, error) : NULL;
        if (!finer)
            return false;
    }
    return true;
}

bat_mesh *bat_mesh_limit(const bat_mesh *mesh, bat_mesh_rules rules, bat_error *error) {
    BAT_MESH(result) = bat_mesh_check_rules(mesh, rules, error) ? bat_mesh_copy(mesh, error) : NULL;
    if (!result)
        return NULL;
    free(result->normals);
    result->normals = NULL;
    bool ok = rules.scheme == BAT_MESH_DOO_SABIN
                  ? bat_doo_sabin_limit(mesh, result->vertices, error)
                  : find_limits(mesh, rules, result->vertices, error);
    return ok ? bat_mesh_take(&result) : NULL;
}
