// A corner's level is its place among the bands: band k runs from level k up to k + 1. Levels vary
// linearly over a facet, so a band is bounded by level lines and by the edges of fragments.
#include "render/scene/shade.h"

#include "base/vector.h"
#include "render/scene/region.h"

#include <stdlib.h>

// How many bands each region takes in. With fewer, the base shows through where they are thinner
// than a pixel.
enum { SPAN = 5 };

typedef struct shader {
    const bat_scene *scene;
    const bat_placed_solid *placed;
    int band_count;
    float *levels; // Of each corner. Single precision hides the rounding between two patches.
    bat_region base, regions[BAT_MAX_BANDS];
    bool used[BAT_MAX_BANDS];
    double area, level_sum;
} shader;

static const bat_facet *facet_of(const shader *state, size_t triangle) {
    return &state->scene->facets[state->placed->first_facet + triangle];
}

static void find_levels(shader *state, const bat_shading *shading) {
    const bat_solid *solid = state->placed->solid;
    double light[3] = {0};
    for (int axis = 0; axis < 3; axis++)
        bat_add_scaled(light, state->scene->camera.axes[axis], shading->light[axis], 3, light);
    double scale = shading->band_count / (shading->range[1] - shading->range[0]);
    for (size_t corner = 0; corner < solid->triangles->corner_count; corner++) {
        int facing = facet_of(state, corner / 3)->facing;
        double value = solid->values
                           ? solid->values[corner]
                           : facing * bat_dot(solid->triangles->normals + 3 * corner, light, 3);
        state->levels[corner] = (float)bat_clamp((value - shading->range[0]) * scale, -1e6, 1e6);
    }
}

static int band_of(const shader *state, double level) {
    return (int)bat_clamp(level, 0, state->band_count - 1);
}

// The result does not depend on which way the edge runs, so its two facets agree to the last bit.
static void find_level_point(const double *a, double a_level, const double *b, double b_level,
                             int level, double point[2]) {
    if (a_level < b_level)
        bat_lerp(a, b, (level - a_level) / (b_level - a_level), 2, point);
    else
        bat_lerp(b, a, (level - b_level) / (a_level - b_level), 2, point);
}

// Adds the edge from corner `i`, piece by piece, to the bands that it passes through.
static bool add_edge(shader *state, const bat_fragment *fragment, const double *levels, int i,
                     bat_error *error) {
    int k = (i + 1) % fragment->count;
    const double *a = fragment->corners[i].point, *b = fragment->corners[k].point;
    bat_line_name line = fragment->corners[i].line;
    int band = band_of(state, levels[i]), last = band_of(state, levels[k]);
    double from[2] = {a[0], a[1]};
    for (int step = last > band ? 1 : -1;; band += step) {
        double to[2] = {b[0], b[1]};
        if (band != last)
            find_level_point(a, levels[i], b, levels[k], band + (step > 0), to);
        for (int region = band; region >= 0 && region > band - SPAN; region--)
            if (!bat_region_add_edge(&state->regions[region], line, from, to, error))
                return false;
        if (band == last)
            return bat_region_add_edge(&state->base, line, a, b, error);
        bat_copy(to, 2, from);
    }
}

// Joins each place where the outline falls below `level` to the next where it comes back.
static bool add_level_line(shader *state, const bat_fragment *fragment, const double *levels,
                           int level, bat_error *error) {
    double points[BAT_FRAGMENT_ROOM][2];
    int count = 0;
    for (int i = 0; i < fragment->count; i++) {
        int k = i + 1 == fragment->count ? 0 : i + 1;
        if ((levels[i] < level) != (levels[k] < level))
            find_level_point(fragment->corners[i].point, levels[i], fragment->corners[k].point,
                             levels[k], level, points[count++]);
    }
    for (int i = levels[0] < level; i < count; i += 2) {
        const double *from = points[i], *to = points[i + 1 < count ? i + 1 : 0];
        if (!bat_region_add_border(&state->regions[level], from, to, error) ||
            (level >= SPAN &&
             !bat_region_add_border(&state->regions[level - SPAN], to, from, error)))
            return false;
    }
    return true;
}

static bool add_level_lines(shader *state, const bat_fragment *fragment, const double *levels,
                            bat_error *error) {
    double low = levels[0], high = low, area = 0;
    for (int i = 1; i < fragment->count; i++) {
        low = bat_min(low, levels[i]);
        high = bat_max(high, levels[i]);
        area += bat_screen_turn(fragment->corners[0].point, fragment->corners[i - 1].point,
                                fragment->corners[i].point);
    }
    int first = band_of(state, low), last = band_of(state, high);
    state->area += area;
    state->level_sum += area * (first + last + 1) / 2;
    for (int band = first; band <= last; band++) {
        state->used[band] = true;
        if (band > first && !add_level_line(state, fragment, levels, band, error))
            return false;
    }
    return true;
}

