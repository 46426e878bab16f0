// Finding corners in points that may be noisy. Turns are measured between points several tolerances
// apart. Looking twice as far doubles the turn of a smooth bend, and leaves a corner's as it is.
#include "curve/construct/fitter.h"

#include "base/vector.h"

static const double REACH_IN_TOLERANCES = 8;

// Points of a smooth curve are never so sparse as to turn by this much.
static const double SURE_TURN = 80 * BAT_PI / 180;

// An index may run past either end of a loop.
typedef struct trail {
    bat_datum *data;
    ptrdiff_t steps;
    bool closed;
    double reach;
} trail;

static bat_datum *datum_at(const trail *path, ptrdiff_t index) {
    return path->data + (path->closed ? (index % path->steps + path->steps) % path->steps : index);
}

static double distance_between(const trail *path, ptrdiff_t a, ptrdiff_t b) {
    return bat_distance(datum_at(path, a)->point, datum_at(path, b)->point, 3);
}

// A point just out of reach in `direction`, by galloping and bisection; or `from` if there is none.
static ptrdiff_t out_of_reach(const trail *path, ptrdiff_t from, ptrdiff_t direction) {
    ptrdiff_t most = direction > 0 ? path->steps - from : from, near = 0, far = 0;
    if (path->closed)
        most = path->steps / 2;
    do {
        if (far == most)
            return from;
        near = far;
        far = 2 * far + 1 < most ? 2 * far + 1 : most;
    } while (distance_between(path, from, from + direction * far) < path->reach);
    while (far - near > 1) {
        ptrdiff_t middle = (near + far) / 2;
        *(distance_between(path, from, from + direction * middle) < path->reach ? &near : &far) =
            middle;
    }
    return from + direction * far;
}

static double turn_at(const trail *path, ptrdiff_t before, ptrdiff_t here, ptrdiff_t after) {
    double in[3], out[3];
    bat_subtract(datum_at(path, here)->point, datum_at(path, before)->point, 3, in);
    bat_subtract(datum_at(path, after)->point, datum_at(path, here)->point, 3, out);
    if (!bat_normalize(in, 3, in) || !bat_normalize(out, 3, out))
        return 0;
    return acos(bat_clamp(bat_dot(in, out, 3), -1, 1));
}

// The turn at a point that looks like a corner, or else 0.
static double sharpness(const trail *path, ptrdiff_t here, double angle) {
    ptrdiff_t before = out_of_reach(path, here, -1), after = out_of_reach(path, here, 1);
    double turn = turn_at(path, before, here, after);
    if (turn <= angle)
        return 0;
    double wider =
        turn_at(path, out_of_reach(path, before, -1), here, out_of_reach(path, after, 1));
    return turn > SURE_TURN || wider < 1.4 * turn ? turn : 0;
}

// Of two corners within reach of each other, the sharper stays.
static void keep_sharper(const trail *path, ptrdiff_t a, ptrdiff_t b) {
    bat_datum *first = datum_at(path, a), *second = datum_at(path, b);
    if (first != second && distance_between(path, a, b) < path->reach &&
        distance_between(path, a, (a + b) / 2) < path->reach)
        (first->miss < second->miss ? first : second)->mark = BAT_MARK_NONE;
}

void bat_mark_corners(bat_fitter *fitter, double angle, bool closed) {
    trail path = {fitter->data, (ptrdiff_t)fitter->count - 1, closed,
                  REACH_IN_TOLERANCES * fitter->tolerance};
    ptrdiff_t latest = -1;
    for (ptrdiff_t i = !closed; i < path.steps; i++) {
        path.data[i].miss = sharpness(&path, i, angle);
        if (path.data[i].miss == 0)
            continue;
        path.data[i].mark = BAT_MARK_CORNER;
        if (latest >= 0)
            keep_sharper(&path, latest, i);
        if (path.data[i].mark == BAT_MARK_CORNER)
            latest = i;
    }
    if (!closed || latest < 0)
        return;
    ptrdiff_t first = 0;
    while (path.data[first].mark != BAT_MARK_CORNER)
        first++;
    keep_sharper(&path, latest, first + path.steps);
}
