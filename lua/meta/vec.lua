---@meta batten
-- Points and arrays

---The module that `require "batten"` gives.
---@class batten
---@field version string such as "0.1.0"
local bt = {}

---A point is `{x, y}`, `{x, y, z}`, `{x = , y = }` or a vec. A 1D point is a number.
---@alias batten.Point number|number[]|{x: number, y: number, z: number?}|batten.Vec

---A list of points, or a packed array of them.
---@alias batten.Points batten.Point[]|batten.Array

---A list of numbers, or a packed array of them.
---@alias batten.Numbers number[]|batten.Array

---An immutable 2D or 3D vector, with `.x .y .z`, `[1]` to `[3]`, `#`, `==` and arithmetic.
---The other operand may be any point.
---@class batten.Vec
---@field x number
---@field y number
---@field z number nil in 2D
---@field [integer] number
---@operator add(batten.Point): batten.Vec
---@operator sub(batten.Point): batten.Vec
---@operator mul(number): batten.Vec
---@operator div(number): batten.Vec
---@operator unm: batten.Vec
---@operator len: integer
local vec = {}

---Makes a vec from coordinates or from a point.
---```lua
---assert(bt.vec(1, 2) + { 3, 4 } == bt.vec { x = 4, y = 6 })
---```
---@param x number|batten.Point
---@param y? number
---@param z? number
---@return batten.Vec
function bt.vec(x, y, z) end

---The scalar product.
---@param other batten.Point
---@return number
function vec:dot(other) end

---The vector product: a vec in 3D, and the signed area, a number, in 2D.
---@param other batten.Point
---@return any
function vec:cross(other) end

---The Euclidean length.
---@return number
function vec:length() end

---The vec of length 1 in the same direction. The zero vec has none, which is an error.
---@return batten.Vec
function vec:unit() end

---The point a fraction `t` of the way to `other`.
---@param other batten.Point
---@param t number
---@return batten.Vec
function vec:lerp(other, t) end

---The coordinates, as separate values.
---@return number x
---@return number y
---@return number? z
function vec:unpack() end

---Numbers or points of one dimension, packed for speed. It has `#`, `[i]` and `ipairs`, and goes
---wherever a list does. Items can be replaced, but its length is fixed.
---@class batten.Array
---@field [integer] any
---@operator len: integer
local array = {}

---Packs a list of numbers or points, or copies an array.
---@param list batten.Points
---@return batten.Array
function bt.array(list) end

---`n` numbers or points evenly spaced from `a` to `b`, both included.
---```lua
---assert(bt.linspace(0, 1, 5)[2] == 0.25)
---```
---@param a batten.Point
---@param b batten.Point
---@param n integer
---@return batten.Array
function bt.linspace(a, b, n) end

---The items as a plain Lua list.
---@return any[]
function array:list() end

---The number of coordinates in each item.
---@return integer
function array:dimension() end

---Like Lua's `type`, but gives "vec", "array", "curve", "surface", "mesh" or "figure" for those.
---@param value any
---@return string
function bt.type(value) end

return bt
