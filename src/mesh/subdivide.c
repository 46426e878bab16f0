#include "mesh/subdivide.h"

#include "mesh/doo_sabin.h"
#include "mesh/masks.h"
#include "mesh/split.h"

#include <math.h>

bat_mesh_rules bat_mesh_usual_rules(const bat_mesh *mesh) {
    if (mesh->subdivided)
        return mesh->rules;
    return (bat_mesh_rules){.scheme =
                                mesh->face_size == 3 ? BAT_MESH_LOOP : BAT_MESH_CATMULL_CLARK};
}

static bool check_face(const bat_mesh *mesh, size_t face, bat_mesh_scheme scheme,
                       bat_error *error) {
    uint32_t start = mesh->starts[face], end = mesh->starts[face + 1];
    if (scheme == BAT_MESH_LOOP && end - start != 3)
        return BAT_FAIL(error, BAT_INVALID,
                        "Loop's scheme needs triangles, but face %zu has %u vertices; triangulate "
                        "the mesh first",
                        face + 1, end - start);
    for (uint32_t corner = start, previous = end - 1; corner < end; previous = corner++)
        if (mesh->corners[corner] == mesh->corners[previous])
            return BAT_FAIL(error, BAT_INVALID, "face %zu has an edge from vertex %u to itself",
                            face + 1, mesh->corners[corner] + 1);
    return true;
}

bool bat_mesh_check_rules(const bat_mesh *mesh, bat_mesh_rules rules, bat_error *error) {
    if ((unsigned)rules.scheme > BAT_MESH_DOO_SABIN)
        return BAT_FAIL(error, BAT_INVALID, "there is no scheme %d", (int)rules.scheme);
    for (size_t i = 0; i < mesh->crease_count && rules.scheme == BAT_MESH_DOO_SABIN; i++)
        if (mesh->creases[i].sharpness > 0)
            return BAT_FAIL(error, BAT_INVALID,
                            "Doo-Sabin has no rule for creases; use Catmull-Clark or Loop");
    for (size_t face = 0; face < mesh->face_count; face++)
        if (!check_face(mesh, face, rules.scheme, error))
            return false;
    return true;
}

static bool check_levels(const bat_mesh *mesh, bat_mesh_scheme scheme, int levels,
                         bat_error *error) {
    double corners = pow(4, levels) * (double)mesh->corner_count;
    if (corners <= BAT_MAX_CORNERS && scheme == BAT_MESH_DOO_SABIN &&
        !bat_doo_sabin_corners(mesh, levels, &corners, error))
        return false;
    if (corners <= BAT_MAX_CORNERS)
        return true;
    return BAT_FAIL(error, BAT_LIMIT,
                    "%d levels on %zu faces would pass the limit of %d face corners; each level "
                    "makes four times as many",
                    levels, mesh->face_count, BAT_MAX_CORNERS);
}

static void replace(bat_mesh **mesh, bat_mesh *other) {
    bat_mesh_free(*mesh);
    *mesh = other;
}

// Catmull-Clark or Loop. The last and largest level needs no edges.
static bat_mesh *split_levels(const bat_mesh *mesh, bat_mesh_rules rules, int levels,
                              bat_error *error) {
    BAT_LEVEL(level);
    BAT_MESH(current) = NULL;
    if (!bat_level_first(mesh, rules, &level, error))
        return NULL;
    for (int done = 1;; done++) {
        BAT_MESH(finer) = bat_split_faces(&level, rules.scheme, error);
        if (!finer || !bat_level_next_points(&level, rules.scheme, finer->vertices, error))
            return NULL;
        if (done == levels)
            return bat_split_creases(&level, finer, error) ? bat_mesh_take(&finer) : NULL;
        BAT_AUTO(bat_level_free) bat_level parent = level;
        if (!bat_split_edges(&parent, rules.scheme, finer, &level, error))
            return NULL;
        replace(&current, bat_mesh_take(&finer));
    }
}

static bat_mesh *doo_sabin_levels(const bat_mesh *mesh, int levels, bat_error *error) {
    bat_mesh *current = bat_doo_sabin_step(mesh, error);
    for (int done = 1; done < levels && current; done++)
        replace(&current, bat_doo_sabin_step(current, error));
    return current;
}

bat_mesh *bat_mesh_subdivide(const bat_mesh *mesh, bat_mesh_rules rules, int levels,
                             bat_error *error) {
    if (!bat_check_levels(levels, error))
        return NULL;
    if (mesh->face_count == 0)
        levels = 0;
    if (!bat_mesh_check_rules(mesh, rules, error) ||
        !check_levels(mesh, rules.scheme, levels, error))
        return NULL;
    bat_mesh *result = levels == 0 ? bat_mesh_copy(mesh, error)
                       : rules.scheme == BAT_MESH_DOO_SABIN
                           ? doo_sabin_levels(mesh, levels, error)
                           : split_levels(mesh, rules, levels, error);
    if (result) {
        result->subdivided = true;
        result->rules = rules;
    }
    return result;
}
