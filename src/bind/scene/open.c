// What lua/batten/scene asks of the renderer. Results are plane curves in view coordinates.
#include "bind/open.h"

#include "base/vector.h"
#include "bind/args.h"
#include "bind/array.h"
#include "bind/curve_object.h"
#include "bind/library.h"
#include "bind/scene/solid.h"
#include "bind/scene/space.h"
#include "bind/vec.h"
#include "render/scene/line_art.h"
#include "render/scene/shade.h"

static void release_scene(void *storage) {
    bat_scene_free(storage);
}

static void release_bands(void *storage) {
    bat_bands_free(storage);
}

static void release_strokes(void *storage) {
    bat_seen_lines_free(storage);
}

static const bind_type VIEW = {"view", sizeof(bat_scene), release_scene, NULL};
static const bind_type BANDS = {"bands", sizeof(bat_bands), release_bands, NULL};
static const bind_type STROKES = {"strokes", sizeof(bat_seen_lines), release_strokes, NULL};
static const char *const SIGHTS[] = {"clear", "veiled", "hidden"};

static const bat_scene *read_view(lua_State *L) {
    const bat_scene *scene = bind_object(L, 1, &VIEW, "the view");
    if (scene->scale == 0)
        bind_fail(L, "the scene has been finalised");
    return scene;
}

static size_t read_solid_number(lua_State *L, const bat_scene *scene) {
    return (size_t)bind_integer(L, 2, "the solid", 1, (int)scene->solid_count) - 1;
}

static bat_camera read_camera(lua_State *L, int index) {
    bat_camera camera = {.nearness = bind_option_number(L, index, "nearness", 0)};
    bind_point_in(L, bind_option(L, index, "target"), "the target", 3, camera.target);
    for (int axis = 0; axis < 3; axis++) {
        const char *name = BIND_NAMES("right", "up", "back")[axis];
        bind_point_in(L, bind_option(L, index, name), name, 3, camera.axes[axis]);
    }
    return camera;
}

static void push_curves(lua_State *L, bat_curve_list *curves) {
    bind_finish_curve_list(L, curves, true, NULL);
}

// (camera, solids, tolerance) -> view. The caller keeps the solids alive.
static int new_view(lua_State *L) {
    bat_camera camera = read_camera(L, 1);
    size_t count = bind_list_length(L, 2, "the solids");
    double tolerance = bind_positive(L, 3, "the tolerance");
    const bat_solid **solids = bind_buffer(L, count, sizeof(bat_solid *));
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(L, 2, (lua_Integer)i + 1);
        solids[i] = bind_solid(L, -1);
        lua_pop(L, 1);
    }
    bat_error error;
    bat_scene *scene = bind_new(L, &VIEW);
    bind_check(L, bat_scene_init(scene, &camera, solids, count, tolerance, &error), &error);
    bind_account(L, 2 * scene->facet_count * sizeof(bat_facet));
    return 1;
}

// (view, solid, { bands, light, low, high }) -> { rings of each band, base, base_band }
static int shade(lua_State *L) {
    const bat_scene *scene = read_view(L);
    size_t solid = read_solid_number(L, scene);
    bat_shading shading = {
        .band_count = bind_option_integer(L, 3, "bands", 1, BAT_MAX_BANDS, 1),
        .range = {bind_option_number(L, 3, "low", 0), bind_option_number(L, 3, "high", 1)},
    };
    bind_point_in(L, bind_option(L, 3, "light"), "the light", 3, shading.light);
    bat_error error;
    bat_bands *bands = bind_new(L, &BANDS);
    bind_check(L, bat_scene_shade(scene, solid, &shading, bands, &error), &error);
    lua_createtable(L, 0, 3);
    lua_createtable(L, shading.band_count, 0);
    for (int band = 0; band < shading.band_count; band++) {
        push_curves(L, &bands->rings[band]);
        lua_rawseti(L, -2, band + 1);
    }
    lua_setfield(L, -2, "rings");
    push_curves(L, &bands->base);
    lua_setfield(L, -2, "base");
    lua_pushinteger(L, bands->base_band + 1);
    lua_setfield(L, -2, "base_band");
    return 1;
}

// Pushes { clear = curves, veiled = curves, hidden = curves, first = sight, last = sight }.
static int push_strokes(lua_State *L, bat_seen_lines *strokes) {
    lua_createtable(L, 0, BAT_SIGHT_COUNT + 2);
    for (int sight = 0; sight < BAT_SIGHT_COUNT; sight++) {
        push_curves(L, &strokes->curves[sight]);
        lua_setfield(L, -2, SIGHTS[sight]);
    }
    for (int end = 0; end < 2; end++) {
        lua_pushstring(L, SIGHTS[strokes->ends[end]]);
        lua_setfield(L, -2, end ? "last" : "first");
    }
    return 1;
}

// (view, solid, wanted, taken) -> strokes
static int features(lua_State *L) {
    const bat_scene *scene = read_view(L);
    size_t solid = read_solid_number(L, scene);
    int wanted = bind_integer(L, 3, "the features", 0, 2 * BAT_WIRES - 1);
    int taken = bind_integer(L, 4, "the features", 0, 2 * BAT_WIRES - 1);
    bat_error error;
    bat_seen_lines *strokes = bind_new(L, &STROKES);
    bind_check(L, bat_scene_features(scene, solid, wanted, taken, strokes, &error), &error);
    return push_strokes(L, strokes);
}

// (view, curves in space) -> strokes
static int trace(lua_State *L) {
    const bat_scene *scene = read_view(L);
    size_t count;
    const bat_curve **curves = bind_curves(L, 2, "the curves", &count);
    bat_error error;
    bat_seen_lines *strokes = bind_new(L, &STROKES);
    for (size_t i = 0; i < count; i++)
        bind_check(L, bat_scene_trace_curve(scene, curves[i], strokes, &error), &error);
    return push_strokes(L, strokes);
}

// (view, points in space) -> { places, sights }
static int locate(lua_State *L) {
    const bat_scene *scene = read_view(L);
    const bat_array *points = bind_points(L, 2, "point");
    if (points->count > 0 && points->width != 3)
        bind_fail(L, "expected points in space");
    lua_createtable(L, 0, 2);
    bat_array *places = bind_result_array(L, 0, points->count, 2);
    lua_setfield(L, -2, "places");
    lua_createtable(L, (int)points->count, 0);
    for (size_t i = 0; i < points->count; i++) {
        double place[3], screen[3];
        bat_sight sight = BAT_IN_SIGHT;
        bat_error error;
        bind_check(L,
                   bat_camera_project(&scene->camera, points->data + 3 * i, place, &error) &&
                       bat_scene_project(scene, points->data + 3 * i, screen, &error) &&
                       bat_scene_sight_of(scene, screen, &sight, &error),
                   &error);
        bat_copy(place, 2, places->data + 2 * i);
        lua_pushstring(L, SIGHTS[sight]);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    lua_setfield(L, -2, "sights");
    return 1;
}

void bind_open_scene(lua_State *L) {
    static const bind_function functions[] = {
        {"view", new_view, 3},    {"view_shade", shade, 3},   {"view_features", features, 4},
        {"view_trace", trace, 2}, {"view_locate", locate, 2}, {0},
    };
    bind_add_native(L, functions);
    bind_open_solid(L);
    bind_open_space(L);
    bind_export(L, "batten.scene", "scene");
}
