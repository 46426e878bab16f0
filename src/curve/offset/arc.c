#include "curve/offset/arc.h"

bool bat_arc_between(const double start[3], const double tangent[3], const double end[3],
                     bat_arc *arc) {
    double chord[3];
    bat_subtract(end, start, 3, chord);
    double length = bat_norm(chord, 3);
    if (!bat_normalize(chord, 3, chord))
        return false;
    arc->weight = bat_min(bat_dot(chord, tangent, 3), 1);
    if (!(arc->weight >= 0.5))
        return false;
    bat_copy(start, 3, arc->start);
    bat_copy(end, 3, arc->end);
    bat_copy(tangent, 3, arc->tangents[0]);
    bat_scale(chord, 2 * arc->weight, 3, arc->tangents[1]);
    bat_subtract(arc->tangents[1], tangent, 3, arc->tangents[1]);
    bat_add_scaled(chord, tangent, -arc->weight, 3, arc->normal);
    // A second pass takes out what rounding left, which is all there is on a straight arc.
    bat_add_scaled(arc->normal, tangent, -bat_dot(arc->normal, tangent, 3), 3, arc->normal);
    double sine = bat_norm(arc->normal, 3);
    arc->curvature = sine > 1e-16 ? 2 * sine / length : 0;
    bat_scale(arc->normal, sine > 1e-16 ? 1 / sine : 0, 3, arc->normal);
    bat_add_scaled(start, tangent, length / (2 * arc->weight), 3, arc->corner);
    return true;
}

double bat_arc_distance(const bat_arc *arc, const double point[3]) {
    double offset[3], beyond[3];
    bat_subtract(point, arc->start, 3, offset);
    bat_subtract(point, arc->end, 3, beyond);
    double x = bat_dot(offset, arc->tangents[0], 3), y = bat_dot(offset, arc->normal, 3);
    if (x < 0 || bat_dot(beyond, arc->tangents[1], 3) > 0)
        return bat_min(bat_norm(offset, 3), bat_norm(beyond, 3));
    bat_add_scaled(offset, arc->tangents[0], -x, 3, offset);
    bat_add_scaled(offset, arc->normal, -y, 3, offset);
    double k = arc->curvature;
    double radial =
        (k * (x * x + y * y) - 2 * y) / (1 + sqrt(k * x * k * x + (1 - k * y) * (1 - k * y)));
    return sqrt(radial * radial + bat_dot(offset, offset, 3));
}
