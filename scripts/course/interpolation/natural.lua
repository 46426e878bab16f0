-- The natural spline's curvature is continuous and vanishes at the ends; that of Catmull-Rom jumps at each point.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 1.6, 2 }, { 4, 1 }, { 6.2, 2.2 }, { 7.6, 0.2 } } }

local panels = {}
for i, case in ipairs { { "natural", "natural spline: $C^2$" }, { "catmull-rom", "Catmull-Rom: $C^1$" } } do
    local curve = bt.interpolate(p.points, { method = case[1] })
    panels[i] = bt.figure { caption = case[2] }:draw(curve):comb(curve, { scale = 0.6 }):dots(p.points)
end
bt.panels(panels):save()
