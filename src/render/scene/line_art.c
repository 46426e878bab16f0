// On a fine mesh of a smooth surface, the edges between facets that face opposite ways zigzag in
// depth. Its silhouette is taken instead where the interpolated normal is square to the line of
// sight (Hertzmann and Zorin), and is given slack for lying that little off the mesh's outline.
#include "render/scene/line_art.h"

#include "base/vector.h"
#include "render/scene/chain.h"

// In tolerances: a mesh that sags more than this under its smooth surface shows its own outline.
static const double MOST_SAG = 16;

// In sags: a ray that grazes a sag deep under a round body ends four behind the plane it entered
// by.
static const double SLACK = 5;

// A cylinder seen along its axis is edge-on everywhere, and rounding must not decide where.
static const double EDGE_ON = 1e-7;

typedef struct finder {
    const bat_scene *scene;
    const bat_placed_solid *placed;
    bat_seen_lines *strokes;
    bat_array segments;
    double slack;
} finder;

static void release_finder(finder *state) {
    bat_array_free(&state->segments);
}

static const bat_facet *facet_at(const finder *state, size_t corner) {
    return &state->scene->facets[state->placed->first_facet + corner / 3];
}

static bool trace_chain(const double *points, size_t count, void *context, bat_error *error) {
    const finder *state = context;
    return bat_scene_trace(state->scene, points, count, state->slack, state->strokes, error);
}

// Traces the segments that have been found, and forgets them.
static bool flush(finder *state, double slack, bat_error *error) {
    state->slack = slack;
    bool ok = bat_chain_segments(&state->segments, false, trace_chain, state, error);
    state->segments.count = 0;
    return ok;
}

// Positive where the corner's normal looks towards the eye.
static double outlook(const finder *state, size_t corner) {
    const bat_camera *camera = &state->scene->camera;
    const bat_mesh *mesh = state->placed->solid->triangles;
    double to_eye[3];
    bat_subtract(bat_mesh_corner_point(mesh, corner), camera->target, 3, to_eye);
    bat_add_scaled(camera->axes[2], to_eye, -camera->nearness, 3, to_eye);
    return bat_dot(mesh->normals + 3 * corner, to_eye, 3) - EDGE_ON;
}

// Where a function with these values at the facet's corners is zero; false if nowhere.
static bool find_zero_line(const bat_facet *facet, const double values[3], double ends[2][3]) {
    int count = 0;
    for (int i = 0; i < 3; i++) {
        int k = (i + 1) % 3, low = values[i] < values[k] ? i : k, high = i + k - low;
        if (values[low] <= 0 && values[high] > 0)
            bat_lerp(facet->points[low], facet->points[high],
                     values[low] / (values[low] - values[high]), 3, ends[count++]);
    }
    return count == 2;
}

// About how far the surface that the normals describe stands off a triangle.
static double sag(const bat_mesh *mesh, uint32_t first) {
    double largest = 0;
    for (uint32_t corner = first; corner < first + 3; corner++) {
        size_t next = bat_triangle_next(corner);
        double side[3], turn[3];
        bat_subtract(bat_mesh_corner_point(mesh, next), bat_mesh_corner_point(mesh, corner), 3,
                     side);
        bat_subtract(mesh->normals + 3 * next, mesh->normals + 3 * (size_t)corner, 3, turn);
        largest = bat_max(largest, fabs(bat_dot(side, turn, 3)) / 8);
    }
    return largest;
}

// Where the normals jump across an edge that is no crease, as at the tip of a cone, the silhouette
// runs along the part of the edge whose two sides look opposite ways.
static bool add_jump(finder *state, const bat_edge *edge, bat_error *error) {
    const bat_solid *solid = state->placed->solid;
    double values[2][2], cuts[4] = {0, 0, 0, 1};
    for (int side = 0; side < 2; side++) {
        double *at = values[side];
        for (int end = 0; end < 2; end++)
            at[end] = outlook(state, bat_solid_edge_corner(solid, edge, side, end));
        if ((at[0] > 0) != (at[1] > 0))
            cuts[1 + side] = at[0] / (at[0] - at[1]);
    }
    if (cuts[1] > cuts[2])
        memcpy(cuts + 1, (double[]){cuts[2], cuts[1]}, 2 * sizeof *cuts);
    const double *a = state->placed->points + 3 * (size_t)edge->ends[0];
    const double *b = state->placed->points + 3 * (size_t)edge->ends[1];
    for (int part = 0; part < 3; part++) {
        double t = (cuts[part] + cuts[part + 1]) / 2, ends[2][3];
        if (cuts[part] == cuts[part + 1] || ((1 - t) * values[0][0] + t * values[0][1] > 0) ==
                                                ((1 - t) * values[1][0] + t * values[1][1] > 0))
            continue;
        bat_lerp(a, b, cuts[part], 3, ends[0]);
        bat_lerp(a, b, cuts[part + 1], 3, ends[1]);
        if (!bat_add_segment(&state->segments, ends[0], ends[1], error))
            return false;
    }
    return true;
}

