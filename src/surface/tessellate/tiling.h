// The steps of tessellation, and what they share.
//
// The parameters of each surface are cut into rectangular cells. The corners of cells are nodes. A
// cell's face takes in every node along its sides, so cells of different sizes leave no cracks.
// Where two surfaces meet, each gets the other's nodes too; nodes in one place become one vertex.
#ifndef BAT_SURFACE_TESSELLATE_TILING_H
#define BAT_SURFACE_TESSELLATE_TILING_H

#include "surface/evaluate.h"
#include "surface/patch.h"

#include <batten/tessellate.h>

/// A whole surface, or the part of one that lies between knots at which it may jump.
typedef struct bat_sheet {
    const bat_surface *surface;
    size_t source; ///< The index of the surface.
    bat_range range;
} bat_sheet;

typedef struct bat_cell {
    bat_range range;
    uint32_t sheet;
} bat_cell;

/// A node as seen along a line on which one parameter is fixed.
typedef struct bat_tile_node {
    double fixed, running;
    uint32_t sheet;
    uint32_t index; ///< Its position among the lines of fixed u.
} bat_tile_node;

typedef struct bat_tiling {
    double weld;
    bat_sheet *sheets;
    bat_cell *cells;
    /// For each fixed parameter, all nodes in order of sheet, that parameter and the other.
    bat_tile_node *lines[2];
    size_t sheet_count, cell_count, node_count;
    size_t sheet_capacity, cell_capacity, node_capacity;
    double (*points)[3]; ///< Of each node.
    uint32_t *sets;      ///< Of the nodes that lie in one place; see base/sets.h.
} bat_tiling;

/// The place of `t` in `range`, on the spans that lie inside the range.
bat_surface_place bat_surface_place_within(const bat_surface *surface, const bat_range *range,
                                           const double t[2]);

/// Add the sheets and cells of the surfaces.
bool bat_tile_evenly(bat_tiling *tiling, const bat_surface *const *surfaces, size_t count,
                     const size_t divisions[2], bat_error *error);
bool bat_tile_to_tolerance(bat_tiling *tiling, const bat_surface *const *surfaces, size_t count,
                           double tolerance, bat_error *error);

/// Makes the nodes of the cells, with their points and sets.
bool bat_tiling_stitch(bat_tiling *tiling, bat_error *error);

/// The nodes on one side of a sheet or cell, ends included; `end` is 0 or 1.
const bat_tile_node *bat_tiling_side(const bat_tiling *tiling, uint32_t sheet,
                                     const bat_range *range, bat_direction fixed, int end,
                                     size_t *count);

/// Turns round the faces of whole surfaces, so that neighbours agree and closed shells face
/// outwards. `places` holds the surface, u and v of each corner, and is kept in step.
bool bat_orient_surfaces(bat_mesh *mesh, double (*places)[3], size_t surface_count,
                         bat_error *error);

#endif
