---@meta
-- Editing and continuity

---@class batten
local bt = {}

---@class batten.Curve
local curve = {}

---The same curve with a higher degree.
---@param by? integer 1 by default
---@return batten.Curve
function curve:elevate(by) end

---The least-squares curve of one degree less, with the same ends, breaks and parameter. If a point
---would move by more than the tolerance, it is an error that gives the distance.
---```lua
---assert(bt.bezier({ 0, 1, 2, 3 }):reduce():degree() == 2)
---```
---@param options? {tolerance: number?} 1e-9 of the curve's size by default
---@return batten.Curve
function curve:reduce(options) end

---Takes the knot `u` out up to `times` times, for as long as no point moves by more than the
---tolerance in all. The knots that bound the domain stay.
---@param u number
---@param times? integer 1 by default
---@param options? {tolerance: number?} 1e-9 of the curve's size by default
---@return batten.Curve curve
---@return integer removed 0 if `u` is no knot
function curve:remove_knot(u, times, options) end

---The `k`-th derivative as a curve on the same parameter. That of a rational curve is rational,
---with k + 1 times its degree.
---@param k? integer 1 by default
---@return batten.Curve
function curve:hodograph(k) end

---@class batten.JoinOptions
---@field closed? boolean requires the last curve to meet the first, and makes the result periodic
---@field tolerance? number the widest gap to close; 1e-9 of the curves' size by default

---One curve from pieces that each start where the one before ends. It has the highest of their
---degrees, and their domains laid end to end.
---@param curves batten.Curve[]
---@param options? batten.JoinOptions
---@return batten.Curve
function bt.join(curves, options) end

---@alias batten.PolygonScheme
---| "chaikin" # cuts each corner at the quarters; tends to the uniform quadratic B-spline
---| "lane-riesenfeld" # tends to the uniform B-spline of `degree`
---| "four-point" # keeps the points, and adds the middle of the cubic through each four

---@class batten.PolygonRules
---@field levels? integer 1 by default
---@field closed? boolean the result does not repeat its first point
---@field degree? integer "lane-riesenfeld": 3 by default

---A smoother polygon, with about twice the points for each level.
---```lua
---assert(bt.subdivide({ 0, 4, 0 }, "chaikin")[2] == 3)
---```
---@param points batten.Points
---@param scheme batten.PolygonScheme
---@param options? batten.PolygonRules
---@return batten.Array
function bt.subdivide(points, scheme, options) end

---The highest orders that hold: -1 for a gap, `math.huge` where both sides are one function or one
---shape. In 1D the shape is the graph, so the two agree. Where a side has no speed, the geometric
---order is at most 1 unless that side is straight.
---@class batten.Continuity
---@field parametric number
---@field geometric number

---@class batten.ContinuityOptions
---@field tolerance? number how far off a control point may be; 1e-10 of the size of those in play by default

---How smooth the curve is at `u`; at an end, across the seam of a closed curve.
---```lua
---local joint = bt.circle({ 0, 0 }, 1):continuity(0.25)
---assert(joint.parametric == 1 and joint.geometric == math.huge)
---```
---@param u number
---@param options? batten.ContinuityOptions
---@return batten.Continuity
function curve:continuity(u, options) end

---How smoothly `b` starts where `a` ends, each by its own parameter. Two surfaces are compared
---along the edge, or part of one, that they share: the least smooth of several, or the closest of none.
---@param a batten.Curve|batten.Surface
---@param b batten.Curve|batten.Surface
---@param options? batten.ContinuityOptions
---@return batten.Continuity|batten.SurfaceJoint
function bt.continuity(a, b, options) end

---`b` with its first k + 1 control points moved to continue `a` with order k, which is at most the
---degree of `b`. For "G1" and "G2" the first handle keeps its length.
---```lua
---local b = bt.connect(bt.bezier { 0, 1, 3 }, bt.bezier { 9, 9, 9 }, "C1")
---assert(b:points()[2] == 5)
---```
---@param a batten.Curve
---@param b batten.Curve
---@param continuity string "C0", "C1", "C2", ..., "G1" or "G2"
---@return batten.Curve
function bt.connect(a, b, continuity) end
