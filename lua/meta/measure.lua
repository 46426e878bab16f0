---@meta
-- Measuring curves

---@class batten.Curve
local curve = {}

---The unit tangent. Where the speed is zero, this and the other directions are limits.
---@param u number
---@return batten.Vec
function curve:tangent(u) end

---The unit normal: to the left in 2D, and toward the centre of curvature in 3D.
---@param u number
---@return batten.Vec
function curve:normal(u) end

---The curvature: signed in 2D, where a left turn is positive. It is an error where it is infinite.
---@param u number
---@return number
function curve:curvature(u) end

---The torsion: positive on a right-handed helix, and 0 on a plane curve.
---@param u number
---@return number
function curve:torsion(u) end

---The unit tangent, the normal and, in 3D, the binormal. `method` is `"frenet"` by default. A
---`"rotation-minimizing"` frame never spins about the tangent, except evenly to close a seam.
---@param u number
---@param options? {method: "frenet"|"rotation-minimizing"|nil}
---@return batten.Vec tangent
---@return batten.Vec normal
---@return batten.Vec binormal nothing in 2D
function curve:frame(u, options) end

---The circle that fits the curve best at `u`. It is an error where the curve is straight.
---@param u number
---@return batten.Vec center
---@return number radius
function curve:osculating_circle(u) end

---The parameters, in order, where the curve starts to bend the other way. Those of a 1D curve are
---the inflections of its graph.
---@return number[]
function curve:inflections() end

---The corners of the convex hull of the control points, counter-clockwise from the leftmost. In
---1D they are the least and greatest value; in 3D it is an error.
---@return batten.Vec[]
function curve:hull() end

---The enclosed area, positive counter-clockwise, with any gap closed by a straight line. A 3D
---curve must be flat, and its area has no sign.
---@return number
function curve:area() end

---The length from `a` to `b`, by default the ends of the domain, to 1e-12 of itself.
---```lua
---assert(math.abs(bt.circle({ 0, 0 }, 1):length() - 2 * math.pi) < 1e-12)
---```
---@param a? number
---@param b? number
---@return number
function curve:length(a, b) end

---The parameter at `length` from the start. On a periodic curve the length wraps.
---@param length number
---@return number
function curve:param_at_length(length) end

---`n` points evenly spaced along the curve, ends included.
---@param n integer
---@return batten.Array
function curve:sample_by_length(n) end

---The parameters of those `n` points.
---@param n integer
---@return batten.Array
function curve:params_by_length(n) end
