---@meta
-- Curves

---@class batten
local bt = {}

---An immutable NURBS curve in 1, 2 or 3 dimensions. Every constructor gives this one type, and
---every operation gives a new curve.
---
---At a knot, values come from the right, and at the end of the domain from the left. A parameter
---outside the domain is an error, except on a periodic curve, where it wraps.
---@class batten.Curve
local curve = {}

---@class batten.BezierOptions
---@field weights? batten.Numbers one positive number for each point

---@class batten.BSplineOptions
---@field degree? integer 3 by default
---@field knots? batten.Numbers|"clamped"|"uniform" a full list; even on [0, 1] (the default); 0, 1, 2, ...
---@field weights? batten.Numbers one positive number for each point
---@field closed? boolean makes the curve periodic; `knots` may then be the #points + 1 of one period

---The Bézier curve of degree #points - 1 on [0, 1].
---```lua
---assert(bt.bezier({ { 0, 0 }, { 1, 2 }, { 2, 0 } }):at(0.5) == bt.vec(1, 1))
---```
---@param points batten.Points
---@param options? batten.BezierOptions
---@return batten.Curve
function bt.bezier(points, options) end

---A B-spline, or with `weights` a NURBS. Its domain runs from `knots[degree + 1]` to
---`knots[#points + 1]`.
---```lua
---local curve = bt.bspline({ 0, 1, 3, 2 }, { degree = 2, knots = { 0, 0, 0, 1, 2, 2, 2 } })
---assert(curve:at(1) == 2)
---```
---@param points batten.Points
---@param options? batten.BSplineOptions
---@return batten.Curve
function bt.bspline(points, options) end

---The straight segment from `a` to `b`, on [0, 1].
---@param a batten.Point
---@param b batten.Point
---@return batten.Curve
function bt.line(a, b) end

---Straight pieces through the points, at the parameters 0, 1, 2, ...
---@param points batten.Points
---@param options? {closed: boolean?}
---@return batten.Curve
function bt.polyline(points, options) end

---The degree of each polynomial piece.
---@return integer
function curve:degree() end

---The number of coordinates in a point: 1, 2 or 3.
---@return integer
function curve:dimension() end

---A copy of the unweighted control points, with those that a periodic curve repeats.
---@return batten.Array
function curve:points() end

---A copy of the weights, or nil for a polynomial curve.
---@return batten.Array?
function curve:weights() end

---A copy of the full knot vector.
---@return batten.Array
function curve:knots() end

---The first and last parameter.
---@return number first
---@return number last
function curve:domain() end

---Whether the curve is periodic, or its ends meet to within rounding.
---@return boolean
function curve:is_closed() end

---Whether the parameter wraps.
---@return boolean
function curve:is_periodic() end

---@alias batten.Evaluator
---| "de-boor" # repeated blending of control points; the default
---| "de-casteljau" # the same algorithm, under its name for Bézier curves
---| "basis" # the sum of control points times basis functions
---| "horner" # Horner's rule in powers of the span's parameter; loses digits as the degree grows
---| "bernstein-horner" # Horner's rule in u / (1 - u) on the span's Bézier points

---The point at `u`. The methods differ only in speed and rounding.
---@param u number
---@param options? {method: batten.Evaluator?}
---@return any point a vec, or a number in 1D
function curve:at(u, options) end

---The `k`-th derivative by the parameter.
---@param u number
---@param k? integer 1 by default
---@return any vector
function curve:derivative(u, k) end

---`n` points evenly spaced in the parameter, with both ends.
---@param n integer
---@param into? batten.Array an earlier result of the same size, to overwrite
---@return batten.Array
function curve:sample(n, into) end

---The points at parameters in any order. Far faster than a loop over `at`.
---@param params batten.Numbers
---@param into? batten.Array an earlier result of the same size, to overwrite
---@return batten.Array
function curve:at_many(params, into) end

---The levels of de Boor's or de Casteljau's construction: `[1]` lists the control points in play,
---and the last level holds the point on the curve.
---@class batten.Pyramid
---@field [integer] any[]
---@field first integer the index of the first control point in play
---@field ratios number[][] for each level after the first, the weight of each point's later parent

---Every step of evaluating the curve at `u`.
---@param u number
---@return batten.Pyramid
function curve:pyramid(u) end

---The corners of the smallest box that holds the curve.
---@return any low
---@return any high
function curve:bounds() end

---The corners of a polyline within `tolerance` of the curve.
---@param tolerance? number 1e-4 of the curve's size by default
---@return batten.Array
function curve:flatten(tolerance) end

---Polynomial cubic Béziers within `tolerance` of the curve, on its own parameter. Exact for
---polynomial curves up to degree 3.
---@param tolerance? number 1e-6 of the curve's size by default
---@return batten.Curve[]
function curve:cubics(tolerance) end

---The same curve with the knot `u` inserted (Boehm's algorithm).
---@param u number
---@param times? integer 1 by default; the multiplicity may reach degree + 1
---@return batten.Curve
function curve:insert_knot(u, times) end

---The same curve with many knots inserted at once (the Oslo algorithm).
---@param knots batten.Numbers in any order
---@return batten.Curve
function curve:refine(knots) end

---The same curve with every span halved.
---@param levels? integer how many times, 1 by default
---@return batten.Curve
function curve:subdivide(levels) end

---The parts before and after `u`. Both keep this curve's parameter.
---@param u number
---@return batten.Curve before
---@return batten.Curve after
function curve:split(u) end

---The part from `a` to `b`. Beyond the domain a periodic curve repeats, and any other continues
---its first or last polynomial.
---```lua
---assert(bt.line(0, 10):segment(0.5, 2):at(2) == 20)
---```
---@param a number
---@param b number
---@return batten.Curve
function curve:segment(a, b) end

---One Bézier curve for each span, on that span's parameters.
---@return batten.Curve[]
function curve:beziers() end

---The same shape with its domain mapped linearly onto [a, b].
---@param a number
---@param b number
---@return batten.Curve
function curve:reparametrize(a, b) end

---The same shape, run the other way over the same domain.
---@return batten.Curve
function curve:reverse() end

---The curve with control point `i` moved, and its repeats on a periodic curve.
---@param i integer
---@param point batten.Point
---@return batten.Curve
function curve:with_point(i, point) end

---The curve with the weight of control point `i` changed.
---@param i integer
---@param weight number positive
---@return batten.Curve
function curve:with_weight(i, weight) end

---The curve with coordinates dropped, or zero ones added.
---@param dimension integer 1, 2 or 3
---@return batten.Curve
function curve:with_dimension(dimension) end

---The curve moved by `offset`.
---@param offset batten.Point
---@return batten.Curve
function curve:translate(offset) end

---The curve turned counter-clockwise. In 2D `about` is the centre, by default the origin. In 3D it
---is the axis: "x", "y", "z" (the default), a direction, or `{ direction = , point = }`.
---@param angle number radians
---@param about? batten.Point|string|{direction: batten.Point|string?, point: batten.Point?}
---@return batten.Curve
function curve:rotate(angle, about) end

---The curve scaled by one factor, or by one for each axis.
---@param factor batten.Point
---@param center? batten.Point the origin by default
---@return batten.Curve
function curve:scale(factor, center) end

---The exact image under an affine or projective map.
---```lua
---local sheared = bt.line({ 0, 0 }, { 0, 1 }):transform { { 1, 2, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }
---assert(sheared:at(1) == bt.vec(2, 1))
---```
---@param matrix number[][] dimension + 1 rows, which act on homogeneous columns
---@return batten.Curve
function curve:transform(matrix) end