static bool find_smooth_silhouettes(finder *state, double *largest_sag, bat_error *error) {
    const bat_mesh *mesh = state->placed->solid->triangles;
    *largest_sag = 0;
    for (uint32_t first = 0; first < mesh->corner_count; first += 3) {
        double ends[2][3];
        double values[3] = {outlook(state, first), outlook(state, first + 1),
                            outlook(state, first + 2)};
        if (!find_zero_line(facet_at(state, first), values, ends))
            continue;
        *largest_sag = bat_max(*largest_sag, sag(mesh, first) * state->scene->scale);
        if (!bat_add_segment(&state->segments, ends[0], ends[1], error))
            return false;
    }
    const bat_solid *solid = state->placed->solid;
    for (size_t i = 0; i < solid->edges.count; i++) {
        const bat_edge *edge = &solid->edges.items[i];
        if (edge->face_count == 2 && edge->forward_count == 1 &&
            !(solid->edge_flags[i] & BAT_EDGE_CREASE) && !add_jump(state, edge, error))
            return false;
    }
    return true;
}

// Whether the two facets at an edge lie on the same side of it, or just one is edge-on.
static bool is_fold(const finder *state, const bat_edge *edge) {
    if (edge->face_count != 2)
        return false;
    int a = facet_at(state, edge->corners[0])->facing,
        b = facet_at(state, edge->corners[1])->facing;
    return a != (edge->forward_count == 1 ? b : -b);
}

static bool find_edges(finder *state, int wanted, int taken, bool smooth, bat_error *error) {
    const bat_solid *solid = state->placed->solid;
    for (size_t i = 0; i < solid->edges.count; i++) {
        const bat_edge *edge = &solid->edges.items[i];
        int flags = solid->edge_flags[i];
        int features = (flags & BAT_EDGE_OF_FACE ? BAT_WIRES : 0) |
                       (flags & BAT_EDGE_BOUNDARY ? BAT_BOUNDARIES : 0) |
                       (flags & BAT_EDGE_CREASE ? BAT_CREASES : 0);
        if ((!smooth || flags & BAT_EDGE_CREASE) && is_fold(state, edge))
            features |= BAT_SILHOUETTES;
        if (features & wanted && !(features & taken) &&
            !bat_add_segment(&state->segments, state->placed->points + 3 * (size_t)edge->ends[0],
                             state->placed->points + 3 * (size_t)edge->ends[1], error))
            return false;
    }
    return true;
}

static bool share_a_vertex(const bat_facet *a, const bat_facet *b) {
    for (int i = 0; i < 3; i++)
        if (a->points[i] == b->points[0] || a->points[i] == b->points[1] ||
            a->points[i] == b->points[2])
            return true;
    return false;
}

static bool add_crossing(finder *state, const bat_facet *facet, const bat_facet *other,
                         bat_error *error) {
    double gaps[3], line[2][3], range[2] = {0, 1}, ends[2][3];
    double advantage = bat_facet_advantage(state->scene, facet, other);
    // Without the small shift, rounding would decide where a solid that stands on another meets it.
    if (advantage == 0)
        advantage = -2 * other->steepness;
    for (int i = 0; i < 3; i++)
        gaps[i] = facet->points[i][2] + advantage - bat_facet_depth(other, facet->points[i]);
    if (!find_zero_line(facet, gaps, line) || !bat_narrow_to_facet(other, line[0], line[1], range))
        return true;
    for (int end = 0; end < 2; end++) {
        bat_lerp(line[0], line[1], range[end], 3, ends[end]);
        // Each pair of facets shifts the line by its own few units; a coarser grid joins them up.
        for (int axis = 0; axis < 3; axis++)
            ends[end][axis] = 256 * rint(ends[end][axis] / 256);
    }
    return bat_add_segment(&state->segments, ends[0], ends[1], error);
}

static bool find_crossings(finder *state, bat_error *error) {
    const bat_scene *scene = state->scene;
    BAT_AUTO(bat_index_list_free) bat_index_list found = {0};
    for (size_t i = 0; i < state->placed->solid->triangles->face_count; i++) {
        const bat_facet *facet = facet_at(state, 3 * i);
        bat_extent extent = bat_screen_extent(facet->points, 3, 0);
        if (!bat_extent_tree_find(&scene->tree, &extent, &found, error))
            return false;
        for (size_t k = 0; k < found.count; k++) {
            const bat_facet *other = &scene->facets[found.items[k]];
            if (other < facet && !share_a_vertex(facet, other) &&
                !add_crossing(state, facet, other, error))
                return false;
        }
    }
    return true;
}

bool bat_scene_features(const bat_scene *scene, size_t solid, int wanted, int taken,
                        bat_seen_lines *strokes, bat_error *error) {
    BAT_AUTO(release_finder)
    finder state = {scene, &scene->solids[solid], strokes, {.width = 6}, 0};
    double largest_sag = INFINITY;
    if (!state.placed->solid->flat && !find_smooth_silhouettes(&state, &largest_sag, error))
        return false;
    bool smooth = largest_sag <= MOST_SAG * scene->tolerance;
    if (!smooth || !(wanted & BAT_SILHOUETTES))
        state.segments.count = 0;
    // A rim needs the slack too, or it would stop short of the silhouette that ends on it.
    double slack = smooth && !(wanted & BAT_WIRES) ? SLACK * largest_sag : 0;
    if (!flush(&state, slack, error) || !find_edges(&state, wanted, taken, smooth, error) ||
        !flush(&state, slack, error))
        return false;
    return !(wanted & BAT_CROSSINGS) ||
           (find_crossings(&state, error) && flush(&state, 256, error));
}
