-- Hidden lines against exact answers, and against rays marched through each solid's equation.
local bt = require "batten"
local check = require "check"
local meshes = require "meshes"

local function sphere(radius)
    return bt.surface.revolve(bt.arc({ 0, 0 }, radius, -math.pi / 2, math.pi / 2))
end

local function total_length(curves)
    local sum = 0
    for _, curve in ipairs(curves) do
        sum = sum + curve:length()
    end
    return sum
end

local function distance_to(curves, point)
    local least = math.huge
    for _, curve in ipairs(curves) do
        least = math.min(least, select(2, curve:nearest(point)))
    end
    return least
end

-- `depths` are each negative on one side of a surface, and nil beside it. Gives nil for a near miss.
local function is_hidden(point, eye, depths)
    local step, closest = (eye - point):unit() * 0.02, math.huge
    for _, depth in ipairs(depths) do
        local at, before = point, nil
        for _ = 1, 400 do
            local here = depth(at)
            if here and before and (here < 0) ~= (before < 0) then
                return math.abs(depth(point) or 1) > 0.02 and math.abs(here - before) > 0.003 or nil
            end
            closest = math.min(closest, math.abs(here or closest))
            at, before = at + step, here
        end
    end
    if closest > 0.02 then
        return false
    end
end

-- Each sample of the curve must lie on a line of the right kind.
local function compare_with_rays(solids, depths, curve)
    local counts = { [true] = 0, [false] = 0 }
    for view = 1, 4 do
        local eye = bt.vec(math.random() - 0.5, math.random() - 0.5, math.random() - 0.3):unit() * 16
        local scene = bt.scene { camera = { eye = eye, target = { 0, 0, 0 }, perspective = view % 2 == 0 } }
        for _, solid in ipairs(solids) do
            scene:draw(solid, { outline = false })
        end
        local lines = scene:draw(curve):lines()
        for _, point in ipairs(curve:sample(150)) do
            local hidden = is_hidden(point, view % 2 == 0 and eye or point + eye, depths)
            if hidden ~= nil then
                counts[hidden] = counts[hidden] + 1
                check.equal(scene:sight(point), hidden and "hidden" or "clear")
                check.near(distance_to(hidden and lines.hidden or lines.visible, scene:project(point)), 0, 2e-3)
            end
        end
    end
    assert(counts[true] > 60 and counts[false] > 60, "too few samples of one kind")
end

local KNOT = bt.approximate(function(t)
    local radius = 1.7 + 1.1 * math.cos(3 * t)
    return { radius * math.cos(2 * t), radius * math.sin(2 * t), 1.2 * math.sin(3 * t) }
end, 0, 2 * math.pi)

check.test("a curve pierces a sphere", function()
    compare_with_rays({ sphere(2) }, { function(p)
        return p:length() - 2
    end }, KNOT)
end)

check.test("a curve winds through a torus", function()
    compare_with_rays({ bt.surface.revolve(bt.circle({ 2, 0 }, 0.9)) }, { function(p)
        return bt.vec(bt.vec(p.x, p.y):length() - 2, p.z):length() - 0.9
    end }, KNOT)
end)

local function saddle(height)
    return bt.surface.bezier { { { -9, -9, height }, { -9, 9, -height } }, { { 9, -9, -height }, { 9, 9, height } } }
end

check.test("a curve passes through two crossing patches", function()
    local function depth(height)
        return function(p)
            return math.max(math.abs(p.x), math.abs(p.y)) < 9 and p.z - height * p.x * p.y / 81 or nil
        end
    end
    compare_with_rays({ saddle(3), saddle(-2) }, { depth(3), depth(-2) }, KNOT)
end)

check.test("a line is cut just where it enters a sphere, at any scale and place", function()
    for _, case in ipairs { { 1, 0 }, { 1e-6, 0 }, { 1e6, 0 }, { 1, 1e6 } } do
        local scale, shift = case[1], bt.vec(1, 1, 1) * case[2]
        local scene = bt.scene { camera = "top" }:draw(sphere(scale):translate(shift), { outline = false })
        local lines = scene:draw(bt.line({ -2, 0, 0.6 }, { 2, 0, 0.6 }):scale(scale):translate(shift)):lines()
        check.near({ #lines.visible, #lines.hidden }, { 2, 1 }, 0)
        check.near(total_length(lines.hidden) / scale, 1.6, 8e-3)
    end
end)

check.test("two patches meet in a line of the drawing", function()
    local floor = bt.surface.bezier { { { -1, -1, 0 }, { -1, 1, 0 } }, { { 1, -1, 0 }, { 1, 1, 0 } } }
    local lines = bt.scene { camera = "top" }:draw(floor):draw(floor:scale(0.5):rotate(math.pi / 3, "y")):lines()
    check.near(total_length(lines.visible), 8 + 1 + 1 + 2 * 0.25, 5e-3)
    check.near(total_length(lines.hidden), 1 + 2 * 0.25, 5e-3)
    check.near(distance_to(lines.visible, { 0, 0.2 }), 0, 1e-3)
end)

check.test("a cube shows nine edges and hides three", function()
    local lines = bt.scene { camera = "isometric" }:draw(meshes.cube()):lines()
    local edge = 2 * math.sqrt(2 / 3)
    check.near({ total_length(lines.visible) / edge, total_length(lines.hidden) / edge }, { 9, 3 }, 1e-4)
end)

check.test("the outline of a sphere in perspective is the circle of its tangent cone", function()
    local lines = bt.scene { camera = { eye = { 3, 4, 0 }, target = { 0, 0, 0 } } }:draw(sphere(3)):lines()
    check.near({ #lines.visible, #lines.hidden }, { 1, 0 }, 0)
    for _, point in ipairs(lines.visible[1]:points()) do
        check.near(point:length(), 3.75, 5e-3)
    end
end)

check.test("the outline of a cone reaches its tip", function()
    local cone = bt.surface.revolve(bt.line({ 1, 0 }, { 0, 2 }))
    for azimuth = 0, 1, 0.13 do
        local lines = bt.scene { camera = { azimuth = azimuth, elevation = 0 } }:draw(cone):lines().visible
        for t = 0, 1, 0.1 do
            check.near({ distance_to(lines, { 1 - t, 2 * t }), distance_to(lines, { t - 1, 2 * t }) }, { 0, 0 }, 3e-3)
        end
    end
end)

check.test("curves that lie on a surface are not hidden by it", function()
    local ball = sphere(1)
    local scene = bt.scene { camera = { azimuth = 0.3, elevation = 0.4 } }:draw(ball, { outline = false })
    local lines = scene:draw(bt.circle({ 0, 0 }, 1)):lines()
    check.near(total_length(lines.visible) / total_length(lines.hidden), 1, 0.08)
    check.equal(#lines.hidden, 1)
end)

check.test("a translucent solid veils, and line art still hides", function()
    local function sight(style)
        return bt.scene():draw(sphere(1), style):sight { 0, 0, 0 }
    end
    check.equal(sight { opacity = 0.5 }, "veiled")
    check.equal(sight { fill = false }, "hidden")
end)

check.done()
