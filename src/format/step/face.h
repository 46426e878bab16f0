// A surface as STEP faces, each bounded by its own four sides.
#ifndef BAT_FORMAT_STEP_FACE_H
#define BAT_FORMAT_STEP_FACE_H

#include "format/step/entities.h"

/// Adds one open shell to `shells`, or one for each part between knots of full multiplicity.
/// Points within `tolerance` are one vertex.
bool bat_step_put_shells(bat_step_output *output, const bat_surface *surface, double tolerance,
                         bat_step_list *shells);

#endif
