-- Cameras: what a script asks for, and the frame that it comes to once the scene is known.
local bt = require "batten"
local check = require "batten.check"
local space = require "batten.scene.space"

local camera = {}

local OPTIONS = check.names "azimuth elevation perspective eye target up"

-- The world's axes that play the parts of x, y and z when each of them is up.
local UPRIGHT = {
    x = { bt.vec(0, 1, 0), bt.vec(0, 0, 1), bt.vec(1, 0, 0) },
    y = { bt.vec(0, 0, 1), bt.vec(1, 0, 0), bt.vec(0, 1, 0) },
    z = { bt.vec(1, 0, 0), bt.vec(0, 1, 0), bt.vec(0, 0, 1) },
}

local AZIMUTH, ELEVATION = math.rad(-60), math.rad(25)
local USUAL_DISTANCE = 2.2

local NAMED = {
    orthographic = {},
    perspective = { perspective = true },
    isometric = { azimuth = -math.pi / 4, elevation = math.atan(math.sqrt(0.5)) },
    front = { azimuth = -math.pi / 2, elevation = 0 },
    side = { azimuth = 0, elevation = 0 },
    top = { azimuth = -math.pi / 2, elevation = math.pi / 2 },
}

---@param up any an axis by name, or a direction
---@return batten.Vec[] axes that play the parts of x, y and z
local function upright(up)
    if type(up) == "string" then
        return check.choice("scene", "up axis", up, UPRIGHT)
    end
    local z = space.direction("scene", "up direction", up)
    local nearest = math.abs(z.x) > 0.7 and "x" or math.abs(z.y) > 0.7 and "y" or "z"
    local y = z:cross(UPRIGHT[nearest][1]):unit()
    return { y:cross(z), y, z }
end

---Checks what was given as a scene's `camera`.
---@type batten.Checker
function camera.read(_, _, given)
    if type(given) == "string" then
        given = check.choice("scene", "camera", given, NAMED)
    elseif bt.type(given) == "vec" or bt.type(given) == "table" and (given[1] or given.x) then
        given = { eye = given }
    end
    local spec = check.options("scene", given, OPTIONS)
    for _, angle in ipairs { "azimuth", "elevation" } do
        if spec[angle] ~= nil then
            check.number("scene", "the " .. angle, spec[angle])
            if spec.eye then
                check.fail("scene", "give the camera an eye or an %s, not both", angle)
            elseif math.abs(spec[angle]) >= 10 and spec[angle] % 1 == 0 then
                check.warn(("the %s is in radians; for degrees write math.rad(%g)"):format(angle, spec[angle]))
            end
        end
    end
    local distance = spec.perspective
    local valid = distance == nil or type(distance) == "boolean" or type(distance) == "number" and distance >= 0.6
    check.that("scene", "perspective", distance, valid, "true, false or a distance of 0.6 scene sizes or more")
    spec.eye = spec.eye ~= nil and space.point("scene", "the eye", spec.eye) or nil
    spec.target = spec.target ~= nil and space.point("scene", "the target", spec.target) or nil
    spec.axes = upright(spec.up or "z")
    return spec
end

---@param spec batten.Camera
---@param target batten.Vec
---@param size number
---@return number azimuth
---@return number elevation
---@return number distance infinite for an orthographic camera
local function position(spec, target, size)
    local azimuth, elevation, distance = spec.azimuth or AZIMUTH, spec.elevation or ELEVATION, math.huge
    if spec.eye then
        local offset, axes = spec.eye - target, spec.axes or UPRIGHT.z
        local x, y, z = offset:dot(axes[1]), offset:dot(axes[2]), offset:dot(axes[3])
        local level = bt.vec(x, y):length()
        if level == 0 and z == 0 then
            check.fail("scene", "the eye is at its target")
        end
        azimuth, elevation = level > 0 and math.atan(y, x) or -math.pi / 2, math.atan(z, level)
        distance = spec.perspective == false and math.huge or offset:length()
    elseif spec.perspective then
        distance = size * (spec.perspective == true and USUAL_DISTANCE or spec.perspective)
    end
    return azimuth, elevation, distance
end

---The camera's frame, as the renderer takes it.
---@param spec batten.Camera
---@param center batten.Vec of the scene
---@param size number its diagonal
---@param turn {azimuth: number, elevation: number}
---@return {target: batten.Vec, right: batten.Vec, up: batten.Vec, back: batten.Vec, nearness: number}
function camera.frame(spec, center, size, turn)
    local target = spec.target or center
    local azimuth, elevation, distance = position(spec, target, size)
    azimuth, elevation = azimuth + turn.azimuth, elevation + turn.elevation
    -- Without perspective the origin stays put, so the scenes of a series line up.
    if distance == math.huge and not spec.target then
        target = bt.vec(0, 0, 0)
    end
    local x, y, z = table.unpack(spec.axes or UPRIGHT.z)
    local right = y * math.cos(azimuth) - x * math.sin(azimuth)
    local back = right:cross(z) * math.cos(elevation) + z * math.sin(elevation)
    return { target = target, right = right, up = back:cross(right), back = back, nearness = 1 / distance }
end

return camera
