// One Bézier patch of a surface, for the algorithms that halve patches until they are simple.
#ifndef BAT_SURFACE_PATCH_H
#define BAT_SURFACE_PATCH_H

#include "surface/surface.h"

#include <stdint.h>

/// Enough halvings to even out the most unequal weights.
enum { BAT_PATCH_MAX_DEPTH = 400 };

/// A rectangle of parameters: the start and end along each direction.
typedef struct bat_range {
    double along[2][2];
} bat_range;

/// It borrows `net`, whose entries are (w x, w y, w z, w), row by row.
typedef struct bat_patch {
    int degree[2];
    bat_range range;
    double (*net)[4];
} bat_patch;

/// The entries in the net of one of the surface's patches.
static inline size_t bat_patch_size(const bat_surface *surface) {
    return (size_t)(surface->along[BAT_U].degree + 1) * (surface->along[BAT_V].degree + 1);
}

/// The patch on a pair of non-empty spans, kept in `net`.
bat_patch bat_surface_patch(const bat_surface *surface, const size_t span[2], double (*net)[4]);

/// The two halves, kept one after the other in `nets`. False, with nothing written, if no number
/// lies between the ends of the range.
bool bat_patch_halve(const bat_patch *patch, bat_direction direction, double (*nets)[4],
                     bat_patch halves[2]);

/// Halves the polynomial of `degree` + 1 entries that lie `stride` apart, of up to twice the
/// highest degree. The entries of each half lie `half_stride` apart; `right` may start at the last
/// entry of `left`.
void bat_halve_entries(double (*entries)[4], int degree, size_t stride, double (*left)[4],
                       double (*right)[4], size_t half_stride);

/// The box of the control points.
bat_box bat_patch_box(const bat_patch *patch);

/// Measures the points from `origin` in units of `scale`, and makes the largest weight 1.
void bat_patch_normalize(bat_patch *patch, const double origin[3], double scale);

/// Room for `size` entries at each depth of a recursion, made on first use. It lives in `scratch`.
typedef struct bat_patch_stack {
    bat_scratch *scratch;
    size_t size;
    double (*levels[BAT_PATCH_MAX_DEPTH])[4];
} bat_patch_stack;

void *bat_patch_stack_at(bat_patch_stack *stack, int depth, bat_error *error);

/// Steps through the pairs of non-empty spans, with v fastest. Start from BAT_BEFORE_SPANS.
bool bat_next_spans(const bat_surface *surface, size_t span[2]);
#define BAT_BEFORE_SPANS                                                                           \
    { 0, SIZE_MAX }

#endif
