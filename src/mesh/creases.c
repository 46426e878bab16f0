#include "mesh/creases.h"

#include <math.h>
#include <stdlib.h>

typedef struct numbered_crease {
    bat_crease crease;
    size_t number;
} numbered_crease;

static bat_crease ordered(uint32_t a, uint32_t b, double sharpness) {
    return (bat_crease){a < b ? a : b, a < b ? b : a, sharpness};
}

static int compare_places(const void *left, const void *right) {
    const bat_crease *a = left, *b = right;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return (a->to > b->to) - (a->to < b->to);
}

static int compare_numbered(const void *left, const void *right) {
    const numbered_crease *a = left, *b = right;
    int order = compare_places(&a->crease, &b->crease);
    return order ? order : (a->number > b->number) - (a->number < b->number);
}

void bat_mesh_sort_creases(bat_mesh *mesh) {
    qsort(mesh->creases, mesh->crease_count, sizeof(bat_crease), compare_places);
}

const bat_crease *bat_mesh_find_crease(const bat_mesh *mesh, uint32_t a, uint32_t b) {
    if (mesh->crease_count == 0)
        return NULL;
    bat_crease key = ordered(a, b, 0);
    return bsearch(&key, mesh->creases, mesh->crease_count, sizeof key, compare_places);
}

static bool check_crease(const bat_mesh *mesh, bat_crease crease, size_t number, bat_error *error) {
    if (crease.to >= mesh->vertex_count)
        return BAT_FAIL(error, BAT_INVALID, "crease %zu uses vertex %zu, but there are only %zu",
                        number, (size_t)crease.to + 1, mesh->vertex_count);
    if (!(crease.sharpness >= 0))
        return BAT_FAIL(error, BAT_INVALID, "the sharpness of crease %zu must be 0 or more",
                        number);
    return true;
}

static bool check_on_edges(const bat_mesh *mesh, bat_error *error) {
    BAT_AUTO(bat_release) bool *found = bat_alloc_zeroed(mesh->crease_count, sizeof(bool), error);
    if (!found)
        return false;
    for (size_t face = 0; face < mesh->face_count; face++)
        for (uint32_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
            const bat_crease *crease = bat_mesh_find_crease(
                mesh, mesh->corners[corner], mesh->corners[bat_mesh_next(mesh, face, corner)]);
            if (crease)
                found[crease - mesh->creases] = true;
        }
    for (size_t i = 0; i < mesh->crease_count; i++)
        if (!found[i] && mesh->creases[i].from != mesh->creases[i].to)
            return BAT_FAIL(error, BAT_INVALID,
                            "a crease joins vertices %u and %u, but no edge does",
                            mesh->creases[i].from + 1, mesh->creases[i].to + 1);
    return true;
}

bool bat_mesh_set_creases(bat_mesh *mesh, const bat_crease *creases, size_t count,
                          bat_error *error) {
    if (count == 0)
        return true;
    BAT_AUTO(bat_release) numbered_crease *sorted = bat_alloc(count, sizeof *sorted, error);
    mesh->creases = sorted ? bat_alloc(count, sizeof(bat_crease), error) : NULL;
    if (!mesh->creases)
        return false;
    for (size_t i = 0; i < count; i++) {
        sorted[i] =
            (numbered_crease){ordered(creases[i].from, creases[i].to, creases[i].sharpness), i};
        if (!check_crease(mesh, sorted[i].crease, i + 1, error))
            return false;
    }
    qsort(sorted, count, sizeof *sorted, compare_numbered);
    for (size_t i = 0; i < count; i++) {
        bat_crease crease = sorted[i].crease;
        crease.sharpness = fmin(crease.sharpness, BAT_SHARP);
        if (i + 1 == count || compare_places(&crease, &sorted[i + 1].crease) != 0)
            mesh->creases[mesh->crease_count++] = crease;
    }
    return check_on_edges(mesh, error);
}