static bool add_fragment(const bat_fragment *fragment, size_t triangle, void *context,
                         bat_error *error) {
    shader *state = context;
    const double *const *points = facet_of(state, triangle)->points;
    const float *at = state->levels + 3 * triangle;
    double levels[BAT_FRAGMENT_ROOM], area = bat_screen_turn(points[0], points[1], points[2]);
    for (int i = 0; i < fragment->count; i++) {
        const double *point = fragment->corners[i].point;
        levels[i] =
            at[0] + (bat_screen_turn(points[0], point, points[2]) * ((double)at[1] - at[0]) +
                     bat_screen_turn(points[0], points[1], point) * ((double)at[2] - at[0])) /
                        area;
    }
    for (int i = 0; i < fragment->count; i++)
        if (!add_edge(state, fragment, levels, i, error))
            return false;
    return add_level_lines(state, fragment, levels, error);
}

// Whether the edge from `corner` would be cancelled exactly by the triangle across it.
static bool is_inner(const shader *state, const bool *whole, size_t corner) {
    const bat_solid *solid = state->placed->solid;
    const bat_edge *edge = &solid->edges.items[solid->edges.of_corner[corner]];
    if (edge->face_count != 2 || !whole[edge->corners[0] / 3] || !whole[edge->corners[1] / 3])
        return false;
    int agreement = facet_of(state, edge->corners[0] / 3)->facing *
                    facet_of(state, edge->corners[1] / 3)->facing;
    if ((agreement > 0) != (edge->forward_count == 1))
        return false;
    float levels[4];
    for (int i = 0; i < 4; i++)
        levels[i] = state->levels[bat_solid_edge_corner(solid, edge, i / 2, i % 2)];
    if (levels[0] == levels[2] && levels[1] == levels[3])
        return true;
    int band = band_of(state, levels[0]);
    return band_of(state, levels[1]) == band && band_of(state, levels[2]) == band &&
           band_of(state, levels[3]) == band;
}

static bool add_whole_facet(shader *state, const bool *whole, size_t triangle, bat_error *error) {
    const bat_facet *facet = facet_of(state, triangle);
    bat_fragment fragment;
    double levels[BAT_FRAGMENT_ROOM];
    bat_facet_fragment(state->scene, facet, &fragment);
    for (int i = 0; i < 3; i++)
        levels[i] = state->levels[3 * triangle + bat_fragment_source(facet, i)];
    for (int i = 0; i < 3; i++)
        if (!is_inner(state, whole, 3 * triangle + bat_fragment_edge_source(facet, i)) &&
            !add_edge(state, &fragment, levels, i, error))
            return false;
    return add_level_lines(state, &fragment, levels, error);
}

static void release_shader(shader *state) {
    bat_region_free(&state->base);
    for (int band = 0; band < state->band_count; band++)
        bat_region_free(&state->regions[band]);
}

bool bat_scene_shade(const bat_scene *scene, size_t solid, const bat_shading *shading,
                     bat_bands *bands, bat_error *error) {
    const bat_placed_solid *placed = &scene->solids[solid];
    size_t count = placed->solid->triangles->face_count;
    BAT_SCRATCH(scratch);
    BAT_AUTO(release_shader)
    shader state = {.scene = scene, .placed = placed, .band_count = shading->band_count};
    state.levels = bat_scratch_alloc(&scratch, 3 * count, sizeof(float), error);
    bool *whole = bat_scratch_alloc(&scratch, count, sizeof(bool), error);
    if (!whole)
        return false;
    find_levels(&state, shading);
    if (!bat_scene_find_fragments(scene, solid, whole, add_fragment, &state, error))
        return false;
    for (size_t triangle = 0; triangle < count; triangle++)
        if (whole[triangle] && !add_whole_facet(&state, whole, triangle, error))
            return false;
    for (int band = 0; band < state.band_count; band++)
        if (state.used[band] &&
            !bat_region_rings(&state.regions[band], scene, &bands->rings[band], error))
            return false;
    bands->base_band = state.area > 0 ? band_of(&state, state.level_sum / state.area) : 0;
    return bat_region_rings(&state.base, scene, &bands->base, error);
}

void bat_bands_free(bat_bands *bands) {
    bat_curve_list_free(&bands->base);
    for (int band = 0; band < BAT_MAX_BANDS; band++)
        bat_curve_list_free(&bands->rings[band]);
}
