---@meta
-- Surfaces

---@class batten
local bt = {}

---The functions that make surfaces.
bt.surface = {}

---An immutable tensor-product NURBS surface in space. Each parameter behaves as a curve's does.
---@class batten.Surface
local surface = {}

---Equally long rows of points: `grid[i][j]` has i along u and j along v. 2D points get z = 0.
---@alias batten.Grid batten.Points[]

---@alias batten.Direction "u"|"v"

---Each option but `weights` is one value for both directions, or a pair `{ along u, along v }`.
---@class batten.SurfaceOptions
---@field degree? integer|integer[] 3 by default
---@field knots? "clamped"|"uniform"|table as in `bt.bspline`; lists of knots always come as a pair
---@field weights? number[][] one for each point
---@field closed? boolean|boolean[]|batten.Direction makes a direction periodic

---Each option is one value for both directions, or a pair `{ along u, along v }`.
---@class batten.GridOptions
---@field degree? integer|integer[] 3 by default, or less where there are too few points
---@field params? "uniform"|"chord"|"centripetal"|table 0, 1, 2, ... by default; lists always come as a pair
---@field closed? boolean|boolean[]|batten.Direction

---@class batten.LoftOptions
---@field degree? integer along v; 3 by default, or less if there are too few curves
---@field params? "uniform"|"chord"|"centripetal"|number[] the v of each curve; 0, 1, 2, ... by default
---@field closed? boolean returns to the first curve

---@class batten.RevolveOptions
---@field axis? "x"|"y"|"z"|batten.Point|{ direction: batten.Point, point: batten.Point } z by default
---@field angle? number at most one turn, which is the default

---@class batten.TessellationOptions
---@field tolerance? number how far the triangles may be from the surfaces; 1e-3 of their size by default
---@field divisions? integer|integer[] instead of a tolerance: this many quads along u and v, evenly spaced
---@field weld? number edges this close become one; at most 1e-7 of the size by default

---What `bt.continuity` reports of two surfaces.
---@class batten.SurfaceJoint
---@field parametric integer|number k for Ck; -1 is a gap and `math.huge` one function
---@field geometric integer|number k for Gk; above 2 only where it is also parametric
---@field edges string[] the edge of each surface: "u0" or "u1" where u starts or ends, "v0" or "v1"
---@field gap number the greatest distance between those edges
---@field angle? number the greatest angle by which the surface turns across them, unless there is a gap

---The Bézier patch on [0, 1] x [0, 1], of any degrees.
---```lua
---local saddle = bt.surface.bezier { { { 0, 0, 1 }, { 0, 1, 0 } }, { { 1, 0, 0 }, { 1, 1, 1 } } }
---print(saddle:at(0.5, 0.5))
---```
---@param grid batten.Grid
---@param options? { weights?: number[][] }
---@return batten.Surface
function bt.surface.bezier(grid, options) end

---The B-spline surface, or with weights the NURBS surface, of a control net.
---@param grid batten.Grid
---@param options? batten.SurfaceOptions
---@return batten.Surface
function bt.surface.bspline(grid, options) end

---The bicubic patch on [0, 1] x [0, 1] with given corner points, tangents and twists. The rows of
---the 4 x 4 geometry matrix are `{ S(0,0), S(0,1), Sv(0,0), Sv(0,1) }`, the same at u = 1, and then
---the derivatives of those two rows by u.
---@param geometry batten.Grid
---@return batten.Surface
function bt.surface.hermite(geometry) end

---The Coons patch on [0, 1] x [0, 1] that has four curves as its edges, whatever their degrees,
---knots and weights. Their ends must meet; a curve that runs the wrong way is reversed.
---@param bottom batten.Curve v = 0
---@param top batten.Curve v = 1
---@param left batten.Curve u = 0
---@param right batten.Curve u = 1
---@param options? { blend?: "linear"|"cubic" } cubic blending joins neighbouring patches smoothly
---@return batten.Surface
function bt.surface.coons(bottom, top, left, right, options) end

---The smooth surface through a grid of points. By default `grid[i][j]` lies at (i - 1, j - 1).
---@param grid batten.Grid
---@param options? batten.GridOptions
---@return batten.Surface
function bt.surface.interpolate(grid, options) end

---Straight lines from `a`, at v = 0, to `b`, at v = 1. u runs over the curves' domain if they share
---it, and over [0, 1] otherwise.
---@param a batten.Curve
---@param b batten.Curve
---@return batten.Surface
function bt.surface.ruled(a, b) end

---Moves a curve along a straight line, as v runs from 0 to 1. u is the curve's parameter.
---@param curve batten.Curve
---@param offset batten.Point|number a vector, or a height along z
---@return batten.Surface
function bt.surface.extrude(curve, offset) end

---Turns a curve about an axis, exactly, as u runs from 0 to 1. v is the curve's parameter.
---A 2D profile is (radius, height along the axis).
---```lua
---local torus = bt.surface.revolve(bt.circle({ 2, 0 }, 0.5))
---print(torus:area())
---```
---@param profile batten.Curve
---@param options? batten.RevolveOptions
---@return batten.Surface
function bt.surface.revolve(profile, options) end

---The smooth surface through a list of curves. u runs along them, as in `bt.surface.ruled`.
---@param curves batten.Curve[]
---@param options? batten.LoftOptions
---@return batten.Surface
function bt.surface.loft(curves, options) end

