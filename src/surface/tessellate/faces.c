// From cells to the faces of a mesh.
#include "base/array.h"
#include "base/sets.h"
#include "base/vector.h"
#include "mesh/edges.h"
#include "surface/differential.h"
#include "surface/tessellate/tiling.h"

// A node as one cell sees it.
typedef struct corner {
    uint32_t vertex;
    double t[2], normal[3]; ///< The normal is zero where the surface has none.
} corner;

// The normal that was last found at a node. It serves again on the same spans.
typedef struct known_normal {
    size_t span[2]; ///< Plus one, so that zero is none.
    double normal[3];
} known_normal;

typedef struct builder {
    bat_tiling *tiling;
    bool keeps_quads;
    uint32_t *vertex_of_set; ///< Plus one, so that zero is none.
    known_normal *known;
    corner *ring;
    bat_mesh *mesh; ///< Its arrays grow.
    bat_array places;
    size_t ring_count, ring_room, vertex_room, start_room, corner_room, normal_room;
} builder;

static void free_tiling(bat_tiling *tiling) {
    free(tiling->sheets);
    free(tiling->cells);
    free(tiling->lines[BAT_U]);
    free(tiling->lines[BAT_V]);
    free(tiling->points);
    free(tiling->sets);
}

static void free_builder(builder *build) {
    free(build->vertex_of_set);
    free(build->known);
    free(build->ring);
    bat_mesh_free(build->mesh);
    bat_array_free(&build->places);
}

static const double *point_of(const builder *build, const corner *at) {
    return build->mesh->vertices + 3 * (size_t)at->vertex;
}

static bool push_vertex(builder *build, const double *point, bat_error *error) {
    bat_mesh *mesh = build->mesh;
    if (!bat_reserve(&mesh->vertices, &build->vertex_room, mesh->vertex_count + 1,
                     3 * sizeof(double), error))
        return false;
    bat_copy(point, 3, mesh->vertices + 3 * mesh->vertex_count++);
    return true;
}

static void find_normal(const bat_surface *surface, const bat_surface_place *place,
                        double normal[3]) {
    if (!bat_surface_normal_at(surface, place, normal))
        normal[0] = normal[1] = normal[2] = 0;
}

static bool push_face(builder *build, const bat_cell *cell, const corner *corners, size_t count,
                      bat_error *error) {
    bat_mesh *mesh = build->mesh;
    size_t first = mesh->corner_count, face = mesh->face_count;
    if (!bat_mesh_check_size((double)mesh->vertex_count, (double)(first + count), error) ||
        !bat_reserve(&mesh->starts, &build->start_room, face + 2, sizeof(uint32_t), error) ||
        !bat_reserve(&mesh->corners, &build->corner_room, first + count, sizeof(uint32_t), error) ||
        !bat_reserve(&mesh->normals, &build->normal_room, first + count, 3 * sizeof(double), error))
        return false;
    mesh->face_count++;
    mesh->corner_count += count;
    mesh->starts[face] = (uint32_t)first;
    mesh->starts[face + 1] = (uint32_t)mesh->corner_count;
    for (size_t k = 0; k < count; k++)
        mesh->corners[first + k] = corners[k].vertex;
    for (size_t k = 0; k < count; k++) {
        double *normal = mesh->normals + 3 * (first + k);
        double place[3] = {(double)build->tiling->sheets[cell->sheet].source, corners[k].t[BAT_U],
                           corners[k].t[BAT_V]};
        bat_copy(corners[k].normal, 3, normal);
        if (bat_dot(normal, normal, 3) == 0) {
            bat_mesh_face_normal(mesh, face, normal);
            normal[2] += !bat_normalize(normal, 3, normal);
        }
        if (!bat_array_push(&build->places, place, error))
            return false;
    }
    return true;
}

// Leaves out a triangle that welding has collapsed.
static bool push_triangle(builder *build, const bat_cell *cell, const corner *a, const corner *b,
                          const corner *c, bat_error *error) {
    return a->vertex == b->vertex || b->vertex == c->vertex || c->vertex == a->vertex ||
           push_face(build, cell, (corner[]){*a, *b, *c}, 3, error);
}

static bool push_to_ring(builder *build, const bat_cell *cell, uint32_t index, bat_error *error) {
    bat_tiling *tiling = build->tiling;
    uint32_t set = bat_sets_find(tiling->sets, index);
    if (build->vertex_of_set[set] == 0) {
        if (!push_vertex(build, tiling->points[set], error))
            return false;
        build->vertex_of_set[set] = (uint32_t)build->mesh->vertex_count;
    }
    if (!bat_reserve(&build->ring, &build->ring_room, build->ring_count + 1, sizeof(corner), error))
        return false;
    const bat_tile_node *node = &tiling->lines[BAT_U][index];
    corner *next = &build->ring[build->ring_count++];
    *next = (corner){.vertex = build->vertex_of_set[set] - 1, .t = {node->fixed, node->running}};
    const bat_surface *surface = tiling->sheets[cell->sheet].surface;
    bat_surface_place place = bat_surface_place_within(surface, &cell->range, next->t);
    known_normal *known = &build->known[index];
    if (known->span[BAT_U] != place.span[BAT_U] + 1 ||
        known->span[BAT_V] != place.span[BAT_V] + 1) {
        *known = (known_normal){.span = {place.span[BAT_U] + 1, place.span[BAT_V] + 1}};
        find_normal(surface, &place, known->normal);
    }
    bat_copy(known->normal, 3, next->normal);
    return true;
}

