#include "render/scene/polyline.h"

#include "base/array.h"
#include "base/vector.h"
#include "curve/curve.h"

// Simplifying can take quadratic time, so it works on stretches of this many points.
enum { STRETCH = 512, SOFTNESS = 5 };

typedef struct simplifier {
    const bat_scene *scene;
    const double *points;
    double tolerance;
    bool ring;
    double *kept;
    size_t kept_count;
} simplifier;

static void keep(simplifier *state, size_t index) {
    bat_add_scaled(state->scene->origin, state->points + 3 * index, 1 / state->scene->scale, 2,
                   state->kept + 2 * state->kept_count++);
}

// Douglas and Peucker's method. Keeps `last` but not `first`.
static void simplify(simplifier *state, size_t first, size_t last) {
    const double *a = state->points + 3 * first, *b = state->points + 3 * last;
    double worst = state->tolerance;
    size_t farthest = first;
    for (size_t i = first + 1; i < last; i++) {
        double distance = bat_segment_distance(state->points + 3 * i, a, b, 2);
        if (state->ring && state->points[3 * i + 2] == BAT_SOFT_POINT)
            distance /= SOFTNESS;
        if (distance > worst) {
            worst = distance;
            farthest = i;
        }
    }
    if (farthest == first) {
        keep(state, last);
        return;
    }
    simplify(state, first, farthest);
    simplify(state, farthest, last);
}

bool bat_scene_add_polyline(const bat_scene *scene, const double *points, size_t count, bool ring,
                            double tolerance, bat_curve_list *curves, bat_error *error) {
    BAT_AUTO(bat_release) double *kept = bat_alloc(count, 2 * sizeof(double), error);
    if (!kept)
        return false;
    simplifier state = {scene, points, tolerance, ring, kept, 0};
    keep(&state, 0);
    for (size_t first = 0; first + 1 < count; first += STRETCH)
        simplify(&state, first, first + STRETCH < count ? first + STRETCH : count - 1);
    if (state.kept_count < (ring ? 4 : 2))
        return true;
    return bat_curve_list_push(
        curves, bat_curve_polyline(kept, state.kept_count - ring, 2, ring, error), error);
}
