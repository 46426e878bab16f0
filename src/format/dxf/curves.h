// The curve of one DXF entity, in the coordinates of its block.
#ifndef BAT_FORMAT_DXF_CURVES_H
#define BAT_FORMAT_DXF_CURVES_H

#include "format/affine.h"
#include "format/dxf/drawing.h"

/// Appends one 3D curve to `curves`, or none if the entity has no size.
typedef bool bat_dxf_curve_reader(bat_reader *reader, const bat_dxf_entity *entity,
                                  bat_curve_list *curves);

/// NULL for an entity that is not a curve.
bat_dxf_curve_reader *bat_dxf_reader_for(const bat_dxf_entity *entity);

/// From the entity's own plane, which its extrusion direction sets, to its block.
bat_matrix bat_dxf_plane(const bat_dxf_entity *entity);

#endif
