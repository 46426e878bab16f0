// Cutting surfaces into cells: evenly, or by halving patches until their nets are flat.
#include "base/vector.h"
#include "surface/tessellate/tiling.h"

// A bend is halved at least this often, however small, so that thin tubes stay open.
enum { ROUNDING_DEPTH = 3 };

typedef struct cutter {
    bat_tiling *tiling;
    double tolerance;
    double (*finer)[4]; ///< The net of a patch that is halved both ways.
    bat_patch_stack stack;
} cutter;

// A patch lies in the hull of its net, so these bound its distance from any triangles that cover
// it.
typedef struct flatness {
    double sag[2];    ///< How far the lines of the net along u and v stray from their chords.
    double length[2]; ///< Of the longest of those chords.
    bool curled[2];   ///< One of those lines turns by more than about a right angle.
    double thickness; ///< Of the net, square to its diagonals.
    double twist;     ///< The same, of its corners alone.
} flatness;

static bool check_cells(double count, bat_error *error) {
    return count <= BAT_MAX_CELLS ||
           BAT_FAIL(error, BAT_LIMIT, "a mesh this fine needs more than the limit of %d cells",
                    BAT_MAX_CELLS);
}

static bool push_cell(bat_tiling *tiling, const bat_range *range, bat_error *error) {
    if (!check_cells((double)tiling->cell_count + 1, error) ||
        !bat_reserve(&tiling->cells, &tiling->cell_capacity, tiling->cell_count + 1,
                     sizeof(bat_cell), error))
        return false;
    tiling->cells[tiling->cell_count++] = (bat_cell){*range, (uint32_t)tiling->sheet_count - 1};
    return true;
}

static bool push_sheet(bat_tiling *tiling, const bat_sheet *sheet, bat_error *error) {
    if (!bat_reserve(&tiling->sheets, &tiling->sheet_capacity, tiling->sheet_count + 1,
                     sizeof *sheet, error))
        return false;
    tiling->sheets[tiling->sheet_count++] = *sheet;
    return true;
}

// A parameter that means a knot is that knot, so that normals come from the right side of it.
static double even_parameter(const bat_spline *along, size_t index, size_t count) {
    double t =
        bat_mix(bat_spline_start(along), bat_spline_end(along), (double)index / (double)count);
    return bat_spline_snap(along, bat_spline_span(along, t), t);
}

bool bat_tile_evenly(bat_tiling *tiling, const bat_surface *const *surfaces, size_t count,
                     const size_t divisions[2], bat_error *error) {
    if (!check_cells((double)count * (double)divisions[BAT_U] * (double)divisions[BAT_V], error))
        return false;
    for (size_t source = 0; source < count; source++) {
        const bat_spline *along = surfaces[source]->along;
        bat_sheet sheet = {.surface = surfaces[source], .source = source};
        for (bat_direction d = BAT_U; d <= BAT_V; d++)
            bat_surface_domain(sheet.surface, d, &sheet.range.along[d][0],
                               &sheet.range.along[d][1]);
        if (!push_sheet(tiling, &sheet, error))
            return false;
        for (size_t cell = 0; cell < divisions[BAT_U] * divisions[BAT_V]; cell++) {
            size_t index[2] = {cell / divisions[BAT_V], cell % divisions[BAT_V]};
            bat_range range;
            for (bat_direction d = BAT_U; d <= BAT_V; d++) {
                for (int end = 0; end < 2; end++)
                    range.along[d][end] = even_parameter(&along[d], index[d] + end, divisions[d]);
                if (range.along[d][0] >= range.along[d][1])
                    return BAT_FAIL(error, BAT_TOLERANCE,
                                    "the domain is too narrow for %zu divisions", divisions[d]);
            }
            if (!push_cell(tiling, &range, error))
                return false;
        }
    }
    return true;
}

