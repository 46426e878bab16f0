// Faces and edges add themselves to the points that they influence, so no vertex needs a list of
// its neighbours. The smooth rules run everywhere; the few sharp features are corrected afterwards.
#include "mesh/masks.h"

#include "base/simd.h"
#include "base/vector.h"

BAT_INLINE double *point_at(double *points, uint32_t index) {
    return points + 3 * (size_t)index;
}

BAT_INLINE const double *origin_of(const bat_level *level, size_t side) {
    return level->mesh->vertices + 3 * (size_t)level->origins[side];
}

BAT_INLINE void accumulate(double *restrict sum, const double *restrict point, double weight) {
    for (int axis = 0; axis < 3; axis++)
        sum[axis] += weight * point[axis];
}

// The sharp edges at a vertex.
typedef struct spokes {
    uint32_t count;
    double sum[3]; // Of their far ends.
} spokes;

// A vertex that is sharp, or lies on a sharp edge. Index 0 is this level and 1 the next.
typedef struct feature {
    uint32_t vertex;
    bool pinned[2];
    bool wears; // Something here is not sharp for good.
    spokes edges[2];
    uint32_t fading_count; // Of the vertex and its edges, those whose last sharp level this is.
    double fading_sum;
} feature;

typedef struct feature_list {
    feature *items;
    size_t count;
    uint32_t *places; // For each vertex, 0 or 1 + its place among the items.
} feature_list;

static feature *note_sharpness(feature_list *features, uint32_t vertex, double sharpness) {
    if (features->places[vertex] == 0) {
        features->items[features->count++] = (feature){.vertex = vertex};
        features->places[vertex] = (uint32_t)features->count;
    }
    feature *item = &features->items[features->places[vertex] - 1];
    item->wears |= sharpness < BAT_SHARP;
    if (sharpness <= 1) {
        item->fading_count++;
        item->fading_sum += sharpness;
    }
    return item;
}

static bool find_features(const bat_level *level, bat_scratch *scratch, feature_list *features,
                          bat_error *error) {
    size_t most = 2 * level->sharp_edges.count + level->sharp_vertices.count;
    size_t vertices = most > 0 ? level->mesh->vertex_count : 0;
    features->items =
        bat_scratch_alloc(scratch, most < vertices ? most : vertices, sizeof(feature), error);
    features->places = bat_scratch_alloc(scratch, vertices, sizeof(uint32_t), error);
    if (!features->places)
        return false;
    memset(features->places, 0, vertices * sizeof(uint32_t));
    for (size_t i = 0; i < 2 * level->sharp_edges.count; i++) {
        bat_sharp edge = level->sharp_edges.items[i / 2];
        size_t side = 2 * (size_t)edge.index + i % 2;
        feature *item = note_sharpness(features, level->origins[side], edge.sharpness);
        for (int when = 0; when <= (edge.sharpness > 1); when++) {
            item->edges[when].count++;
            accumulate(item->edges[when].sum, origin_of(level, side ^ 1), 1);
        }
    }
    for (size_t i = 0; i < level->sharp_vertices.count; i++) {
        bat_sharp vertex = level->sharp_vertices.items[i];
        feature *item = note_sharpness(features, vertex.index, vertex.sharpness);
        item->pinned[0] = true;
        item->pinned[1] = vertex.sharpness > 1;
    }
    return true;
}

// Replaces the smooth `point` by the rule for a corner or a crease, if one of them holds. Along a
// crease each of the two neighbours has `weight`.
static void apply_sharp_rule(const bat_level *level, const feature *item, int when, double weight,
                             double *point) {
    const double *vertex = level->mesh->vertices + 3 * (size_t)item->vertex;
    if (item->pinned[when] || item->edges[when].count > 2) {
        bat_copy(vertex, 3, point);
    } else if (item->edges[when].count == 2) {
        bat_scale(vertex, 1 - 2 * weight, 3, point);
        accumulate(point, item->edges[when].sum, weight);
    }
}

