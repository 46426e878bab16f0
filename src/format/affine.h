// Composing the placements that SVG and DXF nest.
#ifndef BAT_FORMAT_AFFINE_H
#define BAT_FORMAT_AFFINE_H

#include <batten/matrix.h>

/// `inner` first, then `outer`.
bat_matrix bat_affine_product(bat_matrix outer, bat_matrix inner);

/// SVG's matrix(a b c d e f): the images of the two axes, and of the origin.
bat_matrix bat_affine_plane(double a, double b, double c, double d, double e, double f);

/// The map of space that takes the axes and the origin to these.
bat_matrix bat_affine_space(const double x[3], const double y[3], const double z[3],
                            const double origin[3]);

/// The x and y axes that DXF's "arbitrary axis algorithm" gives the plane of a unit `normal`.
void bat_dxf_axes(const double normal[3], double x[3], double y[3]);

#endif
