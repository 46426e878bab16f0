#include "render/scene/scene.h"

#include "base/box.h"
#include "base/vector.h"

#include <stdlib.h>

static const double SCREEN_SIZE = 0x1p24;

// Rounding a facet's corners moves its plane by less than this.
static const double ROUNDING = 2;

bool bat_camera_project(const bat_camera *camera, const double point[3], double view[3],
                        bat_error *error) {
    double offset[3];
    bat_subtract(point, camera->target, 3, offset);
    double weight = 1 - camera->nearness * bat_dot(offset, camera->axes[2], 3);
    if (!(weight > 0.01))
        return BAT_FAIL(error, BAT_INVALID,
                        "part of the scene is beside or behind the eye; move the camera away");
    for (int axis = 0; axis < 3; axis++)
        view[axis] = bat_dot(offset, camera->axes[axis], 3) / weight;
    return true;
}

static void view_to_screen(const bat_scene *scene, double *point) {
    bat_subtract(point, scene->origin, 3, point);
    bat_scale(point, scene->scale, 3, point);
}

bool bat_scene_project(const bat_scene *scene, const double point[3], double screen[3],
                       bat_error *error) {
    if (!bat_camera_project(&scene->camera, point, screen, error))
        return false;
    view_to_screen(scene, screen);
    return true;
}

// Floats hold whole screen units exactly; the extra unit covers the rounding of anything else.
bat_extent bat_screen_extent(const double *const *points, int count, double margin) {
    bat_extent extent;
    for (int axis = 0; axis < 3; axis++) {
        double low = points[0][axis], high = low, extra = axis == 2 ? margin + 1 : 1;
        for (int i = 1; i < count; i++) {
            low = bat_min(low, points[i][axis]);
            high = bat_max(high, points[i][axis]);
        }
        extent.low[axis] = (float)bat_clamp(low - extra, -SCREEN_SIZE, SCREEN_SIZE);
        extent.high[axis] = (float)bat_clamp(high + extra, -SCREEN_SIZE, SCREEN_SIZE);
    }
    return extent;
}

static bool project_solids(bat_scene *scene, bat_error *error) {
    bat_box box = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    for (size_t i = 0; i < scene->solid_count; i++) {
        const bat_mesh *mesh = scene->solids[i].solid->triangles;
        double *points = bat_alloc(mesh->vertex_count, 3 * sizeof(double), error);
        scene->solids[i].points = points;
        if (!points)
            return false;
        for (size_t k = 0; k < 3 * mesh->vertex_count; k += 3) {
            if (!bat_camera_project(&scene->camera, mesh->vertices + k, points + k, error))
                return false;
            bat_box_add(&box, points + k, 3);
        }
    }
    if (box.low[0] <= box.high[0])
        bat_lerp(box.low, box.high, 0.5, 3, scene->origin);
    // With no solids, or tiny ones, the scale only has to resolve the tolerance.
    double size = box.low[0] <= box.high[0] ? bat_box_size(&box) : 0;
    scene->scale = SCREEN_SIZE / bat_max(size, scene->tolerance);
    return true;
}

static bat_facet make_facet(const bat_placed_solid *placed, uint32_t solid, size_t triangle) {
    bat_facet facet = {.solid = solid, .steepness = 1};
    for (size_t i = 0; i < 3; i++)
        facet.points[i] =
            placed->points + 3 * (size_t)placed->solid->triangles->corners[3 * triangle + i];
    double a[3], b[3], normal[3];
    bat_subtract(facet.points[1], facet.points[0], 3, a);
    bat_subtract(facet.points[2], facet.points[0], 3, b);
    bat_cross3(a, b, normal);
    if (normal[2] != 0) {
        facet.facing = normal[2] > 0 ? 1 : -1;
        bat_scale(normal, -1 / normal[2], 2, facet.slope);
        facet.steepness = sqrt(1 + bat_dot(facet.slope, facet.slope, 2));
    }
    return facet;
}

