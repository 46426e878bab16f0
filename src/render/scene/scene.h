// Solids as a camera sees them.
//
// View coordinates have x to the right, y up and z towards the eye, in the scene's own units at the
// camera's target. Perspective is divided out of z too, so that planes stay planes. Screen
// coordinates are those, scaled so that the solids fill 2^24 units. The x and y of vertices are
// rounded to whole units, which makes every test of a vertex against an edge exact.
#ifndef BAT_RENDER_SCENE_SCENE_H
#define BAT_RENDER_SCENE_SCENE_H

#include "render/scene/solid.h"
#include "render/scene/tree.h"

typedef struct bat_camera {
    double target[3];
    double axes[3][3]; ///< Unit vectors: right, up, and towards the eye.
    double nearness;   ///< 1 / the distance of the eye from the target; 0 if orthographic.
} bat_camera;

/// A triangle on the screen.
typedef struct bat_facet {
    const double *points[3];
    double slope[2];  ///< Of z by x and y.
    double steepness; ///< The change of z for a unit step along the normal.
    uint32_t solid;
    int facing; ///< 1 if its corners run counter-clockwise, -1 if clockwise, 0 if it is edge-on.
} bat_facet;

/// A solid's share of the scene. Edges and facets are numbered on from those of earlier solids.
typedef struct bat_placed_solid {
    const bat_solid *solid;
    double *points; ///< Its vertices on the screen.
    size_t first_facet, first_edge;
    double deviation; ///< In screen units.
} bat_placed_solid;

typedef struct bat_scene {
    bat_camera camera;
    double origin[3], scale; ///< screen = (view - origin) * scale.
    double tolerance;        ///< How far an outline may move when it is simplified, on the screen.
    double deviation;        ///< The largest of any solid.
    bat_placed_solid *solids;
    size_t solid_count;
    bat_facet *facets;
    size_t facet_count;
    bat_extent_tree tree; ///< Of the facets that are not edge-on.
} bat_scene;

/// The scene borrows the solids. `tolerance` is in view units. Free it after a failure too.
bool bat_scene_init(bat_scene *scene, const bat_camera *camera, const bat_solid *const *solids,
                    size_t count, double tolerance, bat_error *error);
void bat_scene_free(bat_scene *scene);

/// Fails for a point that is not in front of the eye.
bool bat_camera_project(const bat_camera *camera, const double point[3], double view[3],
                        bat_error *error);
bool bat_scene_project(const bat_scene *scene, const double point[3], double screen[3],
                       bat_error *error);

/// The extent of `count` points on the screen, with `margin` added in depth.
bat_extent bat_screen_extent(const double *const *points, int count, double margin);

/// Twice the signed area of the triangle that three points make on the screen.
static inline double bat_screen_turn(const double *a, const double *b, const double *c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/// Positive where `point` is on the facet's own side of the edge that starts at corner `i`.
static inline double bat_facet_side(const bat_facet *facet, int i, const double *point) {
    return facet->facing * bat_screen_turn(facet->points[i], facet->points[(i + 1) % 3], point);
}

/// The z of the facet's plane at the x and y of `point`.
static inline double bat_facet_depth(const bat_facet *facet, const double *point) {
    const double *first = facet->points[0];
    return first[2] + facet->slope[0] * (point[0] - first[0]) +
           facet->slope[1] * (point[1] - first[1]);
}

/// Whether two facets share some area of the screen; to touch is not enough.
bool bat_facets_overlap(const bat_facet *a, const bat_facet *b);

/// What to add to the z of `a` when comparing it with `b`. Where surfaces coincide, to within what
/// is known of them, this puts the later one in front. It changes sign if they are swapped.
double bat_facet_advantage(const bat_scene *scene, const bat_facet *a, const bat_facet *b);

/// More than any advantage that involves `facet`.
double bat_facet_margin(const bat_scene *scene, const bat_facet *facet);

#endif
