-- Points and boxes in space.
local bt = require "batten"
local check = require "batten.check"
local native = require "batten.native"

local space = {}

-- A box only aims the camera and sets tolerances, so samples will do for a surface.
local SAMPLES = 17

---A point of the plane gets z = 0.
---@param name string the function that the script called
---@param what string
---@param point any
---@return batten.Vec
function space.point(name, what, point)
    return check.as(name, native.space_point, point, what)
end

---@type batten.Checker
function space.direction(name, what, value)
    local direction = space.point(name, "the " .. what, value)
    check.that(name, "the " .. what, value, direction:length() > 0, "a direction")
    return direction:unit()
end

---A copy of the points, all in space.
---@param name string
---@param points any
---@return batten.Array
function space.points(name, points)
    return check.as(name, native.space_points, points)
end

---@class batten.Box
---@field low? batten.Vec
---@field high? batten.Vec

---Widens the box to hold a curve, a surface, a mesh or a packed array of points in space.
---@param box batten.Box
---@param object any
function space.widen(box, object)
    local kind = bt.type(object)
    if kind == "array" and #object == 0 or kind == "mesh" and object:counts() == 0 then
        return
    end
    local low, high
    if kind == "array" or kind == "surface" then
        low, high = native.space_bounds(kind == "surface" and object:sample(SAMPLES, SAMPLES) or object)
    else
        low, high = object:bounds()
    end
    low, high = native.space_bounds { low, high, box.low or low, box.high or high }
    if math.max(-low.x, -low.y, -low.z, high.x, high.y, high.z) > 1e100 then
        check.fail("scene", "coordinates must be within 1e100")
    end
    box.low, box.high = low, high
end

---@param box batten.Box
---@return batten.Vec center
---@return number size the diagonal; never 0
function space.measure(box)
    if not box.low then
        return bt.vec(0, 0, 0), 1
    end
    local center, size = box.low:lerp(box.high, 0.5), (box.high - box.low):length()
    return center, size > 1e-100 and size or math.max(center:length(), 1)
end

return space
