// Hobby's curve, with one tension throughout. At each site the curve leaves the next chord at an
// angle theta, chosen so that a linear model of curvature is continuous.
#include "curve/construct/methods.h"

#include "base/vector.h"

// One site. Its equation is lower * theta[-1] + diagonal * theta + upper * theta[+1] = side.
typedef struct joint {
    double direction[2], length; // of the chord that starts here
    double turn;                 // from the chord before; 0 at an open end
    double lower, diagonal, upper, side;
    double cyclic; // the coefficient of the last theta, once a loop has been eliminated
    double theta;
} joint;

static double angle_between(const double *from, const double *to) {
    double angle = atan2(bat_cross2(from, to), bat_dot(from, to, 2));
    return angle == -BAT_PI ? BAT_PI : angle;
}

static bool measure_chords(const bat_sites *sites, joint *joints, bat_error *error) {
    size_t steps = bat_sites_steps(sites);
    for (size_t i = 0; i < steps; i++) {
        double chord[2];
        bat_subtract(bat_sites_point(sites, i + 1), bat_sites_point(sites, i), 2, chord);
        joints[i].length = bat_norm(chord, 2);
        if (!bat_normalize(chord, 2, joints[i].direction))
            return BAT_FAIL(error, BAT_INVALID,
                            "points %zu and %zu coincide, so there is no direction between them",
                            i + 1, (i + 1) % sites->count + 1);
    }
    for (size_t i = !sites->closed; i < steps; i++) {
        joints[i].turn =
            angle_between(joints[(i + steps - 1) % steps].direction, joints[i].direction);
        // Rounding must not decide which way an about-turn goes.
        if (joints[i].turn < -BAT_PI + 1e-12)
            joints[i].turn += 2 * BAT_PI;
    }
    return true;
}

static void inner_equations(const bat_sites *sites, double tension, joint *joints) {
    size_t count = sites->count;
    for (size_t i = !sites->closed; i < bat_sites_steps(sites); i++) {
        joint *here = &joints[i];
        double before = joints[(i + count - 1) % count].length;
        here->lower = here->length / (before + here->length);
        here->upper = before / (before + here->length);
        here->diagonal = 3 * tension - 1;
        here->side =
            -here->diagonal * here->lower * here->turn - here->upper * joints[(i + 1) % count].turn;
    }
}

static void end_equations(size_t count, const bat_interpolation *how, joint *joints) {
    joint *first = joints, *last = joints + count - 1;
    first->diagonal = last->diagonal = 1;
    if (how->tangents) {
        first->side = angle_between(first->direction, how->tangents);
        last->side = angle_between(last[-1].direction, how->tangents + 2);
    } else if (count > 2) {
        double stiffness = 3 * how->tension - 1;
        first->upper = last->lower =
            bat_min((stiffness * how->curl + 1) / (how->curl + stiffness), 4);
        first->side = -first->upper * joints[1].turn;
    }
}

// Gaussian elimination, which carries the last theta along for the corners that a loop adds.
static void solve_angles(joint *joints, size_t count) {
    joint *last = joints + count - 1;
    for (size_t i = 0; i + 1 < count; i++) {
        joint *row = joints + i;
        row->cyclic = row->lower;
        if (i > 0) {
            double factor = row->lower / row[-1].diagonal;
            row->diagonal -= factor * row[-1].upper;
            row->side -= factor * row[-1].side;
            row->cyclic = -factor * row[-1].cyclic;
        }
    }
    // Backwards, each theta becomes `theta` + `cyclic` times the last.
    last->theta = 0;
    last->cyclic = 1;
    for (size_t i = count - 1; i-- > 0;) {
        joint *row = joints + i;
        row->theta = (row->side - row->upper * row[1].theta) / row->diagonal;
        row->cyclic = -(row->cyclic + row->upper * row[1].cyclic) / row->diagonal;
    }
    double theta = (last->side - last->lower * last[-1].theta - last->upper * joints->theta) /
                   (last->diagonal + last->lower * last[-1].cyclic + last->upper * joints->cyclic);
    for (size_t i = 0; i < count; i++)
        joints[i].theta += joints[i].cyclic * theta;
}

// A handle's length over the chord's, from the cosine and sine of the angle at each end.
static double handle_length(const double near[2], const double far[2], double tension) {
    double top =
        2 + sqrt(2) * (near[1] - far[1] / 16) * (far[1] - near[1] / 16) * (near[0] - far[0]);
    double bottom = tension * (3 + 1.5 * (sqrt(5) - 1) * near[0] + 1.5 * (3 - sqrt(5)) * far[0]);
    return top >= 4 * bottom ? 4 : top / bottom;
}

// Fills in the two inner points of the Bézier piece at `points`.
static void place_handles(const joint *start, const joint *end, double tension, double *points) {
    double phi = -end->turn - end->theta;
    double leave[2] = {cos(start->theta), sin(start->theta)}, arrive[2] = {cos(phi), sin(phi)};
    double x = points[6] - points[0], y = points[7] - points[1];
    double out = handle_length(leave, arrive, tension), in = handle_length(arrive, leave, tension);
    points[2] = points[0] + out * (x * leave[0] - y * leave[1]);
    points[3] = points[1] + out * (y * leave[0] + x * leave[1]);
    points[4] = points[6] - in * (x * arrive[0] + y * arrive[1]);
    points[5] = points[7] - in * (y * arrive[0] - x * arrive[1]);
}

static bool check_options(const bat_sites *sites, const bat_interpolation *how, bat_error *error) {
    if (sites->dimension != 2)
        return BAT_FAIL(error, BAT_INVALID,
                        "Hobby's curve turns by angles in a plane, so it needs 2D points, got %zuD",
                        sites->dimension);
    if (!(how->tension >= 0.75 && how->tension <= 1e6))
        return BAT_FAIL(error, BAT_INVALID, "Hobby's tension must be from 0.75 to 1e6, got %g",
                        how->tension);
    if (!(how->curl >= 0 && how->curl <= 1e6))
        return BAT_FAIL(error, BAT_INVALID, "the curl must be from 0 to 1e6, got %g", how->curl);
    if (how->tangents && (bat_norm(how->tangents, 2) == 0 || bat_norm(how->tangents + 2, 2) == 0))
        return BAT_FAIL(error, BAT_INVALID, "a tangent of zero gives no direction");
    return true;
}

bool bat_interpolate_hobby(const bat_sites *sites, const bat_interpolation *how, bat_spline *result,
                           bat_error *error) {
    if (!check_options(sites, how, error))
        return false;
    BAT_AUTO(bat_release) joint *joints = bat_alloc_zeroed(sites->count, sizeof(joint), error);
    if (!joints || !measure_chords(sites, joints, error) ||
        !bat_bezier_chain(sites, 3, result, error))
        return false;
    inner_equations(sites, how->tension, joints);
    if (!sites->closed)
        end_equations(sites->count, how, joints);
    solve_angles(joints, sites->count);
    for (size_t i = 0; i < bat_sites_steps(sites); i++)
        place_handles(&joints[i], &joints[(i + 1) % sites->count], how->tension,
                      bat_spline_coef(result, 3 * i));
    return true;
}
