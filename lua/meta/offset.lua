---@meta
-- Offsets and arcs

---@class batten.Curve
local curve = {}

---@class batten.OffsetOptions
---@field tolerance? number 1e-6 of the curve's size by default
---@field join? "round"|"miter"|"bevel" the outside of a corner; round by default
---@field miter_limit? number a miter is cut off this many distances from its corner; 4 by default
---@field keep_loops? boolean keeps the parts that come nearer to the curve than the distance

---The parallel of a 2D curve at `distance` to its left, or to its right if that is negative. Lines
---and arcs stay exact. The loops at tight bends and inner corners are removed; if that leaves
---several curves they are all returned, longest first, and if it leaves none it is an error.
---```lua
---local outer = bt.circle({ 0, 0 }, 1):offset(-0.5)
---assert(math.abs(outer:length() - 3 * math.pi) < 1e-12)
---```
---@param distance number
---@param options? batten.OffsetOptions
---@return batten.Curve
---@return batten.Curve ...
function curve:offset(distance, options) end

---The curves of `offset` as a list, which may be empty.
---@param distance number
---@param options? batten.OffsetOptions
---@return batten.Curve[]
function curve:offsets(distance, options) end

---Lines (degree 1) and circular arcs (degree 2) that stay within `tolerance` of a 2D or 3D curve,
---and share their tangents wherever it is smooth. Its own lines and arcs are kept.
---```lua
---assert(#bt.circle({ 0, 0 }, 1):arcs() == 4)
---```
---@param tolerance? number 1e-4 of the curve's size by default
---@return batten.Curve[]
function curve:arcs(tolerance) end
