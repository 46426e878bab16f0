// Nearest points and winding numbers in a tree's working coordinates.
#ifndef BAT_CURVE_QUERY_NEAREST_H
#define BAT_CURVE_QUERY_NEAREST_H

#include "curve/query/tree.h"

/// The least distance from `point`, and its place; or else `limit`, if nothing is nearer than that.
double bat_tree_nearest(const bat_tree *tree, const double *point, double limit, bat_place *place);

/// How often a 2D curve goes round `point` counter-clockwise, with any gap closed by a straight
/// line. Sets `on_edge` if the point is within `reach` of the curve or of such a line.
long bat_tree_winding(const bat_tree *tree, const double *point, double reach, bool *on_edge);

#endif
