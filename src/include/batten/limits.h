// Sizes beyond which the library refuses at once. All lie far above real use.
#ifndef BATTEN_LIMITS_H
#define BATTEN_LIMITS_H

/// The highest degree of a curve or surface, and the highest order of a derivative.
#define BAT_MAX_DEGREE 128

/// The most points in one curve, surface or array.
#define BAT_MAX_POINTS 100000000

/// The most corners in one mesh: 25 million quads.
#define BAT_MAX_CORNERS 100000000

/// The most four-sided cells, of about two triangles each, that surfaces are cut into at once.
#define BAT_MAX_CELLS 5000000

/// The largest size of a coordinate or knot: its cube is still a finite double.
#define BAT_MAX_COORDINATE 1e100

/// Weights lie between 1 / BAT_MAX_WEIGHT and BAT_MAX_WEIGHT.
#define BAT_MAX_WEIGHT 1e30

#endif