// Halved once each way, a net lies about as close to its chords as the patch itself does.
static void make_finer(const bat_patch *patch, double (*finer)[4]) {
    size_t p = patch->degree[BAT_U], q = patch->degree[BAT_V], columns = 2 * q + 1;
    for (size_t i = 0; i <= p; i++)
        bat_halve_entries(patch->net + i * (q + 1), (int)q, 1, finer + i * columns,
                          finer + i * columns + q, 1);
    for (size_t j = 0; j < columns; j++)
        bat_halve_entries(finer + j, (int)p, columns, finer + j, finer + p * columns + j, columns);
    for (size_t k = 0; k < (2 * p + 1) * columns; k++)
        bat_scale(finer[k], 1 / finer[k][3], 3, finer[k]);
}

static flatness measure(const cutter *cut, const bat_patch *patch) {
    double(*net)[4] = cut->finer;
    make_finer(patch, net);
    size_t last[2] = {2 * (size_t)patch->degree[BAT_U], 2 * (size_t)patch->degree[BAT_V]};
    size_t strides[2] = {last[BAT_V] + 1, 1}, last_row = last[BAT_U] * strides[BAT_U];
    flatness flat = {0};
    for (bat_direction d = BAT_U; d <= BAT_V; d++) {
        for (size_t line = 0; line <= last[1 - d]; line++) {
            double(*start)[4] = net + line * strides[1 - d];
            const double *end = start[last[d] * strides[d]];
            double sag = 0, length = bat_distance(*start, end, 3);
            for (size_t k = 1; k < last[d]; k++)
                sag = bat_max(sag, bat_segment_distance(start[k * strides[d]], *start, end, 3));
            flat.sag[d] = bat_max(flat.sag[d], sag);
            flat.length[d] = bat_max(flat.length[d], length);
        }
        flat.curled[d] = flat.sag[d] > flat.length[d] / 4 + cut->tiling->weld;
    }
    double rising[3], falling[3], normal[3], low = 0, high = 0;
    bat_subtract(net[last_row + last[BAT_V]], net[0], 3, rising);
    bat_subtract(net[last[BAT_V]], net[last_row], 3, falling);
    bat_cross3(rising, falling, normal);
    bat_normalize(normal, 3, normal);
    for (size_t k = 1; k <= last_row + last[BAT_V]; k++) {
        double offset[3];
        bat_subtract(net[k], net[0], 3, offset);
        double height = bat_dot(offset, normal, 3);
        low = bat_min(low, height);
        high = bat_max(high, height);
        if (k == last_row)
            flat.twist = fabs(height);
    }
    flat.thickness = high - low;
    return flat;
}

static double deviation(const flatness *flat) {
    return bat_max(flat->thickness, bat_max(flat->sag[BAT_U], flat->sag[BAT_V]));
}

static bool needs_halving(const cutter *cut, const flatness *flat, int depth,
                          bat_direction *direction) {
    double sag = bat_max(flat->sag[BAT_U], flat->sag[BAT_V]);
    if (depth < 2 * ROUNDING_DEPTH && (flat->curled[BAT_U] || flat->curled[BAT_V])) {
        *direction =
            flat->curled[BAT_U] && (depth % 2 == 0 || !flat->curled[BAT_V]) ? BAT_U : BAT_V;
        return true;
    }
    // Halving either way halves a twist, so cells may as well stay square.
    const double *by =
        sag > bat_min(cut->tolerance, flat->thickness / 4) ? flat->sag : flat->length;
    *direction = by[BAT_U] >= by[BAT_V] ? BAT_U : BAT_V;
    return deviation(flat) > cut->tolerance;
}

static bool cut_patch(cutter *cut, const bat_patch *patch, int depth, bat_error *error) {
    flatness flat = measure(cut, patch);
    bat_direction direction;
    if (!needs_halving(cut, &flat, depth, &direction))
        return push_cell(cut->tiling, &patch->range, error);
    double(*nets)[4] = bat_patch_stack_at(&cut->stack, depth, error);
    bat_patch halves[2];
    if (!nets)
        return false;
    if (depth + 1 == BAT_PATCH_MAX_DEPTH || !bat_patch_halve(patch, direction, nets, halves)) {
        if (deviation(&flat) <= cut->tolerance)
            return push_cell(cut->tiling, &patch->range, error);
        return BAT_FAIL(error, BAT_TOLERANCE,
                        "a tolerance of %g cannot be kept near (%.6g, %.6g): the weights are too "
                        "unequal there, or the knots too close",
                        cut->tolerance, patch->range.along[BAT_U][0], patch->range.along[BAT_V][0]);
    }
    return cut_patch(cut, &halves[0], depth + 1, error) &&
           cut_patch(cut, &halves[1], depth + 1, error);
}

