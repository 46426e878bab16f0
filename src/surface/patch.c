#include "surface/patch.h"

#include "base/vector.h"
#include "curve/refine.h"

// Turns the coefficients in play on `span`, which lie `stride` entries apart, into Bézier ones.
static void to_bezier(const bat_spline *along, size_t span, double (*entries)[4], size_t stride) {
    int degree = along->degree;
    double line[BAT_MAX_DEGREE + 1][4];
    bat_spline local = {degree, false, degree + 1, 4, along->knots + span - degree, (double *)line};
    for (int i = 0; i <= degree; i++)
        bat_copy(entries[i * stride], 4, line[i]);
    bat_spline_span_bezier(&local, degree, local.coefs);
    for (int i = 0; i <= degree; i++)
        bat_copy(line[i], 4, entries[i * stride]);
}

bat_patch bat_surface_patch(const bat_surface *surface, const size_t span[2], double (*net)[4]) {
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    size_t columns = v->degree + 1;
    for (int i = 0; i <= u->degree; i++) {
        const double *entry = bat_spline_coef(u, span[BAT_U] - u->degree + i) +
                              (span[BAT_V] - v->degree) * surface->width;
        for (size_t j = 0; j < columns; j++, entry += surface->width) {
            net[i * columns + j][3] = 1;
            bat_copy(entry, surface->width, net[i * columns + j]);
        }
        to_bezier(v, span[BAT_V], net + i * columns, 1);
    }
    for (size_t j = 0; j < columns; j++)
        to_bezier(u, span[BAT_U], net + j, columns);
    bat_patch patch = {.degree = {u->degree, v->degree}, .net = net};
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        bat_copy(surface->along[d].knots + span[d], 2, patch.range.along[d]);
    return patch;
}

void bat_halve_entries(double (*entries)[4], int degree, size_t stride, double (*left)[4],
                       double (*right)[4], size_t half_stride) {
    double level[2 * BAT_MAX_DEGREE + 1][4];
    for (int i = 0; i <= degree; i++)
        bat_copy(entries[i * stride], 4, level[i]);
    for (int last = degree; last >= 0; last--) {
        bat_copy(level[0], 4, left[(degree - last) * half_stride]);
        bat_copy(level[last], 4, right[last * half_stride]);
        for (int i = 0; i < last; i++)
            for (int k = 0; k < 4; k++)
                level[i][k] = (level[i][k] + level[i + 1][k]) / 2;
    }
}

bool bat_patch_halve(const bat_patch *patch, bat_direction direction, double (*nets)[4],
                     bat_patch halves[2]) {
    const double *ends = patch->range.along[direction];
    double middle = (ends[0] + ends[1]) / 2;
    if (middle <= ends[0] || middle >= ends[1])
        return false;
    bat_direction across = bat_other_direction(direction);
    size_t strides[2] = {patch->degree[BAT_V] + 1, 1};
    for (int half = 0; half < 2; half++) {
        halves[half] = *patch;
        halves[half].net = nets + half * strides[BAT_U] * (patch->degree[BAT_U] + 1);
        halves[half].range.along[direction][1 - half] = middle;
    }
    for (int line = 0; line <= patch->degree[across]; line++) {
        size_t first = line * strides[across];
        bat_halve_entries(patch->net + first, patch->degree[direction], strides[direction],
                          halves[0].net + first, halves[1].net + first, strides[direction]);
    }
    return true;
}

static size_t net_size(const bat_patch *patch) {
    return (size_t)(patch->degree[BAT_U] + 1) * (patch->degree[BAT_V] + 1);
}

bat_box bat_patch_box(const bat_patch *patch) {
    double point[3];
    bat_project(patch->net[0], 4, 3, point);
    bat_box box = bat_box_of(point, 1, 3);
    for (size_t k = 1; k < net_size(patch); k++) {
        bat_project(patch->net[k], 4, 3, point);
        bat_box_add(&box, point, 3);
    }
    return box;
}

void bat_patch_normalize(bat_patch *patch, const double origin[3], double scale) {
    double heaviest = 0;
    for (size_t k = 0; k < net_size(patch); k++)
        heaviest = bat_max(heaviest, patch->net[k][3]);
    for (size_t k = 0; k < net_size(patch); k++) {
        double *entry = patch->net[k], weight = entry[3] / heaviest;
        for (int axis = 0; axis < 3; axis++)
            entry[axis] = (entry[axis] / entry[3] - origin[axis]) / scale * weight;
        entry[3] = weight;
    }
}

void *bat_patch_stack_at(bat_patch_stack *stack, int depth, bat_error *error) {
    if (!stack->levels[depth])
        stack->levels[depth] =
            bat_scratch_alloc(stack->scratch, stack->size, sizeof(double[4]), error);
    return stack->levels[depth];
}

static size_t span_from(const bat_spline *along, size_t span) {
    span = span > (size_t)along->degree ? span : (size_t)along->degree;
    while (span < along->count && along->knots[span] == along->knots[span + 1])
        span++;
    return span;
}

bool bat_next_spans(const bat_surface *surface, size_t span[2]) {
    const bat_spline *u = &surface->along[BAT_U], *v = &surface->along[BAT_V];
    span[BAT_V] = span_from(v, span[BAT_V] == SIZE_MAX ? 0 : span[BAT_V] + 1);
    if (span[BAT_V] >= v->count) {
        span[BAT_V] = span_from(v, 0);
        span[BAT_U]++;
    }
    span[BAT_U] = span_from(u, span[BAT_U]);
    return span[BAT_U] < u->count;
}
