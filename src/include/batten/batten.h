// The whole of libbatten.
#ifndef BATTEN_BATTEN_H
#define BATTEN_BATTEN_H

#include <batten/array.h>
#include <batten/basis.h>
#include <batten/conic.h>
#include <batten/continuity.h>
#include <batten/curve.h>
#include <batten/edit.h>
#include <batten/error.h>
#include <batten/evaluators.h>
#include <batten/fit.h>
#include <batten/interpolate.h>
#include <batten/knots.h>
#include <batten/limits.h>
#include <batten/matrix.h>
#include <batten/measure.h>
#include <batten/mesh.h>
#include <batten/offset.h>
#include <batten/polygon.h>
#include <batten/query.h>
#include <batten/subdivision.h>
#include <batten/surface.h>
#include <batten/surface_construct.h>
#include <batten/surface_knots.h>
#include <batten/surface_measure.h>
#include <batten/tessellate.h>

#endif
