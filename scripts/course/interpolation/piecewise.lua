-- The 21 perturbed points of a circle, joined by lines and by cubic pieces.
local bt = require "batten"

local p = bt.params { noise = { default = 0.005, min = 0, max = 0.2, help = "of the radius" } }

math.randomseed(7)
local points = {}
for k = 0, 20 do
    local angle, radius = 2 * math.pi * k / 21, 1 + p.noise * (2 * math.random() - 1)
    points[k + 1] = radius * bt.vec(math.cos(angle), math.sin(angle))
end

bt.panels {
    bt.figure { caption = "20 lines: $C^0$" }:segments(bt.polyline(points)):dots(points),
    bt.figure { caption = "20 cubic pieces: $C^2$" }:segments(bt.interpolate(points)):dots(points),
}:save()
