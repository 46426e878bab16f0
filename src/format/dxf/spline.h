// DXF's SPLINE.
#ifndef BAT_FORMAT_DXF_SPLINE_H
#define BAT_FORMAT_DXF_SPLINE_H

#include "format/dxf/drawing.h"

/// A bat_dxf_curve_reader. Control points win over fit points, and knots over flags.
bool bat_dxf_read_spline(bat_reader *reader, const bat_dxf_entity *entity, bat_curve_list *curves);

#endif