---Carries a profile along a path without spinning it. The profile's origin rides on the path, with
---x along the normal, y along the binormal and z along the tangent. Corners are mitred, and a
---closed path leaves no twist at its seam. u is the profile's parameter and v the path's.
---@param profile batten.Curve
---@param path batten.Curve
---@param options? { tolerance?: number } 1e-6 of the size by default
---@return batten.Surface
function bt.surface.sweep(profile, path, options) end

---One mesh of several surfaces, with no cracks where their edges meet. Joined surfaces face the way
---the first of them does, but a closed shell that faces inwards is turned unless it is a cavity in another.
---@param surfaces batten.Surface[]|batten.Surface
---@param options? batten.TessellationOptions
---@return batten.Mesh
function bt.tessellate(surfaces, options) end

---The degree along u and along v, or along the one direction given.
---@param direction? batten.Direction
---@return integer
---@return integer?
function surface:degree(direction) end

---The knots along u and along v, or along the one direction given.
---@param direction? batten.Direction
---@return batten.Array
---@return batten.Array?
function surface:knots(direction) end

---The start and end of u and then of v, or of the one direction given.
---@param direction? batten.Direction
---@return number
---@return number
---@return number?
---@return number?
function surface:domain(direction) end

---Whether u and v wrap, or the one direction given.
---@param direction? batten.Direction
---@return boolean
---@return boolean?
function surface:is_periodic(direction) end

---The control net, as a list of rows.
---@return batten.Array[]
function surface:points() end

---The weights, as a list of rows; nil for a polynomial surface.
---@return batten.Array[]?
function surface:weights() end

---The point at (u, v).
---@param u number
---@param v number
---@return batten.Vec
function surface:at(u, v) end

---The partial derivative taken `ku` times by u and `kv` times by v.
---@param u number
---@param v number
---@param ku integer
---@param kv? integer 0 by default
---@return batten.Vec
function surface:derivative(u, v, ku, kv) end

---The unit vector along Su x Sv; at a pole, its limit.
---@param u number
---@param v number
---@return batten.Vec
function surface:normal(u, v) end

---The Gaussian and mean curvature. The mean is positive where the surface bends toward its normal.
---@param u number
---@param v number
---@return number gaussian
---@return number mean
function surface:curvature(u, v) end

---`nu` by `nv` points, evenly spaced in the parameters with the edges included; v runs fastest.
---@param nu integer
---@param nv integer
---@param into? batten.Array an earlier result of the same size to overwrite
---@return batten.Array
function surface:sample(nu, nv, into) end

---The curve on which the parameter `direction` is `t`. It runs along the other parameter.
---@param direction batten.Direction
---@param t number
---@return batten.Curve
function surface:isocurve(direction, t) end

---The parameters of the nearest point of the whole surface, and its distance.
---@param point batten.Point
---@return number u
---@return number v
---@return number distance
function surface:nearest(point) end

---The area, to about 1e-11 of itself.
---@return number
function surface:area() end

---The surface as a mesh, welded at its seams and poles. See `bt.tessellate`.
---@param options? batten.TessellationOptions
---@return batten.Mesh
function surface:mesh(options) end

---The same surface with one more knot, and so one more row of control points.
---@param direction batten.Direction
---@param t number
---@param times? integer 1 by default
---@return batten.Surface
function surface:insert_knot(direction, t, times) end

---The same surface with all of `knots` inserted.
---@param direction batten.Direction
---@param knots number[]|batten.Array
---@return batten.Surface
function surface:refine(direction, knots) end

---The same surface with every span of both directions halved.
---@param levels? integer 1 by default
---@return batten.Surface
function surface:subdivide(levels) end

---The same surface with a higher degree.
---@param direction batten.Direction
---@param by? integer 1 by default
---@return batten.Surface
function surface:elevate(direction, by) end

---The two parts on either side of `t`. They keep the parameters.
---@param direction batten.Direction
---@param t number
---@return batten.Surface
---@return batten.Surface
function surface:split(direction, t) end

---The strip from `a` to `b`, which may reach beyond the domain.
---@param direction batten.Direction
---@param a number
---@param b number
---@return batten.Surface
function surface:segment(direction, a, b) end

---One Bézier patch for each pair of spans, on the same parameters; v runs fastest.
---@return batten.Surface[]
function surface:beziers() end

---Runs one parameter the other way, which turns the normal round.
---@param direction batten.Direction
---@return batten.Surface
function surface:reverse(direction) end

---Exchanges u and v, which turns the normal round.
---@return batten.Surface
function surface:transpose() end

---The surface with the control point `[i][j]` moved.
---@param i integer
---@param j integer
---@param point batten.Point
---@return batten.Surface
function surface:with_point(i, j, point) end

---The surface with the weight `[i][j]` changed.
---@param i integer
---@param j integer
---@param weight number
---@return batten.Surface
function surface:with_weight(i, j, weight) end

---The surface moved by `offset`.
---@param offset batten.Point
---@return batten.Surface
function surface:translate(offset) end

---The surface turned by the right-hand rule, about z by default.
---@param angle number
---@param about? "x"|"y"|"z"|batten.Point|{ direction: batten.Point, point: batten.Point }
---@return batten.Surface
function surface:rotate(angle, about) end

---The surface scaled by a number, or by one for each axis.
---@param factor number|batten.Point
---@param center? batten.Point the origin by default
---@return batten.Surface
function surface:scale(factor, center) end

---The exact image under an affine or projective map.
---@param matrix number[][] four rows that act on the column (x, y, z, 1)
---@return batten.Surface
function surface:transform(matrix) end
