// Surface s, as it is and turned round, is the items 2 s and 2 s + 1 of disjoint sets. Items in one
// set agree with each other.
#include "base/sets.h"
#include "base/vector.h"
#include "mesh/edges.h"
#include "surface/tessellate/tiling.h"

// The surfaces that are joined to each other; the first of them holds this.
typedef struct shell {
    const double *origin;
    double volume; ///< Six times, when its surfaces agree with the first.
    bat_box box;
    bool open, inside_out;
} shell;

static uint32_t item_at(double (*places)[3], uint32_t corner) {
    return 2 * (uint32_t)places[corner][0];
}

static void join_along_edges(const bat_edges *edges, double (*places)[3], uint32_t *sets) {
    for (const bat_edge *edge = edges->items; edge < edges->items + edges->count; edge++) {
        if (edge->face_count != 2)
            continue;
        uint32_t a = item_at(places, edge->corners[0]);
        uint32_t b = item_at(places, edge->corners[1]) + (edge->forward_count != 1);
        // A one-sided band keeps one seam along which its faces disagree.
        if (bat_sets_find(sets, a) != bat_sets_find(sets, b ^ 1)) {
            bat_sets_join(sets, a, b);
            bat_sets_join(sets, a ^ 1, b ^ 1);
        }
    }
}

static void measure_shells(const bat_mesh *mesh, const bat_edges *edges, double (*places)[3],
                           uint32_t *sets, shell *shells) {
    for (const bat_edge *edge = edges->items; edge < edges->items + edges->count; edge++)
        for (uint32_t k = 0; edge->face_count % 2 == 1 && k < 2 && k < edge->face_count; k++)
            shells[bat_sets_find(sets, item_at(places, edge->corners[k])) / 2].open = true;
    for (size_t face = 0; face < mesh->face_count; face++) {
        uint32_t set = bat_sets_find(sets, item_at(places, mesh->starts[face]));
        const double *point = bat_mesh_corner_point(mesh, mesh->starts[face]);
        shell *owner = &shells[set / 2];
        double normal[3], offset[3];
        if (!owner->origin) {
            owner->origin = point;
            owner->box = bat_box_of(point, 1, 3);
        }
        for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
            bat_box_add(&owner->box, bat_mesh_corner_point(mesh, corner), 3);
        bat_mesh_face_normal(mesh, face, normal);
        bat_subtract(point, owner->origin, 3, offset);
        owner->volume += (set % 2 == 1 ? -1 : 1) * bat_dot(offset, normal, 3);
    }
}

// Van Oosterom and Strackee's formula.
static double solid_angle(const bat_mesh *mesh, size_t face, const double *eye) {
    double sum = 0, rays[4][3] = {{0}}, cross[3];
    size_t count = mesh->starts[face + 1] - mesh->starts[face];
    for (size_t k = 0; k < count; k++) {
        bat_subtract(bat_mesh_corner_point(mesh, mesh->starts[face] + k), eye, 3, rays[k]);
        bat_normalize(rays[k], 3, rays[k]);
    }
    for (size_t k = 2; k < count; k++) {
        const double *a = rays[0], *b = rays[k - 1], *c = rays[k];
        bat_cross3(b, c, cross);
        sum += 2 * atan2(bat_dot(a, cross, 3),
                         1 + bat_dot(a, b, 3) + bat_dot(b, c, 3) + bat_dot(c, a, 3));
    }
    return sum;
}

static bool may_enclose(const shell *outer, const shell *inner) {
    return outer->origin && !outer->open && fabs(outer->volume) > fabs(inner->volume) &&
           bat_box_distance(&outer->box, inner->box.low) == 0 &&
           bat_box_distance(&outer->box, inner->box.high) == 0;
}

// Whether an odd number of closed shells lie round `inner`.
static bool is_cavity(const bat_mesh *mesh, double (*places)[3], uint32_t *sets,
                      const shell *shells, size_t count, const shell *inner) {
    bool any = false;
    for (size_t k = 0; k < count && !any; k++)
        any = may_enclose(&shells[k], inner);
    double angle = 0;
    for (size_t face = 0; any && face < mesh->face_count; face++) {
        uint32_t set = bat_sets_find(sets, item_at(places, mesh->starts[face]));
        if (may_enclose(&shells[set / 2], inner))
            angle += (set % 2 == 1 ? -1 : 1) * solid_angle(mesh, face, inner->origin);
    }
    return lround(angle / (4 * BAT_PI)) % 2 != 0;
}

static void swap_triples(double *a, double *b) {
    double kept[3];
    bat_copy(a, 3, kept);
    bat_copy(b, 3, a);
    bat_copy(kept, 3, b);
}

// Faces have three or four corners, so exchanging the second and the last reverses them.
static void turn_face(bat_mesh *mesh, double (*places)[3], size_t face) {
    size_t first = mesh->starts[face], last = mesh->starts[face + 1] - 1;
    uint32_t vertex = mesh->corners[first + 1];
    mesh->corners[first + 1] = mesh->corners[last];
    mesh->corners[last] = vertex;
    swap_triples(places[first + 1], places[last]);
    swap_triples(mesh->normals + 3 * (first + 1), mesh->normals + 3 * last);
    bat_scale(mesh->normals + 3 * first, -1, 3 * (last + 1 - first), mesh->normals + 3 * first);
}

bool bat_orient_surfaces(bat_mesh *mesh, double (*places)[3], size_t surface_count,
                         bat_error *error) {
    BAT_EDGES(edges);
    BAT_AUTO(bat_release) uint32_t *sets = bat_alloc(2 * surface_count, sizeof *sets, error);
    BAT_AUTO(bat_release) shell *shells = bat_alloc_zeroed(surface_count, sizeof *shells, error);
    if (!sets || !shells || !bat_mesh_edges(mesh, &edges, error))
        return false;
    bat_sets_start(sets, 2 * surface_count);
    join_along_edges(&edges, places, sets);
    measure_shells(mesh, &edges, places, sets, shells);
    for (shell *each = shells; each < shells + surface_count; each++)
        each->inside_out = !each->open && each->volume < 0 &&
                           !is_cavity(mesh, places, sets, shells, surface_count, each);
    for (size_t face = 0; face < mesh->face_count; face++) {
        uint32_t set = bat_sets_find(sets, item_at(places, mesh->starts[face]));
        if ((set % 2 == 1) != shells[set / 2].inside_out)
            turn_face(mesh, places, face);
    }
    return true;
}
