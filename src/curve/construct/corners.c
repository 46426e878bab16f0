// Finding corners in points that may be noisy. Looking twice as far doubles the turn of a smooth
// bend, and leaves a corner's as it is. A corner must pass that test from afar, where jags within
// the tolerance do not, and as closely as the noise allows, where a tight bend does not.
#include "curve/construct/fitter.h"

#include "base/array.h"
#include "base/vector.h"

#include <batten/basis.h>

static const double REACH_IN_TOLERANCES = 8, REACH_IN_NOISE = 32;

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

static double turn_around(const trail *path, ptrdiff_t here) {
    return turn_at(path, out_of_reach(path, here, -1), here, out_of_reach(path, here, 1));
}

// A corner that falls between two points shares its turn between them, and leaves almost none to
// the points beyond. This gives the whole turn if `here` has the larger share, or else 0.
static double shared_turn(const trail *path, ptrdiff_t here, ptrdiff_t direction) {
    ptrdiff_t partner = out_of_reach(path, here, direction);
    double own = turn_around(path, here), other = turn_around(path, partner);
    double beyond = turn_around(path, out_of_reach(path, here, -direction)) +
                    turn_around(path, out_of_reach(path, partner, direction));
    bool larger = direction > 0 ? own > other - 1e-9 : own > other + 1e-9;
    return larger && beyond < 0.15 * (own + other) ? own + other : 0;
}

// The turn at a point that looks like a corner, or else 0.
static double sharpness(const trail *path, ptrdiff_t here, double angle) {
    ptrdiff_t before = out_of_reach(path, here, -1), after = out_of_reach(path, here, 1);
    double turn = turn_at(path, before, here, after);
    if (turn <= angle / 2)
        return 0;
    double wider =
        turn_at(path, out_of_reach(path, before, -1), here, out_of_reach(path, after, 1));
    if (turn > angle && (turn > SURE_TURN || wider < 1.4 * turn))
        return turn;
    double whole = bat_max(shared_turn(path, here, 1), shared_turn(path, here, -1));
    return whole > angle ? turn : 0;
}

// The median distance from a point to the cubic through its four neighbours.
static double noise_of(const bat_fitter *fitter) {
    enum { MOST_PROBES = 255 };
    double misses[MOST_PROBES] = {0};
    size_t count = 0;
    for (size_t i = 2; i + 2 < fitter->count; i += fitter->count / MOST_PROBES + 1) {
        const bat_datum *here = fitter->data + i,
                        *around[4] = {here - 2, here - 1, here + 1, here + 2};
        double nodes[4], basis[4], guess[3] = {0};
        for (int k = 0; k < 4; k++)
            nodes[k] = around[k]->u;
        if (!bat_basis_lagrange(nodes, 4, here->u, 0, basis, NULL))
            continue;
        for (int k = 0; k < 4; k++)
            bat_add_scaled(guess, around[k]->point, basis[k], 3, guess);
        misses[count++] = bat_distance(guess, here->point, 3);
    }
    bat_sort_doubles(misses, count);
    return misses[count / 2];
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
    trail close = path;
    close.reach = bat_min(path.reach, REACH_IN_NOISE * noise_of(fitter));
    ptrdiff_t latest = -1;
    for (ptrdiff_t i = !closed; i < path.steps; i++) {
        double closely = sharpness(&close, i, angle),
               afar = closely > 0 ? sharpness(&path, i, angle) : 0;
        if (afar == 0)
            continue;
        path.data[i].miss = closely + afar;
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
