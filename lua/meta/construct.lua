---@meta
-- Interpolation, fitting and conics

---@class batten
local bt = {}

---An increasing list, or steps of 1, of the distance between the points, or of its square root.
---A closed curve's list has one more entry, for the return to the first point.
---@alias batten.Params batten.Numbers|"uniform"|"chord"|"centripetal"

---@alias batten.InterpolationMethod
---| "natural" # C2 cubic with no second derivative at its ends; the default
---| "clamped" # C2 cubic with the end derivatives `tangents`
---| "not-a-knot" # C2 cubic, one polynomial over the two spans at each end
---| "finite-difference" # C1 cubic; each slope is the mean of two chords' slopes
---| "catmull-rom" # C1 cubic; each slope is that of the parabola on three points
---| "cardinal" # Catmull-Rom's slopes times 1 - `tension`
---| "monotone" # C1 cubic whose coordinates never overshoot (PCHIP)
---| "hobby" # the G1 cubic of METAFONT, in 2D
---| "lagrange" # one polynomial
---| "bspline" # any `degree`, as smooth as that allows

---@class batten.InterpolateOptions
---@field method? batten.InterpolationMethod
---@field params? batten.Params "uniform" by default
---@field closed? boolean returns to the first point, which need not be repeated
---@field tangents? batten.Points the first and last derivative ("clamped") or direction ("hobby")
---@field tension? number "cardinal": any number, 0 by default; "hobby": from 0.75, 1 by default
---@field curl? number "hobby": how much the ends bend, 1 by default
---@field degree? integer "bspline": 3 by default; lowered if there are too few points

---The curve through `points[i]` at `params[i]`.
---```lua
---local curve = bt.interpolate({ { 0, 0 }, { 1, 2 }, { 4, 0 } }, { method = "catmull-rom" })
---assert(curve:at(1) == bt.vec(1, 2))
---```
---@param points batten.Points
---@param options? batten.InterpolateOptions
---@return batten.Curve
function bt.interpolate(points, options) end

---Cubic pieces through the points, with a given derivative at each.
---@param points batten.Points
---@param tangents batten.Points derivatives by the parameter
---@param options? {params: batten.Params?, closed: boolean?}
---@return batten.Curve
function bt.hermite(points, tangents, options) end

---@class batten.FitOptions
---@field degree? integer 3 by default
---@field count? integer how many control points, not counting those that a closed curve repeats
---@field tolerance? number instead of `count`; 1e-3 of the points' size by default
---@field corner_angle? number an abrupt turn by more is a corner; pi / 6 by default, and pi for none
---@field params? batten.Params "chord" by default, and "uniform" in 1D
---@field closed? boolean

---A least-squares spline. With `count` it has that many control points. With `tolerance` it has
---few, passes through the ends and corners, and is within the tolerance of every point: at the
---point's own parameter, if `params` is given.
---```lua
---local points = bt.arc({ 0, 0 }, 10, 0, 2):sample(200)
---assert(#bt.fit(points, { tolerance = 0.01 }):points() < 8)
---```
---@param points batten.Points
---@param options? batten.FitOptions
---@return batten.Curve
function bt.fit(points, options) end

---@class batten.ApproximateOptions
---@field tolerance? number 1e-6 of the function's size by default
---@field degree? integer 3 by default

---A spline within the tolerance of a continuous function, at equal parameters from `a` to `b`. The
---function is known only by samples, so a feature narrower than 1/1000 of the range may be missed.
---```lua
---local sine = bt.approximate(math.sin, 0, math.pi, { tolerance = 1e-9 })
---assert(math.abs(sine:at(1) - math.sin(1)) < 1e-9)
---```
---@param f fun(u: number): batten.Point
---@param a number
---@param b number
---@param options? batten.ApproximateOptions
---@return batten.Curve
function bt.approximate(f, a, b, options) end

---The exact circle on [0, 1], periodic and counter-clockwise from the direction of x. With a 3D
---centre it lies level.
---@param center batten.Point
---@param radius number
---@return batten.Curve
function bt.circle(center, radius) end

---The exact ellipse with its axes along x and y; otherwise as `bt.circle`.
---@param center batten.Point
---@param rx number
---@param ry number
---@return batten.Curve
function bt.ellipse(center, rx, ry) end

---The exact circular arc on [0, 1] between two angles, clockwise if `to` is less than `from`.
---@param center batten.Point
---@param radius number
---@param from number radians
---@param to number radians
---@return batten.Curve
function bt.arc(center, radius, from, to) end

---The conic from `a` to `b` whose end tangents meet at `corner`: an ellipse for a weight below 1,
---a parabola at 1, a hyperbola above. A weight between -1 and 0 gives the rest of the ellipse.
---@param a batten.Point
---@param corner batten.Point
---@param b batten.Point
---@param weight number that of the corner
---@return batten.Curve
function bt.conic(a, corner, b, weight) end