static void sharpen_vertex(const bat_level *level, const feature *item, double *point) {
    double later[3];
    bat_copy(point, 3, later);
    apply_sharp_rule(level, item, 0, 1.0 / 8, point);
    if (item->fading_count > 0) {
        apply_sharp_rule(level, item, 1, 1.0 / 8, later);
        bat_lerp(later, point, item->fading_sum / item->fading_count, 3, point);
    }
}

static void sharpen_edge(const bat_level *level, bat_sharp edge, double *point) {
    double middle[3];
    size_t side = 2 * (size_t)edge.index;
    bat_lerp(origin_of(level, side), origin_of(level, side + 1), 0.5, 3, middle);
    bat_lerp(point, middle, bat_min(edge.sharpness, 1), 3, point);
}

// Adds to each vertex its neighbours, and counts them.
static void add_neighbours(const bat_level *level, double *sums, uint32_t *valences) {
    memset(valences, 0, level->mesh->vertex_count * sizeof *valences);
    for (size_t side = 0; side < 2 * level->edge_count; side++) {
        accumulate(point_at(sums, level->origins[side]), origin_of(level, side ^ 1), 1);
        valences[level->origins[side]]++;
    }
}

// Places the face points, and adds each to the points of its edges.
BAT_INLINE void spread_centers(const bat_level *level, int face_size, double *points) {
    const bat_mesh *mesh = level->mesh;
    double *centers = points + 3 * (mesh->vertex_count + level->edge_count);
    for (size_t face = 0; face < mesh->face_count; face++) {
        size_t start = face_size ? face * face_size : mesh->starts[face];
        size_t size = face_size ? (size_t)face_size : mesh->starts[face + 1] - start;
        double center[3] = {0};
        for (size_t i = 0; i < size; i++)
            accumulate(center, bat_mesh_corner_point(mesh, start + i), 1);
        for (int axis = 0; axis < 3; axis++)
            centers[3 * face + axis] = center[axis] /= (double)size;
        for (size_t corner = start; corner < start + size; corner++)
            accumulate(point_at(points, bat_level_edge_point(level, level->sides[corner])), center,
                       1);
    }
}

// Adds to each edge's point the vertices that face the edge.
static void spread_opposites(const bat_level *level, double *points) {
    for (size_t first = 0; first < level->mesh->corner_count; first += 3)
        for (size_t i = 0; i < 3; i++)
            accumulate(point_at(points, bat_level_edge_point(level, level->sides[first + i])),
                       bat_mesh_corner_point(level->mesh, first + (i + 2) % 3), 1);
}

// Places the edge points, and in the same pass adds to each vertex its neighbours and `passed_on`
// of what its edges have gathered. A face reaches a vertex by two edges, so 1/2 adds its centre.
BAT_INLINE void finish_edges(const bat_level *level, double end_weight, double passed_on,
                             double *restrict sums, uint32_t *restrict valences) {
    const double *restrict vertices = level->mesh->vertices;
    const uint32_t *ends = level->origins, *last = ends + 2 * level->edge_count;
    memset(valences, 0, level->mesh->vertex_count * sizeof *valences);
    for (double *point = sums + 3 * level->mesh->vertex_count; ends < last; ends += 2, point += 3) {
        size_t from = ends[0], to = ends[1];
        double a[3], b[3], gathered[3];
        bat_copy(vertices + 3 * from, 3, a);
        bat_copy(vertices + 3 * to, 3, b);
        bat_copy(point, 3, gathered);
        for (int axis = 0; axis < 3; axis++)
            point[axis] = end_weight * (a[axis] + b[axis]) + (0.5 - end_weight) * gathered[axis];
        accumulate(a, gathered, passed_on);
        accumulate(b, gathered, passed_on);
        accumulate(sums + 3 * from, b, 1);
        accumulate(sums + 3 * to, a, 1);
        valences[from]++;
        valences[to]++;
    }
}

// The weights of a vertex, and of the sum that has been gathered for it.
typedef struct mask {
    double own, gathered;
} mask;

typedef mask mask_rule(double valence);

static mask catmull_clark_step(double n) {
    return (mask){(n - 2) / n, 1 / (n * n)};
}

