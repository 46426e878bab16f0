---@meta
-- Searching curves

---@class batten.Curve
local curve = {}

---The parameter of the curve's nearest point to `point`, and its distance: the global minimum.
---```lua
---local u, distance = bt.circle({ 0, 0 }, 1):nearest { 0, 3 }
---assert(math.abs(u - 0.25) < 1e-12 and math.abs(distance - 2) < 1e-12)
---```
---@param point batten.Point
---@return number u
---@return number distance
function curve:nearest(point) end

---The parameters, in order, where a coordinate crosses or touches `value`. A stretch that keeps
---the value gives its two ends. The one coordinate of a 1D curve is `"x"`.
---```lua
---assert(#bt.circle({ 0, 0 }, 1):solve("y", 0.5) == 2)
---```
---@param coordinate "x"|"y"|"z"
---@param value number
---@return number[]
function curve:solve(coordinate, value) end

---Whether `point` is inside a 2D curve or on it. Any gap is closed by a straight line. `rule`
---decides for a curve that crosses itself, and is `"nonzero"` by default.
---@param point batten.Point
---@param options? {rule: "nonzero"|"even-odd"|nil}
---@return boolean
function curve:contains(point, options) end

---A crossing or a touch.
---@class batten.Hit
---@field u number the parameter on the first curve
---@field v number the parameter on the second
---@field point batten.Vec

---A stretch that two curves share. A range that crosses the seam of a periodic curve ends beyond
---the domain.
---@class batten.Overlap
---@field u number[] its two ends on the first curve, rising
---@field v number[] the same ends on the second, falling if that runs the other way

---Where two 2D or two 3D curves meet, in order of `u`. Each crossing, touch and shared stretch is
---reported once. Curves meet if they come within `tolerance`, by default the rounding of their
---coordinates.
---```lua
---local hits, overlaps = bt.circle({ 0, 0 }, 1):intersect(bt.circle({ 2, 0 }, 1))
---assert(#hits == 1 and #overlaps == 0)
---```
---@param other batten.Curve
---@param options? {tolerance: number?}
---@return batten.Hit[] hits
---@return batten.Overlap[] overlaps
function curve:intersect(other, options) end

---Where the curve meets itself, as for `intersect`, with `u` before `v`. Seams and cusps do not count.
---@param options? {tolerance: number?}
---@return batten.Hit[] hits
---@return batten.Overlap[] overlaps
function curve:self_intersections(options) end
