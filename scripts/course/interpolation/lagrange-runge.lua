-- One polynomial through 21 slightly perturbed points of a circle swings wildly near its ends.
local bt = require "batten"

local p = bt.params { noise = { default = 0.005, min = 0, max = 0.02, help = "of the radius" } }

local function panel(noise, right)
    math.randomseed(7)
    local points, reach = {}, 0
    for k = 1, 21 do
        local angle, radius = math.pi * (2 * k - 1) / 21, 1 + noise * (2 * math.random() - 1)
        points[k] = radius * bt.vec(math.cos(angle), math.sin(angle))
    end
    local curve = bt.interpolate(points, { method = "lagrange" })
    for _, point in ipairs(curve:sample(2000)) do
        reach = math.max(reach, point:length())
    end
    local caption = noise == 0 and "21 points on the circle, degree 20"
        or ("radii off by at most %g%%: it swings out to %.1f radii"):format(100 * noise, reach)
    return bt.figure { view = { { -1.05, -1.05 }, { right, 1.05 } }, caption = caption }:draw(curve):dots(points)
end

bt.panels({ panel(0, 1.05), panel(p.noise, 2.5) }, { widths = { 2.1, 3.55 } }):save()