// For the neighbours plus twice the face centres; Halstead's mask, taken back through one step.
static mask catmull_clark_limit(double n) {
    return (mask){(n - 1) / (n + 5), 2 / (n * (n + 5))};
}

static mask loop_step(double n) {
    double root = 3.0 / 8 + cos(2 * BAT_PI / n) / 4;
    double weight = n == 6 ? 1.0 / 16 : (5.0 / 8 - root * root) / n;
    return (mask){1 - n * weight, weight};
}

static mask loop_limit(double n) {
    double weight = 1 / (n + 3 / (8 * loop_step(n).gathered));
    return (mask){1 - n * weight, weight};
}

static void finish_vertices(const bat_mesh *mesh, const uint32_t *valences, mask_rule *rule,
                            double *restrict points) {
    uint32_t valence = 0;
    mask weights = {1, 0};
    for (size_t vertex = 0; vertex < mesh->vertex_count; vertex++) {
        if (valences[vertex] != valence) {
            valence = valences[vertex];
            weights = valence > 0 ? rule(valence) : (mask){1, 0};
        }
        for (size_t i = 3 * vertex; i < 3 * vertex + 3; i++)
            points[i] = weights.own * mesh->vertices[i] + weights.gathered * points[i];
    }
}

bool bat_level_next_points(const bat_level *level, bat_mesh_scheme scheme, double *points,
                           bat_error *error) {
    const bat_mesh *mesh = level->mesh;
    BAT_SCRATCH(scratch);
    feature_list features = {0};
    uint32_t *valences = bat_scratch_alloc(&scratch, mesh->vertex_count, sizeof *valences, error);
    if (!find_features(level, &scratch, &features, error))
        return false;
    double *edge_points = points + 3 * mesh->vertex_count;
    memset(points, 0, 3 * (mesh->vertex_count + level->edge_count) * sizeof *points);
    if (scheme == BAT_MESH_LOOP)
        spread_opposites(level, points);
    else if (mesh->face_size == 4)
        spread_centers(level, 4, points);
    else
        spread_centers(level, 0, points);
    finish_edges(level, scheme == BAT_MESH_LOOP ? 3.0 / 8 : 1.0 / 4,
                 scheme == BAT_MESH_LOOP ? 0 : 0.5, points, valences);
    finish_vertices(mesh, valences, scheme == BAT_MESH_LOOP ? loop_step : catmull_clark_step,
                    points);
    for (size_t i = 0; i < level->sharp_edges.count; i++) {
        bat_sharp edge = level->sharp_edges.items[i];
        sharpen_edge(level, edge, point_at(edge_points, edge.index));
    }
    for (size_t i = 0; i < features.count; i++)
        sharpen_vertex(level, &features.items[i], point_at(points, features.items[i].vertex));
    return true;
}

bool bat_level_limit_points(const bat_level *level, bat_mesh_scheme scheme, double *points,
                            bool *unsettled, bat_error *error) {
    const bat_mesh *mesh = level->mesh;
    BAT_SCRATCH(scratch);
    feature_list features = {0};
    uint32_t *valences = bat_scratch_alloc(&scratch, mesh->vertex_count, sizeof *valences, error);
    if (!find_features(level, &scratch, &features, error))
        return false;
    memset(points, 0, 3 * mesh->vertex_count * sizeof *points);
    memset(unsettled, 0, mesh->vertex_count * sizeof *unsettled);
    for (size_t face = 0; face < mesh->face_count && scheme != BAT_MESH_LOOP; face++) {
        double center[3];
        bat_mesh_face_center(mesh, face, center);
        for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
            accumulate(point_at(points, mesh->corners[corner]), center, 2);
    }
    add_neighbours(level, points, valences);
    finish_vertices(mesh, valences, scheme == BAT_MESH_LOOP ? loop_limit : catmull_clark_limit,
                    points);
    for (size_t i = 0; i < features.count; i++) {
        const feature *item = &features.items[i];
        apply_sharp_rule(level, item, 0, 1.0 / 6, point_at(points, item->vertex));
        unsettled[item->vertex] = item->wears || (item->edges[0].count == 1 && !item->pinned[0]);
    }
    return true;
}