// Lists the nodes round a cell, counter-clockwise, and counts the vertices among them.
static bool make_ring(builder *build, const bat_cell *cell, size_t *vertices, bat_error *error) {
    build->ring_count = 0;
    for (int side = 0; side < 4; side++) {
        size_t count;
        const bat_tile_node *nodes =
            bat_tiling_side(build->tiling, cell->sheet, &cell->range, side % 2 == 1 ? BAT_U : BAT_V,
                            side == 1 || side == 2, &count);
        for (size_t k = 0; k + 1 < count; k++)
            if (!push_to_ring(build, cell, nodes[side < 2 ? k : count - 1 - k].index, error))
                return false;
    }
    *vertices = 0;
    for (size_t k = 0; k < build->ring_count; k++)
        *vertices += build->ring[k].vertex != build->ring[(k + 1) % build->ring_count].vertex;
    return true;
}

static bool push_fan(builder *build, const bat_cell *cell, bat_error *error) {
    const bat_surface *surface = build->tiling->sheets[cell->sheet].surface;
    corner center = {.vertex = (uint32_t)build->mesh->vertex_count};
    double point[3];
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        center.t[d] = (cell->range.along[d][0] + cell->range.along[d][1]) / 2;
    bat_surface_place place = bat_surface_place_within(surface, &cell->range, center.t);
    bat_surface_point(surface, &place, point);
    find_normal(surface, &place, center.normal);
    bool ok = push_vertex(build, point, error);
    for (size_t k = 0; ok && k < build->ring_count; k++)
        ok = push_triangle(build, cell, &center, &build->ring[k],
                           &build->ring[(k + 1) % build->ring_count], error);
    return ok;
}

static bool push_cell(builder *build, const bat_cell *cell, bat_error *error) {
    size_t vertices;
    if (!make_ring(build, cell, &vertices, error))
        return false;
    const corner *ring = build->ring;
    if (vertices < 3)
        return true;
    if (build->ring_count != 4)
        return push_fan(build, cell, error);
    if (build->keeps_quads && vertices == 4)
        return push_face(build, cell, ring, 4, error);
    // The shorter diagonal; rounding does not decide between equal ones.
    int from = bat_distance(point_of(build, &ring[1]), point_of(build, &ring[3]), 3) <
               0.999 * bat_distance(point_of(build, &ring[0]), point_of(build, &ring[2]), 3);
    return push_triangle(build, cell, &ring[from], &ring[from + 1], &ring[from + 2], error) &&
           push_triangle(build, cell, &ring[from], &ring[from + 2], &ring[(from + 3) % 4], error);
}

static bool tile(const bat_surface *const *surfaces, size_t count, bat_tessellation_spec spec,
                 bat_tiling *tiling, bat_error *error) {
    bool even = spec.divisions[BAT_U] > 0;
    if (count == 0)
        return BAT_FAIL(error, BAT_INVALID, "needs at least 1 surface, got 0");
    if (even != (spec.divisions[BAT_V] > 0) || (even && spec.tolerance != 0))
        return BAT_FAIL(error, BAT_INVALID, "give either a tolerance, or divisions both ways");
    if (!isfinite(spec.weld) || spec.weld < 0)
        return BAT_FAIL(error, BAT_INVALID, "the weld distance must be a positive number");
    bat_box box = surfaces[0]->box;
    for (size_t i = 1; i < count; i++) {
        bat_box_join(&box, &surfaces[i]->box);
    }
    if (!bat_box_tolerance(&box, 1e-3, &spec.tolerance, error))
        return false;
    if (spec.weld == 0)
        spec.weld = bat_min(1e-7 * bat_box_size(&box), spec.tolerance / 100);
    tiling->weld = bat_max(spec.weld, 2 * bat_box_rounding(&box));
    return even ? bat_tile_evenly(tiling, surfaces, count, spec.divisions, error)
                : bat_tile_to_tolerance(tiling, surfaces, count, spec.tolerance, error);
}

bat_mesh *bat_tessellate(const bat_surface *const *surfaces, size_t count,
                         const bat_tessellation_spec *spec, bat_array *places, bat_error *error) {
    bat_tessellation_spec given = spec ? *spec : (bat_tessellation_spec){0};
    BAT_AUTO(free_tiling) bat_tiling tiling = {0};
    BAT_AUTO(free_builder)
    builder build = {
        .tiling = &tiling, .keeps_quads = given.divisions[BAT_U] > 0, .places = {.width = 3}};
    if (places)
        *places = build.places;
    if (!tile(surfaces, count, given, &tiling, error) || !bat_tiling_stitch(&tiling, error))
        return NULL;
    build.mesh = bat_alloc_zeroed(1, sizeof(bat_mesh), error);
    build.vertex_of_set = bat_alloc_zeroed(tiling.node_count, sizeof(uint32_t), error);
    build.known = bat_alloc_zeroed(tiling.node_count, sizeof(known_normal), error);
    if (!build.mesh || !build.vertex_of_set || !build.known)
        return NULL;
    for (size_t i = 0; i < tiling.cell_count; i++)
        if (!push_cell(&build, &tiling.cells[i], error))
            return NULL;
    if (build.mesh->face_count == 0)
        return BAT_FAIL_NULL(error, BAT_INVALID, "the mesh would have no faces: %s",
                             build.keeps_quads ? "there are too few divisions, or there is no area"
                                               : "there is no area");
    bat_mesh_find_face_size(build.mesh);
    if (!bat_orient_surfaces(build.mesh, (double(*)[3])build.places.data, count, error))
        return NULL;
    if (places)
        *places = bat_array_take(&build.places);
    return bat_mesh_take(&build.mesh);
}