static void place_solid(bat_scene *scene, uint32_t index) {
    bat_placed_solid *placed = &scene->solids[index];
    const bat_mesh *mesh = placed->solid->triangles;
    placed->deviation = placed->solid->deviation * scene->scale;
    scene->deviation = bat_max(scene->deviation, placed->deviation);
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        double *point = placed->points + 3 * i;
        view_to_screen(scene, point);
        point[0] = rint(point[0]);
        point[1] = rint(point[1]);
    }
    for (size_t triangle = 0; triangle < mesh->face_count; triangle++) {
        size_t number = placed->first_facet + triangle;
        bat_facet *facet = &scene->facets[number];
        *facet = make_facet(placed, index, triangle);
        if (facet->facing != 0)
            scene->tree.items[scene->tree.item_count++] =
                (bat_tree_item){bat_screen_extent(facet->points, 3, 0), (uint32_t)number};
    }
}

bool bat_scene_init(bat_scene *scene, const bat_camera *camera, const bat_solid *const *solids,
                    size_t count, double tolerance, bat_error *error) {
    *scene = (bat_scene){.camera = *camera, .tolerance = tolerance};
    scene->solids = bat_alloc(count, sizeof(bat_placed_solid), error);
    if (!scene->solids)
        return false;
    for (size_t edges = 0; scene->solid_count < count; scene->solid_count++) {
        const bat_solid *solid = solids[scene->solid_count];
        scene->solids[scene->solid_count] = (bat_placed_solid){
            .solid = solid, .first_facet = scene->facet_count, .first_edge = edges};
        scene->facet_count += solid->triangles->face_count;
        edges += solid->edges.count;
    }
    if (!bat_check_triangles(scene->facet_count, error))
        return false;
    scene->facets = bat_alloc(scene->facet_count, sizeof(bat_facet), error);
    if (!scene->facets)
        return false;
    scene->tree.items = bat_alloc(scene->facet_count, sizeof(bat_tree_item), error);
    if (!scene->tree.items || !project_solids(scene, error))
        return false;
    scene->tolerance *= scene->scale;
    for (uint32_t i = 0; i < count; i++)
        place_solid(scene, i);
    return bat_extent_tree_build(&scene->tree, error);
}

void bat_scene_free(bat_scene *scene) {
    for (size_t i = 0; i < scene->solid_count; i++)
        free(scene->solids[i].points);
    free(scene->solids);
    free(scene->facets);
    bat_extent_tree_free(&scene->tree);
    *scene = (bat_scene){0};
}

static inline bool has_separating_edge(const bat_facet *facet, const bat_facet *other) {
    for (int i = 0; i < 3; i++) {
        double inmost = bat_max(bat_facet_side(facet, i, other->points[0]),
                                bat_max(bat_facet_side(facet, i, other->points[1]),
                                        bat_facet_side(facet, i, other->points[2])));
        if (inmost <= 0)
            return true;
    }
    return false;
}

bool bat_facets_overlap(const bat_facet *a, const bat_facet *b) {
    return !has_separating_edge(a, b) && !has_separating_edge(b, a);
}

double bat_facet_advantage(const bat_scene *scene, const bat_facet *a, const bat_facet *b) {
    double steepness = bat_min(a->steepness, b->steepness), reach = ROUNDING;
    if (a->solid == b->solid) {
        if (fabs(a->slope[0] - b->slope[0]) + fabs(a->slope[1] - b->slope[1]) > 1e-3 * steepness)
            return 0;
    } else {
        // Two meshes of one surface weave through each other at small angles.
        double cosine = (1 + bat_dot(a->slope, b->slope, 2)) / (a->steepness * b->steepness);
        if (fabs(cosine) < 0.98)
            return 0;
        reach += scene->solids[a->solid].deviation + scene->solids[b->solid].deviation;
    }
    return (a > b ? reach : -reach) * steepness;
}

double bat_facet_margin(const bat_scene *scene, const bat_facet *facet) {
    return (ROUNDING + (scene->solid_count > 1 ? 2 * scene->deviation : 0)) * facet->steepness;
}