// Sags fall with the square of a cell's sides, and twists with their product.
static double estimate_cells(const cutter *cut, const bat_patch *patch) {
    flatness flat = measure(cut, patch);
    double cells = 1;
    for (bat_direction d = BAT_U; d <= BAT_V; d++)
        cells *= sqrt(bat_max(1, flat.sag[d] / cut->tolerance));
    return bat_max(cells, flat.twist / cut->tolerance);
}

// Moves `spans`, a first span and one past the last, on to the next stretch with no jump in it.
static bool next_stretch(const bat_spline *along, size_t spans[2]) {
    spans[0] = spans[1];
    while (spans[0] < along->count && along->knots[spans[0]] == along->knots[spans[0] + 1])
        spans[0]++;
    spans[1] = spans[0] + 1;
    while (spans[1] < along->count &&
           along->knots[spans[1]] < along->knots[spans[1] + along->degree])
        spans[1]++;
    return spans[0] < along->count;
}

static bool cut_sheet(cutter *cut, bat_sheet sheet, const size_t u_spans[2],
                      const size_t v_spans[2], double (*net)[4], bat_error *error) {
    const double *u = sheet.surface->along[BAT_U].knots, *v = sheet.surface->along[BAT_V].knots;
    sheet.range = (bat_range){{{u[u_spans[0]], u[u_spans[1]]}, {v[v_spans[0]], v[v_spans[1]]}}};
    if (!push_sheet(cut->tiling, &sheet, error))
        return false;
    for (size_t i = u_spans[0]; i < u_spans[1]; i++) {
        for (size_t j = v_spans[0]; j < v_spans[1]; j++) {
            if (u[i] == u[i + 1] || v[j] == v[j + 1])
                continue;
            bat_patch patch = bat_surface_patch(sheet.surface, (size_t[]){i, j}, net);
            if (!cut_patch(cut, &patch, 0, error))
                return false;
        }
    }
    return true;
}

bool bat_tile_to_tolerance(bat_tiling *tiling, const bat_surface *const *surfaces, size_t count,
                           double tolerance, bat_error *error) {
    BAT_SCRATCH(scratch);
    cutter cut = {.tiling = tiling, .tolerance = tolerance, .stack.scratch = &scratch};
    size_t size = 0;
    for (size_t source = 0; source < count; source++)
        if (bat_patch_size(surfaces[source]) > size)
            size = bat_patch_size(surfaces[source]);
    cut.stack.size = 2 * size;
    cut.finer = bat_scratch_alloc(&scratch, 4 * size, sizeof *cut.finer, error);
    double(*net)[4] = bat_scratch_alloc(&scratch, size, sizeof *net, error), cells = 0;
    if (!net)
        return false;
    for (size_t source = 0; source < count; source++) {
        for (size_t span[2] = BAT_BEFORE_SPANS; bat_next_spans(surfaces[source], span);) {
            bat_patch patch = bat_surface_patch(surfaces[source], span, net);
            cells += estimate_cells(&cut, &patch);
            if (!check_cells(cells, error))
                return false;
        }
    }
    for (size_t source = 0; source < count; source++) {
        const bat_spline *u = &surfaces[source]->along[BAT_U], *v = &surfaces[source]->along[BAT_V];
        bat_sheet sheet = {.surface = surfaces[source], .source = source};
        for (size_t u_spans[2] = {0, u->degree}; next_stretch(u, u_spans);)
            for (size_t v_spans[2] = {0, v->degree}; next_stretch(v, v_spans);)
                if (!cut_sheet(&cut, sheet, u_spans, v_spans, net, error))
                    return false;
    }
    return true;
}
