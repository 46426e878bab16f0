#include "curve/query/track.h"

// The headings of a section stay within 46 degrees of their mean, so a quarter circle is one.
static const double LEAST_COSINE = 0.69;

enum { MAX_DEPTH = 48 };

void bat_track_free(bat_track *track) {
    free(track->sections);
    free(track->headings);
    *track = (bat_track){0};
}

// How many control points after the one at `end` lie within `reach` of it.
static int count_repeats(const bat_piece *piece, int end, double reach) {
    double first[3], point[3];
    bat_piece_control(piece, end, first);
    int count = 0;
    for (; count < piece->degree; count++) {
        bat_piece_control(piece, end ? end - count - 1 : count + 1, point);
        if (bat_distance(first, point, piece->dimension) > reach)
            break;
    }
    return count;
}

// Stores the heading divided by t^before (1 - t)^after.
static bool add_heading(bat_track *track, const bat_piece *piece, int before, int after,
                        bat_section *section, bat_error *error) {
    bat_heading heading;
    bat_piece_heading(piece, &heading);
    int degree = heading.degree - before - after;
    size_t needed = track->heading_count + (size_t)(degree + 1) * piece->dimension;
    if (!bat_reserve(&track->headings, &track->heading_capacity, needed, sizeof(double), error))
        return false;
    double old_row[2 * BAT_MAX_DEGREE], row[2 * BAT_MAX_DEGREE];
    bat_binomials(heading.degree, old_row);
    bat_binomials(degree, row);
    section->heading = track->heading_count;
    section->heading_degree = degree;
    for (int axis = 0; axis < piece->dimension; axis++)
        for (int i = 0; i <= degree; i++)
            track->headings[track->heading_count++] =
                heading.axes[axis][before + i] * old_row[before + i] / row[i];
    return true;
}

static bool turns_gently(const bat_track *track, const bat_section *section) {
    int degree = section->heading_degree, dimension = track->tree->shape.dimension;
    double axes[3][2 * BAT_MAX_DEGREE], mean[3], last[3], least = INFINITY, most = 0;
    for (int axis = 0; axis < dimension; axis++) {
        bat_piece whole = {degree, 1, 1,
                           0,      1, track->headings + section->heading + axis * (degree + 1)};
        bat_piece_restrict(&whole, section->start, section->end, axes[axis]);
    }
    bat_track_tangent(track, section, section->start, mean);
    bat_track_tangent(track, section, section->end, last);
    bat_add_scaled(mean, last, 1, 3, mean);
    if (!bat_normalize(mean, 3, mean))
        return false;
    for (int i = 0; i <= degree; i++) {
        double vector[3] = {0};
        for (int axis = 0; axis < dimension; axis++)
            vector[axis] = axes[axis][i];
        double size = bat_norm(vector, 3);
        if (bat_dot(vector, mean, 3) < LEAST_COSINE * size)
            return false;
        least = bat_min(least, size);
        most = bat_max(most, size);
    }
    // Where the speed varies widely, all the turning may hide between two samples.
    return most <= 4 * least;
}

static bool has_even_weights(const bat_track *track, const bat_section *section) {
    bat_piece part = bat_tree_piece(track->tree, section->piece);
    if (part.width == part.dimension)
        return true;
    double coefs[BAT_BERNSTEIN_ROOM];
    bat_piece_restrict(&part, section->start, section->end, coefs);
    part.coefs = coefs;
    return bat_piece_weight_ratio(&part) <= 4;
}

static bool add_sections(bat_track *track, bat_section section, int depth, bat_error *error) {
    if (depth < MAX_DEPTH &&
        !(turns_gently(track, &section) && has_even_weights(track, &section))) {
        bat_section left = section, right = section;
        left.end = right.start = (section.start + section.end) / 2;
        return add_sections(track, left, depth + 1, error) &&
               add_sections(track, right, depth + 1, error);
    }
    if (!bat_check_count((double)track->count + 1, error) ||
        !bat_reserve(&track->sections, &track->capacity, track->count + 1, sizeof section, error))
        return false;
    track->sections[track->count++] = section;
    return true;
}

static bool add_piece(bat_track *track, size_t index, bat_error *error) {
    bat_piece piece = bat_tree_piece(track->tree, index);
    bat_box box = bat_piece_box(&piece);
    double size = bat_box_size(&box), rounding = bat_min(track->tree->rounding / 4, 1e-3);
    if (size <= rounding)
        return true;
    // A handle this short changes the direction only over a length that doubles cannot show.
    double reach = bat_min(1e-7 * size + rounding, size / (4 * piece.degree));
    int before = count_repeats(&piece, 0, reach);
    int after = count_repeats(&piece, piece.degree, reach);
    bat_section whole = {.piece = index, .end = 1};
    return add_heading(track, &piece, before, after, &whole, error) &&
           add_sections(track, whole, 0, error);
}

bool bat_track_build(const bat_curve *curve, bat_track *track, bat_error *error) {
    *track = (bat_track){.tree = bat_curve_tree(curve, error)};
    if (!track->tree)
        return false;
    for (size_t i = 0; i < track->tree->count; i++)
        if (!add_piece(track, i, error))
            return false;
    if (track->count == 0)
        return BAT_FAIL(error, BAT_INVALID, "the curve never moves, so it has no direction");
    return true;
}

void bat_track_heading(const bat_track *track, const bat_section *section, double t,
                       double heading[3], double change[3]) {
    int degree = section->heading_degree;
    double slopes[3] = {0};
    heading[0] = heading[1] = heading[2] = 0;
    for (int axis = 0; axis < track->tree->shape.dimension; axis++) {
        const double *coefs = track->headings + section->heading + axis * (degree + 1);
        if (degree == 0)
            heading[axis] = coefs[0];
        else if (degree == 2)
            bat_shape_at((bat_shape){2, 1, 1}, coefs, t, heading + axis, slopes + axis);
        else
            bat_shape_at((bat_shape){degree, 1, 1}, coefs, t, heading + axis, slopes + axis);
    }
    if (change)
        bat_copy(slopes, 3, change);
}

void bat_track_tangent(const bat_track *track, const bat_section *section, double t,
                       double tangent[3]) {
    double change[3];
    bat_track_heading(track, section, t, tangent, change);
    if (!bat_normalize(tangent, 3, tangent) && !bat_normalize(change, 3, tangent))
        tangent[0] = 1;
}

void bat_track_pose(const bat_track *track, const bat_section *section, double t, double point[3],
                    double tangent[3]) {
    bat_place_point(track->tree, (bat_place){section->piece, t}, point);
    bat_track_tangent(track, section, t, tangent);
}

bool bat_track_breaks_after(const bat_track *track, size_t index) {
    size_t count = track->tree->count, from = track->sections[index].piece;
    size_t to = index + 1 < track->count ? track->sections[index + 1].piece
                                         : track->sections[0].piece + count;
    for (size_t piece = from; piece < to; piece++)
        if (bat_tree_jumps_after(track->tree, piece % count))
            return true;
    return false;
}
